"""What kind of element is this, and what may it contain?"""

from __future__ import annotations

from typing import Protocol

from ..dom.element import Element
from ..dom.infra import HTML_NS
from ..errors import InvalidArgument
from ..html.interactive import EDITING_HOST
from .patterns import Patterns
from .spec import Spec, matches
from .standard import HTML_SPEC

# Not palpable by the Standard, though assistive technology exposes them.
_EXPOSABLE = "body dd dt figcaption html legend li optgroup option rp rt summary tbody td tfoot th thead tr"


class Named(Protocol):
    @property
    def local_name(self) -> str: ...


def require_element(value: object) -> None:
    if not isinstance(value, Element):
        raise InvalidArgument(f"expected an element, such as page.query(selector) gives, not {value!r}")


def require_spec(value: object) -> None:
    if not isinstance(value, Spec):
        raise InvalidArgument(f"spec must be HTML_SPEC or what its extend returns, not {value!r}")


def _require_category(value: object) -> None:
    if not isinstance(value, str):
        raise InvalidArgument(f'category must be a name such as "#flow", not {value!r}')


def get_content_model(el: Element, spec: Spec = HTML_SPEC) -> Patterns | bool | None:
    """The element's patterns; `True` for anything, `False` for nothing, `None` if the spec lacks it."""
    require_element(el)
    require_spec(spec)
    rule = spec.rule_for(el)
    return None if rule is None else rule.contents


def is_palpable_element(
    el: Element, extends_svg: bool = True, extends_exposable_elements: bool = False, spec: Spec = HTML_SPEC
) -> bool:
    """Whether the element shows something: https://html.spec.whatwg.org/#palpable-content"""
    require_element(el)
    require_spec(spec)
    return (
        spec.is_in_category(el, "#palpable")
        or (extends_svg and spec.is_in_category(el, "#SVGRenderable"))
        or (extends_exposable_elements and el.is_html(*_EXPOSABLE.split()))
    )


def is_void_element(el: Named, spec: Spec = HTML_SPEC) -> bool:
    """Whether the element has no end tag. Anything with a `local_name` will do."""
    require_spec(spec)
    if not hasattr(el, "local_name"):
        require_element(el)
    return el.local_name in spec.void_elements and getattr(el, "namespace_uri", HTML_NS) == HTML_NS


def is_nothing_content_model(el: Element, spec: Spec = HTML_SPEC) -> bool:
    """Whether the element is void, an `<iframe>` or a `<template>`."""
    require_element(el)
    require_spec(spec)
    return is_void_element(el, spec) or el.is_html("iframe", "template")


def may_be_focusable(el: Element, spec: Spec = HTML_SPEC) -> bool:
    """Judged by markup alone: `disabled`, `inert` and styles are not looked at."""
    require_element(el)
    require_spec(spec)
    is_link = el.local_name == "a" and "href" in el.attrs
    return is_link or spec.is_in_category(el, "#interactive") or matches(el, f"[tabindex], {EDITING_HOST}")


def get_selectors_by_content_model_category(category: str, spec: Spec = HTML_SPEC) -> tuple[str, ...]:
    """The CSS selectors of a category such as `"#flow"`. An unknown category has none."""
    _require_category(category)
    require_spec(spec)
    return spec.categories.get(category, ())


def content_model_category_to_tag_names(category: str, spec: Spec = HTML_SPEC) -> tuple[str, ...]:
    """The sorted names of the elements that are in a category, always or under a condition."""
    _require_category(category)
    require_spec(spec)
    return spec.tag_names(category)
