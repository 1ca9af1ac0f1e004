"""https://w3c.github.io/accname/#computation-steps, without the text that CSS generates."""

from __future__ import annotations

from collections.abc import Iterable

from ..css.visibility import is_visible
from ..dom.character_data import Text
from ..dom.element import Element
from ..dom.infra import SVG_NS, ascii_lower, collapse_whitespace
from ..dom.node import Node
from ..dom.slots import flat_children
from .aria import role_of
from .reflection import ReflectedElements

_NAMED_BY_CONTENT = frozenset(
    """button cell checkbox columnheader gridcell heading link menuitem menuitemcheckbox menuitemradio option
    radio row rowheader switch tab tooltip treeitem""".split()
)
# The text of these runs on with their neighbours'.
_INLINE = frozenset(
    """a abbr b bdi bdo cite code data del dfn em font i ins kbd label mark q s samp slot small span strong
    sub sup time u var""".split()
)
_NEVER_READ = ("desc", "noscript", "script", "style", "template")
_CAPTIONS = {"fieldset": "legend", "figure": "figcaption", "table": "caption"}
_BUTTON_DEFAULTS = {"button": "", "image": "Submit", "reset": "Reset", "submit": "Submit"}
_LABELLED_BY = ReflectedElements("aria-labelledby")

# What an element contributes: text, and nodes whose contributions take its place.
_Parts = list[str | Node]


def accessible_name(element: Element) -> str:
    """The name by which assistive technology announces an element."""
    labels = _LABELLED_BY.get(element) or []
    if name := " ".join(filter(None, (_text([label], None, not _is_exposed(label)) for label in labels))):
        return name
    if name := _text(_authored_name(element), element):
        return name
    if role_of(element) in _NAMED_BY_CONTENT or element.is_html("summary"):
        name = _text(flat_children(element), element)
    attributes = ("title", "placeholder", "aria-placeholder")
    return name or next(filter(None, (collapse_whitespace(element.attrs.get(a, "")) for a in attributes)), "")


def _is_exposed(element: Element) -> bool:
    return ascii_lower(element.attrs.get("aria-hidden", "")) != "true" and (
        element.is_html("slot", "option") or element.namespace_uri == SVG_NS or is_visible(element)
    )


def _text(parts: Iterable[str | Node], subject: Element | None, reads_hidden: bool = False) -> str:
    """`subject` is `None` for what `aria-labelledby` refers to, where no further reference counts."""
    pending, pieces = list(parts)[::-1], []
    seen: set[Node | None] = {subject}
    reads_hidden |= subject is not None and not subject.is_html("option") and not is_visible(subject)
    while pending:
        part = pending.pop()
        if isinstance(part, str | Text):
            pieces.append(part if isinstance(part, str) else part.text)
        elif isinstance(part, Element) and part not in seen and part.local_name not in _NEVER_READ:
            seen.add(part)
            if reads_hidden or _is_exposed(part) or part.is_html("label"):
                gap = "" if part.local_name in _INLINE or "-" in part.local_name else " "
                pending += reversed([gap, *_embedded_name(part, subject is not None), gap])
    return collapse_whitespace("".join(pieces))


def _embedded_name(element: Element, follows_references: bool) -> _Parts:
    """What an element adds to the name of another."""
    role = role_of(element)
    if element.is_html("select"):
        return [f" {option.text_content} " for option in getattr(element, "selected_options", ())]
    if role in ("textbox", "searchbox", "combobox", "slider", "spinbutton"):
        given = element.attrs.get("aria-valuetext") or element.attrs.get("aria-valuenow")
        return [given or str(getattr(element, "value", element.text_content))]
    labels = (_LABELLED_BY.get(element) or []) if follows_references else []
    spaced: _Parts = [part for label in labels for part in (" ", label)]
    inner: _Parts = [*flat_children(element)]
    return spaced or _authored_name(element) or inner or [element.attrs.get("title", "")]


def _authored_name(element: Element) -> _Parts:
    """From `aria-label`, or else by https://w3c.github.io/html-aam/#accname-computation"""
    attrs, name = element.attrs, element.local_name
    if attrs.get("aria-label", "").strip():
        return [attrs["aria-label"]]
    if labels := list(getattr(element, "labels", None) or ()):
        return [part for label in labels for part in (" ", label)]
    if name == "input" and (kind := ascii_lower(attrs.get("type", ""))) in _BUTTON_DEFAULTS:
        return [(kind == "image" and attrs.get("alt")) or attrs.get("value", _BUTTON_DEFAULTS[kind])]
    if name in ("img", "area", "optgroup", "option"):
        return [text] if (text := attrs.get("alt" if name in ("img", "area") else "label")) else []
    caption = "title" if element.namespace_uri == SVG_NS else _CAPTIONS.get(name)
    found = (
        next((child for child in element.children if child.local_name == caption), None) if caption else None
    )
    return [*flat_children(found)] if found else []
