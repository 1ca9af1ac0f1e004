DESCRIBE = """const names = (list) => [...list].map((node) => node.nodeName).join();
const describe = (r) => [r.type, r.target.nodeName, names(r.addedNodes), names(r.removedNodes),
  r.attributeName, r.oldValue].filter(Boolean).join(" ");"""


def test_records_arrive_together_in_a_microtask(js):
    assert js(
        DESCRIBE
        + """const p = $("p"), batches = [];
        new MutationObserver((records) => batches.push(records.map(describe))).observe(p, {
          subtree: true, childList: true, attributeFilter: ["id"], attributeOldValue: true,
          characterDataOldValue: true });
        p.id = "new"; p.title = "ignored"; p.firstChild.data = "y"; p.innerHTML = "<b></b><i></i>";
        p.replaceChild(document.createElement("u"), p.firstChild);
        batches.push("sync");
        await null;
        return batches;""",
        "<p id=old>x",
    ) == [
        "sync",
        ["attributes P id old", "characterData #text x", "childList P B,I #text", "childList P U B"],
    ]


def test_a_removed_subtree_is_observed_until_delivery(js):
    assert js(
        DESCRIBE
        + """const b = $("b"), seen = [];
        new MutationObserver((records) => seen.push(...records.map(describe)))
          .observe($("p"), { subtree: true, attributes: true });
        b.remove(); b.id = "heard"; await null; b.title = "unheard"; await null;
        return seen;""",
        "<p><b>",
    ) == ["attributes B id"]


def test_an_observer_follows_its_node_to_another_document(js):
    assert js(
        """const p = $("p"), observer = new MutationObserver(() => {});
        observer.observe(p, { attributes: true });
        document.implementation.createHTMLDocument().body.append(p); p.id = "a";
        const count = observer.takeRecords().length;
        observer.disconnect(); p.id = "b";
        return [count, observer.takeRecords().length, thrown(() => observer.observe(p, {})),
          thrown(() => observer.observe(p, { childList: true, attributes: false, attributeFilter: [] }))];""",
        "<p>",
    ) == [1, 0, "TypeError", "TypeError"]
