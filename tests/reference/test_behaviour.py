"""What the Rust crate's manual says in prose about forms, links, dialogs, mocks and events."""

import pytest

from browser_tester import Harness, MockFile, ScriptRuntime

URL = "https://app.local/dir/page.html"


def listening(html, types, **options):
    """A page, and a function that takes the events of these types that it has had since the last call."""
    page = Harness.from_html(html, **options)
    page.evaluate(f"""var heard = [];
      for (const type of {types.split()}) addEventListener(type, () => heard.push(type), true)""")
    return page, lambda: " ".join(page.evaluate("heard.splice(0)"))


def test_only_the_direct_way_to_submit_skips_validation_and_the_event():
    page, heard = listening("<form id=f><input id=i required><button id=b></button></form>", "invalid submit")
    ways = [lambda: page.submit("#f"), lambda: page.click("#b"), lambda: page.evaluate("f.requestSubmit(b)")]
    for text, event in [("", "invalid"), ("filled", "submit")]:
        page.type_text("#i", text)
        for submit in ways:
            submit()
            assert heard() == event
        page.evaluate("f.submit()")
        assert heard() == ""
    assert page.evaluate("[location.href, i.value]") == ["about:blank", "filled"]


def test_a_dialog_form_and_commands_close_the_dialog():
    page, heard = listening(
        """<button id=show commandfor=d command=show-modal></button><dialog id=d closedby=any>
        <form method=dialog><button id=ok value=yes></button></form>
        <button id=shut commandfor=d command=close></button>
        <button id=ask commandfor=d command=request-close></button></dialog>""",
        "cancel close",
    )
    for button, events in [("#ok", "close"), ("#shut", "close"), ("#ask", "cancel close")]:
        page.click("#show")
        assert page.evaluate("d.open")
        page.click(button)
        assert heard() == events
        assert page.evaluate("[d.open, d.returnValue, d.closedBy]") == [False, "yes", "any"]


@pytest.mark.parametrize(
    ("base", "target", "is_followed"),
    [
        *(("", f"target='{name}'", True) for name in ["", "_self", "_parent", "_top", "_unfencedTop"]),
        ("", "target=_blank", False),
        ("<base target=_blank>", "", False),
        ("<base target=_blank>", "target=_self", True),
        ("<base target='_self\n'>", "", False),
        ("", "onclick='event.preventDefault()'", False),
    ],
)
@pytest.mark.parametrize("tag", ["a", "area"])
def test_a_link_is_followed_if_its_target_is_this_window(tag, base, target, is_followed):
    page = Harness.from_html(f"{base}<{tag} href=next {target}>", url=URL)
    page.click(tag)
    assert [step.to for step in page.take_location_navigations()] == [
        "https://app.local/dir/next"
    ] * is_followed


def test_enter_on_a_link_sends_keyup_even_if_it_leaves():
    page = Harness.from_html(
        "<a href=next onkeydown='alert(event.type)' onclick='alert(event.type)' onkeyup='alert(event.type)'>",
        url=URL,
    )
    page.set_location_mock_page("https://app.local/dir/next", "<p>Next</p>")
    page.press_enter("a")
    assert page.take_alert_messages() == ["keydown", "click", "keyup"]
    page.assert_text("p", "Next")


def test_history_takes_its_pages_from_the_mocks():
    page = Harness.from_html_with_url(URL, "<p>First</p>")
    page.set_location_mock_page("https://app.local/next", "<p>Next</p>")
    page.evaluate("location.href = '/next'")
    page.set_location_mock_page(URL, "<p>First again</p>")
    page.evaluate("history.back()")
    page.assert_text("p", "First again")
    page.evaluate("history.forward()")
    page.assert_text("p", "Next")


def test_history_and_storage_work_on_a_blank_page():
    page = Harness.from_html("<script>onpopstate = (event) => alert(event.state.n)</script>")
    page.evaluate(
        "history.replaceState({ n: 1 }, ''); history.pushState({ n: 2 }, '', '/two'); history.back()"
    )
    assert page.take_alert_messages() == ["1"]
    assert page.evaluate("[history.length, history.scrollRestoration]") == [2, "auto"]
    assert (
        page.evaluate("window.localStorage = { getItem: () => 'stub' }; localStorage.getItem('a')") == "stub"
    )


@pytest.mark.parametrize(("url", "is_secure"), [(URL, True), ("http://shop.test/", False)])
def test_caches_and_the_cookie_store_need_a_secure_context(url, is_secure):
    found = Harness.from_html("", url=url).evaluate(
        "[isSecureContext, !!window.caches, !!window.cookieStore]"
    )
    assert found == [is_secure] * 3


def test_a_cache_adds_from_the_fetch_mocks():
    page = Harness.from_html("", url=URL)
    page.set_fetch_mock("/a", "A")
    page.set_fetch_mock("https://app.local/b", "B")
    assert page.evaluate("""caches.open("v1").then(async (cache) => {
      await cache.add("/a"); await cache.addAll(["/b"]);
      return [(await cache.keys()).length, await (await caches.match("/b")).text(), await caches.keys()];
    })""") == [2, "B", ["v1"]]


def test_a_mock_file_can_be_read_in_every_way():
    page = Harness.from_html("<input id=i type=file>")
    gif = b"GIF89a\x03\x00\x02\x00\x00\x00\x00;"
    page.set_input_files("#i", [MockFile("a.gif", mime_type="image/gif", bytes=gif), MockFile("ignored")])
    assert page.evaluate("""(async ([file, ...others]) => [
      others.length, (await file.text()).slice(0, 3), (await file.arrayBuffer()).byteLength,
      (await file.bytes())[0], (await file.stream().getReader().read()).value.length,
      (await createImageBitmap(file)).width,
    ])(i.files)""") == [0, "GIF", 14, 71, 14, 3]


def test_media_queries_get_their_mock_or_the_default():
    page = Harness.from_html("")
    ask = "['(min-width: 1px)', 'print'].map((query) => matchMedia(query).matches)"
    page.set_match_media_mock("(min-width: 1px)", False)
    page.set_default_match_media_matches(True)
    assert page.evaluate(ask) == [False, True]
    page.clear_match_media_mocks()
    assert page.evaluate(ask) == [True, True]
    assert page.take_match_media_calls() == ["(min-width: 1px)", "print"] * 2


def test_an_event_names_its_targets():
    page = Harness.from_html("""<form id=f name=outer><input id=i name=inner></form><script>
      f.onclick = (e) => window.seen = [e.targetId, e.targetName, e.currentTargetId, e.currentTargetName,
        e.eventPhase, e.timeStamp, e.isTrusted, e.bubbles, e.cancelable, e.defaultPrevented];
    </script>""")
    page.advance_time(7)
    page.click("#i")
    assert page.evaluate("seen") == ["i", "inner", "f", "outer", 3, 7, True, True, True, False]


def test_eval_is_refused_and_names_its_option():
    with pytest.raises(ScriptRuntime, match="allow_eval"):
        Harness.from_html("<script>eval('1')</script>")


def test_scripts_can_wait_for_the_whole_document():
    html = "<script>var found = !!document.querySelector('p')</script><p></p>"
    assert Harness.from_html(html, scripts_after_parse=True).evaluate("found")
    assert not Harness.from_html(html).evaluate("found")
