from browser_tester import Harness

HELPERS = """
const log = [];
function watched() {
  const x = new XMLHttpRequest();
  for (const type of "readystatechange loadstart progress load error abort timeout loadend".split(" ")) {
    x.addEventListener(type, () => log.push(type === "readystatechange" ? x.readyState : type));
  }
  return x;
}
const ended = (x) => new Promise((done) => x.addEventListener("loadend", () => done(x)));
function get(text, type, responseType) {
  const x = watched();
  x.open("GET", URL.createObjectURL(new Blob([text], { type })));
  x.responseType = responseType;
  x.send();
  return ended(x);
}
"""


def test_a_request_passes_through_each_state(js):
    assert js(f"""{HELPERS}
        const x = await get("héllo", "text/plain", "");
        return [log, x.status, x.statusText, x.responseText, x.getAllResponseHeaders()];
    """) == [
        [1, "loadstart", 2, 3, "progress", 4, "load", "loadend"],
        *(200, "OK", "héllo", "content-length: 6\r\ncontent-type: text/plain\r\n"),
    ]


def test_each_response_type(js):
    assert js(f"""{HELPERS}
        const buffer = await get("ab", "", "arraybuffer"), json = await get('{{"a":1}}', "", "json");
        return [buffer.response.byteLength, buffer.response === buffer.response, json.response,
          thrown(() => json.responseText), (await get("{{", "", "json")).response,
          (await get("a", "a/b", "blob")).response.type,
          (await get("<title>t</title>", "text/html", "document")).response.title,
          (await get("<a><b/></a>", "text/xml", "")).responseXML.documentElement.firstChild.nodeName,
          (await get("<a>", "text/xml", "")).responseXML, (await get("<p>", "text/html", "")).responseXML,
          (await get(new Uint8Array([0x82, 0xa0]), "text/plain;charset=shift_jis", "text")).response];
    """) == [2, True, {"a": 1}, "InvalidStateError", None, "a/b", "t", "b", None, None, "あ"]


def test_abort_and_failure(js):
    assert js(f"""{HELPERS}
        const x = watched();
        x.open("GET", "data:,a");
        x.send();
        x.abort();
        log.push(`then ${{x.readyState}}`);
        x.open("GET", "/nothing");
        x.send();
        await ended(x);
        return [log, x.status, x.responseText];
    """) == [[1, "loadstart", 4, "abort", "loadend", "then 0", 1, "loadstart", 4, "error", "loadend"], 0, ""]


def test_a_synchronous_request_returns_with_its_reply(js):
    assert js(f"""{HELPERS}
        const x = watched(), y = new XMLHttpRequest();
        x.open("GET", "data:,a", false);
        x.send();
        const early = [thrown(() => y.send()), thrown(() => y.open("a b", "/"))];
        y.open("GET", "/nothing", false);
        return [log, x.responseText, early, thrown(() => {{ y.timeout = 1; }}), thrown(() => y.send())];
    """) == [
        *([1, 4, "load", "loadend"], "a", ["InvalidStateError", "SyntaxError"]),
        *("InvalidAccessError", "NetworkError"),
    ]


def test_a_timeout_runs_on_the_fake_clock():
    page = Harness.from_html(f"<script>{HELPERS}</script>")
    page.set_request_mock("/slow", body="late", delay_ms=500)
    page.evaluate("var x = watched(); x.open('GET', '/slow'); x.timeout = 100; x.send()")
    page.advance_time(99)
    assert page.evaluate("log") == [1, "loadstart"]
    page.advance_time(1)
    assert page.evaluate("log") == [1, "loadstart", 4, "timeout", "loadend"]
    assert page.pending_timers() == []


def test_an_upload_reports_its_progress():
    page = Harness.from_html("")
    page.set_fetch_mock("/up", "")
    page.evaluate("""var x = new XMLHttpRequest(), log = [];
        for (const type of ["loadstart", "progress", "load", "loadend"]) {
          x.upload.addEventListener(type, (e) => log.push(`${type} ${e.loaded}/${e.total}`));
        }
        x.open("PUT", "/up"); x.setRequestHeader("A", "1"); x.setRequestHeader("a", "2"); x.send("abc")""")
    assert page.evaluate("log") == ["loadstart 0/3", "progress 3/3", "load 3/3", "loadend 3/3"]
    [request] = page.take_requests()
    assert (request.method, request.headers["a"], request.body) == ("PUT", "1, 2", b"abc")
