"""A compiled selector, and its search of a tree."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from ...errors import UnsupportedSelector
from ...script.exceptions import DOMException
from ..infra import split_tokens
from ..tree import descendant_elements, is_inclusive_ancestor, root_of
from .matching import any_of, compound_test, host_of, names_host
from .parsing import Complex, SelectorSyntaxError, parse_selector_list
from .specificity import specificity_of

if TYPE_CHECKING:
    from ..element import Element
    from ..node import Node


class Selector:
    def __init__(self, syntax: tuple[Complex, ...]) -> None:
        self.syntax = syntax
        self._test = any_of(syntax)
        last = syntax[0][-1].parts if len(syntax) == 1 else ()
        self._counts_peers = _counts_peers(syntax)
        self._id = next((part.name for part in last if part.kind == "id"), None)
        # A name with capitals, like `*`, matches more than one local name.
        self._local_name = next(
            (part.name for part in last if part.kind == "type" and part.name.islower()), None
        )

    def matches(self, element: Element, scope: Node | None = None) -> bool:
        return bool(self._test(element, scope or element))

    @cached_property
    def branches(self) -> tuple[Selector, ...]:
        """One selector for each part between commas. The members below are for these."""
        return (self,) if len(self.syntax) == 1 else tuple(Selector((branch,)) for branch in self.syntax)

    @cached_property
    def specificity(self) -> tuple[int, int, int]:
        return specificity_of(self.syntax)

    @cached_property
    def pseudo_element(self) -> str | None:
        names = (part.name for part in self.syntax[0][-1].parts if part.kind == "pseudo-element")
        return next((name for name in names if name not in ("slotted", "part")), None)

    def matches_from(self, element: Element, root: Node) -> bool:
        """Whether a rule in a style sheet of this document or shadow root applies to the element."""
        if self._across_trees is not None:
            return self._across_trees(element, root)
        if element is root.fragment_host:
            return len(self.syntax[0]) == 1 and names_host(self.syntax[0][0]) and self.matches(element, root)
        return root_of(element) is root and self.matches(element, root)

    @cached_property
    def _across_trees(self) -> Callable[[Element, Node], bool] | None:
        """The test of a selector that ends in `::slotted()` or `::part()`."""
        *before, last = self.syntax[0]
        at = next((i for i, part in enumerate(last.parts) if part.kind == "pseudo-element"), None)
        if at is None or (pseudo := last.parts[at]).name not in ("slotted", "part"):
            return None
        origin = Selector(((*before, last._replace(parts=last.parts[:at])),))
        rest = compound_test(last._replace(parts=last.parts[at + 1 :]))
        inner = any_of(pseudo.selectors or ())

        def slotted(element: Element, root: Node) -> bool:
            return bool(inner(element, element)) and any(
                origin.matches_from(slot, root) for slot in _slots_showing(element)
            )

        def part(element: Element, root: Node) -> bool:
            names, host = split_tokens(element.attrs.get("part", "")), host_of(element)
            is_named = all(name in names for name in split_tokens(pseudo.value))
            return is_named and host is not None and origin.matches_from(host, root)

        reaches = slotted if pseudo.name == "slotted" else part
        return lambda element, root: reaches(element, root) and bool(rest(element, root))

    def select(self, root: Node) -> Iterator[Element]:
        """The descendants of `root` that match, in tree order."""
        test = self._test
        candidates: Iterable[Element]
        if self._id is None or root.tree_scope is None:
            candidates = descendant_elements(root, self._local_name)
        else:
            candidates = root.tree_scope.index.candidates("id", self._id)
            if root is not root.tree_scope:
                candidates = [e for e in candidates if is_inclusive_ancestor(root, e.parent_node)]
        if not self._counts_peers:
            return (element for element in candidates if test(element, root))
        # Live state can change without a trace, so counts are kept for the length of one query only.
        root.node_document.query_memo = {}
        try:
            return iter([element for element in candidates if test(element, root)])
        finally:
            root.node_document.query_memo = None


def _counts_peers(selectors: tuple[Complex, ...]) -> bool:
    """Whether there is a `~` or an `:nth-child(… of …)` anywhere."""
    return any(
        compound.combinator == "~" or (part.selectors and (part.nth or _counts_peers(part.selectors)))
        for selector in selectors
        for compound in selector
        for part in compound.parts
    )


@lru_cache(maxsize=2048)
def compile_selector(text: str) -> Selector:
    try:
        return Selector(parse_selector_list(text))
    except SelectorSyntaxError as error:
        raise UnsupportedSelector(text, str(error)) from None


def selector_for_script(text: str) -> Selector:
    try:
        return compile_selector(text)
    except UnsupportedSelector as error:
        raise DOMException(f"'{text}' is not a valid selector: {error.reason}.", "SyntaxError") from None


def _slots_showing(element: Element) -> Iterator[Element]:
    while (parent := element.parent_node) and parent.attached_shadow:
        if (slot := parent.attached_shadow.find_slot(element)) is None:
            return
        yield slot
        element = slot
