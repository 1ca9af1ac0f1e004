"""Runs a document's script elements: https://html.spec.whatwg.org/#prepare-the-script-element"""

from __future__ import annotations

from collections.abc import Sequence

import ada_url

from ..dom.document import Document
from ..dom.infra import WHITESPACE, ascii_lower
from ..dom.node import Node
from ..errors import ScriptRuntime
from ..html.elements.script import HTMLScriptElement
from ..html.window import Window
from ..script.idl import attribute, extends
from ..web.network import HttpRequest, Network, NetworkError

_JAVASCRIPT_TYPES = frozenset(
    [
        "",
        *(
            f"{kind}/{x}{name}"
            for kind in ("text", "application")
            for x in ("", "x-")
            for name in ("javascript", "ecmascript")
        ),
        *(f"text/javascript1.{minor}" for minor in range(6)),
        *("text/jscript", "text/livescript"),
    ]
)


class ScriptRunner:
    """A service of the window."""

    def __init__(self, window: Window) -> None:
        self._window = window
        self.current: HTMLScriptElement | None = None
        self.deferred: list[HTMLScriptElement] = []

    def prepare(self, element: HTMLScriptElement) -> None:
        is_external = "src" in element.attrs
        if element.is_already_started or not element.is_connected or not (is_external or element.text):
            return
        if ascii_lower(element.type.strip(WHITESPACE)) not in _JAVASCRIPT_TYPES:
            return
        element.is_already_started = True
        if is_external and not element.is_parser_inserted:
            self._window.queue_task(lambda: self.execute(element))
        elif is_external and (element.defer or "async" in element.attrs):
            self.deferred.append(element)
        else:
            self.execute(element)

    def execute(self, element: HTMLScriptElement) -> None:
        window = self._window
        if "src" not in element.attrs:
            line, column = element.text_position or (1, 1)
            self._run(element, "\n" * (line - 1) + " " * (column - 1) + element.text, window.filename)
            return
        try:
            reply = window.environment.service(Network).send(HttpRequest(element.src, destination="script"))
        except NetworkError as error:
            window.environment.report(ScriptRuntime(f"a script is missing: {error}", file=window.filename))
            element.fire("error")
            return
        filename = ada_url.URL(reply.url).pathname.lstrip("/")
        source = window.environment.sources[filename] = reply.body.decode("utf-8-sig", "replace")
        self._run(element, source, filename)
        element.fire("load")

    def _run(self, element: HTMLScriptElement, source: str, filename: str) -> None:
        outer, self.current = self.current, element
        try:
            self._window.guard(self._window.realm.run_script, source, filename)
        finally:
            self.current = outer


@extends(HTMLScriptElement)
class _Triggers(HTMLScriptElement):
    def post_connection_steps(self) -> None:
        if not self.is_parser_inserted and (window := self.node_document.default_view):
            window.service(ScriptRunner).prepare(self)

    def children_changed_steps(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        self.post_connection_steps()


@extends(Document)
class _CurrentScript(Document):
    @attribute
    def current_script(self) -> HTMLScriptElement | None:
        return self.default_view.service(ScriptRunner).current if self.default_view else None
