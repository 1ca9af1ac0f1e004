import pytest

from browser_tester import Harness, LimitExceeded, ScriptRuntime
from support.sites import site, write_files  # noqa: F401

# ruff: noqa: F811


def test_a_worker_has_a_global_of_its_own_and_gets_copies(site):
    html = """<script>
      const worker = new Worker("js/work.js?q", { name: "w" }), buffer = new ArrayBuffer(4);
      worker.postMessage({ map: new Map([[1, 2]]), buffer }, [buffer]);
      log(buffer.byteLength);
      worker.onmessage = ({ data, target }) => data === "end" ? done() : log(data, target === worker);
    </script>"""
    files = {
        "js/lib.js": "var twice = (n) => 2 * n",
        "js/work.js": """importScripts("lib.js");
          postMessage([typeof window, typeof document, typeof Element, name, location.search, `${location}`]);
          postMessage([self instanceof WorkerGlobalScope, self.constructor.name, self === globalThis]);
          try { importScripts("gone.js"); } catch (error) { postMessage(error.name); }
          onmessage = ({ data }) => setTimeout(() => {
            postMessage([twice(data.map.get(1)), data.buffer.byteLength]);
            postMessage("end");
          }, 10);""",
    }
    assert site(html, files) == [
        *("0", "undefined,undefined,undefined,w,?q,https://app.local/js/work.js?q true"),
        *("true,DedicatedWorkerGlobalScope,true true", "NetworkError true", "4,4 true"),
    ]


def test_module_blob_and_nested_workers_and_ports(site):
    html = """<script type="module">
      const next = (target) =>
        new Promise((resolve) => { target.onmessage = (event) => resolve(event.data); });
      log(await next(new Worker("module.js", { type: "module" })));
      const url = URL.createObjectURL(new Blob(["onmessage = (e) => e.ports[0].postMessage(e.data + 1)"]));
      const worker = new Worker(url), { port1, port2 } = new MessageChannel();
      URL.revokeObjectURL(url);
      worker.postMessage(1, { transfer: [port2] });
      log(await next(port1));
      done();
    </script>"""
    files = {
        "a.js": "export default 'a'",
        "module.js": """import a from "./a.js"; const again = await import("./a.js");
          const inner = new Worker(URL.createObjectURL(new Blob(["postMessage('inner')"])));
          inner.onmessage = (e) => postMessage([a, again.default, import.meta.url, e.data]);""",
    }
    assert site(html, files) == ["a,a,https://app.local/module.js,inner", "2"]


def test_an_error_goes_from_the_worker_to_its_object_to_the_window(site):
    html = """<script>
      const worker = new Worker("bad.js");
      worker.onerror = (event) => log("object", event.message, event.lineno, event.error);
      onerror = (message) => {
        log("window", message);
        new Worker("gone.js").onerror = (event) => { log(event.constructor.name); done(); };
        return true;
      };
    </script>"""
    assert site(html, {"bad.js": "\nthrow new RangeError('x')"}) == [
        *("object Uncaught RangeError: x 2 null", "window Uncaught RangeError: x", "Event"),
    ]


def test_closing_and_terminating_end_a_worker(site):
    html = """<script>
      const closing = new Worker("close.js"), ended = new Worker("close.js");
      ended.onmessage = () => log("no");
      ended.terminate();
      closing.postMessage(0);
      closing.onmessage = ({ data }) => { log(data); setTimeout(done, 50); };
    </script>"""
    worker = (
        "onmessage = () => postMessage('no'); close(); setTimeout(postMessage, 0, 'no'); postMessage('last')"
    )
    assert site(html, {"close.js": worker}) == ["last"]


def page_with(tmp_path, worker):
    write_files(tmp_path, {"a.html": "<script>new Worker('w.js')</script>", **worker})
    return Harness.from_file(tmp_path / "a.html")


def test_an_unhandled_error_and_a_missing_script_are_raised(tmp_path):
    with pytest.raises(ScriptRuntime, match=r"worker's script is missing.*w\.js"):
        page_with(tmp_path, {})
    with pytest.raises(ScriptRuntime, match=r"at w\.js:2:5"):
        page_with(tmp_path, {"w.js": "\nnull.x"})


def test_a_worker_runs_on_the_pages_clock_and_ends_with_its_document(tmp_path):
    page = page_with(tmp_path, {"w.js": "setInterval(() => {}, 100)"})
    assert [timer.due_at for timer in page.pending_timers()] == [100]
    page.load_html("")
    assert page.pending_timers() == []


def test_workers_that_spawn_without_end_are_stopped(tmp_path):
    with pytest.raises(LimitExceeded, match="256 workers"):
        page_with(tmp_path, {"w.js": "new Worker('w.js')"})
