"""What scripts see of a Python class."""

import pytest

PAGE = '<ul id="list"><li id="a" name="first">A</li><li id="b">B</li></ul>'


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("[list instanceof HTMLElement, list instanceof Node, list instanceof Text]", [True, True, False]),
        ("Object.getPrototypeOf(Element) === Node", True),
        ("Object.getOwnPropertyNames(list)", []),
        ("Object.getOwnPropertySymbols(list).length", 0),
        ("typeof Object.getOwnPropertyDescriptor(Node.prototype, 'textContent').set", "function"),
        ("Object.getOwnPropertyDescriptor(Node.prototype, 'parentNode').set === undefined", True),
        ("list.firstChild === document.getElementById('a') && list.children === list.children", True),
        ("[`${list.firstChild.firstChild}`, `${window}`]", ["[object Text]", "[object Window]"]),
        ("[Node.TEXT_NODE, list.COMMENT_NODE]", [3, 8]),
        ("[list.insertBefore.name, list.insertBefore.length, Event.length]", ["insertBefore", 2, 1]),
        ("thrown(() => new Node())", "TypeError"),
        ("thrown(() => Event('x'))", "TypeError"),
        ("thrown(() => list.appendChild())", "TypeError"),
        ("thrown(() => list.appendChild({}))", "TypeError"),
        ("thrown(() => Node.prototype.contains.call({}, list))", "TypeError"),
        ("thrown(() => list.setAttribute('a', Symbol()))", "TypeError"),
        ("thrown(() => list.setAttribute('a', { toString() { throw new RangeError(); } }))", "RangeError"),
        ("thrown(() => undeclared)", "ReferenceError"),
        ("Object.keys(list.children)", ["0", "1"]),
        ("Object.getOwnPropertyNames(list.children)", ["0", "1", "a", "first", "b"]),
        ("[list.children.first.id, list.children[2] === undefined, 1 in list.children]", ["a", True, True]),
        ("`${new URLSearchParams(null)}`", "null="),
        ("`${new URLSearchParams('a=1').keys()}`", "[object URLSearchParams Iterator]"),
        ("((buffer) => (buffer.transfer(), new Blob([buffer]).size))(new ArrayBuffer(4))", 0),
        ("Array.from(list.childNodes.keys())", [0, 1]),
    ],
)
def test_interfaces_behave_as_in_a_browser(js, expression, expected):
    assert js(f"return {expression}", PAGE) == expected


@pytest.mark.parametrize(
    ("value", "text"),
    [
        ("1e21", "1e+21"),
        ("2 ** 60", "1152921504606847000"),
        ("-0", "0"),
        ("[1, [2]]", "1,2"),
        ("null", "null"),
        ("undefined", "undefined"),
        ("true", "true"),
        ("document", "[object HTMLDocument]"),
        ("'\\ud83d'", "\ud83d"),
    ],
)
def test_arguments_become_strings_as_in_javascript(js, value, text):
    assert js(f"list.id = {value}; return $('ul').id", PAGE) == text


def test_a_long_concatenation_arrives_as_text(js):
    body = """
        let text = "";
        for (let i = 0; i < 5000; i++) text += "0123456789";
        list.textContent = text + text;
        return [list.textContent.length, new CustomEvent("x", { detail: text + text }).detail.length];
    """
    assert js(body, PAGE) == [100000, 100000]


def test_dom_exceptions_are_errors_with_a_name_and_code(js):
    body = """
        try { list.removeChild(list); } catch (e) {
          return [e instanceof DOMException, e instanceof Error, e.name, e.code, typeof e.stack];
        }
    """
    assert js(body, PAGE) == [True, True, "NotFoundError", 8, "string"]


def test_scripts_can_subclass_an_interface(js):
    body = """
        class Bus extends EventTarget { send(detail) { this.dispatchEvent(new Note("note", { detail })); } }
        class Note extends CustomEvent { get double() { return this.detail.n * 2; } }
        const bus = new Bus(), seen = [];
        bus.addEventListener("note", function (event) { seen.push(this === bus, event.double); });
        bus.send({ n: 21 });
        return seen;
    """
    assert js(body) == [True, 42]


def test_ids_are_window_properties_while_connected(js):
    body = """
        const item = window.a, seen = [item.textContent];
        item.id = "renamed";
        seen.push("a" in window, window.renamed === item);
        item.remove();
        seen.push("renamed" in window);
        window.b = 5;
        return [...seen, b];
    """
    assert js(body, PAGE) == ["A", False, True, False, 5]


def test_a_script_can_declare_a_name_that_the_platform_has(js):
    page = "<script>var Text = 1; function Comment() { return 2; } class Node { static n = 3; }</script>"
    assert js("return [Text, Comment(), Node.n]", page) == [1, 2, 3]


@pytest.mark.parametrize(
    ("look", "expected"),
    [
        ("Object.hasOwn(Object.getPrototypeOf(item), 'value')", True),
        ("Object.hasOwn(Reflect.getPrototypeOf(item), 'append')", False),
        ("item.__proto__.__proto__[Symbol.toStringTag]", "HTMLElement"),
        ("item.constructor.name", "HTMLLIElement"),
        ("typeof item.__lookupGetter__('title')", "function"),
        ("item.TEXT_NODE", 3),
        (
            "(() => { const keys = []; for (const key in item) keys.push(key); return keys; })()"
            ".filter((key) => ['value', 'id', 'append', 'nodeName', 'dispatchEvent'].includes(key)).sort()",
            ["append", "dispatchEvent", "id", "nodeName", "value"],
        ),
        ("(Element.prototype.append = () => 'patched', item.append())", "patched"),
        ("[append === Element.prototype.append, append === list.append]", [True, True]),
        (
            "['value' in item, 'value' in list, 'href' in item, 'addEventListener' in item]",
            [True, False, False, True],
        ),
        ("(item.own = 1, item.lang = 'ja', [Object.keys(item), item.getAttribute('lang')])", [["own"], "ja"]),
    ],
)
def test_members_that_were_used_before_any_prototype_was_seen_leave_no_trace(js, look, expected):
    assert (
        js(f"const item = $('li'), {{ append }} = item; item.id = item.id; return {look}", PAGE) == expected
    )
