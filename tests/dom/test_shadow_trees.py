PAGE = "<div id=host><b id=b slot=x></b><i id=i></i></div>"
SHADOW = """const root = host.attachShadow({ mode: "open" }),
  ids = (nodes) => nodes.map((node) => node.id).join();
root.innerHTML = "<p id=p tabindex=0><slot id=x name=x></slot></p><slot id=rest><u id=u></u></slot>";
const [x, rest] = root.querySelectorAll("slot");
"""


def test_slots_follow_changes_and_announce_them(js):
    assert js(
        SHADOW
        + """await null;
        const seen = [ids(x.assignedNodes()), i.assignedSlot.id];
        root.addEventListener("slotchange", (event) => seen.push(`change ${event.target.id}`));
        i.slot = "x"; await null;
        seen.push(ids(x.assignedElements()), ids(rest.assignedNodes({ flatten: true })));
        x.name = "y"; await null;
        return [...seen, b.assignedSlot];""",
        PAGE,
    ) == ["b", "rest", "change rest", "change x", "b,i", "u", "change x", None]


def test_manual_slots_take_what_they_are_given(js):
    assert js(
        """const root = host.attachShadow({ mode: "open", slotAssignment: "manual" });
        root.innerHTML = "<slot></slot><slot></slot>";
        const [first, second] = root.children;
        first.assign(i, b); second.assign(b);
        return [first, second].map((slot) => slot.assignedNodes().map((node) => node.id));""",
        PAGE,
    ) == [["i"], ["b"]]


def test_events_and_focus_are_retargeted(js):
    assert js(
        SHADOW
        + """const p = root.firstChild, seen = [];
        document.addEventListener("x", (e) => seen.push(`${e.target.id}: ${ids(e.composedPath().slice(0,
          3))}`));
        p.dispatchEvent(new Event("x", { bubbles: true }));
        p.dispatchEvent(new Event("x", { bubbles: true, composed: true }));
        b.dispatchEvent(new Event("x", { bubbles: true }));
        p.focus();
        return [...seen, document.activeElement.id, root.activeElement.id];""",
        PAGE,
    ) == ["host: p,,host", "b: b,x,p", "host", "p"]


def test_a_closed_tree_is_left_out_of_the_path_even_if_its_nodes_move(js):
    assert js(
        """const inner = host.attachShadow({ mode: "closed" }).appendChild(document.createElement("p")),
          seen = [];
        inner.addEventListener("x", (e) => { seen.push(e.composedPath().length);
          document.body.append(inner); });
        host.addEventListener("x", (e) => seen.push(e.composedPath().length));
        inner.dispatchEvent(new Event("x", { composed: true }));
        return seen;""",
        PAGE,
    ) == [7, 5]


def test_the_host_is_matched_only_by_name(js):
    assert js(
        SHADOW
        + """return [":host > *", ":host(#host) slot", ":host(.no) slot", "div slot",
          ":host-context(body) > p",
          ":is(:host) > p", ":host"].map((selector) => ids([...root.querySelectorAll(selector)]));""",
        PAGE,
    ) == ["p,rest", "x,rest", "", "", "p", "p", ""]


def test_a_root_is_cloned_and_serialized_only_if_it_says_so(js):
    assert js(
        """const attach = (element, more) => () => element.attachShadow({ mode: "closed", ...more });
        attach(host, { clonable: true, serializable: true })().append("in"); host.replaceChildren();
        return [host.shadowRoot, host.getHTML(), host.cloneNode().getHTML({ serializableShadowRoots: true }),
          thrown(attach(host)), thrown(attach(document.head)),
          thrown(() => document.body.attachShadow({}))];""",
        PAGE,
    ) == [
        None,
        "",
        '<template shadowrootmode="closed" shadowrootserializable="" shadowrootclonable="">in</template>',
        "NotSupportedError",
        "NotSupportedError",
        "TypeError",
    ]
