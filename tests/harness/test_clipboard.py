from browser_tester import Harness
from browser_tester.web.clipboard import ClipboardPayloadArtifact, ClipboardWriteArtifact


def test_scripts_and_tests_share_the_clipboard():
    page = Harness.from_html("")
    page.set_clipboard_text("seeded")
    assert page.evaluate("navigator.clipboard.readText()") == "seeded"
    page.evaluate("navigator.clipboard.writeText('é')")
    assert page.clipboard_text() == "é"
    read = "navigator.clipboard.read().then(([item]) => item.getType('text/plain')).then((b) => b.size)"
    assert page.evaluate(read) == 2


def test_injected_errors_reject_until_they_are_cleared():
    page = Harness.from_html("")
    both = """Promise.all([navigator.clipboard.writeText("x"), navigator.clipboard.readText()]
        .map((promise) => promise.catch((error) => error.name)))"""
    page.set_clipboard_read_error("DataError")
    page.set_clipboard_write_error("NotAllowedError")
    assert (page.evaluate(both), page.clipboard_text()) == (["NotAllowedError", "DataError"], "")
    page.clear_clipboard_errors()
    assert page.evaluate(both) == [None, "x"]


def test_binary_writes_are_captured():
    page = Harness.from_html("")
    page.evaluate("""navigator.clipboard.write([new ClipboardItem({
        "image/png": new Blob([new Uint8Array([137, 80, 0])], { type: "image/png" }),
        "text/plain": Promise.resolve("alt") })])""")
    payloads = [
        ClipboardPayloadArtifact("image/png", b"\x89P\0"),
        ClipboardPayloadArtifact("text/plain", b"alt"),
    ]
    assert page.take_clipboard_writes() == [ClipboardWriteArtifact(payloads)]
    assert page.take_clipboard_writes() == []


def test_copy_takes_the_selection_or_what_a_listener_sets():
    page = Harness.from_html("""<input value="hello">
        <p oncopy="event.clipboardData.setData('text/plain', event.isTrusted); event.preventDefault()">""")
    page.evaluate("document.querySelector('input').setSelectionRange(1, 3)")
    page.copy("input")
    assert page.clipboard_text() == "el"
    page.copy("p")
    assert page.clipboard_text() == "true"


def test_paste_replaces_the_selection_within_the_fields_limits():
    page = Harness.from_html("""<input id=a value="[]" maxlength=5 oninput="alert(event.inputType)">
        <input id=b onpaste="alert(event.clipboardData.getData('text')); return false">
        <input id=c readonly><p contenteditable></p>""")
    page.set_clipboard_text("a\nbc")
    page.evaluate("a.setSelectionRange(1, 1)")
    for selector in ("#a", "#b", "#c", "p"):
        page.paste(selector)
    assert page.evaluate("[a.value, b.value, c.value]") == ["[a b]", "", ""]
    assert page.query("p").text_content == "a\nbc"
    assert page.take_alert_messages() == ["insertFromPaste", "a\nbc"]


def test_exec_command_copies_from_a_selected_field():
    page = Harness.from_html("<textarea id=t>text</textarea>")
    assert page.evaluate("t.select(); document.execCommand('copy')") is True
    assert page.clipboard_text() == "text"


def test_cutting_and_pasting_send_what_chromium_sends(chromium):
    html = """<input id=a value=hello><textarea id=b></textarea><script>var log = [];
      for (const type of ["cut", "paste", "beforeinput", "textInput", "input"])
        addEventListener(type, (e) => log.push([type, e.target.id, e.inputType, e.data].join()));
    </script>"""

    def move_text(page, press):
        page.evaluate("a.focus(); a.select()")
        press("Control+x")
        page.evaluate("b.focus()")
        press("Control+v")
        return page.evaluate("document.execCommand('insertText', false, '!'); [a.value, b.value, ...log]")

    page = Harness.from_html(html)
    expected = chromium.with_page(html, lambda tab: move_text(tab, tab.keyboard.press))
    assert move_text(page, page.user.press) == expected
    assert expected[:2] == ["", "hello!"]
