"""Turns a log of what a person did into steps, taking each on a page here to write its selector."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from ...css.visibility import is_visible
from ...dom.element import Element
from ...errors import InvalidArgument
from ...harness.mock_file import MockFile
from ...harness.vocabulary import Call
from ...html.focus import flat_ancestors
from ...html.forms.input import HTMLInputElement
from ...html.forms.text_control import TextControl
from ...page.input.keys import parse_chord
from ...page.input.pointer import Pointer
from ..exploring.moves import HOVER_EVENTS, LEAVE_EVENTS, PRESS_EVENTS, kind_of
from ..listeners import Hearing
from ..live_page import LivePage, call
from ..naming import phrase_for
from ..selectors import selector_for

Report = dict[str, Any]

# One call may run only so many timers, and an animation sets one for each frame.
_LONGEST_PAUSE_MS = 30_000
_NOT_ACTIONS = ("hover", "assert", "contents", "answer")


def merged(log: Sequence[Report]) -> list[Report]:
    """The load, and one report for each step. Each has the `answers` to the dialogs that it led to."""
    reports: list[Report] = [{"kind": "load", "answers": []}]
    contents = {report["serial"]: report["contents"] for report in log if report["kind"] == "contents"}
    # The indexes of the reports that are actions.
    actions = [0]

    def last() -> Report:
        return reports[actions[-1]]

    for report in log:
        kind, report = report["kind"], report | {"answers": []}
        if kind == "answer":
            last()["answers"].append(call(report["step"], report["answer"]))
            continue
        if kind == "contents" or (kind != "key" and report["target"] is None):
            continue
        if report.get("isFromKey") and last()["kind"] == "key":
            report["answers"] = reports.pop(actions.pop())["answers"]
        is_same = kind == last()["kind"] and report.get("target") == last().get("target")
        is_next = all(later["kind"] == "hover" for later in reports[actions[-1] + 1 :]) if is_same else False
        if is_next and kind == "click" and report["count"] == 2 and last()["count"] == 1:
            last()["count"] = 2
        elif is_next and kind in ("text", "select") and report["time"] == last()["time"]:
            both: Any = (last().get("typed"), report.get("typed"))
            last().update(
                report,
                typed=None if None in both else "".join(both),
                answers=last()["answers"] + report["answers"],
            )
        else:
            actions += [len(reports)] * (kind not in _NOT_ACTIONS)
            reports.append(report | {"contents": contents.get(report.get("serial"))})
    return reports


class Transcript:
    def __init__(self, page: LivePage) -> None:
        self.calls: list[Call] = []
        self.phrases: list[str] = []
        self._page = page
        self._now = page.harness.now_ms()

    def write(self, reports: Sequence[Report]) -> None:
        """A step that fails here is kept, since the person did take it."""
        upcoming: list[Report | None] = [None]
        for report in reversed(reports[1:]):
            upcoming.append(upcoming[-1] if report["kind"] == "hover" else report)
        for report, following in zip(reports, reversed(upcoming), strict=False):
            element = self._find(report.get("target"))
            if report["kind"] == "hover" and not (element and self._notices_hover(element)):
                continue
            self.wait_until(report["time"])
            for answer in report["answers"]:
                self._take(answer)
            getattr(self, f"_{report['kind']}")(report, self._find(report.get("target")), following)

    def wait_until(self, time: int) -> None:
        while self._now < time:
            pause = min(time - self._now, _LONGEST_PAUSE_MS)
            self._now += pause
            self._page.take(call("advance_time", pause))
            last = self.calls[-1] if self.calls else None
            if last and last.name == "advance_time" and last.args[0] + pause <= _LONGEST_PAUSE_MS:
                pause += self.calls.pop().args[0]
            self.calls.append(call("advance_time", pause))

    def _take(self, step: Call) -> None:
        self.calls.append(step)
        self._page.take(step)

    def _aim(self, name: str, element: Element | None, report: Report, *arguments: object) -> None:
        """Where this page has no such element, the browser's own description of it has to do."""
        if element and name.startswith("user.") and name != "user.upload" and not is_visible(element):
            for above in islice(filter(is_visible, flat_ancestors(element)), 1):
                self._take(call("user.hover", selector_for(above)))
        self.phrases.append(phrase_for(name, element) if element else "")
        self._take(call(name, selector_for(element) if element else report["target"]["css"], *arguments))

    def _find(self, target: Report | None) -> Element | None:
        if target is None:
            return None
        node: Any = self._page.document
        for index in target["path"]:
            node = node.attached_shadow if index < 0 else next(islice(node.children, index, None), None)
            if node is None:
                break
        if isinstance(node, Element) and (node.local_name, node.attrs.get("id")) == (
            target["tag"],
            target["id"],
        ):
            return node
        return self._page.document.get_element_by_id(target["id"]) if target["id"] else None

    def _notices_hover(self, element: Element) -> bool:
        """Whether the pointer would enter or leave an element that listens for that."""
        before, after = self._page.harness.page.window.service(Pointer).hovered, list(flat_ancestors(element))
        entered = [node for node in after if node not in before]
        left = [node for node in before if node not in after and isinstance(node, Element)]
        hearing = Hearing(self._page.document, [*entered, *left])
        return any(hearing.at(e) & HOVER_EVENTS for e in entered) or any(
            hearing.at(e) & LEAVE_EVENTS for e in left
        )

    def _hover(self, report: Report, element: Element | None, following: Report | None) -> None:
        is_on_the_way = following and following["kind"] == "click" and following["time"] == report["time"]
        if not (is_on_the_way and following and following["target"] == report["target"]):
            self._aim("user.hover", element, report)

    def _click(self, report: Report, element: Element | None, following: Report | None) -> None:
        if element is None:
            self._aim("user.click", None, report)
            return
        chain = list(flat_ancestors(element))
        hearing = Hearing(self._page.document, chain)
        # An icon inside a button stands for the button, unless it has a listener of its own.
        element = next((e for e in chain[:4] if kind_of(e) or hearing.at(e) & PRESS_EVENTS), element)
        kind, is_heard = kind_of(element), bool(hearing.along(element) & PRESS_EVENTS)
        is_opener = (
            following
            and following["kind"] in ("text", "select", "upload")
            and self._find(following["target"]) is element
        )
        if kind in ("select", "file") or (
            kind == "text" and is_opener and not hearing.at(element) & PRESS_EVENTS
        ):
            return
        if report["count"] == 2:
            self._aim("user.double_click", element, report)
        elif isinstance(element, HTMLInputElement) and element.type == "checkbox" and element.checked:
            self._aim("user.check", element, report, False)
        elif isinstance(element, HTMLInputElement) and kind == "choice" and not element.checked:
            self._aim("user.check", element, report)
        elif kind or is_heard or self._page.document.focused or not element.is_html("html", "body"):
            self._aim("user.click", element, report)

    def _text(self, report: Report, element: Element | None, _: Report | None) -> None:
        can_append = not isinstance(element, TextControl) or _appends(element, report)
        if report["typed"] and can_append:
            self._aim("user.type", element, report, report["typed"])
        elif report["value"]:
            self._aim("user.fill", element, report, report["value"])
        else:
            self._aim("user.clear", element, report)

    def _key(self, report: Report, *_: object) -> None:
        with suppress(InvalidArgument):  # A key that a US keyboard lacks, and that typed nothing.
            parse_chord(report["key"])
            self._take(call("user.press", report["key"]))

    def _select(self, report: Report, element: Element | None, _: Report | None) -> None:
        values = report["values"]
        self._aim("user.select", element, report, values[0] if len(values) == 1 else values)

    def _upload(self, report: Report, element: Element | None, _: Report | None) -> None:
        contents = report["contents"] or [[] for _ in report["files"]]
        files = [
            MockFile(
                file["name"], file["size"], file["type"], int(file["lastModified"]), bytes=bytes(content)
            )
            for file, content in zip(report["files"], contents, strict=True)
        ]
        self._aim("user.upload", element, report, files)

    def _drag(self, report: Report, element: Element | None, _: Report | None) -> None:
        if report["onto"]:
            onto = self._find(report["onto"])
            self._aim("user.drag", element, report, selector_for(onto) if onto else report["onto"]["css"])

    def _assert(self, report: Report, element: Element | None, _: Report | None) -> None:
        self._aim(report["step"], element, report, *report["values"])


def _appends(field: Any, report: Report) -> bool:
    """Whether `user.type` would put its text where the person did."""
    if field.type == "number":
        return bool(field.value + (report["typed"] or "") == report["value"])
    has_caret = field.matches(":focus") and field.type != "email"
    return not has_caret or field.selection_start in (
        None,
        len(field.value.encode("utf-16-le", "surrogatepass")) // 2,
    )
