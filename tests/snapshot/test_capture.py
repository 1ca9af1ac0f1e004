import pytest

from browser_tester import InvalidArgument, SelectorNotFound, UnsupportedSelector
from support.snapshots import body_of, changes_of, frames_of


def test_one_node_a_line_with_sorted_attributes():
    assert body_of('<p title="t" hidden id=a>one <b>two</b></p>') == [
        '<p hidden id="a" title="t">',
        '  "one "',
        "  <b>",
        '    "two"',
    ]


def test_code_and_comments_are_left_out():
    html = (
        "<a href='javascript:f()' onclick='g()' once=x>a<!-- c -->b</a><style>p{}</style><script>1</script>"
    )
    assert body_of(html) == ['<a href="javascript:…" once="x" onclick="…">', '  "ab"']


@pytest.mark.parametrize(
    ("tight", "loose"),
    [
        ("<div><p>a b</p><p>c</p></div>", "<div>\n  <p>\n    a\n    b\n  </p>\n\t<p>c</p>\n</div>"),
        ("<label>Name <input></label>", "<label>\n  Name\n  <input>\n</label>"),
        ("<p>a<button>Go</button>b</p>", "<p>a<button>\n Go\n</button>b</p>"),
        ("<p>a <b>b</b> c</p>", "<p>a <b>\n b\n</b>\n c</p>"),
        (
            "<a><div>card</div></a><a><div>card</div></a>",
            "<a>\n<div>card</div>\n</a>\n<a> <div>card</div> </a>",
        ),
        ("<p>a<br>b</p>", "<p>a\n<br>\nb</p>"),
        ("<table><tr><td>a<td>b</table>", "<table>\n <tr>\n  <td> a </td>\n  <td> b </td>\n </tr>\n</table>"),
        ("<select><option>a<option>b</select>", "<select>\n <option>\n a\n <option>b\n</select>"),
        ('<svg><path d="M0 0 L1 1"/><g/></svg>', '<svg>\n <path d="M0 0\n   L1 1"/>\n <g/>\n</svg>'),
        ('<p class="a b">x</p>', '<p class="\n a\n b\n">x</p>'),
        ("<p>a <template></template>b</p>", "<p>a\n<template></template>\n<script></script> b</p>"),
    ],
)
def test_indentation_changes_nothing(tight, loose):
    assert body_of(tight) == body_of(loose)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("<b>a</b> <i>b</i>", "<b>a</b><i>b</i>"),
        ("<b>a </b>b", "<b>a</b>b"),
        ("a<b> </b>b", "a<b></b>b"),
        ("<button>a</button> <button>b</button>", "<button>a</button><button>b</button>"),
        ("<pre>a  b</pre>", "<pre>a b</pre>"),
        ("<pre><b>a\n</b></pre>", "<pre><b>a</b></pre>"),
        ("<textarea> a</textarea>", "<textarea>a</textarea>"),
        ("<p>a&nbsp;b</p>", "<p>a b</p>"),
    ],
)
def test_white_space_that_a_reader_sees_counts(one, other):
    assert body_of(one) != body_of(other)


def test_how_a_text_is_split_into_nodes_does_not_count():
    assert changes_of("<p id=p>ab</p>", "p.replaceChildren('a', '', 'b')") == []


def test_focus_is_live_state():
    assert changes_of("<p id=p tabindex=0>", "p.focus()") == ["p#p focus: false -> true"]


def test_open_shadow_roots_are_captured_and_closed_ones_are_not():
    frames = frames_of(
        "<p id=a></p><p id=b></p>",
        "a.attachShadow({mode: 'open'}).innerHTML = '<b>x</b>'; b.attachShadow({mode: 'closed'}).append('y')",
        "a.shadowRoot.firstChild.textContent = 'z'",
    )
    assert frames[1].channels["dom"] == ["p#a inserted at 1:", "  <#shadow-root>", "    <b>", '      "x"']
    assert frames[2].channels["dom"] == ['p#a > #shadow-root > b text: "x" -> "z"']


def test_ignore_leaves_elements_out_whether_or_not_they_are_there():
    assert body_of("<p>a</p><p class=ad>buy</p>", ignore=".ad") == body_of("<p>a</p>")
    assert changes_of("<p class=ad id=p>buy</p>", "p.textContent = 'now'", ignore=".ad") == []


def test_ignore_follows_a_change_of_context():
    changes = changes_of("<div id=d><p>a</p></div>", "d.className = 'quiet'", ignore=".quiet p")
    assert changes == ['div#d @class: none -> "quiet"', 'div#d > p removed: "a"']


def test_within_keeps_the_outermost_matches():
    frames = frames_of("<p>a</p><div>b<div id=d>c</div></div>", "d.append('d')", within="div")
    assert frames[0].channels["dom"] == ["<div>", '  "b"', '  <div id="d">', '    "c"']
    assert frames[1].channels["dom"] == ['div#d text: "c" -> "cd"']


def test_within_that_never_matches_is_an_error():
    with pytest.raises(SelectorNotFound, match="within"):
        frames_of("<p>a</p>", within="#typo")


def test_redact_covers_text_attributes_and_the_trace():
    html = "<p id=order-17>order-17 sent</p><script>onload = () => document.body.firstChild.click()</script>"
    channels = frames_of(html.replace("<p ", "<p onclick=0 "), redact=r"order-\d+")[0].channels
    assert '"[redacted] sent"' in channels["dom"][-1]
    assert "target=#[redacted]" in str(channels["trace"])
    assert "order-17" not in str(channels)


def test_capture_chooses_channels():
    assert list(frames_of("<script>setTimeout(() => {}, 5)</script>", capture=["timers"])[0].channels) == [
        "timers"
    ]


def test_the_content_channel_is_listed_when_it_changes():
    frames = frames_of(
        "<title>t</title><ul id=u></ul>", "u.innerHTML = '<p>'", "0", "u.innerHTML = ''", capture="content"
    )
    first, broken, same, mended = (frame.channels.get("content") for frame in frames)
    assert (first, same, mended) == (None, None, ["no violations"])
    assert "[not-permitted]" in broken[0]


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"ignore": "p["}, UnsupportedSelector),
        ({"redact": "("}, InvalidArgument),
        ({"capture": ["doom"]}, InvalidArgument),
        ({"capture": []}, InvalidArgument),
        ({"ignored": "p"}, InvalidArgument),
        ({"ignore": 3}, InvalidArgument),
    ],
)
def test_bad_options_are_refused(options, error):
    with pytest.raises(error):
        frames_of("", **options)


def test_controls_show_their_live_state_whatever_their_markup_says():
    html = "<input id=c type=checkbox checked><input id=t value=a>"
    html += "<select id=s><option selected>a<option>b</select>"
    assert changes_of(html, "c.checked = false; t.value = ''; s.value = 'b'") == [
        "input#c checked: true -> false",
        'input#t value: "a" -> ""',
        "select#s > option[1] selected: true -> false",
        "select#s > option[2] selected: false -> true",
    ]


def test_open_dialogs_and_popovers_are_captured():
    changes = changes_of("<dialog id=d></dialog><p id=p popover>", "d.showModal(); p.showPopover()")
    assert {"dialog#d modal: false -> true", "p#p popover-open: false -> true"} <= set(changes)


@pytest.mark.parametrize(
    ("html", "text"),
    [
        ("<style>.code { white-space: pre-wrap }</style><p class=code><b>a  \n b</b>", r'"a  \n b"'),
        ("<p style='white-space: pre-line'>a  a \n b", r'"a a\nb"'),
        ("<style>pre { white-space: normal }</style><pre>a  \n b</pre>", '"a b"'),
        ("<style>* { white-space: nowrap }</style><p>a  \n b", '"a b"'),
    ],
)
def test_css_decides_where_white_space_is_kept(html, text):
    assert body_of(html)[-1].strip() == text


@pytest.mark.parametrize(
    ("css", "script"),
    [
        (".raw p { white-space: pre }", "document.body.className = 'raw'"),
        (":checked + p { white-space: pre }", "document.querySelector('input').checked = true"),
        ("", "document.querySelector('style').append('p { white-space: pre }')"),
    ],
)
def test_white_space_follows_a_change_of_style(css, script):
    html = f"<style>{css}</style><input type=checkbox><p id=p>a  b</p>"
    assert frames_of(html, "0", script)[2].channels["dom"][-1] == 'p#p text: "a b" -> "a  b"'
