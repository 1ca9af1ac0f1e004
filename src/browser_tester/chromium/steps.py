"""How each step is taken in Chromium. A step that is in none of these tables cannot be verified."""

from __future__ import annotations

import base64
import inspect
from collections.abc import Callable
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from ..harness.actions import NON_BUBBLING_EVENTS, KeyboardEventInit, legacy_key_codes
from ..harness.mock_file import MockFile, file_for
from ..harness.vocabulary import STEPS, Call
from ..page.input.keys import parse_chord
from ..script.idl import camel_case
from .tab import TOOLS, Tab

if TYPE_CHECKING:
    from playwright.sync_api import ElementHandle

Arguments = dict[str, Any]
# For each selector of a step, where the harness found its element: see `find` in `js/actions.js`.
Paths = dict[str, list[int]]

# They change the mocks, which the tab's `World` keeps.
_MOCKS = frozenset(
    """clear_clipboard_errors clear_fetch_mocks clear_location_mock_pages enqueue_confirm_response
    enqueue_prompt_response map_url set_clipboard_read_error set_clipboard_text set_clipboard_write_error
    set_default_confirm_response set_default_prompt_response set_fetch_mock set_fetch_mock_response
    set_har_mocks set_location_mock_page set_request_mock set_request_mock_sequence""".split()
)
_MEDIA_MOCKS = frozenset(
    "clear_match_media_mocks set_default_match_media_matches set_match_media_mock".split()
)
# They leave the page as it is, and what they read is compared with the DOM.
_NO_CHANGE = frozenset(
    """assert_checked assert_exists assert_text assert_valid_content assert_value enable_trace
    set_trace_events set_trace_log_limit set_trace_stderr set_trace_timers""".split()
)
# `js/actions.js` has a function of the same name.
_SCRIPTED = frozenset(
    """assert_hidden assert_visible blur clear_all_timers clear_timer click copy dispatch dispatch_keyboard
    focus paste press_enter run_next_due_timer run_next_timer scroll_into_view scroll_to set_checked
    set_input_files set_random_seed set_select_value set_timer_step_limit submit type_text""".split()
)
_RUNS_TIMERS = frozenset("advance_time advance_time_to flush run_due_timers".split())


def arguments_of(call: Call) -> Arguments:
    bound = inspect.signature(STEPS[call.name]).bind(None, *call.args, **call.kwargs)
    bound.apply_defaults()
    return dict(list(bound.arguments.items())[1:])


def obstacle_to(call: Call, is_setup: bool = False) -> str | None:
    """Why Chromium cannot take this step, if it cannot."""
    if call.name == "user.press":
        *held, last = (key.key for key in parse_chord(arguments_of(call)["key"]))
        if last.lower() in ("c", "v", "x") and {"Control", "Meta"} & set(held):
            return "the browser's own clipboard is not the mocked one"
    if is_setup and call.name == "evaluate":
        return "there is no page yet to run it in"
    tables = (_MOCKS, _MEDIA_MOCKS, _NO_CHANGE, _SCRIPTED, _RUNS_TIMERS, _AS_A_PERSON, ("evaluate",))
    is_known = any(call.name in table for table in tables)
    return None if is_known else "it stands in for layout, which a real browser does itself"


def take(tab: Tab, call: Call, paths: Paths) -> None:
    name, arguments = call.name, arguments_of(call)
    if name in _MOCKS or name in _MEDIA_MOCKS:
        attrgetter(name)(tab.world.harness)(**arguments)
        if name in _MEDIA_MOCKS:
            tab.call("mediaChanged")
    elif name in _RUNS_TIMERS:
        now = tab.call("now")
        limit = None if name == "flush" else arguments.get("target_ms", now + arguments.get("ms", 0))
        while tab.call("runUntil", limit) is None:
            tab.settle()
    elif name == "evaluate":
        tab.call("evaluate", arguments["source"])
    elif name in _SCRIPTED:
        tab.call("act", name, _for_script(tab, name, arguments), paths)
    elif name in _AS_A_PERSON:
        _AS_A_PERSON[name](_Person(tab, paths), **arguments)
    tab.settle()


def _for_script(tab: Tab, name: str, arguments: Arguments) -> Arguments:
    values = {camel_case(key): value for key, value in arguments.items()}
    if "event" in arguments:
        values["bubbles"] = arguments["event"] not in NON_BUBBLING_EVENTS
    if isinstance(init := arguments.get("init"), KeyboardEventInit):
        fields = vars(init) | {"code": init.code or ""} | legacy_key_codes(arguments["event"], init)
        values["init"] = {camel_case(key): value for key, value in fields.items()}
    if "files" in arguments:
        mocks = [arguments["files"]] if isinstance(arguments["files"], MockFile) else arguments["files"]
        values["files"] = [
            {
                "name": f.name,
                "type": f.type,
                "lastModified": f.last_modified,
                "data": base64.b64encode(f.data).decode(),
            }
            for f in map(file_for, mocks)
        ]
    if name == "set_random_seed":
        tab.world.harness.set_random_seed(arguments["seed"])
        values["seed"] = tab.world.harness.environment.random.state
    return values


class _Person:
    """`page.user`, with the browser's real mouse and keyboard."""

    def __init__(self, tab: Tab, paths: Paths) -> None:
        self._tab = tab
        self._paths = paths

    def _find(self, selector: str) -> ElementHandle:
        found = self._tab.page.evaluate_handle(f"(list) => {TOOLS}.find(...list)", [selector, self._paths])
        element = found.as_element()
        assert element is not None
        return element

    def _act(self, name: str, **arguments: Any) -> Any:
        return self._tab.call("act", name, _for_script(self._tab, name, arguments), self._paths)

    def click(self, selector: str) -> None:
        self._point(selector).click(force=True, no_wait_after=True)

    def double_click(self, selector: str) -> None:
        self._point(selector).dblclick(force=True)

    def hover(self, selector: str) -> None:
        self._point(selector).hover(force=True)

    def _point(self, selector: str) -> ElementHandle:
        # Playwright's own checks refuse what a person can click, such as a button with aria-disabled.
        self._act("require_uncovered", selector=selector)
        return self._find(selector)

    def drag(self, source: str, target: str) -> None:
        end = self._find(target)
        self.hover(source)
        self._tab.page.mouse.down()
        end.hover(force=True)
        self._tab.page.mouse.up()

    def type(self, selector: str, text: str) -> None:
        self._act("focus_for_keys", selector=selector)
        self._tab.page.keyboard.type(text)

    def fill(self, selector: str, text: str) -> None:
        if not self._act("prepare_to_fill", selector=selector, text=text):
            return
        self._tab.settle()
        if text:
            self._tab.page.keyboard.insert_text(text)
        else:
            self._tab.page.keyboard.press("Delete")

    def clear(self, selector: str) -> None:
        self.fill(selector, "")

    def press(self, key: str) -> None:
        self._tab.page.keyboard.press(key)

    def tab(self, shift: bool) -> None:
        self.press("Shift+Tab" if shift else "Tab")

    def check(self, selector: str, checked: bool) -> None:
        if self._act("is_checked", selector=selector) != checked:
            self.click(selector)

    def select(self, selector: str, value: str | list[str]) -> None:
        self._act("choose", selector=selector, values=[value] if isinstance(value, str) else list(value))

    def upload(self, selector: str, files: MockFile | list[MockFile]) -> None:
        self._act("set_input_files", selector=selector, files=files)


_AS_A_PERSON: dict[str, Callable[..., None]] = {
    f"user.{name}": method for name, method in vars(_Person).items() if not name.startswith("_")
}
