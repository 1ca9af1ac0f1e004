"""Turns a snapshot's tree back into markup that a browser can draw, but that does nothing.

Three things keep it inert, and each would be enough against scripts: only harmless elements and attributes
are written, it is shown in a frame with an empty `sandbox`, and `POLICY` forbids every request.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from html import escape

from ..snapshot.addresses import Place
from ..snapshot.changes import changes_between
from ..snapshot.tree import Item

POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"

# By the `id` of an item: "changed", "gone" or "new".
Marks = Mapping[int, str]

_LEFT_OUT = frozenset(
    """!doctype animate animatemotion animatetransform base head link meta noembed noframes noscript param
    script set source style template title track""".split()
)
_STAND_INS = {
    **dict.fromkeys(("applet", "embed", "fencedframe", "frame", "frameset", "iframe", "object"), "div"),
    **dict.fromkeys(("listing", "plaintext", "xmp"), "pre"),
}
_VOID = frozenset("area br col hr img input wbr".split())
_ACTIVE_ATTRIBUTE = re.compile(
    r"""on.*|.*href|.*src.*|.*action|archive|autofocus|autoplay|background|code.*|data|data-bt|manifest|ping
    |poster|target""",
    re.VERBOSE,
)
_SHOWN_ATTRIBUTES = ("@alt", "@label", "@placeholder", "@title", "@value")
_NAME = re.compile(r"[a-z][-\w.:]*", re.ASCII)
_CSS_REQUEST = re.compile(
    r"""@import\b(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;{])*;?
    |url\(\s*+(?!["']?(?:\#|data:image/))(?:"[^"]*"|'[^']*'|[^)])*\)?""",
    re.IGNORECASE | re.VERBOSE,
)
_OWN_STYLE = """
*, ::before, ::after { animation: none !important; transition: none !important; }
[data-bt] { outline: 3px solid var(--bt) !important; outline-offset: 2px !important;
  scroll-initial-target: nearest; scroll-margin-top: 45vh; }
[data-bt]:empty:not(input, img, textarea, select) { min-width: 1em; min-height: 1em; }
[data-bt=changed] { --bt: #f59e0b; } [data-bt=gone] { --bt: #ef4444; } [data-bt=new] { --bt: #16a34a; }
[data-bt-state~=popover-open] { display: block; }
[data-bt-state~=modal] { position: fixed; inset: 0; margin: auto; box-shadow: 0 0 0 100vmax #0003; }
"""


def marks_in(state: Item, other: Item, only_here: str) -> Marks:
    """What in `state` differs from `other`. A text stands for its element."""
    marks: dict[int, str] = {}
    for kind, place, *_ in changes_between(Place(state), other):
        if place.item.is_text and place.parent is not None:
            # A space comes and goes with its neighbours, which have their own marks.
            if place.item.line != '" "':
                marks.setdefault(id(place.parent.item), "changed")
        elif kind != "inserted":
            marks[id(place.item)] = only_here if kind == "removed" else "changed"
    return marks


def inert_page(state: Item, css: str, marks: Marks) -> str:
    style = _inert_css(css).replace("</", "<\\/")
    head = f'<meta http-equiv="Content-Security-Policy" content="{POLICY}"><style>{style}</style>'
    # The parser gives the attributes of a later <html> tag to the element that it already has.
    return f"<!doctype html>{head}<style>{_OWN_STYLE}</style>{''.join(_markup(state, marks))}"


def _inert_css(css: str) -> str:
    return _CSS_REQUEST.sub(lambda match: "" if match[0][0] == "@" else "none", css)


def _markup(state: Item, marks: Marks) -> Iterator[str]:
    stack: list[Item | str] = [*reversed(state.children)]
    while stack:
        item = stack.pop()
        if isinstance(item, str):
            yield item
        elif item.is_text:
            yield escape(json.loads(item.line), quote=False)
        elif (tag := item.tag.lower()) == "#shadow-root":
            yield f'<template shadowrootmode="open"><style>{_OWN_STYLE}</style>'
            stack += ("</template>", *reversed(item.children))
        elif tag not in _LEFT_OUT:
            tag = _STAND_INS.get(tag, tag) if _NAME.fullmatch(tag) else "span"
            fields = {name.lower(): _value_of(value) for name, value in item.fields().items()}
            yield f"<{tag}{''.join(_attributes(tag, fields, _mark_of(item, marks)))}>"
            if tag == "textarea":
                yield f"\n{escape(fields.get('value', ''))}</textarea>"
            elif tag not in _VOID:
                stack += (f"</{tag}>", *reversed(item.children))


def _value_of(field: str) -> str:
    """A flag is "true". A baseline that was edited by hand may have any escape in an attribute."""
    try:
        return field if field == "true" else str(json.loads(field))
    except ValueError:
        return field


def _mark_of(item: Item, marks: Marks) -> str | None:
    if id(item) not in marks and item.tag == "select" and any(id(below) in marks for below in item.walk()):
        return "changed"  # Its options are out of sight.
    return marks.get(id(item))


def _attributes(tag: str, fields: Mapping[str, str], mark: str | None) -> Iterator[str]:
    attributes = {
        name[1:]: _inert_css(value) if name not in _SHOWN_ATTRIBUTES else value
        for name, value in fields.items()
        if name[0] == "@" and _NAME.fullmatch(name[1:]) and not _ACTIVE_ATTRIBUTE.fullmatch(name[1:])
    }
    source, link = fields.get("@src", ""), fields.get("@href", fields.get("@xlink:href", ""))
    if tag == "img" and source.startswith("data:image/"):
        attributes["src"] = source
    if tag == "use" and link.startswith("#"):
        attributes["href"] = link
    elif tag == "a" and "@href" in fields:
        attributes["href"] = "about:srcdoc#-"  # It looks like a link, and leads nowhere.
    # Live state overrules the markup's defaults.
    for flag in ("checked", "selected") if tag in ("input", "option") else ():
        attributes.pop(flag, None)
        if flag in fields:
            attributes[flag] = ""
    if tag == "input" and "value" in fields:
        attributes["value"] = fields["value"]
    if states := [name for name in ("modal", "popover-open") if name in fields]:
        attributes["data-bt-state"] = " ".join(states)
    if mark:
        attributes["data-bt"] = mark
    return (f' {name}="{escape(value)}"' for name, value in attributes.items())
