"""Saves a page of an app, with its assets and the app's replies, as a fixture that needs no app."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import yaml

from ..errors import Error
from ..harness import Harness
from ..lazy import regex
from ..page.decoding import decode_html
from ..page.files import path_under_root
from ..snapshot.recorder import Recorder
from ..snapshot.storage import FileProblem, write_atomically
from ..web.network import HttpReply, HttpRequest, Network, NetworkError
from ..web.network.addresses import resolve
from ..web.network.har import Exchange, write_har
from ..web.network.mime import type_for_file
from ..web.network.network import REDIRECT_STATUSES
from ..web.network.secrets import Secrets
from .finding import STEPS_SUFFIX, page_of, stem_of
from .model import Scenario
from .project import project_of
from .starting import app_steps_file
from .steps_file import parse_steps
from .steps_text import read_steps_text

_HEADING = "# Frozen from an app. After a change to its steps, run `bt record --app ... --freeze` again.\n"
# A path that every disk can hold as it is. Any other asset stays in the HAR file.
_PLAIN_PATH = regex(r"(/\w[\w@~+-]{0,100}(\.[\w-]{1,40}){0,8}){1,20}", re.ASCII)


def freeze(app: str, start: str) -> Path:
    """Write or refresh the frozen fixture for a path of an app, and return its steps file.

    It gets the scenarios of the app's own fixture for that path, if there is one. After that its steps
    file is the user's, and is read but never written.
    """
    source = target = app_steps_file(start)
    if os.path.lexists(source) and page_of(source) is None:
        target = source.with_name(f"{stem_of(source).name}.frozen{STEPS_SUFFIX}")
    page, har, assets = (Path(f"{stem_of(target)}.{suffix}") for suffix in ("html", "har", "assets"))
    is_new = not os.path.lexists(target)
    if is_new:
        text = (
            read_steps_text(source)
            if source != target
            else yaml.safe_dump({"app": app, "start": start, "scenarios": {"load": []}})
        )
        scenarios = parse_steps(text, source, None, project_of(source))
    else:
        scenarios = parse_steps(read_steps_text(target), target, page, project_of(target))
    root = Path(scenarios[0].page_options["root"] or target.parent)
    own_steps = [
        ("map_url", "/", path_under_root(assets, root)),
        ("set_har_mocks", path_under_root(har, root)),
    ]
    if is_new or own_steps[1] not in [(step.call.name, *step.call.args) for step in scenarios[0].setup]:
        for path in filter(os.path.lexists, (target, page, har, assets)):
            raise FileProblem(path, f"freezing {start} would overwrite this: rename it")
    if other := next((scenario for scenario in scenarios if scenario.start not in (None, start)), None):
        raise FileProblem(source, f"{other.name!r} starts at {other.start}, not at {start}", other.line)

    visits = [_Visit(scenario._replace(app=app, start=start), own_steps) for scenario in scenarios]
    exchanges = [exchange for visit in visits for exchange in visit.exchanges]
    files = _asset_files(exchanges, {url for visit in visits for url in visit.asset_urls})
    # Git keeps no empty folder, and `map_url` needs one.
    for name, content in (files or {"/.gitkeep": ""}).items():
        write_atomically(assets / name[1:], content)
    archived = [exchange for exchange in exchanges if urlsplit(exchange.url).path not in files]
    for name in filter(_PLAIN_PATH.fullmatch, (urlsplit(exchange.url).path for exchange in archived)):
        # An older copy would win over the archive.
        if os.path.isfile(assets / name[1:]):
            (assets / name[1:]).unlink()
    write_atomically(har, write_har(archived))
    write_atomically(page, visits[0].markup)
    if is_new:
        write_atomically(target, _frozen_steps(text, visits[0].url, own_steps))
    return target


class _Visit:
    """One scenario's run against the app, with its secrets masked."""

    def __init__(self, scenario: Scenario, own_steps: Sequence[tuple[str, ...]]) -> None:
        self._seen: list[tuple[HttpRequest, HttpReply]] = []
        with Harness(**scenario.page_options) as harness:
            self._run(harness, scenario, own_steps)
            secrets = harness.environment.service(Secrets)
        if not (exchanges := [_masked(scenario.name, *pair, secrets) for pair in self._seen]):
            raise FileProblem(
                scenario.steps_file, f"a mock answers {scenario.start}, so the app was not asked"
            )
        first = next(i for i, item in enumerate(exchanges) if item.reply.status not in REDIRECT_STATUSES)
        document, self.exchanges = exchanges[first], exchanges[first + 1 :]
        if not document.reply.ok:
            raise Error(
                f"the app answered {document.url} with status {document.reply.status}: nothing was frozen"
            )
        markup = decode_html(document.reply.body, document.reply.charset, document.url)
        # The file is UTF-8, and a byte order mark overrules whatever the markup declares.
        self.markup = markup if markup.encoding == "UTF-8" else f"\ufeff{markup}"
        self.url = document.url
        self.asset_urls = [
            request.url for request, _ in self._seen if request.destination in ("script", "style")
        ]

    def _run(self, harness: Harness, scenario: Scenario, own_steps: Sequence[tuple[str, ...]]) -> None:
        network = harness.environment.service(Network)
        network.app_observers.append(lambda request, reply: self._seen.append((request, reply)))
        # Taking snapshots can make requests of its own.
        Recorder(harness, scenario.snapshot_options)
        line = scenario.line
        try:
            for step in scenario.setup:
                if (step.call.name, *step.call.args) not in own_steps:
                    line = step.line
                    step.perform(harness)
            line = scenario.line
            scenario.load(harness)
            self._ask_for_style_sheets(harness, network)
            for step in scenario.steps:
                line = step.line
                step.perform(harness)
                self._ask_for_style_sheets(harness, network)
        except Error as error:
            if not os.path.lexists(scenario.steps_file):
                raise
            problem = f"nothing was frozen, since {scenario.name!r} fails against the app: {error}"
            raise FileProblem(scenario.steps_file, problem, line) from error

    def _ask_for_style_sheets(self, harness: Harness, network: Network) -> None:
        """A page asks only for those that its steps needed, but later steps may need the rest."""
        for link in harness.query_all("link[rel~=stylesheet i][href]"):
            url = resolve(link.attrs["href"], harness.page.document.base_url)
            if url and all(request.url != url for request, _ in self._seen):
                with suppress(NetworkError):
                    network.answer(HttpRequest(url, destination="style"))


def _masked(visit: str, request: HttpRequest, reply: HttpReply, secrets: Secrets) -> Exchange:
    headers = tuple((name, secrets.redact(value)) for name, value in reply.headers)
    masked = reply._replace(headers=headers, body=secrets.redact_bytes(reply.body))
    body = secrets.redact_bytes(request.body or b"")
    return Exchange(visit, request.method, secrets.redact(request.url), body, masked)


def _asset_files(exchanges: Sequence[Exchange], asset_urls: set[str]) -> dict[str, str]:
    """The text of each script and style sheet that a file of its name would serve in the same way."""
    by_path: dict[str, list[Exchange]] = {}
    for exchange in exchanges:
        by_path.setdefault(urlsplit(exchange.url).path.lower(), []).append(exchange)
    files = {}
    for folded, (first, *rest) in by_path.items():
        path, reply = urlsplit(first.url).path, first.reply
        text = reply.body.decode("utf-8", "replace")
        is_constant = all((urlsplit(e.url).path, e.reply.body) == (path, reply.body) for e in rest)
        is_plain = _PLAIN_PATH.fullmatch(path) and not any(
            other.startswith(f"{folded}/") for other in by_path
        )
        is_text = type_for_file(path) in ("text/javascript", "text/css") and text.encode() == reply.body
        if first.url in asset_urls and reply.status == 200 and is_constant and is_plain and is_text:
            files[path] = text
    return files


def _frozen_steps(text: str, url: str, own_steps: Sequence[tuple[str, ...]]) -> str:
    """The steps file of an app's fixture, with the frozen files in place of the app."""

    def node_of(value: object) -> Any:
        return yaml.compose(yaml.safe_dump(value, default_flow_style=None, allow_unicode=True))

    def members(mapping: Any) -> dict[str, Any]:
        return {key.value: value for key, value in mapping.value} if mapping.id == "mapping" else {}

    def without(mapping: Any, *names: str) -> Iterator[tuple[Any, Any]]:
        return (pair for pair in mapping.value if pair[0].value not in names)

    # Nodes, not values, so that each scalar stays as it was written.
    old: Any = yaml.compose(text)
    given = members(old)
    steps = [{name: arguments if len(arguments) > 1 else arguments[0]} for name, *arguments in own_steps]
    new = node_of({"page": {"url": url}})
    new.value += node_of({"setup": steps}).value
    for step in members(new)["setup"].value:
        step.flow_style = False
    if "page" in given:
        members(new)["page"].value += without(given["page"], "url")
    if "setup" in given:
        members(new)["setup"].value += given["setup"].value
    for scenario in members(given["scenarios"]).values():
        if members(scenario):
            scenario.value = list(without(scenario, "app", "start"))
    new.value += without(old, "app", "start", "page", "setup")
    serialized: str = yaml.serialize(new, allow_unicode=True, width=110)
    return _HEADING + serialized
