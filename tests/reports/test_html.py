import pytest

from support.oracle import URL
from support.projects import PAGE, STEPS

# Each address is relative, so the test's own interception sees any request.
ACTIVE = """\
<!doctype html><base href="base/"><link rel=preload as=image href=a.png><link rel=stylesheet href=/look.css>
<style>@import "b.css"; p { background: url(c.png) } i { background: \\75rl(d.png) }
  b::after { content: "<\\/style><img src=e.png>" }</style>
<p id="out" onmouseover="top.ran = true" style="background: url('f.png')">idle</p><i>i</i>
<button id="go">Go</button> <a href="g.html" ping="h" target="_top">link</a>
<img src=i.png srcset="j.png 2x" onerror="top.ran = true"><input type=image src=k.png autofocus>
<iframe srcdoc="<script>top.ran = true</script>"></iframe><object data=l.html></object><embed src=m.svg>
<video poster=n.png src=o.mp4 autoplay></video><table background=p.png><tr><td>cell</table>
<svg><image href=q.png /><use href="r.svg#a" /><a><set attributeName=href to=s.html /></a></svg>
<textarea id=area></textarea><xmp id=raw></xmp>
<script>
  const words = '</textarea></xmp></iframe>"><script>top.ran = true<\\/script><img src=t.png>';
  go.onclick = () => { out.textContent = words + "wait"; alert(area.value = raw.textContent = words); };
</script>
"""


def report_of(project, *arguments):
    before = project.baselines()
    code, output = project.bt("replay", "--html", "report.html", *arguments)
    assert (code, output.splitlines()[-1], project.baselines()) == (1, "report: report.html", before)
    return project.read("report.html")


@pytest.fixture
def changed(project):
    project.add("fixtures/a")
    project.add(page=f"{PAGE}<style>p {{ color: rgb(1, 2, 3) }}</style><input id=name><ul><li id=old>x</ul>")
    project.bt("record")
    change = (
        'old.remove(); go.after(document.createElement("hr")); document.querySelector("input").value = "T"'
    )
    project.edit("fixtures/page.html", '"wait"', f'"pending"; {change}')
    project.edit("fixtures/page.html", "300)", "200)")
    return project


def test_failures_come_first_and_any_number_of_jobs_draws_the_same(changed):
    report = report_of(changed).partition("<main>")[2]
    assert report.index("fixtures/page.html") < report.index("fixtures/a.html")
    assert report_of(changed, "-j", "2").partition("<main>")[2] == report


def test_both_pages_are_drawn_with_their_changes_marked_in_chromium(changed, chromium):
    def look(page):
        sides = [page.frame_locator(f".first iframe[title={side}]") for side in ("Expected", "Actual")]
        marks = "(all) => all.map((element) => `${element.localName} ${element.dataset.bt}`)"
        assert [side.locator("#out").text_content() for side in sides] == ["wait", "pending"]
        assert [side.locator("#name").input_value() for side in sides] == ["", "T"]
        assert [side.locator("[data-bt]").evaluate_all(marks) for side in sides] == [
            ["p changed", "input changed", "li gone"],
            ["p changed", "hr new", "input changed"],
        ]
        assert sides[0].locator("#out").evaluate("(p) => getComputedStyle(p).color") == "rgb(1, 2, 3)"
        assert page.locator(".timeline code").all_inner_texts()[1] == 'step 1: click "#go"'
        assert page.locator(".first h4").all_text_contents() == ["trace differs", "timers differs"]
        assert "+ timeout id=1 due_at=200" in page.locator(".first .new").all_inner_texts()
        size = page.viewport_size
        page.set_viewport_size({"width": 340, "height": 700})
        width = page.evaluate("document.documentElement.scrollWidth")
        page.set_viewport_size(size)
        assert width <= 340

    chromium.with_page(report_of(changed), look)


def test_page_content_is_inert_in_chromium(project, chromium):
    steps = 'bug: "javascript:top.ran = true"\nscenarios: {"<img src=u.png>": [click: "#go"]}'
    project.add(page=ACTIVE, steps=steps)
    project.write("look.css", "@font-face { font-family: f; src: url(v.woff) } body { font-family: f }")
    assert project.bt("record").code == 0
    project.edit("fixtures/page.html", '"wait"', '"pending"')
    report = report_of(project)

    def visit(browser, markup):
        requests = []

        def answer(route):
            requests.append(route.request.url)
            route.fulfill(content_type="text/html", body=markup if route.request.url == URL else "")

        with browser.new_context() as context:
            context.route("**/*", answer)
            page = context.new_page()
            page.goto(URL)
            text = None
            if markup is report:
                frame = page.frame_locator("iframe[title=Actual]")
                frame.locator("#out").hover()
                text = frame.locator("#out").text_content(), frame.locator("#area").input_value()
                frame.get_by_text("link", exact=True).dispatch_event("click")
                assert page.locator("script, img, a, iframe:not([sandbox=''])").count() == 0
                page.wait_for_timeout(200)
            return requests, page.evaluate("window.ran"), text

    words = '</textarea></xmp></iframe>"><script>top.ran = true</script><img src=t.png>'
    assert chromium.with_browser(lambda b: visit(b, report)) == ([URL], None, (f"{words}pending", words))
    requests, has_run, _ = chromium.with_browser(lambda browser: visit(browser, ACTIVE))
    assert (len(requests) > 5, has_run) == (True, True), "the page itself is active"


def test_every_kind_of_outcome_has_its_place(project):
    project.add(steps="scenarios: {longer: [], shorter: [flush], other: [flush], damaged: []}")
    project.bt("record")
    project.write("snapshots/page/damaged.snap.yaml", "format: 1\n")
    project.write(
        "fixtures/page.bt.yaml",
        f"{STEPS}  longer: [flush]\n  shorter: []\n  other: [click: p]\n  damaged: []\n  fails: [click: a]",
    )
    project.add("fixtures/throws", page="<script>missing()</script>")
    project.add("fixtures/unreadable", steps="[")
    assert project.bt("replay", "--html", "report.html").code == 2
    report = project.read("report.html")
    for words in (
        "no baseline|not in the baseline|not taken|The baseline has flush here|truncated|Before this step|"
        "ReferenceError|this is not YAML"
    ).split("|"):
        assert words in report


def test_a_deep_page_with_many_steps_gives_a_bounded_report(project):
    page = "<script>for (var at = document.documentElement, i = 0; i < 1200; i++) {"
    page += "at = at.appendChild(document.createElement('b')) } at.append('one')</script>"
    project.add(page=page, steps=f"scenarios: {{a: [{'flush, ' * 300}]}}")
    project.bt("record")
    project.edit("fixtures/page.html", "one", "two")
    report = report_of(project)
    assert (report.count("<iframe"), "101 later steps" in report, len(report) < 1e6) == (12, True, True)


def test_imported_and_scripted_styles_are_drawn_too(project):
    script = "s.sheet.insertRule('i { top: 2px }'); const made = new CSSStyleSheet();"
    script += "made.replaceSync('b { top: 3px }'); document.adoptedStyleSheets = [made]"
    page = "<style media=print>@import 'a.css';</style><style id=s></style>"
    page += f"<p title=one><script>{script}</script>"
    project.add(page=page, steps="scenarios: {a: []}")
    project.write("fixtures/a.css", "p { top: 1px }")
    project.bt("record")
    project.edit("snapshots/page/a.snap.yaml", '"one"', r'"\q"')
    report = report_of(project)
    assert [report.count(css) for css in ("@media print {p { top: 1px }", "top: 2px", "top: 3px")] == [
        2,
        2,
        2,
    ]


@pytest.mark.parametrize("option", ["--html", "--junit"])
def test_a_page_is_not_overwritten_by_a_report(changed, option):
    before = changed.files()
    code, output = changed.bt("replay", option, "fixtures/page.html")
    assert (code, "would overwrite" in output, changed.files()) == (2, True, before)
