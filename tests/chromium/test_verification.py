"""Chromium is given the same world as the harness, and what still differs is reported."""

import sys
import wave

from browser_tester.chromium.steps import obstacle_to
from browser_tester.harness.vocabulary import STEPS, Call

SHOW = """<p id="out"></p><button id="go">Go</button>
<script>const show = (...values) => out.append(values.join(" ") + ";");</script>"""


def on_click(script):
    return f"{SHOW}<script>go.onclick = async () => {{ {script} }};</script>"


def test_the_clock_random_numbers_locale_and_zone_are_shared(verified):
    script = """
        const id = setInterval(() => show(id, Date.now(), performance.now(), Math.random()), 40);
        requestAnimationFrame((time) => show(time, new Date().getHours(), (1234.5).toLocaleString()));
        setTimeout(() => { clearInterval(id); show(crypto.randomUUID(), localStorage.token); }, 130);
    """
    header = "page: {now: 1700000000000, timezone: Asia/Tokyo, locale: de-DE, local_storage: {token: t}}"
    steps = ["click: '#go'", "advance_time: 50", "set_random_seed: 9", "run_next_timer", "flush"]
    assert verified(on_click(script), *steps, header=header) == "verified"


def test_requests_get_the_mocks_with_their_delays(verified):
    script = """
        for (const url of ["/slow", "https://api.example/data", "/moved", "/unmocked"]) {
          await fetch(url, { headers: { "X-Key": "1" } })
            .then((reply) => reply.text())
            .then(show, () => show("no"));
        }
    """
    steps = [
        "set_request_mock: {url: /slow, body: slow, delay_ms: 300}",
        "set_fetch_mock: ['https://api.example/data', far]",
        "set_request_mock: {url: /moved, status: 302, headers: {Location: /new}}",
        "set_fetch_mock: [/new, new]",
        "click: '#go'",
        "advance_time: 299",
        "advance_time: 1",
        "assert_text: ['#out', 'slow;far;new;no;']",
    ]
    assert verified(on_click(script), *steps) == "verified"


def test_dialogs_the_clipboard_and_media_queries_are_mocked(verified):
    script = """
        show(confirm("?"), confirm("?"), prompt("?"), matchMedia("print").matches);
        await navigator.clipboard.writeText(await navigator.clipboard.readText() + "!");
    """
    steps = [
        "enqueue_confirm_response: true",
        "enqueue_prompt_response: yes",
        "set_match_media_mock: [print, true]",
        "set_clipboard_text: hi",
        "click: '#go'",
        "paste: input",
        "assert_value: [input, 'hi!']",
    ]
    assert verified(on_click(script) + "<input>", *steps) == "verified"


def test_a_navigation_keeps_the_clock_and_a_form_stays_put(verified):
    html = on_click("setTimeout(() => location.assign('/next'), 10)") + "<form><input name='q'></form>"
    following = "<p id=out></p><script>setTimeout(() => out.append(Date.now()), 20)</script>"
    steps = [
        f"set_location_mock_page: [/next, '{following}']",
        "type_text: [input, kept]",
        "submit: form",
        "click: '#go'",
        "advance_time: 100",
        "assert_text: ['#out', '30']",
    ]
    assert verified(html, *steps) == "verified"


def test_a_difference_is_shown_at_its_step(verified):
    report = verified(
        on_click("show(typeof RTCPeerConnection == `function`)"), "focus: '#go'", "click: '#go'"
    )
    assert report.startswith('differs\nstep 2: click "#go"')
    assert '"true;" -> "false;"' in report


def test_a_page_that_hangs_only_in_chromium_is_stopped(verified, monkeypatch):
    html = on_click("while (window.RTCPeerConnection);")
    with monkeypatch.context() as patch:
        patch.setattr("browser_tester.chromium.time_limit.FACTOR", 0.3)
        report = verified(html, "click: '#go'")
    assert report.startswith("differs")
    assert "its page was stopped after 3 s" in report
    assert verified(html) == "verified"


def test_a_click_that_would_land_elsewhere_is_a_difference(verified):
    report = verified(SHOW + '<div id="cover" style="position: fixed; inset: 0"></div>', "user.click: '#go'")
    assert report.startswith("differs")
    assert 'would land on <div id="cover"' in report


def test_a_step_that_chromium_cannot_take_is_never_a_pass(verified):
    assert verified(SHOW, "set_size: ['#go', 10, 10]").startswith("unverified\nstep 1: set_size")


def test_a_scenario_that_fails_here_is_reported_as_failed(verified):
    assert verified(SHOW, "assert_text: ['#go', Stop]").startswith("failed\nstep 1: assert_text")


def test_only_the_stand_ins_for_layout_cannot_be_verified():
    refused = {name for name in set(STEPS) - {"user.press"} if obstacle_to(Call(name, (), {}))}
    assert refused == {"set_size", "set_intersecting", "set_default_intersecting"}


def test_white_space_that_a_linked_or_adopted_sheet_keeps_is_no_difference(verified, tmp_path):
    (tmp_path / "page.css").write_text("p { white-space: pre-wrap }")
    html = """<link rel=stylesheet href=page.css><p> a  b </p><div> c \n d </div><script>
      const sheet = new CSSStyleSheet();
      sheet.replaceSync("div { white-space: pre-line }");
      document.adoptedStyleSheets = [sheet];</script>"""
    assert verified(html) == "verified"


def test_an_error_that_only_we_report_is_a_difference(verified):
    report = verified("<script>new RTCPeerConnection()</script>", header="page: {script_errors: collect}")
    assert "Chromium does not report this script error: ReferenceError" in report


def test_an_app_serves_both_sides(verified, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    (tmp_path / "verified_site.py").write_text(
        "def app(environ, start_response):\n"
        "    start_response('200 OK', [('Content-Type', 'text/html')])\n"
        "    return [f'<h1>{environ[\"REQUEST_METHOD\"]}</h1><form method=post><button>Go'.encode()]\n"
    )
    steps = ["user.click: button", "assert_text: [h1, POST]"]
    assert verified("", *steps, header="app: verified_site:app\nstart: /shop") == "verified"


def test_the_browser_can_seek_in_a_recording(verified, tmp_path):
    with wave.open(str(tmp_path / "quiet.wav"), "wb") as file:
        file.setparams((1, 2, 8000, 0, "NONE", ""))
        file.writeframes(bytes(32000))
    html = f"""<audio id=sound src=quiet.wav onloadedmetadata="this.currentTime = 1"
      onseeked="show(this.currentTime)"></audio>{SHOW}"""
    assert verified(html, "advance_time: 1", "assert_text: ['#out', '1;']") == "verified"
