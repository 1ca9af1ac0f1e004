"""How a page's faults reach the test."""

import pytest

from browser_tester import Harness, ScriptParse, ScriptRuntime


def load_error(html, kind=ScriptRuntime):
    with pytest.raises(kind) as caught:
        Harness.from_html(html)
    return caught.value


def test_an_error_gives_the_line_and_column_of_the_html_file(tmp_path):
    file = tmp_path / "page.html"
    file.write_text("<p>\n<script>\n  const user = null;\n  user.name;\n</script>")
    with pytest.raises(ScriptRuntime) as caught:
        Harness.from_file(file)
    error = caught.value
    assert (error.file, error.line, error.column) == ("page.html", 4, 7)
    assert "4 | user.name;" in str(error)


def test_a_syntax_error_is_its_own_kind():
    error = load_error("<p>\n<b>x</b><script>let a = ;</script>", ScriptParse)
    assert (error.line, error.column) == (2, 25)


def test_an_error_in_a_handler_attribute_points_at_the_attribute():
    page = Harness.from_html('<p>\n<button id="go"\n  onclick="missing()">')
    with pytest.raises(ScriptRuntime, match="missing") as caught:
        page.click("#go")
    assert (caught.value.line, caught.value.column) == (3, 12)


def test_the_action_finishes_before_the_error_is_raised():
    page = Harness.from_html("""<p id="out"></p><script>
      out.addEventListener("click", () => { throw new Error("first"); });
      out.addEventListener("click", () => { out.textContent = "ran"; throw new Error("second"); });
    </script>""")
    with pytest.raises(ScriptRuntime, match="first") as caught:
        page.click("#out")
    assert "second" in caught.value.__notes__[0]
    page.assert_text("#out", "ran")


def test_errors_can_be_collected():
    page = Harness.from_html(
        "<script>throw new RangeError('a')</script><script>Promise.reject('b')</script>",
        script_errors="collect",
    )
    assert [error.description for error in page.take_script_errors()] == [
        "RangeError: a",
        "Unhandled rejection: b",
    ]
    assert page.take_script_errors() == []


@pytest.mark.parametrize(
    "script",
    [
        "Promise.reject(new Error('lost'))",
        "(async () => { await 0; throw new Error('lost'); })()",
        "Promise.resolve().then(() => { throw new Error('lost'); }).then(() => {})",
        "queueMicrotask(() => { throw new Error('lost'); })",
    ],
)
def test_a_failure_that_no_script_handles_is_an_error(script):
    assert "Error: lost" in str(load_error(f"<script>{script}</script>"))


def test_a_rejection_that_is_handled_in_time_is_no_error():
    page = Harness.from_html("""<script>
      const late = Promise.reject(1);
      queueMicrotask(() => late.catch(() => { window.handled = true; }));
    </script>""")
    assert page.evaluate("handled") is True


def test_the_page_can_handle_its_own_errors(js):
    page = """<script>
      var seen = [];
      onerror = (message, _, line, __, error) => { seen.push([message, line, error.mark]); return true; };
      addEventListener("unhandledrejection", (e) => { seen.push(e.reason); e.preventDefault(); });
    </script><script>throw Object.assign(new TypeError("boom"), { mark: 1 });</script>
    <script>Promise.reject("no")</script>"""
    body = "await new Promise((done) => setTimeout(done, 30)); return seen"
    assert js(body, page) == [["Uncaught TypeError: boom", 5, 1], "no"]


@pytest.mark.parametrize(
    ("script", "api"),
    [
        ("new RTCPeerConnection()", "RTCPeerConnection"),
        ("document.body.requestPointerLock()", "requestPointerLock"),
    ],
)
def test_a_missing_browser_api_is_named_as_such(script, api):
    assert f"{api}, but this runtime lacks it" in str(load_error(f"<body><script>{script}</script>"))


@pytest.mark.parametrize("script", ["myOwnTypo()", "document.body.apendChild()", "({}).focus()"])
def test_the_runtime_takes_no_blame_for_a_typing_mistake(script):
    assert "lacks" not in str(load_error(f"<body><script>{script}</script>"))


def test_eval_needs_its_option_but_function_does_not():
    assert "allow_eval" in str(load_error("<script>eval('1')</script>"))
    assert Harness.from_html("").evaluate("new Function('a', 'return a + 1')(1)") == 2
    assert Harness.from_html("", allow_eval=True).evaluate("((a) => eval('a + 1'))(1)") == 2
