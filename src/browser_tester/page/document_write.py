"""https://html.spec.whatwg.org/#dynamic-markup-insertion"""

from __future__ import annotations

from ..dom import mutation
from ..dom.document import Document
from ..dom.event_target import EventTarget
from ..dom.tree import shadow_including_subtree
from ..html.parser import parse_document
from ..script.exceptions import DOMException
from ..script.idl import extends, method
from .loading import Loader
from .scripts import ScriptRunner


@extends(Document)
class _Writing(Document):
    # What has been written to a document without a window since it was opened.
    _written: str | None = None

    @method
    def open(self) -> Document:
        _require_html(self)
        window = self.default_view
        if window is None:
            self._written = ""
            _erase(self)
        elif not window.service(Loader).is_running_script:
            _erase(self)
            _remove_listeners(window)
            window.service(Loader).open()
        return self

    @method
    def write(self, *texts: str) -> None:
        _require_html(self)
        window = self.default_view
        if window is None:
            # No script can run here, so parsing it all again gives the tree that going on would.
            self._written = (self._written or "") + "".join(texts)
            _erase(self)
            parse_document(self, self._written, allows_shadow_roots=True)
            return
        loader = window.service(Loader)
        if not loader.takes_writes:
            runner = window.service(ScriptRunner)
            if (
                window.environment.options.scripts_after_parse
                and runner.current
                and self.ready_state == "loading"
            ):
                raise DOMException(
                    "document.write cannot work with the option scripts_after_parse.", "InvalidStateError"
                )
            if runner.ignores_destructive_writes:
                return
            self.open()
        loader.write("".join(texts))

    @method
    def writeln(self, *texts: str) -> None:
        self.write(*texts, "\n")

    @method
    def close(self) -> None:
        _require_html(self)
        if self.default_view:
            self.default_view.service(Loader).close()
        elif self._written == "":
            parse_document(self, "")
        self._written = None


def _require_html(document: Document) -> None:
    if not document.is_html:
        raise DOMException("Only HTML documents can be opened and written to.", "InvalidStateError")


def _erase(document: Document) -> None:
    for node in shadow_including_subtree(document):
        _remove_listeners(node)
    mutation.replace_all(None, document)
    document.mode = "no-quirks"


def _remove_listeners(target: EventTarget) -> None:
    vars(target).pop("event_handlers", None)
    for type, listeners in (target.listeners or {}).items():
        for listener in list(listeners.values()):
            target.remove_listener(type, listener)
