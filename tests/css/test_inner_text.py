import json

RENDERED = {
    " a  b\n c ": "a b c",
    "a<br> b <br>": "a\nb\n",
    "<p>a</p><p>b</p>c": "a\n\nb\n\nc",
    "<div>a</div> <div> b<div></div></div>": "a\nb",
    "a <b> b </b> c": "a b c",
    "a<span hidden>x</span> b<script>1</script>": "a b",
    "<pre> a\n  b</pre>": " a\n  b",
    '<div style="white-space:pre-line">a  \n  b</div>': "a\nb",
    '<span style="text-transform:capitalize">ab c<b>d</b> e-f it\'s 1a</span>': "Ab Cd E-F It's 1a",
    'a <span style="visibility:hidden">b <i style="visibility:visible">c</i></span> d': "a c d",
    "<table><tr><td>a <td> b<tr><td><td>d<tfoot><tr><td>e</table>f": "a\tb\n\td\ne\nf",
    "<ul> <li>a</li> <li>b <button> x </button></li></ul>": "a\nb x",
    "a <img> b": "a  b",
    "a <input value=x> <textarea>t</textarea>": "a  ",
    "<select><option>a<optgroup label=g><option> b </select>c": "a\nb\nc",
    "<details><summary>s</summary>x</details><details open><summary>s</summary>x</details>": "s\ns\nx",
    '<div style="display:flex"> <span>a</span> <span>b</span> c </div>': "a\nb\nc",
    'a<span style="float:left">b</span>c': "a\nb\nc",
    'a <span style="float:right">b</span>': "a\nb",
    '<span style="float:left">b</span> c': "b\nc",
    'a<span style="float:left">b</span> c': "a\nb\n c",
    'a <span style="position:absolute">b</span> c': "a \nb\nc",
    "a&nbsp; b": "a\xa0 b",
    "<div><br></div><div>a</div><div><br></div><div>b</div>": "\n\na\n\n\nb",
    "<h1>a</h1>b<hr>c": "a\nb\nc",
    '<span style="display:inline-block"> a </span> <span style="display:contents">b</span>': "a b",
    "a <svg><title>t</title><text>x</text></svg>": "a \nx",
    '<button style="display:flex"><i></i> a</button>': "a",
    '<div style="display:flex">a<!----> <!---->b</div>': "a b",
    "<label><input type=checkbox> a</label>": " a",
    "a<noscript>n</noscript><template>t</template>": "a",
}


def test_reading_gives_the_text_as_rendered(js):
    body = f"return {json.dumps(list(RENDERED))}.map((markup) => (box.innerHTML = markup, box.innerText))"
    assert dict(zip(RENDERED, js(body, "<div id=box></div>"), strict=True)) == RENDERED


def test_an_element_that_is_not_rendered_gives_its_text_content(js):
    assert js("return $('p').innerText", "<p hidden> a  b</p>") == " a  b"


def test_writing_turns_line_ends_into_breaks(js):
    body = r"""
      $("b").outerText = "1\n2";
      const replaced = [box.innerHTML, box.childNodes.length];
      box.innerText = "a\r\n\nb<";
      return [...replaced, box.innerHTML];"""
    assert js(body, "<div id=box>a<b>x</b>c</div>") == ["a1<br>2c", 3, "a<br><br>b&lt;"]
