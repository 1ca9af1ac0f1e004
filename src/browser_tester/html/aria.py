"""Roles and the `aria*` properties: https://w3c.github.io/html-aam/#html-element-role-mappings"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from ..dom.element import Element
from ..dom.infra import HTML_NS, MATHML_NS, SVG_NS, ascii_lower, split_tokens
from ..dom.tree import ancestors
from ..script.idl import attribute, extends
from .microsyntaxes import parse_integer
from .reflection import (
    Reflected,
    ReflectedElement,
    ReflectedElements,
    ReflectedNullableString,
    ReflectedString,
)


def _by_word(table: dict[str, str]) -> dict[str, str]:
    return {word: role for role, words in table.items() for word in words.split()}


_ROLES = _by_word(
    {
        "article": "article",
        "blockquote": "blockquote",
        "button": "button",
        "caption": "caption",
        "code": "code",
        "complementary": "aside",
        "definition": "dd",
        "deletion": "del s",
        "dialog": "dialog",
        "document": "html",
        "emphasis": "em",
        "figure": "figure",
        "form": "form",
        "generic": "b bdi bdo body data div i pre q samp small span u",
        "group": "address details fieldset hgroup optgroup",
        "heading": "h1 h2 h3 h4 h5 h6",
        "insertion": "ins",
        "list": "menu ol ul",
        "listbox": "datalist",
        "main": "main",
        "mark": "mark",
        "meter": "meter",
        "navigation": "nav",
        "option": "option",
        "paragraph": "p",
        "progressbar": "progress",
        "row": "tr",
        "rowgroup": "tbody tfoot thead",
        "search": "search",
        "separator": "hr",
        "status": "output",
        "strong": "strong",
        "subscript": "sub",
        "superscript": "sup",
        "table": "table",
        "term": "dfn dt",
        "textbox": "textarea",
        "time": "time",
    }
)
# Any other type is text.
_INPUT_ROLES = _by_word(
    {
        "": "color date datetime-local file hidden month password time week",
        "button": "button image reset submit",
        "checkbox": "checkbox",
        "radio": "radio",
        "searchbox": "search",
        "slider": "range",
        "spinbutton": "number",
    }
)
_SECTION_ROLES = frozenset("article complementary main navigation region".split())


def _has_label(element: Element) -> bool:
    return any(element.attrs.get(name, "").strip() for name in ("aria-label", "aria-labelledby", "title"))


def _input_role(element: Element) -> str | None:
    role = _INPUT_ROLES.get(ascii_lower(element.attrs.get("type", "")), "textbox")
    return "combobox" if role in ("textbox", "searchbox") and "list" in element.attrs else role or None


def _select_role(element: Element) -> str:
    is_list = "multiple" in element.attrs or (parse_integer(element.attrs.get("size")) or 0) > 1
    return "listbox" if is_list else "combobox"


def _is_in_section(element: Element) -> bool:
    return any(
        above.is_html("article", "aside", "main", "nav", "section") or explicit_role(above) in _SECTION_ROLES
        for above in ancestors(element)
        if isinstance(above, Element)
    )


def _list_item_role(element: Element) -> str:
    parent = element.parent_element
    return "listitem" if parent is not None and parent.is_html("ol", "ul", "menu") else "generic"


def _cell_role(element: Element) -> str:
    table = next((e for e in ancestors(element) if isinstance(e, Element) and e.is_html("table")), None)
    return "gridcell" if table is not None and explicit_role(table) in ("grid", "treegrid") else "cell"


def _header_cell_role(element: Element) -> str:
    scope = ascii_lower(element.attrs.get("scope", ""))
    if scope in ("row", "rowgroup", "col", "colgroup"):
        return "rowheader" if scope.startswith("row") else "columnheader"
    neighbours = (element.previous_element_sibling, element.next_element_sibling)
    is_beside_data = any(cell is not None and cell.is_html("td") for cell in neighbours)
    row = element.parent_element
    is_in_head = row is not None and row.parent_element is not None and row.parent_element.is_html("thead")
    return "rowheader" if is_beside_data and not is_in_head else "columnheader"


_CONDITIONAL_ROLES: dict[str, Callable[[Element], str | None]] = {
    "a": lambda element: "link" if "href" in element.attrs else "generic",
    "area": lambda element: "link" if "href" in element.attrs else "generic",
    "footer": lambda element: "generic" if _is_in_section(element) else "contentinfo",
    "header": lambda element: "generic" if _is_in_section(element) else "banner",
    "img": lambda e: "presentation" if e.attrs.get("alt") == "" and not _has_label(e) else "img",
    "input": _input_role,
    "li": _list_item_role,
    "section": lambda element: "region" if _has_label(element) else "generic",
    "select": _select_role,
    "td": _cell_role,
    "th": _header_cell_role,
}


def implicit_role(element: Element) -> str | None:
    """The role that an element has without a `role` attribute, if any."""
    name = element.local_name
    if element.namespace_uri == HTML_NS:
        return _CONDITIONAL_ROLES[name](element) if name in _CONDITIONAL_ROLES else _ROLES.get(name)
    if element.namespace_uri == SVG_NS and name == "a" and element.matches("[*|href]"):
        return "link"
    return {(MATHML_NS, "math"): "math", (SVG_NS, "svg"): "img"}.get((element.namespace_uri or "", name))


def explicit_role(element: Element) -> str | None:
    return next(iter(split_tokens(ascii_lower(element.attrs.get("role", "")))), None)


def role_of(element: Element) -> str | None:
    return explicit_role(element) or implicit_role(element)


@extends(Element)
class _Role(Element):
    element_timing = ReflectedString()

    @attribute
    def role(self) -> str | None:
        """Without the attribute, a browser gives `null`. The reference harness gives the implicit role."""
        return self.attrs["role"] if "role" in self.attrs else implicit_role(self)

    @role.setter
    def role(self, value: str | None) -> None:
        if value is None:
            self.remove_attr("role")
        else:
            self.set_attr("role", value)


def _reflect(names: str, kind: Callable[[str], Reflected[Any]], suffix: str = "") -> None:
    for name in names.split():
        descriptor = kind(f"aria-{name.lower()}")
        descriptor.__set_name__(Element, "aria" + re.sub("([A-Z])", r"_\1", name + suffix).lower())
        setattr(Element, descriptor.name, descriptor)


_reflect(
    """Atomic AutoComplete BrailleLabel BrailleRoleDescription Busy Checked ColCount ColIndex ColIndexText
    ColSpan Current Description Disabled Expanded HasPopup Hidden Invalid KeyShortcuts Label Level Live Modal
    MultiLine MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly Relevant Required
    RoleDescription RowCount RowIndex RowIndexText RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow
    ValueText""",
    ReflectedNullableString,
)
_reflect("ActiveDescendant", ReflectedElement, "Element")
_reflect("Controls DescribedBy Details ErrorMessage FlowTo LabelledBy", ReflectedElements, "Elements")
