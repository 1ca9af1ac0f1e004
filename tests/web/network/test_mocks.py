import json

import pytest

from browser_tester import Error, Harness, InvalidArgument, MockReply, ScriptRuntime

URL = "https://app.local/dir/page.html"


def text(page, url, init="{}"):
    return page.evaluate(f"fetch({json.dumps(url)}, {init}).then((r) => r.text(), (e) => `${{e}}`)")


@pytest.fixture
def page():
    with Harness.from_html("", url=URL) as harness:
        yield harness


@pytest.mark.parametrize("options", [{}, {"url": URL}])
def test_a_relative_mock_set_before_the_load_answers_the_first_script(options):
    page = Harness(**options)
    page.set_fetch_mock("/api/user", '{"name": "Taro"}')
    page.load_html("""<p id=out></p><script>
        fetch("/api/user").then((r) => r.json()).then((user) => { out.textContent = user.name; });
    </script>""")
    page.assert_text("#out", "Taro")
    assert page.take_fetch_calls() == ["/api/user"]
    assert page.take_fetch_calls() == []


def test_a_mock_has_a_status_headers_and_json(page):
    page.set_fetch_mock_response("gone", 404, "no")
    page.set_request_mock("/made", status=201, json={"é": 1}, headers={"X-Id": "7", "Set-Cookie": "a=1\nb=2"})
    show = (
        "fetch('%s').then(async (r) => [r.ok, r.status, r.statusText, r.url, [...r.headers], await r.text()])"
    )
    assert page.evaluate(show % "gone#x") == [
        *(False, 404, "Not Found", "https://app.local/dir/gone"),
        *([["content-type", "text/plain; charset=utf-8"]], "no"),
    ]
    assert page.evaluate(show % "/made")[4:] == [
        [["content-type", "application/json"], ["x-id", "7"]],
        '{"é":1}',
    ]
    assert page.evaluate("document.cookie") == "a=1; b=2"


def test_the_most_specific_and_then_the_latest_mock_wins(page):
    page.set_request_mock("/items/1", method="delete", body="deleted")
    page.set_fetch_mock("/items/1", "exact")
    page.set_fetch_mock("*", "anything")
    page.set_fetch_mock("/items/*", "item")
    page.set_fetch_mock("https://*.example.test/*?q=*", "search")
    urls = ["/items/1", "/items/1?x", "https://a.example.test/s?q=1", "https://a.example.test/items/2"]
    assert [text(page, url) for url in urls] == ["exact", "item", "search", "anything"]
    assert text(page, "/items/1", "{ method: 'DELETE' }") == "deleted"
    page.clear_fetch_mocks()
    assert text(page, "/items/1").startswith("TypeError")


def test_a_worker_made_from_a_blob_uses_the_pages_mocks(page):
    page.set_fetch_mock("/a", "answer")
    source = json.dumps("fetch('https://app.local/a').then((r) => r.text()).then(postMessage)")
    worker = f"new Worker(URL.createObjectURL(new Blob([{source}])))"
    assert (
        page.evaluate(f"new Promise((done) => {{ {worker}.onmessage = (e) => done(e.data); }})") == "answer"
    )


def test_a_sequence_repeats_its_last_reply(page):
    page.set_request_mock_sequence("/flaky", [MockReply(fail=True), MockReply("busy", 503), MockReply("ok")])
    assert [text(page, "/flaky") for _ in range(4)] == ["TypeError: Failed to fetch", "busy", "ok", "ok"]


def test_delayed_replies_wait_for_the_clock_and_can_be_aborted(page):
    for name, delay in (("slow", 300), ("quick", 100), ("now", 0)):
        page.set_request_mock(f"/{name}", body=name, delay_ms=delay)
    page.evaluate("""var log = [], note = (x) => log.push(x.name ?? x);
        for (const url of ["/slow", "/quick", "/now"]) fetch(url).then((r) => r.text()).then(note);
        void fetch("/slow", { signal: AbortSignal.timeout(200) }).catch(note)""")
    assert page.evaluate("log") == ["now"]
    page.flush()
    assert (page.evaluate("log"), page.now_ms()) == (["now", "quick", "TimeoutError", "slow"], 300)


def test_an_unanswered_request_names_the_mock_that_would_answer(page):
    with pytest.raises(ScriptRuntime, match=r'set_fetch_mock\("/api/x\?y", body\)') as caught:
        page.evaluate("\nvoid fetch('/api/x?y')")
    assert caught.value.line == 2
    with pytest.raises(ScriptRuntime, match=r'set_request_mock\("https://other.test/", method="PUT"'):
        page.evaluate("fetch('https://other.test', { method: 'PUT' })")
    unanswered = [(request.method, request.url) for request in page.take_unanswered_requests()]
    assert unanswered == [("GET", "https://app.local/api/x?y"), ("PUT", "https://other.test/")]


def test_a_page_that_catches_an_unanswered_request_reads_a_browsers_message(js):
    assert js("""const message = (promise) => promise.catch((error) => error.message);
        return [await message(fetch("/gone")), await message(import("/gone.js"))]""") == [
        "Failed to fetch",
        "Failed to fetch dynamically imported module: https://app.local/gone.js",
    ]


def test_an_uncaught_import_that_nothing_answers_says_how_to_serve_it(page):
    with pytest.raises(ScriptRuntime, match=r'map_url\("https://cdn.test/a.js", path\)'):
        page.evaluate("void import('https://cdn.test/a.js')")


@pytest.mark.parametrize("selector", ["body", "#missing"])
def test_a_failed_assertion_names_the_requests_that_the_page_caught(page, selector):
    text(page, "/api/user")
    with pytest.raises(Error, match=r'Earlier: nothing answers GET .*set_fetch_mock\("/api/user"'):
        page.assert_text(selector, "Taro")
    page.take_unanswered_requests()
    with pytest.raises(Error) as caught:
        page.assert_text(selector, "Taro")
    assert not hasattr(caught.value, "__notes__")


def test_requests_are_recorded_and_effects_leave_out_credentials(page):
    page.set_fetch_mock("*", "")
    page.evaluate("document.cookie = 'id=1; path=/'")
    effects = page.environment.effects.recording = []
    text(page, "/save", """{ method: "POST", body: '{"a":1}', headers: { Authorization: "x", K: "v" } }""")
    page.evaluate("navigator.sendBeacon('https://stats.test/', new Uint8Array([255]))")
    saved, beacon = page.take_requests()
    assert saved.json() == {"a": 1}
    assert saved.headers == {
        "authorization": "x",
        "k": "v",
        "content-type": "text/plain;charset=UTF-8",
        "referer": URL,
        "origin": "https://app.local",
        "cookie": "id=1",
    }
    assert beacon.headers == {"referer": "https://app.local/", "origin": "https://app.local"}
    assert effects == [
        'request "POST" "https://app.local/save" '
        'headers={"content-type": "text/plain;charset=UTF-8", "k": "v"} '
        'body="{\\"a\\":1}" status=200',
        'request "POST" "https://stats.test/" body="... (1 bytes, sha256 a8100ae6aa19)" status=200',
    ]


@pytest.mark.parametrize(
    ("status", "method"), [(301, "GET"), (302, "GET"), (303, "GET"), (307, "POST"), (308, "POST")]
)
def test_a_redirect_keeps_or_drops_the_method(page, status, method):
    page.set_request_mock("/old", status=status, headers={"Location": "new"})
    page.set_request_mock("/new", method=method, body="here")
    outcome = "fetch('/old', { method: 'POST', body: 'x', redirect: '%s' })"
    outcome += ".then((r) => [r.type, r.redirected, r.url])"
    assert page.evaluate(outcome % "follow") == ["basic", True, "https://app.local/new"]
    assert page.evaluate(outcome % "manual") == ["opaqueredirect", False, "https://app.local/old"]
    assert text(page, "/old", "{ redirect: 'error' }") == "TypeError: Failed to fetch"


def test_endless_redirects_and_redirects_to_files_fail(page):
    page.set_request_mock("/loop", status=302, headers={"Location": "/loop"})
    page.set_request_mock("/out", status=302, headers={"Location": "data:,x"})
    for url, reason in ("/loop", "more than 20 times"), ("/out", "not an HTTP URL"):
        with pytest.raises(ScriptRuntime, match=reason):
            page.evaluate(f"fetch('{url}')")


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ({"status": 99}, "status"),
        ({"delay_ms": -1}, "delay_ms"),
        ({"body": "a", "json": 1}, "not both"),
        ({"json": {1}}, "cannot be encoded"),
        ({"method": "a b"}, "method"),
        ({"headers": {"a b": ""}}, "header"),
    ],
)
def test_a_bad_mock_is_refused_and_changes_nothing(page, arguments, named):
    page.set_fetch_mock("/a", "kept")
    with pytest.raises(InvalidArgument, match=named):
        page.set_request_mock("/a", **arguments)
    assert text(page, "/a") == "kept"


def test_caches_outlive_the_document_and_need_a_secure_context(page):
    page.set_fetch_mock("/a", "cached")
    page.evaluate("caches.open('c').then((cache) => cache.addAll(['/a']))")
    page.load_html("")
    assert page.evaluate("caches.match('/a').then((r) => r.text())") == "cached"
    assert Harness.from_html("", url="http://app.local/").evaluate("typeof caches") == "undefined"


def har_entry(method, url, reply, sent=None, **response):
    request = {"method": method, "url": url, "postData": {"text": sent}}
    return {"request": request, "response": {"status": 200, "content": {"text": reply}, **response}}


def test_a_har_file_answers_as_its_server_did(tmp_path):
    headers = [{"name": "Set-Cookie", "value": "session=1"}, {"name": "Content-Encoding", "value": "br"}]
    entries = [
        har_entry("GET", "https://shop.test/cart", "empty", headers=headers),
        har_entry("POST", "https://shop.test/add", "added a", "a"),
        har_entry("POST", "https://shop.test/add", "added b", "b"),
        har_entry("GET", "https://shop.test/cart", "", content={"text": "w6k=", "encoding": "base64"}),
        har_entry("GET", "https://ads.test/", "", status=0),
    ]
    (tmp_path / "shop.har").write_text(json.dumps({"log": {"entries": entries}}), encoding="utf-8-sig")
    page = Harness.from_html("", root=tmp_path)
    page.set_har_mocks("shop.har")
    assert [text(page, "/cart") for _ in range(3)] == ["empty", "é", "é"]
    assert text(page, "https://shop.test/add", "{ method: 'POST', body: 'b' }") == "added b"
    assert text(page, "https://ads.test/") == "TypeError: Failed to fetch"
    assert page.evaluate("document.cookie") == ""


@pytest.mark.parametrize("content", ["", "[]", '{"log": {}}', '{"log": {"entries": [{"request": 1}]}}'])
def test_a_file_that_is_no_har_is_refused(tmp_path, content):
    (tmp_path / "bad.har").write_text(content)
    with pytest.raises(InvalidArgument, match=r"bad\.har is not a HAR file"):
        Harness(root=tmp_path).set_har_mocks("bad.har")
