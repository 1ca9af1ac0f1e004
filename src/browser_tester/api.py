"""The names that `browser_tester` exports."""

from .dom.element import Element
from .errors import (
    AssertionFailed,
    EngineUnavailable,
    Error,
    HtmlParse,
    InvalidArgument,
    LimitExceeded,
    NotInteractable,
    PageClosed,
    ScriptError,
    ScriptParse,
    ScriptRuntime,
    SelectorNotFound,
    TypeMismatch,
    UnknownOption,
    UnsupportedSelector,
)
from .harness import Harness
from .harness.actions import KeyboardEventInit
from .harness.mock_file import MockFile
from .loop.event_loop import PendingTimer
from .web.console import ConsoleMessage

__all__ = [
    "AssertionFailed",
    "ConsoleMessage",
    "Element",
    "EngineUnavailable",
    "Error",
    "Harness",
    "HtmlParse",
    "InvalidArgument",
    "KeyboardEventInit",
    "LimitExceeded",
    "MockFile",
    "NotInteractable",
    "PageClosed",
    "PendingTimer",
    "ScriptError",
    "ScriptParse",
    "ScriptRuntime",
    "SelectorNotFound",
    "TypeMismatch",
    "UnknownOption",
    "UnsupportedSelector",
]
