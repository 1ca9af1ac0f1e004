"""https://html.spec.whatwg.org/#parsing-html-fragments"""

from __future__ import annotations

import re

from ...dom import mutation
from ...dom.character_data import Text
from ...dom.element import Element
from ...dom.fragment import DocumentFragment
from ...lazy import regex
from .cache import edits_for
from .edits import Context
from .player import Player, Scripts

_MARKUP = regex(r"[<&\r\0]")
_FORM_TAG = regex(r"<form", re.IGNORECASE)


def parse_fragment(
    context: Element, markup: str, scripts: Scripts = "never run", allows_shadow_roots: bool = False
) -> DocumentFragment:
    """Parse markup as the content of `context`."""
    document = (context.template_content or context).node_document
    fragment = DocumentFragment(document)
    if _MARKUP.search(markup) or context.is_html("html", "frameset", "colgroup"):
        description = Context(
            context.namespace_uri,
            context.local_name,
            context.attrs.get("encoding", ""),
            is_in_form=_FORM_TAG.search(markup) is not None and _is_in_form(context),
            is_quirky=document.mode == "quirks",
        )
        player = Player(fragment, scripts, allows_shadow_roots)
        player.play(iter(edits_for(markup, document.default_view is not None, description, player.check)))
    elif markup:
        mutation.insert(Text(document, markup), fragment, None)
    return fragment


def _is_in_form(element: Element | None) -> bool:
    while element is not None and not element.is_html("form"):
        element = element.parent_element
    return element is not None
