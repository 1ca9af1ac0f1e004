PAGE = "<ul id=u><li id=a hx-on:click=x>1</li><li id=b class=k> 2 </li><!--c--><li id=c>4.5</li></ul>"
NODES = {
    './/*[@*[starts-with(name(), "hx-on:") or starts-with(name(), "data-hx-on:")]]': "a",
    "//LI[2]": "b",
    "li[last()]/preceding-sibling::*[1]": "b",
    "(li[last()]/preceding-sibling::*)[1]": "a",
    "li[. > 1] | . | li[@class]/@class/..": "u,b,c",
    "id('c a')/self::node()[position() mod 2 = 1]": "a,c",
    "//comment()/following::li": "c",
    "li[3]/preceding::li[not(@class)]": "a",
    "/html/body/*[li = '1']": "u",
}
TEXTS = {
    "sum(li) div count(li) * -2": "-5",
    "concat(normalize-space(li[2]), '-', string-length(), name(li/@id))": "2-7id",
    "substring('12345', 1.5, 2.6)": "234",
    "translate(substring-after('a=b-c', '='), 'b-', 'B')": "Bc",
    "round(2.5) + floor(-0.5) + ceiling(0.1) + .25": "3.25",
    "concat(1 div 0, ' ', 0 div 0, ' ', number('x') = number('x'))": "Infinity NaN false",
    "li != li and 1 < 2 = true()": "true",
}


def test_paths_find_nodes_in_document_order(js):
    assert js(
        f"""return {list(NODES)}.map((text) => {{
          const result = new XPathEvaluator().createExpression(text).evaluate(u, 5), ids = [];
          for (let node; (node = result.iterateNext()); ) ids.push(node.id);
          return ids.join();
        }});""",
        PAGE,
    ) == list(NODES.values())


def test_functions_and_operators(js):
    script = f"return {list(TEXTS)}.map((text) => document.evaluate(text, u, null, 2).stringValue)"
    assert js(script, PAGE) == list(TEXTS.values())


def test_misuse_throws(js):
    assert js(
        """const run = (text, type) => document.evaluate(text, u, null, type), result = run("li");
        u.append(document.createElement("li"));
        return [...["", "li[", "nope()", "count()", "1 1", "x:y"].map((text) => thrown(() => run(text))),
          thrown(() => run("1", 7)), thrown(() => run("1").stringValue),
          thrown(() => result.iterateNext())];""",
        PAGE,
    ) == [*["SyntaxError"] * 5, "NamespaceError", "TypeError", "TypeError", "InvalidStateError"]
