"""What the examples in the Rust crate's manual show, each with the result that it gives there."""

import pytest

from browser_tester import (
    AssertionFailed,
    ClipboardPayloadArtifact,
    ClipboardWriteArtifact,
    DownloadArtifact,
    Harness,
    LocationNavigation,
    LocationNavigationKind,
    MockFile,
)


def page_with(on_click, markup="", before=""):
    """A button `#run` with this listener, and `#out` for `show(text)` to write to."""
    return Harness.from_html(f"""{markup}<button id='run'>Run</button><p id='out'></p><script>
      const byId = (id) => document.getElementById(id);
      const show = (text) => {{ byId('out').textContent = text; }};
      {before}
      byId('run').addEventListener('click', async () => {{ {on_click} }});
    </script>""")


def test_a_typed_name_is_greeted():
    page = page_with("const name = byId('name').value; show(`Hello, ${name}`)", "<input id='name' />")
    page.type_text("#name", "Alice")
    page.click("#run")
    page.assert_text("#out", "Hello, Alice")


@pytest.fixture
def agreement():
    return page_with(
        "byId('result').textContent = byId('agree').checked ? `OK:${byId('name').value}` : 'NG'",
        "<input id='name'><input id='agree' type='checkbox'><p id='result'></p>",
    )


def test_a_form_that_was_agreed_to_reports_the_name(agreement):
    agreement.type_text("#name", "Taro")
    agreement.set_checked("#agree", True)
    agreement.click("#run")
    agreement.assert_text("#result", "OK:Taro")


def test_a_failed_assertion_has_four_aligned_rows(agreement):
    agreement.click("#run")
    with pytest.raises(AssertionFailed) as failure:
        agreement.assert_text("#result", "OK:Taro")
    assert str(failure.value).splitlines() == [
        "AssertionFailed: assert_text",
        "  selector : #result",
        '  expected : "OK:Taro"',
        '  actual   : "NG"',
        '  snippet  : <p id="result">NG</p>',
    ]


def test_mock_files_show_their_base_names():
    page = page_with(
        """const { value, files } = byId('upload');
        show([value, files.length, files.map((file) => file.name)].join(':'))""",
        "<input id='upload' type='file' multiple required>",
    )
    second = MockFile(
        name="nested/second.txt",
        size=7,
        mime_type="text/plain",
        last_modified=99,
        webkit_relative_path="nested/second.txt",
        bytes=b"second!",
    )
    page.set_input_files("#upload", [MockFile("first.txt").with_text("hello"), second])
    page.click("#run")
    page.assert_text("#out", "C:\\fakepath\\first.txt:2:first.txt,second.txt")


def test_assigning_the_location_shows_a_mock_page_and_is_recorded():
    url = "https://app.local/next"
    page = page_with(f"location.assign('{url}')")
    page.set_location_mock_page(url, "<p id='msg'>next page</p>")
    page.click("#run")
    page.assert_text("#msg", "next page")
    assert page.take_location_navigations() == [
        LocationNavigation(kind=LocationNavigationKind.ASSIGN, from_="about:blank", to=url)
    ]
    assert page.take_location_navigations() == []


def test_going_nowhere_in_history_reloads_from_the_mock():
    page = page_with("history.go(0)")
    page.set_location_mock_page("about:blank", "<p id='marker'>reloaded</p>")
    page.click("#run")
    page.assert_text("#marker", "reloaded")
    assert page.location_reload_count() == 1


def test_a_script_reads_the_seeded_clipboard():
    page = page_with("navigator.clipboard.readText().then(show)")
    page.set_clipboard_text("seeded")
    page.click("#run")
    page.assert_text("#out", "seeded")


def test_a_script_can_put_a_stub_in_place_of_the_clipboard():
    page = page_with(
        "navigator.clipboard.writeText('x').then(() => navigator.clipboard.readText()).then(show)",
        before="navigator.clipboard = { readText: async () => 'stubbed-read', writeText: async () => {} };",
    )
    page.click("#run")
    page.assert_text("#out", "stubbed-read")
    assert page.clipboard_text() == ""


def test_an_image_written_to_the_clipboard_is_captured():
    data = [137, 80, 78, 71, 1, 2, 3]
    page = page_with(f"""const image = new Blob([new Uint8Array({data})], {{ type: 'image/png' }});
        await navigator.clipboard.write([new ClipboardItem({{ 'image/png': image }})])""")
    page.click("#run")
    assert page.take_clipboard_writes() == [
        ClipboardWriteArtifact(payloads=[ClipboardPayloadArtifact(mime_type="image/png", bytes=bytes(data))])
    ]


@pytest.mark.parametrize("entries", [{"token": "seeded-token"}, [("token", "seeded-token")]])
def test_local_storage_is_seeded_before_scripts_run(entries):
    html = "<p id='out'></p><script>out.textContent = localStorage.getItem('token') || 'missing'</script>"
    Harness.from_html_with_local_storage(html, entries).assert_text("#out", "seeded-token")
    page = Harness.from_html_with_url_and_local_storage("https://shop.test/a", html, entries)
    page.assert_text("#out", "seeded-token")
    assert page.evaluate("location.href") == "https://shop.test/a"


def test_a_download_is_captured_before_its_url_is_revoked():
    page = page_with(r"""const csv = new Blob(['a,b\n1,2\n'], { type: 'text/csv;charset=utf-8;' });
        const href = URL.createObjectURL(csv);
        Object.assign(document.createElement('a'), { href, download: 'report.csv' }).click();
        URL.revokeObjectURL(href)""")
    page.click("#run")
    assert page.take_downloads() == [
        DownloadArtifact(filename="report.csv", mime_type="text/csv;charset=utf-8;", bytes=b"a,b\n1,2\n")
    ]


def test_the_trace_has_the_lines_of_the_manual():
    page = Harness.from_html("""<form id='signup'><button id='submit'>Send</button></form><script>
      signup.elements[0].onclick = () => { setTimeout(() => {}, 10); setTimeout(() => {}, 5); };
    </script>""")
    page.enable_trace(True)
    page.click("#submit")
    page.advance_time(5)
    page.flush()
    assert set(page.take_trace_logs()) >= {
        "[event] click target=#submit current=#submit phase=bubble default_prevented=false",
        "[event] done submit target=#signup current=#signup outcome=completed default_prevented=false"
        " propagation_stopped=false immediate_stopped=false",
        "[timer] schedule timeout id=1 due_at=10 delay_ms=10",
        "[timer] run id=1 due_at=10 interval_ms=none now_ms=10",
        "[timer] advance delta_ms=5 from=0 to=5 ran_due=1",
        "[timer] flush from=5 to=10 ran=1",
    }
