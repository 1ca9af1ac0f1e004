"""What validation finds, and how it names places."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from ..dom.element import Element
from ..dom.selectors import compile_selector
from ..errors import InvalidArgument
from .spec import matches

# Each rule with its severity.
RULES = {
    "not-permitted": "error",
    "misplaced": "error",
    "missing": "error",
    "forbidden-descendant": "error",
    "required-ancestor": "error",
    "empty-palpable": "warning",
    "parse-error": "warning",
}

_PLAIN_NAME = re.compile(r"[A-Za-z_][\w-]*")
_RULE_PREFIX = re.compile(r"([a-z-]+)=(.*)", re.DOTALL)


@dataclass(frozen=True)
class Violation:
    """`element` is the offending element or, where text offends or a child is missing, the parent."""

    rule: str
    # A selector for `element`. ` >>> ` enters a shadow root.
    path: str
    found: str
    allowed: str
    message: str
    element: Element = field(compare=False, repr=False)

    @property
    def severity(self) -> str:
        return RULES[self.rule]

    def __str__(self) -> str:
        return f"{self.path}: {self.message} [{self.rule}]"


def path_of(element: Element) -> str:
    """From the nearest element with a unique id, or else from the body, the head or the root."""
    steps: list[str] = []
    while True:
        parent, scope, id = element.parent_node, element.tree_scope, element.attrs.get("id", "")
        is_unique = (
            scope is not None and _PLAIN_NAME.fullmatch(id) and len(scope.index.unordered("id", id)) == 1
        )
        step = f"{element.local_name}#{id}" if is_unique else element.local_name
        if not is_unique and parent and len(peers := parent.child_cache().element_positions(element)) > 1:
            step += f":nth-of-type({peers[element] + 1})"
        steps.append(step)
        if isinstance(parent, Element) and not is_unique and not element.is_html("body", "head"):
            steps.append(" > ")
            element = parent
        elif scope is not None and scope.fragment_host is not None:
            steps.append(" >>> ")
            element = scope.fragment_host
        else:
            return "".join(reversed(steps))


class Exemptions:
    """Entries such as `.ad`, for every rule, or `missing=details`, for one. Each covers a whole subtree."""

    def __init__(self, entries: Iterable[str]) -> None:
        self._entries: list[tuple[str | None, str]] = []
        for entry in [entries] if isinstance(entries, str) else entries:
            match = _RULE_PREFIX.fullmatch(entry)
            rule, selector = (match[1], match[2]) if match else (None, entry)
            if rule is not None and rule not in RULES:
                raise InvalidArgument(f"{rule!r} in {entry!r} is not a rule: use one of {', '.join(RULES)}")
            compile_selector(selector)
            self._entries.append((rule, selector))

    def covers(self, rule: str, element: Element | None) -> bool:
        selectors = [selector for only, selector in self._entries if only in (None, rule)]
        while selectors and element is not None:
            if any(matches(element, selector) for selector in selectors):
                return True
            parent = element.parent_node
            element = parent if parent is None or isinstance(parent, Element) else parent.fragment_host
        return False
