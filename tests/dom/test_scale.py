"""Depth must not meet Python's recursion limit, and a loop over siblings must not be quadratic."""

import sys

import pytest

from browser_tester import Harness


def test_a_tree_5000_deep():
    page = Harness.from_html("<div id=top></div>", time_limit=120)
    assert page.evaluate(
        """const root = document.querySelector("div"), leaf = document.createElement("b");
        let node = leaf; leaf.append("x", "y");
        for (let i = 0; i < 5000; i++) { const p = document.createElement("i"); p.append(node); node = p; }
        root.append(node);
        const copy = root.cloneNode(true), range = new Range();
        range.setStart(root, 0); range.setEnd(leaf, 1);
        let heard = 0; root.addEventListener("x", () => heard++);
        leaf.dispatchEvent(new Event("x", { bubbles: true }));
        [copy.isEqualNode(root), root.innerHTML.length, root.querySelector("div i > i b") === leaf,
          root.matches(":has(i b)"), leaf.closest("#top") === root, root.compareDocumentPosition(leaf), heard,
          document.evaluate("count(//b/ancestor::i)", document).numberValue,
          range.extractContents().textContent,
          (root.normalize(), root.textContent)]"""
    ) == [True, 5000 * 7 + 9, True, True, True, 20, 1, 5000, "x", "y"]


LOOPS = [
    "for (let i = 0; i < list.children.length; i++) list.children[i].title = i",
    "for (let n = list.firstChild; n; n = n.nextSibling) n.title = 1",
    "while (list.childNodes.length) list.removeChild(list.childNodes[0])",
    "for (let i = 0; i < size; i++) list.insertBefore(new Text(), list.childNodes[0])",
    "for (let i = 0; i < list.children.length; i++) list.children[i].remove()",
    "for (const item of list.getElementsByTagName('li')) item.title = 1",
    "list.querySelectorAll(':nth-child(2n), :nth-last-of-type(3), :nth-child(odd of li)')",
    "list.querySelectorAll('b ~ li')",
    "list.querySelectorAll('li:has(~ b)')",
    "[...list.children].sort((a, b) => a.compareDocumentPosition(b) & 2 ? 1 : -1)",
    "getSelection().selectAllChildren(list); list.replaceChildren()",
    "list.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>'; list.append(...list.children)",
]


@pytest.mark.parametrize("loop", LOOPS)
def test_work_grows_in_step_with_the_siblings(loop):
    """Counts the lines of Python that run, which unlike time does not depend on the machine's load."""

    def work(size):
        page = Harness.from_html(f"<div id=list>{'<li></li>' * size}</div><script>size = {size}</script>")
        lines = 0

        def count(*_):
            nonlocal lines
            lines += 1
            return count

        former = sys.gettrace()
        sys.settrace(count)
        try:
            page.evaluate(f"{loop}; 0")
        finally:
            sys.settrace(former)
        return lines

    work(2)
    assert work(400) < 6 * work(100)
