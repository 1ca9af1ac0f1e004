PAGE = "<div><p>one <b>two</b> three</p><hr><p>four <i>five</i></p></div>"
ACROSS = """const div = $("div"), range = new Range();
range.setStart($("b").firstChild, 1); range.setEnd($("i").firstChild, 2);
const markup = (fragment) => { const box = document.createElement("div"); box.append(fragment);
  return box.innerHTML; };
"""


def test_contents_are_cut_through_partly_held_elements(js):
    assert js(
        ACROSS
        + """return [`${range}`, markup(range.cloneContents()), markup(range.extractContents()),
          div.innerHTML,
          range.collapsed, range.startContainer === div, range.startOffset];""",
        PAGE,
    ) == [
        "wo threefour fi",
        *["<p><b>wo</b> three</p><hr><p>four <i>fi</i></p>"] * 2,
        "<p>one <b>t</b></p><p><i>ve</i></p>",
        True,
        True,
        1,
    ]


def test_a_range_follows_edits(js):
    assert js(
        ACROSS
        + """const seen = [], note = () => seen.push(`${range.startContainer.nodeName} ${range.startOffset}`);
        $("b").firstChild.insertData(0, "__"); note();
        $("b").firstChild.splitText(2); note();
        $("b").normalize(); note();
        $("b").remove(); note();
        $("p").prepend("x"); note();
        return seen;""",
        PAGE,
    ) == ["#text 3", "#text 1", "#text 3", "P 1", "P 2"]


def test_surrounding_needs_whole_elements(js):
    assert js(
        ACROSS
        + """const mark = document.createElement("mark"),
          refused = thrown(() => range.surroundContents(mark));
        range.setEnd($("b").firstChild, 2); range.surroundContents(mark);
        return [refused, $("b").innerHTML, thrown(() => range.setStart(div, 9))];""",
        PAGE,
    ) == ["InvalidStateError", "t<mark>w</mark>o", "IndexSizeError"]


def test_the_selection_has_a_direction_and_announces_changes(js):
    assert js(
        """const selection = getSelection(), text = $("b").firstChild, types = [selection.type];
        selection.collapse(text, 3); types.push(selection.type);
        selection.extend(text, 1); types.push(selection.type);
        await new Promise((done) => document.addEventListener("selectionchange", done));
        return [...types, `${selection}`, selection.direction, selection.anchorOffset,
          selection.getRangeAt(0).startOffset, thrown(() => selection.getRangeAt(1))];""",
        PAGE,
    ) == ["None", "Caret", "Range", "wo", "backward", 3, 1, "IndexSizeError"]
