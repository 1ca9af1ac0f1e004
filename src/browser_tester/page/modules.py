"""A global scope's ES modules: https://html.spec.whatwg.org/#fetching-scripts"""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from ..dom.scope import REALM_HOOKS, GlobalScope
from ..lazy import regex
from ..script import modules as engine
from ..script.glue import FILENAME
from ..script.values import BadSyntax, Callback, JsError, JsObject, JsTypeError, ScriptException, Thrown
from ..web.network import NetworkError
from .import_map import ImportMap
from .script_files import ScriptFile, ScriptFiles, script_base_url

# What stands for a file that is not JavaScript, by its MIME type: the import's `type`, and the module's text.
_SYNTHETIC = {
    "application/json": ("json", "export default JSON.parse({})"),
    "text/css": ("css", "const sheet = new CSSStyleSheet(); sheet.replaceSync({}); export default sheet"),
}
_MISSING_EXPORT = regex(r"export '(.*)' in module '(.*?)'")


class MissingModule(Thrown):
    """A file of a module graph could not be fetched."""

    def __init__(self, value: object, is_wanted: bool = False) -> None:
        super().__init__(value)
        # Whether a mock asked for the failure.
        self.is_wanted = is_wanted


class _Module(NamedTuple):
    file: ScriptFile
    compiled: engine.CompiledModule

    def place_of(self, specifier: str) -> str:
        """Where the module imports `specifier`, as a stack trace would say it."""
        text = self.file.text
        found = re.search(rf"""(?:from|import)\s*(["']){re.escape(specifier)}\1""", text)
        offset = found.start(1) if found else len(text) - len(text.lstrip())
        line, column = text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset)
        return f"{self.file.name}:{line}:{column}"


def _not_javascript(module: _Module, kind: str) -> JsTypeError:
    return JsTypeError(f'{module.file.name} is not JavaScript: import it with {{ type: "{kind}" }}')


class ModuleMap:
    """A service of the global scope."""

    def __init__(self, scope: GlobalScope) -> None:
        self._scope = scope
        self.import_map = ImportMap()
        self._fetched: dict[str, _Module] = {}
        # A module that does not compile fails with the same error each time.
        self._syntax_errors: dict[str, object] = {}
        # The URLs of the modules that are in the realm, each with all that it imports.
        self._added: set[str] = set()
        # From an importer's name and a specifier to the module's name.
        self._links: dict[tuple[str, str], str] = {}
        self._importers: list[_Module] = []
        self._dynamic_imports = 0
        self._hook: engine.NameHook | None = None

    def install(self) -> None:
        if engine.is_available():
            self._hook = engine.NameHook(self._scope.realm.context, self._name_for)

    def prepare(self, url: str) -> Callable[[], None]:
        """Fetch a module and all that it imports, and return what runs it. Raises `ScriptException`."""
        name = self._load(url).file.name
        return partial(self._evaluate, engine.run_module, name)

    def prepare_inline(self, text: str, name: str) -> Callable[[], None]:
        module = self._compile(ScriptFile(script_base_url(self._scope), name, text))
        self._add_graph(module, None)
        return partial(self._evaluate, engine.run_inline_module, module.compiled, self._meta(module))

    def _evaluate(self, run: Callable[..., JsObject], *arguments: object) -> None:
        scope = self._scope
        try:
            promise = run(scope.realm, *arguments)
        except Thrown as error:
            raise BadSyntax(self._locate_missing_export(error.value)) from None
        engine.when_evaluated(
            scope.realm, promise, lambda _: None, lambda reason: scope.report_exception(Thrown(reason))
        )

    def _load(self, url: str) -> _Module:
        module = self._fetch(url, "")
        if url not in self._added:
            self._add_graph(module, url)
        return module

    def _add_graph(self, root: _Module, root_url: str | None) -> None:
        found = {root_url: root} if root_url else {}
        links = {}
        importers = [root]
        for importer in importers:
            for specifier in importer.compiled.specifiers:
                url = self._resolve_static(specifier, importer)
                if url not in self._added and url not in found:
                    found[url] = self._fetch(url, importer.place_of(specifier))
                    importers.append(found[url])
                self._check_type(self._fetched[url], importer, specifier)
                links[importer.file.name, specifier] = self._fetched[url].file.name
        self._links |= links
        self._importers += importers
        self._added.update(found)
        for module in found.values():
            engine.add_module(self._scope.realm, module.compiled, self._meta(module))

    def _resolve_static(self, specifier: str, importer: _Module) -> str:
        try:
            return self.import_map.resolve(specifier, importer.file.url)
        except JsError as error:
            raise Thrown(self._placed(error, importer.place_of(specifier))) from None

    def _fetch(self, url: str, place: str) -> _Module:
        if url in self._syntax_errors:
            raise BadSyntax(self._syntax_errors[url])
        if url not in self._fetched:
            try:
                file = self._scope.environment.service(ScriptFiles).fetch(url)
            except NetworkError as error:
                value = self._placed(JsTypeError(f"a module is missing: {error}"), place)
                raise MissingModule(value, error.is_wanted) from None
            try:
                self._fetched[url] = self._compile(file)
            except BadSyntax as error:
                self._syntax_errors[url] = error.value
                raise
        return self._fetched[url]

    def _compile(self, file: ScriptFile) -> _Module:
        if not engine.is_available():
            raise JsTypeError("ES modules need a hook that this platform's build of quickjs-bindings hides")
        text = file.text
        if file.mime_type in _SYNTHETIC:
            text = _SYNTHETIC[file.mime_type][1].format(json.dumps(text))
        return _Module(file, engine.compile_module(self._scope.realm, text, file.name))

    def _check_type(self, module: _Module, importer: _Module, specifier: str) -> None:
        """The engine does not pass an import's attributes on, so this reads them from the text."""
        if module.file.mime_type in _SYNTHETIC:
            kind = _SYNTHETIC[module.file.mime_type][0]
            if not re.search(
                rf"""{re.escape(specifier)}["']\s*with\s*\{{[^}}]*["']{kind}["']""", importer.file.text
            ):
                error = _not_javascript(module, kind)
                raise MissingModule(self._placed(error, importer.place_of(specifier)))

    def _meta(self, module: _Module) -> dict[str, object]:
        def resolve(specifier: object = "undefined", *_: object) -> str:
            realm = self._scope.realm
            return self.import_map.resolve(realm.convert(realm.to_js(specifier), str), module.file.url)

        return {"url": module.file.url, "resolve": resolve}

    def _placed(self, error: JsError, place: str) -> JsObject:
        """The error as a script's value, with a stack trace that leads to `place`."""
        realm = self._scope.realm
        value: JsObject = realm.from_js(realm.to_js(error))
        if place:
            value.set("stack", f"    at {place}\n")
        return value

    def _locate_missing_export(self, error: object) -> object:
        """The engine says what is missing from which module, but not who asked for it."""
        if isinstance(error, JsObject) and (missing := _MISSING_EXPORT.search(error.get("message", str))):
            places = sorted(
                self._imports_of(missing[2]), key=lambda found: missing[1] not in found[0].file.text
            )
            if places:
                error.set("stack", f"    at {places[0][0].place_of(places[0][1])}\n")
        return error

    def _imports_of(self, name: str) -> Iterable[tuple[_Module, str]]:
        for importer in reversed(self._importers):
            for specifier in importer.compiled.specifiers:
                if self._links[importer.file.name, specifier] == name:
                    yield importer, specifier

    # import()

    def _name_for(self, importer: str, specifier: str) -> str:
        if importer == FILENAME:
            return specifier
        if (name := self._links.get((importer, specifier))) is None:
            self._dynamic_imports += 1
            name = f"<import {self._dynamic_imports}>"
            engine.add_thenable(self._scope.realm, name, partial(self._import, importer, specifier))
        return name

    def _check_dynamic_type(self, module: _Module, importer: str) -> None:
        """The options of `import()` may be computed, so any mention of the type in its file will do."""
        source = self._scope.environment.sources.get(importer)
        if module.file.mime_type in _SYNTHETIC and source is not None:
            kind = _SYNTHETIC[module.file.mime_type][0]
            if not re.search(f"[\"'`]{kind}[\"'`]", source):
                raise _not_javascript(module, kind)

    def _import(self, importer: str, specifier: str, resolve: Callback, reject: Callback) -> None:
        """The module runs in a later task, as it would after a real fetch."""
        scope = self._scope
        base_url = scope.environment.service(ScriptFiles).url_of(importer) or script_base_url(scope)
        try:
            url = self.import_map.resolve(specifier, base_url)
            module = self._load(url)
            self._check_dynamic_type(module, importer)
        except MissingModule as missing:
            reason = missing.value.get("message", str) if isinstance(missing.value, JsObject) else None
            failure = JsTypeError(f"Failed to fetch dynamically imported module: {url}", reason=reason)
            scope.queue_task(partial(reject, failure))
        except ScriptException as error:
            scope.queue_task(partial(reject, error))
        else:
            realm, name = scope.realm, module.file.name
            scope.queue_task(
                lambda: engine.when_evaluated(realm, engine.import_module(realm, name), resolve, reject)
            )


REALM_HOOKS.append(lambda scope: scope.service(ModuleMap).install())
