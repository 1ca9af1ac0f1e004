"""The `on*` properties of elements, documents and windows, and handlers written in markup."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..dom.element import Element
from ..dom.event_handlers import EventHandler, add_event_handlers, set_handler
from ..dom.event_target import EventTarget
from ..script.values import ScriptException

if TYPE_CHECKING:
    from .window import Window

GLOBAL_EVENTS = """
abort animationcancel animationend animationiteration animationstart auxclick beforeinput beforetoggle blur
cancel canplay canplaythrough change click close command contextmenu copy cuechange cut dblclick drag
dragend dragenter dragleave dragover dragstart drop durationchange emptied ended error focus formdata
gotpointercapture input invalid keydown keypress keyup load loadeddata loadedmetadata loadstart
lostpointercapture mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup mousewheel
paste pause play
playing pointercancel pointerdown pointerenter pointerleave pointermove pointerout pointerover pointerup
progress ratechange reset resize scroll scrollend search seeked seeking select selectionchange selectstart
slotchange stalled submit suspend timeupdate toggle transitioncancel transitionend transitionrun
transitionstart volumechange waiting webkitanimationend webkitanimationiteration webkitanimationstart
webkittransitionend wheel
"""
WINDOW_EVENTS = """
afterprint beforeprint beforeunload hashchange languagechange message messageerror offline online pagehide
pageshow popstate rejectionhandled storage unhandledrejection unload
"""
# On `<body>`, these global handlers stand for the window's.
BODY_FORWARDED_EVENTS = "blur error focus load resize scroll"
# Chromium takes these in markup, though it has no property for them on a desktop.
_MARKUP_ONLY = frozenset(
    f"on{name}" for name in "focusin focusout touchcancel touchend touchmove touchstart".split()
)


class GlobalEventHandlers(EventTarget):
    """https://html.spec.whatwg.org/#globaleventhandlers"""


add_event_handlers(GlobalEventHandlers, GLOBAL_EVENTS)


class WindowEventHandler(EventHandler):
    """A handler on `<body>` that belongs to the window."""

    def target_of(self, instance: Element) -> EventTarget | None:
        return instance.node_document.default_view


def handler_attribute_changed(element: Element, name: str, source: str | None) -> None:
    declared = getattr(type(element), name, None)
    if not isinstance(declared, EventHandler) and name not in _MARKUP_ONLY:
        return
    target = declared.target_of(element) if declared else element
    if target is not None:
        compile_source = None if source is None else lambda: _compile(element, target, name, source)
        set_handler(target, name[2:], None, compile_source)


def _compile(element: Element, target: EventTarget, name: str, source: str) -> Any:
    """https://html.spec.whatwg.org/#getting-the-current-value-of-the-event-handler"""
    document = element.node_document
    window = document.default_view
    if window is None or window.is_closed:
        return None
    scopes = [] if target is window else [document, getattr(element, "form", None) or {}, element]
    parameters = "event, source, lineno, colno, error" if target is window and name == "onerror" else "event"
    chain = "".join(f"with (this[{index}]) " for index in range(len(scopes)))
    # The body has a line to itself, padded so that errors in it point at the attribute in the page.
    filename, line, column = _locate(window, element, name, source)
    opening = f"(function () {{ {chain}return function {name}({parameters}) {{"
    padding = "\n" * (line - 1) + " " * (column - 1 - (len(opening) if line == 1 else 0))
    try:
        return window.realm.run_script(f"{opening}{padding}{source}\n}}; }})", filename)(this=scopes)
    except ScriptException as error:
        window.report_exception(error)
        return None


def _locate(window: Window, element: Element, name: str, source: str) -> tuple[str, int, int]:
    """The file, line and column of a handler's text."""
    sources = window.environment.sources
    page = sources.get(window.filename, "")
    if element.source_position is not None:
        line, column = element.source_position
        start = sum(len(text) + 1 for text in page.split("\n", line - 1)[:-1]) + column - 1
        # A short prefix still matches where the markup has character references further on.
        found = page.find(source.partition("&")[0][:12], page.lower().find(name, start) + len(name))
        if found >= 0:
            return window.filename, page.count("\n", 0, found) + 1, found - page.rfind("\n", 0, found)
    filename = f"<{name} of {element.trace_label}>"
    sources[filename] = f"\n{source}"
    return filename, 2, 1
