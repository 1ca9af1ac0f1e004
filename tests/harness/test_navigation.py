import pytest

from browser_tester import Harness, InvalidArgument, LimitExceeded, ScriptRuntime
from browser_tester.page.downloads import DownloadArtifact

HOME = "https://app.local/home"


def recorded(page):
    page.environment.effects.recording = lines = []
    return lines


@pytest.mark.parametrize("url", [None, HOME])
def test_a_new_document_gets_fresh_globals_and_keeps_the_rest(url):
    page = Harness.from_html("", url=url)
    page.set_location_mock_page("/next", "<p></p>")
    page.advance_time(5)
    page.evaluate("""var kept = localStorage.a = sessionStorage.b = 1; document.cookie = "c=1";
        setTimeout(() => {}, 9); location = "/next?q"; kept""")
    assert page.evaluate("[typeof kept, localStorage.a, sessionStorage.b, document.cookie, Date.now()]") == [
        *("undefined", "1", "1", "c=1", 5)
    ]
    assert page.pending_timers() == []


def test_another_origin_has_its_own_storage():
    page = Harness.from_html("<a href='https://other.test/'></a>", url=HOME, local_storage={"a": "1"})
    page.set_location_mock_page("https://other.test", "")
    page.click("a")
    assert page.evaluate("[localStorage.length, document.referrer]") == [0, "https://app.local/"]


def test_the_script_finishes_and_its_last_navigation_wins():
    page = Harness.from_html("", url=HOME)
    page.set_location_mock_page("/a", "<script>localStorage.wrong = 1</script>")
    page.set_location_mock_page("/b", "<p>b</p>")
    assert page.evaluate("location.href = '/a'; location.replace('/b'); location.href") == HOME
    page.assert_text("p", "b")
    assert page.evaluate("[localStorage.length, history.length]") == [0, 1]


def test_the_document_stays_where_nothing_answers():
    page = Harness.from_html("<a href='/gone'>a</a><a id=mail href='mailto:a@b.test'></a>", url=HOME)
    effects = recorded(page)
    page.click("a")
    page.click("#mail")
    assert page.evaluate("location.pathname") == "/gone"
    assert effects == [
        'location.assign "https://app.local/gone"',
        'navigation_unanswered "https://app.local/gone"',
        'location.assign "mailto:a@b.test"',
    ]


def test_links_lead_through_the_files_under_root_and_back(tmp_path):
    (tmp_path / "a.html").write_text("<a href='b.html#end'>a</a>")
    (tmp_path / "b.html").write_bytes("<meta charset=shift_jis><p id=end>次</p>".encode("shift_jis"))
    page = Harness.from_file(tmp_path / "a.html")
    page.evaluate("history.replaceState({ n: 1 }, '')")
    page.click("a")
    page.assert_text(":target", "次")
    page.evaluate("history.back()")
    page.assert_text("a", "a")
    assert page.evaluate("[history.state, history.length]") == [{"n": 1}, 2]
    page.evaluate("history.forward()")
    assert page.evaluate("[location.href, document.referrer]") == [
        "https://app.local/b.html#end",
        "https://app.local/a.html",
    ]


def test_a_reload_without_a_mock_runs_the_same_markup_again():
    page = Harness.from_html("<script>localStorage.runs = (localStorage.runs ?? '') + 'x'</script>")
    page.evaluate("history.pushState(7, '', '/deep/link'); location.reload()")
    assert page.evaluate("[localStorage.runs, history.state, location.pathname]") == ["xx", 7, "/deep/link"]


def test_a_page_is_told_as_it_is_left():
    page = Harness.from_html("""<script>
        for (const type of ["beforeunload", "pagehide", "visibilitychange", "unload"]) {
          addEventListener(type, (event) => { alert(type); event.preventDefault(); location.reload(); });
        }</script>""")
    page.set_location_mock_page("/next", "<p>next</p>")
    effects = recorded(page)
    page.evaluate("location.href = '/next'")
    page.assert_text("p", "next")
    assert page.take_alert_messages() == ["beforeunload", "pagehide", "visibilitychange", "unload"]
    assert "confirm_leave" in effects


def test_an_endless_loop_is_stopped_but_many_reloads_are_not():
    with pytest.raises(LimitExceeded, match="navigated 50 times in a row"):
        Harness.from_html("<script>location.reload()</script>")
    page = Harness.from_html("<meta http-equiv=refresh content=1>")
    page.advance_time(60_000)
    for _ in range(60):
        page.evaluate("location.reload()")
    assert page.location_reload_count() == 120


def test_other_windows_are_recorded_and_not_followed():
    page = Harness.from_html("<base target=side><a href=/a></a><a id=top href=/b target=_top></a>", url=HOME)
    page.click("a")
    assert page.evaluate("""const popup = open(); popup.document.write("<p>bill</p>"); popup.print();
        popup.location = "/c"; [popup.document.body.textContent, open("/d", "", "noopener")]""") == [
        "bill",
        None,
    ]
    paths = [url.removeprefix("https://app.local") for url in page.take_opened_urls()]
    assert (paths, page.take_print_call_count()) == (["/a", "about:blank", "/c", "/d"], 1)
    page.click("#top")
    assert [navigation.to for navigation in page.take_location_navigations()] == ["https://app.local/b"]


def test_a_form_navigates_only_to_a_prepared_answer():
    page = Harness.from_html(
        "<form action=/find><input name=q value='a b'><button></button></form>", url=HOME
    )
    page.click("button")
    assert (page.evaluate("location.href"), page.take_location_navigations()) == (HOME, [])
    page.set_location_mock_page("/find", "<script>alert(location.search)</script>")
    page.click("button")
    assert page.take_alert_messages() == ["?q=a+b"]


def test_a_blob_download_is_captured_before_its_url_is_revoked():
    page = Harness.from_html("")
    effects = recorded(page)
    page.evaluate(r"""const a = document.createElement("a");
        a.href = URL.createObjectURL(new Blob(["a,b\n1,2\n"], { type: "text/csv;charset=utf-8;" }));
        a.download = "report.csv"; a.click(); URL.revokeObjectURL(a.href);""")
    assert page.take_downloads() == [DownloadArtifact("report.csv", "text/csv;charset=utf-8;", b"a,b\n1,2\n")]
    assert effects == [r'download "report.csv" type="text/csv;charset=utf-8;" text="a,b\n1,2\n"']


def test_a_mock_page_needs_a_url():
    with pytest.raises(InvalidArgument, match="is not a URL"):
        Harness().set_location_mock_page("http://[", "")


def test_a_posted_form_follows_a_redirect_to_an_error_page():
    page = Harness.from_html("<form method=post action=/login#top><button></button></form>", url=HOME)
    page.set_request_mock(
        "/login", method="POST", status=303, headers={"Location": "/me", "Set-Cookie": "a=1"}
    )
    page.set_request_mock("/me", status=404, body="<h1>Lost</h1>", headers={"Content-Type": "text/html"})
    page.click("button")
    page.assert_text("h1", "Lost")
    assert page.evaluate("[location.href, document.cookie]") == ["https://app.local/me#top", "a=1"]


def test_an_attachment_is_downloaded_and_the_page_stays():
    page = Harness.from_html("<a href=/export></a>", url=HOME)
    headers = {"Content-Type": "text/csv", "Content-Disposition": 'attachment; filename="a.csv"'}
    page.set_request_mock("/export", body="1,2", headers=headers)
    page.click("a")
    assert page.take_downloads() == [DownloadArtifact("a.csv", "text/csv", b"1,2")]
    assert page.evaluate("location.href") == HOME


def test_a_redirect_loop_is_an_error():
    page = Harness.from_html("<a href=/loop></a>", url=HOME)
    page.set_request_mock("/loop", status=302, headers={"Location": "/loop"})
    with pytest.raises(ScriptRuntime, match="redirects more than 20 times"):
        page.click("a")


@pytest.mark.parametrize(
    ("result", "seen"), [("'Stay'", "true Stay"), ("false", "true false"), ("null", "false ")]
)
def test_what_onbeforeunload_returns_becomes_the_question(result, seen):
    page = Harness.from_html(f"""<script>onbeforeunload = () => {result};
      addEventListener("beforeunload", (e) => alert(`${{e.defaultPrevented}} ${{e.returnValue}}`));
    </script>""")
    page.evaluate("location.reload()")
    assert page.take_alert_messages() == [seen]
