"""From a document's text to its `load` event: https://html.spec.whatwg.org/#the-end"""

from __future__ import annotations

from ..dom.document import Document
from ..html.elements.script import HTMLScriptElement
from ..html.parser import parse_document
from ..html.window import Window
from .scripts import ScriptRunner


def load_document(window: Window, source: str) -> None:
    document, runner = window.document, window.service(ScriptRunner)
    window.environment.sources[window.filename] = source
    document.ready_state = "loading"
    held: list[HTMLScriptElement] = []
    parse_document(
        document, source, held.append if window.environment.options.scripts_after_parse else runner.prepare
    )
    for script in held:
        runner.prepare(script)
    _set_ready_state(document, "interactive")
    for script in runner.deferred:
        runner.execute(script)
    document.fire("DOMContentLoaded", bubbles=True)
    window.queue_task(lambda: _finish(window))


def _finish(window: Window) -> None:
    _set_ready_state(window.document, "complete")
    window.fire("load")


def _set_ready_state(document: Document, state: str) -> None:
    document.ready_state = state
    document.fire("readystatechange")
