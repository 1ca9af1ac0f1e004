"""Making, isolating and freeing pages."""

import gc
import subprocess
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest

from browser_tester import Harness, HtmlParse, InvalidArgument, PageClosed, UnknownOption

BUSY = """<p id="out"></p><script>
  const held = { node: out, event: new Event("x"), promise: new Promise(() => {}) };
  out.addEventListener("click", () => held);
  setInterval(() => held, 10);
  try { out.appendChild(out); } catch (error) { held.error = error; }
</script>"""


@pytest.mark.parametrize("is_closed", [True, False])
def test_a_page_is_freed_whether_closed_or_forgotten(is_closed):
    page = Harness.from_html(BUSY)
    page.click("#out")
    element = weakref.ref(page.query("#out"))
    if is_closed:
        page.close()
    del page
    gc.collect()
    assert element() is None


def test_a_closed_page_says_so():
    with Harness.from_html(BUSY) as page:
        element = page.query("#out")
    page.close()
    with pytest.raises(PageClosed, match="closed"):
        page.click("#out")
    assert element.outer_html == '<p id="out"></p>'


def test_a_page_works_on_the_thread_that_made_it_only():
    page = Harness.from_html(BUSY)
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(lambda: Harness.from_html(BUSY).evaluate("1 + 1")).result() == 2
        with pytest.raises(PageClosed, match="thread"):
            thread.submit(page.click, "#out").result()


def test_nothing_carries_over_to_the_next_page():
    html = "<p id='a'>same markup</p><script>var count = (window.count ?? 0) + 1</script>"
    first = Harness.from_html(html)
    first.evaluate("""
        Node.prototype.appendChild = Array.prototype.map = Object.prototype.extra = 1;
        a.textContent = "changed"; a.title = "set"; delete window.Element; void 0
    """)
    second = Harness.from_html(html)
    checks = "[count, typeof a.appendChild, typeof [].map, 'extra' in {}, typeof Element, a.outerHTML]"
    assert second.evaluate(checks) == [
        1,
        "function",
        "function",
        False,
        "function",
        '<p id="a">same markup</p>',
    ]


def test_a_file_is_served_at_its_path_under_the_root(tmp_path):
    (tmp_path / "my pages").mkdir()
    (tmp_path / "lib.js").write_text("var loaded = true")
    file = tmp_path / "my pages" / "a.html"
    file.write_text('<script src="../lib.js"></script>')
    page = Harness.from_file(file, root=tmp_path)
    assert page.evaluate("[document.URL, loaded]") == ["https://app.local/my%20pages/a.html", True]


def test_a_file_that_cannot_be_read_is_named(tmp_path):
    with pytest.raises(HtmlParse, match=r"gone\.html"):
        Harness.from_file(tmp_path / "gone.html")


def test_an_unknown_option_suggests_the_nearest():
    with pytest.raises(UnknownOption, match="did you mean timezone"):
        Harness(time_zone="UTC")


@pytest.mark.parametrize(
    "option",
    [
        {"url": "/relative"},
        {"timezone": "Mars/Olympus"},
        {"now": 1.5},
        {"script_errors": "no"},
        {"time_limit": 0},
    ],
)
def test_a_bad_option_is_named(option):
    with pytest.raises(InvalidArgument, match=next(iter(option))):
        Harness(**option)


def test_another_package_named_quickjs_is_explained(tmp_path):
    (tmp_path / "quickjs.py").write_text("class Context: pass")
    command = [sys.executable, "-c", "from browser_tester import Harness"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert "pip uninstall quickjs quickjs-ng" in result.stderr
