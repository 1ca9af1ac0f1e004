"""Tells what exploring could not do, or found wrong."""

from __future__ import annotations

from collections.abc import Sequence
from urllib.parse import urlsplit

from ...errors import Error, LimitExceeded
from ...page.files import url_of
from ...snapshot.quoting import shorten
from ...snapshot.report import Line, counted, indented, text_lines
from ...web.network.log import RecordedRequest
from ..step_text import step_text, value_text
from .search import Search

_MOST_LISTED = 15
_MOST_ERROR_LINES = 8


def findings(search: Search, steps_file: str, target: str) -> list[Line]:
    """`target` is the page, as the command line names it."""
    lines: list[Line] = []
    if search.load_error:
        lines += _section(
            "bad", "The page fails as it loads, so nothing was recorded", _error(search.load_error)
        )
    for path, error in list(search.faults.values())[:_MOST_LISTED]:
        steps: list[Line] = [[("faint", f"- {step_text(step)}")] for step in path.calls]
        title = "Script error, kept as a known failure with no baseline"
        if isinstance(error, LimitExceeded):
            title = "The page met a limit, so exploring stopped"
        lines += _section("bad", title, [*_error(error), [("", "after these steps:")], *indented(steps)])
    if requests := list(search.unanswered.values()):
        listed = _listed([[("subject", shorten(f"{one.method} {one.url}", 160))] for one in requests])
        advice = f"Put mocks in {steps_file}, then run `bt record --explore {target}`:"
        example = f"  setup:\n    - set_request_mock: {_mock_for(requests[0])}"
        title = f"{counted(len(requests), 'request')} had no mock"
        lines += _section("warning", title, [*listed, *text_lines(f"{advice}\n{example}", "faint")])
    if unreached := search.unreached:
        rows: list[Line] = [
            [("subject", type), ("", f" on {name}"), ("faint", f"  {place}".rstrip())]
            for name, type, place in unreached
        ]
        verb = "was" if len(unreached) == 1 else "were"
        lines += _section(
            "warning", f"{counted(len(unreached), 'listener')} {verb} never reached", _listed(rows)
        )
    if search.untried:
        lines.append(
            [("warning", f"Exploring reached its limit, with {counted(search.untried, 'action')} untried.")]
        )
    return lines


def _section(style: str, title: str, body: Sequence[Line]) -> list[Line]:
    return [[("bad" if style == "bad" else "warning", f"{title}:")], *indented(body)]


def _listed(rows: list[Line]) -> list[Line]:
    more: list[Line] = [[("faint", f"… and {len(rows) - _MOST_LISTED:,} more")]]
    return rows[:_MOST_LISTED] + more * (len(rows) > _MOST_LISTED)


def _error(error: Error) -> list[Line]:
    return [
        line for text in str(error).split("\n")[:_MOST_ERROR_LINES] for line in text_lines(shorten(text, 300))
    ]


def _mock_for(request: RecordedRequest) -> str:
    is_local = urlsplit(request.url).netloc == urlsplit(url_of("")).netloc
    url, query, _ = (request.url.removeprefix(url_of("")[:-1]) if is_local else request.url).partition("?")
    method = {} if request.method == "GET" else {"method": request.method}
    return value_text({"url": url + "?*" * bool(query), **method, "json": {}})
