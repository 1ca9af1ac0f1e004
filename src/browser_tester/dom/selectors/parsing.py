"""From a selector's text to its syntax tree, on tinycss2's tokens."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

import tinycss2
from tinycss2.nth import parse_nth

from ..infra import ascii_lower
from .tokens import component_values


class SelectorSyntaxError(ValueError):
    pass


class Simple(NamedTuple):
    kind: Literal["type", "id", "class", "attribute", "pseudo-class", "pseudo-element"]
    name: str
    # For a type or an attribute: "*" for any namespace, "" for none.
    namespace: str = "*"
    operator: str = ""
    value: str = ""
    flag: str = ""
    selectors: tuple[Complex, ...] | None = None
    nth: tuple[int, int] | None = None


class Compound(NamedTuple):
    # How this part relates to the one before it: " ", ">", "+" or "~"; empty for the first.
    combinator: str
    parts: tuple[Simple, ...]


Complex = tuple[Compound, ...]

# Those that take an argument end in "()".
_PSEUDO_ELEMENTS = frozenset(
    """after backdrop before checkmark column cue cue() details-content file-selector-button first-letter
    first-line grammar-error highlight() marker part() picker() picker-icon placeholder scroll-button()
    scroll-marker scroll-marker-group search-text selection slotted() spelling-error target-text
    view-transition view-transition-group() view-transition-image-pair() view-transition-new()
    view-transition-old()""".split()
)
_LEGACY_PSEUDO_ELEMENTS = ("after", "before", "first-letter", "first-line")
_NTH = ("nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type")
_TAKE_ONE_COMPOUND = ("host", "host-context", "slotted")
_MAX_NESTING = 64


def parse_selector_list(text: str) -> tuple[Complex, ...]:
    try:
        return _parse_list(component_values(text), ())
    except RecursionError:
        raise SelectorSyntaxError("it is nested too deeply") from None


def _parse_list(tokens: list[Any], within: tuple[str, ...]) -> tuple[Complex, ...]:
    """`within` names the functions that the list is inside, outermost first."""
    if len(within) > _MAX_NESTING:
        raise RecursionError
    groups: list[list[Any]] = [[]]
    for token in tokens:
        if token == ",":
            groups.append([])
        else:
            groups[-1].append(token)
    selectors = []
    for group in groups:
        try:
            selectors.append(_checked(_Parser(group, within).parse_complex(within[-1:] == ("has",)), within))
        except SelectorSyntaxError:
            if within[-1:] not in (("is",), ("where",)):
                raise
    if within and within[-1] in _TAKE_ONE_COMPOUND and [len(selector) for selector in selectors] != [1]:
        raise SelectorSyntaxError(f"{within[-1]}() takes one selector, without combinators")
    return tuple(selectors)


def _checked(selector: Complex, within: tuple[str, ...]) -> Complex:
    """Enforces where pseudo-elements and `:has()` may stand."""
    for compound in selector:
        after_pseudo_element = False
        for part in compound.parts:
            if part.kind == "pseudo-element":
                after_pseudo_element = True
                if within or compound is not selector[-1]:
                    raise SelectorSyntaxError(f"::{part.name} must come last")
            elif after_pseudo_element and part.kind != "pseudo-class":
                raise SelectorSyntaxError("only pseudo-classes may follow a pseudo-element")
            elif part.name == "has()" and part.kind == "pseudo-class" and "has" in within:
                raise SelectorSyntaxError(":has() cannot be inside :has()")
    return selector


class _Parser:
    def __init__(self, tokens: list[Any], within: tuple[str, ...]) -> None:
        self._tokens = tokens
        self._position = 0
        self._within = within

    def _peek(self, ahead: int = 0) -> Any:
        position = self._position + ahead
        return self._tokens[position] if position < len(self._tokens) else None

    def _take(self) -> Any:
        token = self._peek()
        self._position += 1
        return token

    def _skip_whitespace(self) -> bool:
        start = self._position
        while _kind(self._peek()) == "whitespace":
            self._position += 1
        return self._position > start

    def parse_complex(self, relative: bool) -> Complex:
        compounds: list[Compound] = []
        while True:
            combinator = " " if self._skip_whitespace() else ""
            if self._peek() is None and compounds:
                return tuple(compounds)
            if self._peek() in (">", "+", "~") and (compounds or relative):
                combinator = self._take().value
                self._skip_whitespace()
            elif not compounds:
                combinator = " " if relative else ""
            elif not combinator:
                raise _unexpected(self._peek())
            compounds.append(Compound(combinator, self._parse_compound()))

    def _parse_compound(self) -> tuple[Simple, ...]:
        parts = []
        if name := self._parse_qualified_name("*"):
            parts.append(Simple("type", name[1], name[0]))
        while part := self._parse_subclass():
            parts.append(part)
        if not parts:
            raise _unexpected(self._peek())
        return tuple(parts)

    def _parse_qualified_name(self, default_namespace: str) -> tuple[str, str] | None:
        namespace = default_namespace
        if self._peek() == "|":
            namespace = ""
            self._position += 1
        elif self._peek(1) == "|" and (self._peek() == "*" or _kind(self._peek()) == "ident"):
            if self._peek() != "*":
                raise SelectorSyntaxError(f"the namespace prefix {self._peek().value} is not declared")
            namespace = "*"
            self._position += 2
        elif self._peek() != "*" and _kind(self._peek()) != "ident":
            return None
        token = self._take()
        if token != "*" and _kind(token) != "ident":
            raise _unexpected(token)
        return namespace, token.value

    def _parse_subclass(self) -> Simple | None:
        token = self._peek()
        if _kind(token) == "hash":
            if not token.is_identifier:
                raise SelectorSyntaxError(f'an id cannot start like this: write [id="{token.value}"]')
            return Simple("id", self._take().value)
        if _kind(token) == "[] block":
            return _Parser(self._take().content, self._within).parse_attribute()
        if token == "&":
            self._position += 1
            return Simple("pseudo-class", "scope")
        if token == ".":
            self._position += 1
            return Simple("class", self._take_identifier())
        if token == ":":
            self._position += 1
            return self._parse_pseudo()
        return None

    def _take_identifier(self) -> str:
        token = self._take()
        if _kind(token) != "ident":
            raise _unexpected(token)
        return str(token.value)

    def parse_attribute(self) -> Simple:
        self._skip_whitespace()
        name = self._parse_qualified_name("")
        if name is None or name[1] == "*":
            raise SelectorSyntaxError("an attribute name is missing")
        rest = [
            token for token in self._tokens[self._position :] if _kind(token) not in ("whitespace", "error")
        ]
        if not rest:
            return Simple("attribute", name[1], name[0])
        if rest[0] not in ("=", "~=", "|=", "^=", "$=", "*=") or len(rest) not in (2, 3):
            raise SelectorSyntaxError('an attribute test has the form [name="value"]')
        if _kind(rest[1]) not in ("ident", "string"):
            raise SelectorSyntaxError(f"the value {rest[1].serialize()} needs quotes")
        flag = rest[2].serialize().lower() if len(rest) == 3 else ""
        if flag not in ("", "i", "s"):
            raise _unexpected(rest[2])
        return Simple("attribute", name[1], name[0], rest[0].value, rest[1].value, flag)

    def _parse_pseudo(self) -> Simple:
        is_element = self._peek() == ":"
        self._position += is_element
        token = self._take()
        if _kind(token) not in ("ident", "function"):
            raise _unexpected(token)
        name = ascii_lower(token.value if token.type == "ident" else token.name)
        if is_element or name in _LEGACY_PSEUDO_ELEMENTS:
            spelling = f"{name}()" if token.type == "function" else name
            if spelling not in _PSEUDO_ELEMENTS and not name.startswith("-webkit-"):
                raise SelectorSyntaxError(f"::{spelling} is not a pseudo-element")
            has_selector = name == "slotted" and token.type == "function"
            inner = _parse_list(token.arguments, (*self._within, name)) if has_selector else None
            value = tinycss2.serialize(token.arguments) if token.type == "function" else ""
            return Simple("pseudo-element", name, value=value, selectors=inner)
        if token.type == "ident":
            return Simple("pseudo-class", name)
        return self._parse_function(name, token.arguments)

    def _parse_function(self, name: str, arguments: list[Any]) -> Simple:
        name = "is" if name == "-webkit-any" else name
        within = (*self._within, name)
        if name in ("is", "where", "not", "has", "host", "host-context"):
            selectors = _parse_list(arguments, within)
            return Simple("pseudo-class", f"{name}()", selectors=selectors)
        if name not in _NTH:
            return Simple("pseudo-class", f"{name}()", value=tinycss2.serialize(arguments).strip())
        words = [token.lower_value if token.type == "ident" else None for token in arguments]
        split = words.index("of") if "of" in words and name.endswith("child") else len(arguments)
        try:
            nth = parse_nth(arguments[:split])
        except (StopIteration, AttributeError):  # How tinycss2 fails on some input that ends early.
            nth = None
        if nth is None:
            raise SelectorSyntaxError(f":{name}() takes a number, odd, even or a formula such as 2n+1")
        among = _parse_list(arguments[split + 1 :], within) if split < len(arguments) else None
        return Simple("pseudo-class", name, selectors=among, nth=nth)


def _kind(token: Any) -> str | None:
    return None if token is None else str(token.type)


def _unexpected(token: Any) -> SelectorSyntaxError:
    if token is None:
        return SelectorSyntaxError("it ends too early")
    return SelectorSyntaxError(
        token.message if token.type == "error" else f"{token.serialize()!r} is unexpected"
    )
