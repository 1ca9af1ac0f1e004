"""https://html.spec.whatwg.org/#radio-button-group"""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from ...dom.document import Document
from ...dom.element import Element
from ...dom.node import Node
from ...dom.tree import descendant_elements, root_of
from .document_state import controls_version, forms_state

if TYPE_CHECKING:
    from .input import HTMLInputElement

GroupKey = tuple[Node, str]

# With more checked radios of one name than this, they are mostly in other trees, such as removed rows.
_WORTH_A_WALK = 32


def _key(radio: HTMLInputElement) -> GroupKey:
    return radio.form or root_of(radio), radio.name


def _is_radio(node: Node) -> bool:
    return (
        isinstance(node, Element) and node.is_html("input") and cast("HTMLInputElement", node).type == "radio"
    )


def group_of(radio: HTMLInputElement) -> list[HTMLInputElement]:
    """In tree order, with `radio` itself."""
    root = root_of(radio)
    if not radio.name or root is radio:
        return [radio]
    memo = forms_state(radio.node_document).memo(f"groups {radio.is_connected}", controls_version(radio))
    if root not in memo:
        memo[root] = {}
        for member in cast("list[HTMLInputElement]", filter(_is_radio, descendant_elements(root))):
            memo[root].setdefault(_key(member), []).append(member)
    group: list[HTMLInputElement] = memo[root].get(_key(radio), [radio])
    return group


def is_group_required(radio: HTMLInputElement) -> bool:
    if not radio.name:
        return False
    memo = forms_state(radio.node_document).memo(f"required {radio.is_connected}", controls_version(radio))
    key = _key(radio)
    if key not in memo:
        memo[key] = any(member.required for member in group_of(radio))
    return bool(memo[key])


def checked_in_group(radio: HTMLInputElement) -> HTMLInputElement | None:
    if radio.checked:
        return radio
    if radio.is_connected:
        return forms_state(radio.node_document).checked_radios.get(_key(radio))
    return next(iter(_detached_rivals(radio)), None)


def update_group(input: HTMLInputElement, uncheck_detached: bool = True) -> None:
    """Call when an input's checkedness or group may have changed: a checked radio unchecks its rivals."""
    state = forms_state(input.node_document)
    checked_radios = state.checked_radios
    if input.group_key is not None:
        del checked_radios[input.group_key]
        input.group_key = None
    if not (input.checked and input.name and input.type == "radio"):
        return
    if input.is_connected:
        key = _key(input)
        if key in checked_radios:
            checked_radios[key].set_checkedness(False)
        checked_radios[key], input.group_key = input, key
        return
    for rival in _detached_rivals(input) if uncheck_detached else ():
        rival.set_checkedness(False)
    state.detached_radios.setdefault(input.name, {})[input] = None


def _detached_rivals(radio: HTMLInputElement) -> list[HTMLInputElement]:
    """The other checked members of a group that is outside the document."""
    known = forms_state(radio.node_document).detached_radios.get(radio.name, {})
    if len(known) > _WORTH_A_WALK:
        return [member for member in group_of(radio) if member.checked and member is not radio]
    for stale in [other for other in known if not other.checked or other.is_connected]:
        del known[stale]
    return [
        other for other in known if other is not radio and _is_radio(other) and _key(other) == _key(radio)
    ]


def regroup(document: Document) -> None:
    """Call when forms have come, gone or changed their ids, which moves the radios that name them."""
    state = forms_state(document)
    if state.has_remote_controls:
        for key, radio in list(state.checked_radios.items()):
            if radio.group_key == key != _key(radio):
                update_group(radio, uncheck_detached=False)
