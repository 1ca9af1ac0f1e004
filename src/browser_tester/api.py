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
from .page.downloads import DownloadArtifact
from .page.navigation import LocationNavigation, LocationNavigationKind
from .web.apps.errors import AppError
from .web.clipboard import ClipboardPayloadArtifact, ClipboardWriteArtifact
from .web.console import ConsoleMessage
from .web.network.log import RecordedRequest
from .web.network.mocks import MockReply

__all__ = [
    "AppError",
    "AssertionFailed",
    "ClipboardPayloadArtifact",
    "ClipboardWriteArtifact",
    "ConsoleMessage",
    "DownloadArtifact",
    "Element",
    "EngineUnavailable",
    "Error",
    "Harness",
    "HtmlParse",
    "InvalidArgument",
    "KeyboardEventInit",
    "LimitExceeded",
    "LocationNavigation",
    "LocationNavigationKind",
    "MockFile",
    "MockReply",
    "NotInteractable",
    "PageClosed",
    "PendingTimer",
    "RecordedRequest",
    "ScriptError",
    "ScriptParse",
    "ScriptRuntime",
    "SelectorNotFound",
    "TypeMismatch",
    "UnknownOption",
    "UnsupportedSelector",
]
