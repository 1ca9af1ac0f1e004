"""Every error that the package raises for a page, a step or an argument."""

from __future__ import annotations

import json
from typing import Any


class Error(Exception):
    """The base of all our errors."""

    def __reduce__(self) -> tuple[Any, ...]:
        # Subclasses format their message from fields, so `cls(*args)` would not rebuild them.
        return _rebuild, (type(self), self.args), self.__dict__

    @property
    def message(self) -> str:
        return str(self)


def _rebuild(cls: type[Error], args: tuple[object, ...]) -> Error:
    error = cls.__new__(cls)
    error.args = args
    return error


class InvalidArgument(Error, ValueError):
    """An argument or option has a value that makes no sense."""


class UnknownOption(InvalidArgument, TypeError):
    """A page option that does not exist."""


class PageClosed(Error):
    """The page was closed, or was used from a thread that did not make it."""


class EngineUnavailable(Error, ImportError):
    """The JavaScript engine is missing, or another package took its import name."""


class HtmlParse(Error):
    """A document could not be read."""


class ScriptError(Error):
    """A fault of the page's scripts. `description` is the fault alone; `str()` adds where it happened."""

    def __init__(
        self,
        description: str,
        *,
        file: str | None = None,
        line: int | None = None,
        column: int | None = None,
        details: str = "",
    ) -> None:
        self.description = description
        self.file = file
        self.line = line
        self.column = column
        place = ":".join(str(part) for part in (file, line, column) if part is not None)
        parts = (description, f"  at {place}" if place else "", details)
        super().__init__("\n".join(part for part in parts if part))


class ScriptParse(ScriptError):
    """A script has a syntax error."""


class ScriptRuntime(ScriptError):
    """A script threw, left a rejection unhandled, or could not be loaded."""


class LimitExceeded(ScriptRuntime):
    """A runaway page was stopped. The message names the limit and how to raise it."""


class SelectorNotFound(Error, LookupError):
    """No element matches a selector."""

    def __init__(self, selector: str, hint: str = "") -> None:
        self.selector = selector
        super().__init__(f"no element matches {_show(selector)}" + (f"\n  {hint}" if hint else ""))


class UnsupportedSelector(Error, ValueError):
    """A selector is invalid, or uses something that this runtime cannot match."""

    def __init__(self, selector: str, reason: str) -> None:
        self.selector = selector
        self.reason = reason
        super().__init__(f"unsupported selector {_show(selector)}: {reason}")


class TypeMismatch(Error, TypeError):
    """An action was aimed at the wrong kind of element."""

    def __init__(self, selector: str, expected: str, actual: str, dom_snippet: str = "") -> None:
        self.selector = selector
        self.expected = expected
        self.actual = actual
        self.dom_snippet = dom_snippet
        super().__init__(_report("wrong kind of element", selector, expected, actual, dom_snippet))


class NotInteractable(Error):
    """`page.user` was aimed at an element that a person could not use."""

    def __init__(self, selector: str, reason: str, dom_snippet: str) -> None:
        self.selector = selector
        self.reason = reason
        self.dom_snippet = dom_snippet
        super().__init__(_report(f"a person cannot do this: {reason}", selector, "", "", dom_snippet))


class AssertionFailed(Error, AssertionError):
    """An `assert_*` method found something else than expected."""

    def __init__(
        self, assertion: str, selector: str, expected: object, actual: object, dom_snippet: str
    ) -> None:
        self.assertion = assertion
        self.selector = selector
        self.expected = expected
        self.actual = actual
        self.dom_snippet = dom_snippet
        title = f"AssertionFailed: {assertion}"
        super().__init__(_report(title, selector, _show(expected), _show(actual), dom_snippet))


def _show(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, default=str)


def _report(title: str, selector: str, expected: str, actual: str, snippet: str) -> str:
    rows = {"selector": selector, "expected": expected, "actual": actual, "snippet": snippet}
    return "\n".join([title, *(f"  {name:<8} : {value}" for name, value in rows.items() if value)])
