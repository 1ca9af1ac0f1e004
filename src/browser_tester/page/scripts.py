"""Runs a document's script elements: https://html.spec.whatwg.org/#prepare-the-script-element"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from ..dom.document import Document
from ..dom.infra import WHITESPACE, ascii_lower
from ..dom.node import Node
from ..dom.tree import root_of
from ..dom.urls import resolve_url
from ..errors import ScriptRuntime
from ..html.elements.script import ScriptElement
from ..html.window import Window
from ..script.idl import attribute, extends
from ..script.reports import report
from ..script.values import JsError, ScriptException
from ..web.builtins import prepare_for
from ..web.network import NetworkError
from .modules import MissingModule, ModuleMap
from .script_files import ScriptFiles, script_base_url

_JAVASCRIPT_TYPES = (
    *(
        f"{kind}/{x}{name}script"
        for kind in ("text", "application")
        for x in ("", "x-")
        for name in ("java", "ecma")
    ),
    *(f"text/javascript1.{minor}" for minor in range(6)),
    *("text/jscript", "text/livescript"),
)
_KINDS = {**dict.fromkeys(_JAVASCRIPT_TYPES, "classic"), "module": "module", "importmap": "importmap"}


class Script(NamedTuple):
    """A script that is ready. `run` is `None` if it could not be fetched."""

    element: ScriptElement
    kind: str
    is_external: bool
    run: Callable[[], object] | None


class ScriptRunner:
    """A service of the window.

    A fetch takes no time, so the order is the one that a browser gives most often: the parser's own scripts,
    deferred scripts and modules, `DOMContentLoaded`, async and inserted scripts in turn, and `load`.
    """

    def __init__(self, window: Window) -> None:
        self._window = window
        self.current: ScriptElement | None = None
        self.deferred: list[Script] = []
        # How many scripts wait in the task queue. They delay the `load` event.
        self.queued = 0
        # While above zero, `document.write` may not replace the document.
        self.ignores_destructive_writes = 0

    def prepare(self, element: ScriptElement) -> Script | None:
        """Run the script or schedule it. Returns a script that the parser must run before it goes on."""
        if element.is_already_started:
            return None
        is_from_parser, element.is_parser_inserted = element.is_parser_inserted, False
        position, element.text_position = element.text_position, None
        source, kind = element.source_attribute, _kind_of(element)
        is_shown = element.is_connected and element.node_document is self._window.document
        if kind is None or not is_shown or (source is None and not element.child_text):
            element.is_async_by_default |= is_from_parser
            return None
        element.is_already_started = True
        if kind == "classic" and element.is_html("script") and _is_ruled_out(element):
            return None
        run = (
            self._prepare_inline(element, kind, position)
            if source is None
            else self._fetch(element, kind, source)
        )
        script = Script(element, kind, source is not None, run)
        if source is None and kind != "module":
            self.execute(script)
        elif not is_from_parser or "async" in element.attrs:
            self.queued += 1
            self._window.queue_task(partial(self._execute_queued, script))
        elif kind == "module" or ("defer" in element.attrs and element.is_html("script")):
            self.deferred.append(script)
        else:
            return script
        return None

    def _execute_queued(self, script: Script) -> None:
        self.queued -= 1
        self.execute(script)

    def execute(self, script: Script) -> None:
        element, window = script.element, self._window
        if element.node_document is not window.document:
            return
        if script.run is None:
            element.fire("error")
            return
        protects_document = script.is_external or script.kind == "module"
        outer = self.current
        self.current = element if script.kind == "classic" and not root_of(element).is_shadow_root else None
        self.ignores_destructive_writes += protects_document
        try:
            window.guard(script.run)
        finally:
            self.current = outer
            self.ignores_destructive_writes -= protects_document
        if script.is_external:
            element.fire("load")

    def _prepare_inline(
        self, element: ScriptElement, kind: str, position: tuple[int, int] | None
    ) -> Callable[[], object] | None:
        window, text = self._window, element.child_text
        if kind == "importmap":
            return partial(self._add_import_map, element, text)
        if position:
            # Padding makes the engine's lines and columns those of the page.
            text = "//" + text[2:] if text.startswith("#!") else text
            name, text = window.filename, "\n" * (position[0] - 1) + " " * (position[1] - 1) + text
        else:
            name = window.environment.service(ScriptFiles).name_text(text)
        if kind == "module":
            return self._prepare_module(
                element, partial(window.service(ModuleMap).prepare_inline, text, name)
            )
        return partial(_run_classic, window, text, name)

    def _add_import_map(self, element: ScriptElement, text: str) -> None:
        try:
            self._window.service(ModuleMap).import_map.merge(text, script_base_url(self._window))
        except JsError as error:
            self._report(element, f"{error.name}: {error}")

    def _fetch(self, element: ScriptElement, kind: str, source: str) -> Callable[[], object] | None:
        window = self._window
        if not source.strip(WHITESPACE):
            return None
        url = resolve_url(source, script_base_url(window))
        if kind == "importmap":
            self._report(element, "an import map must be inline: browsers do not fetch its src")
        elif url is None:
            self._report(element, f'a script is missing: "{source}" is not a valid URL')
        elif kind == "module":
            return self._prepare_module(element, partial(window.service(ModuleMap).prepare, url))
        else:
            inherited = window.document.character_set
            charset = element.attrs.get("charset") or (None if inherited.startswith("UTF-") else inherited)
            try:
                file = window.environment.service(ScriptFiles).fetch(url, charset)
                return partial(_run_classic, window, file.text, file.name)
            except NetworkError as error:
                if not error.is_wanted:
                    self._report(element, f"a script is missing: {error}")
        return None

    def _prepare_module(
        self, element: ScriptElement, prepare: Callable[[], Callable[[], object]]
    ) -> Callable[[], object] | None:
        window = self._window
        try:
            return prepare()
        except MissingModule as error:
            if error.is_wanted:
                return None
            fault = report(window.realm, error, window.environment.sources)
            if fault.file:
                window.environment.report(fault)
            else:
                self._report(element, fault.description)
            return None
        except ScriptException as error:
            return partial(window.report_exception, error)

    def _report(self, element: ScriptElement, description: str) -> None:
        """A fault of the tag itself, of which a browser tells only its console."""
        line, column = element.source_position or (None, None)
        window = self._window
        window.environment.report(ScriptRuntime(description, file=window.filename, line=line, column=column))


def _kind_of(element: ScriptElement) -> str | None:
    type, language = element.attrs.get("type"), element.attrs.get("language")
    if type == "" or (type is None and not language):
        return "classic"
    return _KINDS.get(ascii_lower(f"text/{language}" if type is None else type.strip(WHITESPACE)))


def _is_ruled_out(element: ScriptElement) -> bool:
    """A classic script that is for older browsers, or for an event as Internet Explorer had them."""
    attrs = element.attrs
    if "event" in attrs and "for" in attrs:
        target, event = (ascii_lower(attrs[name].strip(WHITESPACE)) for name in ("for", "event"))
        if target != "window" or event not in ("onload", "onload()"):
            return True
    return "nomodule" in attrs


@extends(ScriptElement)
class _Triggers(ScriptElement):
    def post_connection_steps(self) -> None:
        window = self.node_document.default_view
        if window and self.is_connected and not self.is_parser_inserted:
            window.service(ScriptRunner).prepare(self)

    def children_changed_steps(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        if added or not removed:
            self.post_connection_steps()

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super(ScriptElement, self).attribute_change_steps(key, old, new)
        if key == "async":
            self.is_async_by_default = False
        elif key in self.source_keys and new is not None:
            self.post_connection_steps()


@extends(Document)
class _CurrentScript(Document):
    @attribute
    def current_script(self) -> ScriptElement | None:
        return self.default_view.service(ScriptRunner).current if self.default_view else None


def _run_classic(window: Window, text: str, name: str) -> None:
    prepare_for(window, text)
    window.realm.run_script(text, name)
