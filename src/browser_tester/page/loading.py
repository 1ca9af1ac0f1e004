"""From a document's text to its `load` event: https://html.spec.whatwg.org/#the-end"""

from __future__ import annotations

from ..dom.event import Event
from ..errors import HtmlParse
from ..html.elements.script import ScriptElement
from ..html.parser import DocumentParser
from ..html.window import Window
from .decoding import DecodedHtml
from .files import MAX_FILE_BYTES, too_large
from .scripts import Script, ScriptRunner


def load_document(window: Window, source: str) -> None:
    if len(source) > MAX_FILE_BYTES:
        raise HtmlParse(too_large(window.filename))
    if isinstance(source, DecodedHtml):
        window.document.character_set = source.encoding
    # Text that was read as plain UTF-8 keeps the file's byte order mark.
    source = source.removeprefix("\ufeff")
    window.environment.sources[window.filename] = source
    window.document.ready_state = "loading"
    window.service(Loader).load(source)


class Loader:
    """A service of the window, which drives its parser."""

    def __init__(self, window: Window) -> None:
        self._window = window
        self._runner = window.service(ScriptRunner)
        self._parser: DocumentParser | None = None
        # Where `document.write` inserts, for each script that the parser is running, the innermost last.
        self._insertion_points: list[int] = []
        # Whether the parser was made by `document.open`, and waits for `document.close`.
        self._is_open = False
        self._blocking: Script | None = None
        self._loads = 0
        self._has_been_shown = False

    @property
    def is_running_script(self) -> bool:
        return bool(self._insertion_points)

    @property
    def takes_writes(self) -> bool:
        return self._is_open or self.is_running_script

    def load(self, source: str) -> None:
        self._parser = parser = DocumentParser(self._window.document, source)
        if self._window.environment.options.scripts_after_parse:
            for element in list(iter(parser.next_script, None)):
                if script := self._runner.prepare(element):
                    self._runner.execute(script)
            self._finish_parsing()
        else:
            self._resume()

    def open(self) -> None:
        self._parser = DocumentParser(self._window.document, None)
        self._is_open, self._blocking = True, None
        self._loads += 1
        self._runner.deferred.clear()
        self._set_ready_state("loading")

    def write(self, text: str) -> None:
        assert self._parser
        place = self._insertion_points[-1] if self._insertion_points else 0
        self._parser.insert(text, place)
        if self._blocking is None:
            self._parse(place)
            if self._blocking and not self.is_running_script:
                self._window.queue_task(self._resume)

    def close(self) -> None:
        if self._is_open:
            self._is_open = False
            if self._blocking is None and not self.is_running_script:
                self._resume()

    def _resume(self) -> None:
        """Parse as far as the input goes, running the scripts that the parser has to wait for."""
        parser = self._parser
        while parser and parser is self._parser:
            if script := self._blocking:
                self._blocking = None
                self._insertion_points.append(parser.place)
                try:
                    self._runner.execute(script)
                finally:
                    self._insertion_points.pop()
                continue
            was_open = self._is_open
            self._parse(0 if was_open else None)
            if self._blocking is None and was_open == self._is_open and parser is self._parser:
                if not was_open:
                    self._finish_parsing()
                return

    def _parse(self, stop: int | None) -> None:
        parser = self._parser
        while (
            parser and parser is self._parser and not self._blocking and (element := parser.next_script(stop))
        ):
            self._prepare(element, parser.place)

    def _prepare(self, element: ScriptElement, place: int) -> None:
        self._run_microtasks()
        self._insertion_points.append(place)
        try:
            self._blocking = self._runner.prepare(element) or self._blocking
        finally:
            self._insertion_points.pop()

    def _run_microtasks(self) -> None:
        if realm := self._window.running_realm:
            realm.run_microtasks()

    def _finish_parsing(self) -> None:
        self._parser = None
        load = self._loads
        self._run_microtasks()
        self._set_ready_state("interactive")
        while self._runner.deferred:
            self._runner.execute(self._runner.deferred.pop(0))
        self._window.document.fire("DOMContentLoaded", bubbles=True)
        self._window.queue_task(lambda: self._finish_loading(load))

    def _finish_loading(self, load: int) -> None:
        from .lifecycle import PageTransitionEvent  # It imports the page, which imports this module.

        window = self._window
        if load != self._loads:  # `document.open` has started over.
            return
        if self._runner.queued:
            window.queue_task(lambda: self._finish_loading(load))
            return
        self._set_ready_state("complete")
        self._tell_window(Event("load"))
        if not self._has_been_shown:
            self._has_been_shown = True
            self._tell_window(PageTransitionEvent("pageshow", bubbles=True, cancelable=True))

    def _tell_window(self, event: Event) -> None:
        event.target_override = self._window.document
        self._window.dispatch(event)

    def _set_ready_state(self, state: str) -> None:
        document = self._window.document
        if document.ready_state != state:
            document.ready_state = state
            document.fire("readystatechange")
