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
from .loop.event_loop import PendingTimer

__all__ = [
    "AssertionFailed",
    "Element",
    "EngineUnavailable",
    "Error",
    "Harness",
    "HtmlParse",
    "InvalidArgument",
    "LimitExceeded",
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
