"""The Rust crate's methods and structs, by name and in order, and what a wrong call gets."""

import dataclasses
import inspect
import re

import pytest

import browser_tester
from browser_tester import Harness, InvalidArgument, KeyboardEventInit, MockFile, MockReply, content_model

METHODS = """
from_html(html) from_html_with_url(url, html) from_html_with_local_storage(html, initial_local_storage)
from_html_with_url_and_local_storage(url, html, initial_local_storage)
type_text(selector, text) set_select_value(selector, value) set_checked(selector, checked) click(selector)
press_enter(selector) copy(selector) paste(selector) focus(selector) blur(selector) submit(selector)
dispatch(selector, event) dispatch_keyboard(selector, event, init) dump_dom(selector)
set_input_files(selector, files)
enable_trace(enabled) take_trace_logs() set_trace_stderr(enabled) set_trace_events(enabled)
set_trace_timers(enabled) set_trace_log_limit(max_entries)
set_random_seed(seed) set_timer_step_limit(max_steps) now_ms() advance_time(ms) advance_time_to(target_ms)
flush() clear_timer(timer_id) clear_all_timers() pending_timers() run_due_timers() run_next_timer()
run_next_due_timer()
set_fetch_mock(url, body) set_fetch_mock_response(url, status, body) clear_fetch_mocks() take_fetch_calls()
set_clipboard_text(text) clipboard_text() set_clipboard_read_error(error) set_clipboard_write_error(error)
clear_clipboard_errors() take_clipboard_writes()
set_match_media_mock(query, matches) clear_match_media_mocks() set_default_match_media_matches(matches)
take_match_media_calls()
enqueue_confirm_response(accepted) set_default_confirm_response(accepted) enqueue_prompt_response(value)
set_default_prompt_response(value) take_alert_messages() take_print_call_count()
set_location_mock_page(url, html) clear_location_mock_pages() take_location_navigations() take_downloads()
location_reload_count()
assert_text(selector, expected) assert_value(selector, expected) assert_checked(selector, expected)
assert_exists(selector)
"""
STRUCTS = {
    "KeyboardEventInit": "key code ctrl_key meta_key shift_key alt_key repeat is_composing",
    "PendingTimer": "id due_at order interval_ms",
    "MockFile": "name size mime_type last_modified webkit_relative_path bytes",
    "LocationNavigation": "kind from_ to",
    "DownloadArtifact": "filename mime_type bytes",
    "ClipboardWriteArtifact": "payloads",
    "ClipboardPayloadArtifact": "mime_type bytes",
}
ERRORS = (
    "HtmlParse ScriptParse ScriptRuntime SelectorNotFound UnsupportedSelector TypeMismatch AssertionFailed"
)


def test_methods_have_the_crates_arguments():
    wanted = dict(re.findall(r"(\w+)\((.*?)\)", METHODS))
    found = {name: inspect.signature(getattr(Harness, name)).parameters for name in wanted}
    assert {
        name: ", ".join(p for p in parameters if p not in ("self", "options"))
        for name, parameters in found.items()
    } == wanted


@pytest.mark.parametrize("name", STRUCTS)
def test_a_struct_is_a_frozen_dataclass(name):
    struct = getattr(browser_tester, name)
    assert [field.name for field in dataclasses.fields(struct)] == STRUCTS[name].split()
    assert struct.__dataclass_params__.frozen


def test_the_error_kinds_share_a_base():
    assert all(issubclass(getattr(browser_tester, name), browser_tester.Error) for name in ERRORS.split())


WRONG_CALLS = {
    "type_text: missing a required argument: 'text'": lambda page: page.type_text("input"),
    r"too many positional arguments.*type_text\(selector, text\)": lambda page: page.type_text(
        "input", "a", "b"
    ),
    "unexpected keyword argument 'delay'": lambda page: page.user.type("input", "a", delay=1),
    "multiple values for argument 'selector'": lambda page: page.click("input", selector="input"),
    r"now_ms\(\)": lambda page: page.now_ms(1),
    r"files must be Sequence\[MockFile\]": lambda page: page.set_input_files("input", ["a.txt"]),
    "ms must fit in 64 bits": lambda page: page.advance_time(10**30),
    "spec must be": lambda page: content_model.validate(page.query("input"), {}),
    "category must be": lambda page: content_model.content_model_category_to_tag_names(["#flow"]),
    "is not a path": lambda page: page.set_har_mocks("\0"),
    "html must be str": lambda page: page.load_html(b"<p>"),
    "initial_local_storage must be": lambda page: Harness.from_html_with_local_storage("", ["token"]),
    "KeyboardEventInit: key must be str": lambda page: KeyboardEventInit(key=13),
    "KeyboardEventInit: ctrl_key must be bool": lambda page: KeyboardEventInit("a", ctrl_key="yes"),
    "MockFile: size must be int": lambda page: MockFile("a.txt", size=True),
    "MockFile: bytes must be bytes": lambda page: MockFile("a.txt", bytes="text"),
    "fail must be": lambda page: MockReply(fail="yes"),
}


@pytest.mark.parametrize("message", WRONG_CALLS)
def test_a_wrong_call_is_named_and_changes_nothing(message):
    page = Harness.from_html("<input value='before'>")
    with pytest.raises(InvalidArgument, match=message):
        WRONG_CALLS[message](page)
    page.assert_value("input", "before")


def test_a_missing_argument_is_still_a_type_error():
    with pytest.raises(TypeError):
        Harness().click()
