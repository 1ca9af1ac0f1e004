PAGE = "<div><p><b></b></p><ul><li></li></ul><!--note--><i></i></div>"


def test_rejecting_hides_a_subtree_and_skipping_only_its_root(js):
    assert js(
        """const verdicts = { P: NodeFilter.FILTER_SKIP, UL: NodeFilter.FILTER_REJECT }, seen = [];
        const walker = document.createTreeWalker($("div"), NodeFilter.SHOW_ELEMENT,
          { acceptNode: (node) => verdicts[node.nodeName] ?? NodeFilter.FILTER_ACCEPT });
        while (walker.nextNode()) seen.push(walker.currentNode.nodeName);
        return [...seen, walker.previousSibling().nodeName, walker.parentNode().nodeName];""",
        PAGE,
    ) == ["B", "I", "B", "DIV"]


def test_an_iterator_survives_the_removal_of_its_node(js):
    assert js(
        """const iterator = document.createNodeIterator($("div")), seen = [];
        for (let node; (node = iterator.nextNode()); ) {
          seen.push(node.nodeName);
          if (node.nodeName === "UL") node.remove();
        }
        return seen;""",
        PAGE,
    ) == ["DIV", "P", "B", "UL", "#comment", "I"]
