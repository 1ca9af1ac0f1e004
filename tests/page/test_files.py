import codecs
import warnings

import pytest
import webencodings

from browser_tester import Harness, HtmlParse, ScriptRuntime
from browser_tester.page import files, script_files
from support import needs
from support.sites import write_files

PAGE = "<!doctype html>{meta}\n<pre>{text}\n.</pre><script src='é app.js'></script>"
SCRIPT = "var text = `{text}\n.`"


@pytest.mark.parametrize(
    ("mark", "codec", "label", "text", "character_set"),
    [
        (b"", "utf-8", None, "é日本😀", "UTF-8"),
        (codecs.BOM_UTF8, "utf-8", "shift_jis", "é日本😀", "UTF-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le", "utf-8", "é日本😀", "UTF-16LE"),
        (codecs.BOM_UTF16_BE, "utf-16-be", None, "é日本😀", "UTF-16BE"),
        (b"", "utf-16-le", None, "é日本😀", "UTF-16LE"),
        (b"", "cp932", "Shift_JIS", "日本語①髙表", "Shift_JIS"),
        (b"", "cp1252", "ISO-8859-1", "é€“”", "windows-1252"),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.filterwarnings("error")
def test_a_page_and_its_script_read_the_same_however_saved(
    tmp_path, mark, codec, label, text, character_set, newline
):
    page = PAGE.format(meta=f"<META CHARSET={label}>" if label else "", text=text)
    sources = {"PAGE.HTML": page.replace("é app", "%C3%A9 app"), "é app.js": SCRIPT.format(text=text)}
    write_files(tmp_path, {n: mark + s.replace("\n", newline).encode(codec) for n, s in sources.items()})
    seen = Harness.from_file(tmp_path / "PAGE.HTML").evaluate(
        "[document.querySelector('pre').textContent, text, document.characterSet, document.compatMode]"
    )
    assert seen == [f"{text}\n.", f"{text}\n.", character_set, "CSS1Compat"]


def test_undeclared_bytes_that_are_not_utf8_are_windows_1252_with_a_warning(tmp_path):
    write_files(
        tmp_path, {"a.html": b"\n<p>caf\xe9 \x80\x81</p><script src=a.js></script>", "a.js": b"a = '\xe9'"}
    )
    with pytest.warns(UnicodeWarning, match=r"a\.html is not UTF-8 \(see line 2\)"):
        page = Harness.from_file(tmp_path / "a.html")
    assert page.evaluate("[document.querySelector('p').textContent, a]") == ["café €\x81", "é"]


def test_a_declaration_inside_a_script_does_not_count():
    assert files.decode_html("<script>'<meta charset=shift_jis>'</script>é".encode()).encoding == "UTF-8"


def test_the_transport_outranks_the_declaration():
    assert files.decode_html(b"<meta charset=utf-8>\xe9", "latin1").endswith("é")


def test_the_shared_encoding_cases():
    wrong, count = [], 0
    for path in sorted(needs.shared_data("html5lib-tests/encoding").glob("*.dat")):
        for number, case in enumerate(path.read_bytes().split(b"#data\n")[1:], 1):
            data, _, label = case.partition(b"\n#encoding\n")
            count += 1
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                # With a last byte that is not UTF-8, a page that declares nothing is Windows-1252.
                found = files.decode_html(data + b"\xff").encoding
            if found.lower() != webencodings.lookup(label.decode().strip()).name:
                wrong.append(f"{path.stem} {number}")
    assert count > 70
    # Their declaration is inside a script or a style, where Chromium ignores it too.
    assert wrong == ["tests1 55", "tests1 56", "tests1 57"]


def test_a_file_over_the_limit_is_refused(tmp_path, monkeypatch):
    with (tmp_path / "huge.html").open("wb") as file:
        file.truncate(files.MAX_FILE_BYTES + 1)
    with pytest.raises(HtmlParse, match=r"huge\.html is larger than 32 MB"):
        Harness.from_file(tmp_path / "huge.html")
    monkeypatch.setattr(script_files, "MAX_FILE_BYTES", 3)
    write_files(tmp_path, {"a.html": "<script src=a.js></script>", "a.js": "1234"})
    with pytest.raises(ScriptRuntime, match=r"a\.js is larger than"):
        Harness.from_file(tmp_path / "a.html")


@pytest.mark.parametrize(
    ("name", "reason"), [("gone.html", "No such file"), (".", "not a file"), ("a\0", "null")]
)
def test_an_unreadable_page_is_refused(tmp_path, name, reason):
    with pytest.raises(HtmlParse, match=reason):
        Harness.from_file(tmp_path / name)


def test_a_byte_order_mark_left_in_text_is_dropped():
    assert Harness.from_html("\ufeff<!doctype html>").evaluate("document.compatMode") == "CSS1Compat"
