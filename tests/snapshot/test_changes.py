import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from browser_tester.snapshot import capture as capture_module
from browser_tester.snapshot.capture import capture
from browser_tester.snapshot.changes import ChangeWriter
from browser_tester.snapshot.compare import moments
from browser_tester.snapshot.format import read_snapshot, write_snapshot
from browser_tester.snapshot.patch import next_state
from browser_tester.snapshot.tree import Item, document_of, tree_lines
from support.snapshots import changes_of, explanation, frames_of, recorded

LIST = "<ul id=u><li>a</li><li>b</li><li>c</li></ul>"


def assert_lossless(frames):
    text = write_snapshot(frames)
    rebuilt = [list(tree_lines(moment.state.children)) for moment in moments(read_snapshot(text))]
    assert rebuilt == [list(tree_lines(frame.state.children)) for frame in frames]
    return text


@pytest.mark.parametrize(
    ("html", "script", "expected"),
    [
        ("<p id=p></p>", "p.append('x')", ['p#p text: "" -> "x"']),
        ("<p id=p>x</p>", "p.textContent = ''", ['p#p text: "x" -> ""']),
        ("<p id=p>a<br>b</p>", "p.lastChild.data = 'c'", ['p#p text[2]: "b" -> "c"']),
        (
            "<p id=p title=t>",
            "p.hidden = true; p.removeAttribute('title')",
            ['p#p @hidden: none -> ""', 'p#p @title: "t" -> none'],
        ),
        (LIST, "u.children[1].remove()", ['ul#u > li[2] removed: "b"']),
        (LIST, "u.append(u.firstChild)", ['ul#u > li[1] moved to 3: "a"']),
        (
            LIST,
            "u.firstChild.insertAdjacentHTML('afterend', '<li>n')",
            ["ul#u inserted at 2:", "  <li>", '    "n"'],
        ),
        (
            "<p><i class=on></i><i></i></p>",
            "for (const i of document.querySelectorAll('i')) i.classList.toggle('on')",
            ['body > p > i.on @class: "on" -> ""', 'body > p > i[2] @class: none -> "on"'],
        ),
        (
            "<p id=p>a</p><p id=p>b</p>",
            "document.body.lastChild.append('c')",
            ['body > p#p[2] text: "b" -> "bc"'],
        ),
    ],
)
def test_a_change_is_addressed_by_its_element(html, script, expected):
    assert changes_of(html, script) == expected
    assert_lossless(frames_of(html, script))


def test_only_the_result_counts_and_not_the_mutations():
    rewritten = changes_of(LIST, "u.innerHTML = '<li>a<li>b<li>c<li>d'")
    assert rewritten == changes_of(LIST, "u.append(document.createElement('li')); u.lastChild.append('d')")


def test_a_row_inserted_among_repeated_rows_is_one_change():
    rows = "".join(f"<li>{index % 3}</li>" for index in range(600))
    script = "u.firstChild.append('!'); u.lastChild.append('!');"
    script += "u.children[300].before(document.createElement('li'))"
    assert len(changes_of(f"<ul id=u>{rows}</ul>", script)) == 4


def test_a_step_captures_only_what_it_changed(monkeypatch):
    page, _ = recorded("<table>" + "<tr><td>a<td>b" * 500 + "<tr><td id=last>c</table>")
    laid_out = []
    flow_of = capture_module.flow_of
    monkeypatch.setattr(capture_module, "flow_of", lambda node: laid_out.append(node.attrs) or flow_of(node))
    page.evaluate("last.textContent = 'd'")
    assert laid_out == [{"id": "last"}]


def test_a_page_5000_deep_is_stored_and_compared_in_linear_space():
    def nest(text):
        return frames_of(
            "<div id=top></div>",
            "window.all = []; let at = document.body.firstChild;"
            "for (let i = 0; i < 5000; i++) all.push(at = at.appendChild(document.createElement('div')))",
            f"all.forEach(div => div.title = 't'); all.at(-1).append('{text}')",
        )

    frames = nest("one")
    assert len(assert_lossless(frames)) < 1_000_000
    assert 'document >> div[5000] text: "one" -> "two"' in explanation(frames, nest("two"))


@settings(derandomize=True, deadline=None)
@given(
    st.text(st.characters() | st.sampled_from("\"\\'#: \n\r\t\x85\u2028\ud800\udc00\ufeff\x1b"), min_size=1)
)
def test_any_text_survives_a_baseline(text):
    page, recorder = recorded("<pre id=p></pre>")
    comment = ascii(text).replace("*", "")
    page.evaluate(f"p.title = p.textContent = {json.dumps(text)}; 0")
    page.evaluate(f"p.id = p.className = p.title; document.body.replaceChildren() /* {comment} */")
    stored = assert_lossless(recorder.snapshot())
    assert yaml.safe_load(stored.encode())["end"] is True
    pre = list(moments(read_snapshot(stored)))[1].state.children[0].children[1].children[0]
    assert (
        json.loads(pre.children[0].line) == json.loads(pre.fields()["@title"]) == json.loads(json.dumps(text))
    )


LINES = [
    "<p>",
    "<li>",
    '<li class="a">',
    '<li id="x">',
    '<p id="x"> :focus',
    "<body>",
    '<"a b" "c d"="e">',
    "<text>",
]
TREES = st.recursive(
    st.sampled_from(['"a"', '"b"', '" "']).map(Item) | st.sampled_from(LINES).map(Item),
    lambda below: st.builds(Item, st.sampled_from(LINES), st.lists(below, max_size=7).map(tuple)),
    max_leaves=20,
)


@settings(derandomize=True, deadline=None)
@given(st.lists(st.lists(TREES, max_size=6), min_size=2, max_size=4))
def test_stored_changes_turn_any_tree_into_any_other(contents):
    state, *later = (document_of([Item("<html>", tuple(children))]) for children in contents)
    writer = ChangeWriter(state)
    for wanted in later:
        state = next_state(state, writer.advance(wanted))
        assert list(tree_lines(state.children)) == list(tree_lines(wanted.children))


MUTATIONS = [
    "a.append(document.createElement('b'))",
    "a.prepend(document.createElement('pre'))",
    "a.append(' x  y ')",
    "a.textContent = ' '",
    "a.contains(b) || b.append(a)",
    "a.contains(b) || b === root || b.before(a)",
    "a === root || (window.kept = a).remove()",
    "window.kept?.append('!')",
    "window.kept && !kept.contains(a) && a.append(kept)",
    "a.classList.toggle('ad')",
    "a === root || (a.id = 'same')",
    "a.tabIndex = 0, a.focus()",
    "a.firstChild?.appendData?.('z')",
    "a.matches('div') && (a.shadowRoot ?? a.attachShadow({mode: 'open'})).append(b.cloneNode())",
]


@settings(derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(st.sampled_from(MUTATIONS), st.integers(0, 9), st.integers(0, 9)), max_size=12),
    st.sampled_from([{}, {"ignore": ".ad"}, {"ignore": ".ad + *"}, {"within": "#root"}]),
)
def test_following_mutations_gives_what_a_fresh_capture_gives(mutations, options):
    page, recorder = recorded(
        "<div id=root><div>a <b>b</b></div><pre> c <i> d </i></pre><p>e</p></div>", **options
    )
    for mutation, first, second in mutations:
        page.evaluate(
            "{ const all = [root, ...root.querySelectorAll('*')];"
            f"const a = all[{first} % all.length], b = all[{second} % all.length]; {mutation} }}; 0"
        )
        assert recorder.frames[-1].state.digest == capture(page.page.document, recorder.options).digest
    assert_lossless(recorder.snapshot())


@pytest.mark.parametrize(
    ("html", "script", "change"),
    [
        ("<input id=a>", "a.value = 'x'", 'input#a value: "" -> "x"'),
        ("<input id=a type=checkbox>", "a.indeterminate = true", "input#a indeterminate: false -> true"),
        (
            "<input id=a type=radio name=n checked><input id=b type=radio name=n>",
            "b.checked = true",
            "input#a",
        ),
        ("<textarea id=a>x</textarea>", "a.setRangeText('y', 0, 1)", 'textarea#a value: "x" -> "y"'),
        ("<select id=a><option id=b>1<option>2</select>", "a.value = 2", "option#b selected: true -> false"),
        ("<input id=a popover>", "a.showPopover()", "input#a popover-open: false -> true"),
        (
            "<input id=a type=file><script>d = new DataTransfer(); a.files = d.files</script>",
            "d.items.add(new File([], 'x')); a.files = d.files",
            'input#a files: none -> "x"',
        ),
    ],
)
def test_live_state_is_noticed_though_no_node_changed(html, script, change):
    assert changes_of(html, script)[0].startswith(change)
