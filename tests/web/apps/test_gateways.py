import gzip
import itertools
import json

import pytest

from browser_tester import AppError, Harness, HtmlParse, InvalidArgument, LimitExceeded

HTML = [("Content-Type", "text/html; charset=utf-8")]


def serving(**routes):
    """A WSGI app with these replies. Any other path gets the request back, as JSON."""

    def app(environ, start_response):
        echo = {key: value for key, value in environ.items() if isinstance(value, str)}
        echo["body"] = environ["wsgi.input"].read().decode("latin-1")
        default = ("200 OK", HTML, [json.dumps(echo).encode()])
        status, headers, body = routes.get(environ["PATH_INFO"][1:], default)
        start_response(status, headers)
        return body

    return app


def echo(page, arguments):
    return page.evaluate(f"fetch({arguments}).then((r) => r.json())")


def test_the_app_gets_a_browsers_request():
    page = Harness.from_app(serving(), "/start?a", url="http://localhost:8000", locale="fr-CA")
    got = echo(page, "'/é%2541?q=é', { method: 'PUT', body: 'x', headers: { K: 'é' } }")
    assert got["PATH_INFO"].encode("latin-1").decode() == "/é%41"
    assert (got["QUERY_STRING"], got["HTTP_K"], got["body"]) == ("q=%C3%A9", "é", "x")
    assert (got["HTTP_HOST"], got["HTTP_ORIGIN"]) == ("localhost:8000", "http://localhost:8000")
    assert got["HTTP_REFERER"] == "http://localhost:8000/start?a"
    assert got["HTTP_ACCEPT_LANGUAGE"] == "fr-CA,fr;q=0.9"


def test_mocks_win_and_other_origins_never_reach_the_app():
    page = Harness.from_app(serving())
    page.set_fetch_mock("/mocked", "1")
    assert echo(page, "'/mocked'") == 1
    assert page.evaluate("fetch('https://app.local.other.test/').catch((e) => e.name)") == "TypeError"


def test_one_cookie_jar_serves_redirects_requests_and_scripts():
    cookies = ["secret=1; HttpOnly; Path=/", "brief=2; Max-Age=60; Path=/", "narrow=3; Path=/admin"]
    redirect = ("303 See Other", [("Location", "/"), *(("Set-Cookie", cookie) for cookie in cookies)], [])
    page = Harness.from_app(serving(enter=redirect), "/enter")
    assert page.evaluate("document.cookie = 'own=4'; document.cookie") == "brief=2; own=4"
    assert echo(page, "'/admin/'")["HTTP_COOKIE"] == "narrow=3; secret=1; brief=2; own=4"
    page.advance_time(60_000)
    assert echo(page, "'/'")["HTTP_COOKIE"] == "secret=1; own=4"
    assert "HTTP_COOKIE" not in echo(page, "'/', { credentials: 'omit' }")


def test_links_and_forms_reach_the_app_and_attachments_are_downloads():
    markup = """<a href=/report>報告</a>
        <form method=post enctype=multipart/form-data action=/echo><input name=a value=b><button></form>"""
    packed = [("Content-Type", "text/html; charset=Shift_JIS"), ("Content-Encoding", "gzip")]
    disposition = "attachment; filename=e.csv; filename*=UTF-8''%C3%A9.csv"
    app = serving(
        start=("200 OK", packed, [gzip.compress(markup.encode("shift_jis"))]),
        report=(
            "200 OK",
            [("Content-Type", "text/csv"), ("Content-Disposition", disposition)],
            [b"a", b",b"],
        ),
    )
    page = Harness.from_app(app, "/start")
    page.click("a")
    page.assert_text("a", "報告")
    assert [(item.filename, item.bytes) for item in page.take_downloads()] == [("é.csv", b"a,b")]
    page.click("button")
    got = json.loads(page.evaluate("document.body.textContent"))
    assert got["CONTENT_TYPE"].startswith("multipart/form-data; boundary=")
    assert 'name="a"\r\n\r\nb\r\n' in got["body"]


def test_endless_replies_and_redirects_are_stopped():
    app = serving(
        loop=("302 Found", [("Location", "/loop")], []), stream=("200 OK", [], itertools.repeat(b"x"))
    )
    with pytest.raises(HtmlParse, match="redirects more than 20 times"):
        Harness.from_app(app, "/loop")
    with pytest.raises(LimitExceeded, match="time_limit"):
        Harness.from_app(app, "/stream", time_limit=0.1)


@pytest.mark.parametrize("refusal", ["raise", "return"])
def test_an_asgi_app_needs_no_lifespan(refusal):
    async def app(scope, receive, send):
        if scope["type"] != "http":
            assert refusal == "return"
            return
        await send({"type": "http.response.start", "status": 200, "headers": []})
        await send({"type": "http.response.body", "body": b"<p>plain"})

    with Harness.from_app(app) as page:
        page.assert_text("p", "plain")


def test_an_endless_asgi_stream_is_stopped():
    async def app(scope, receive, send):
        assert scope["type"] == "http"
        await send({"type": "http.response.start", "status": 200, "headers": []})
        while True:
            await send({"type": "http.response.body", "body": b"x", "more_body": True})

    with pytest.raises(LimitExceeded, match="time_limit"):
        Harness.from_app(app, time_limit=0.1)


def test_a_failure_at_startup_surfaces():
    async def app(scope, receive, send):
        await receive()
        raise OSError("no database")

    with pytest.raises(AppError, match="OSError at startup: no database"):
        Harness.from_app(app)


@pytest.mark.parametrize(
    ("app", "named"),
    [(3, "WSGI or ASGI"), ("json", "package.module:app"), ("no_such:app", "no_such"), ("json:app", "'app'")],
)
def test_what_is_no_app_is_refused(app, named):
    with pytest.raises(InvalidArgument, match=named):
        Harness.from_app(app)
