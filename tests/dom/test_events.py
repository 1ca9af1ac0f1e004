def test_a_created_event_must_be_initialized(js):
    assert js(
        """const event = document.createEvent("MouseEvents"), early = thrown(() => dispatchEvent(event));
        event.initEvent("x");
        return [event.constructor.name, early, dispatchEvent(event),
          thrown(() => document.createEvent("Node"))];"""
    ) == ["MouseEvent", "InvalidStateError", True, "NotSupportedError"]


def test_scroll_listeners_at_the_top_are_passive_unless_they_say_otherwise(js):
    assert js(
        """const cancels = (target, options) => {
          const listener = (event) => event.preventDefault();
          target.addEventListener("wheel", listener, options);
          const result = !target.dispatchEvent(new Event("wheel", { cancelable: true }));
          target.removeEventListener("wheel", listener);
          return result;
        };
        return [cancels(window), cancels(document), cancels(document.body), cancels($("p")),
          cancels(window, { passive: false })];""",
        "<p>",
    ) == [False, False, False, True, True]


def test_an_element_can_be_a_listener(js):
    assert js(
        """const p = $("p"), seen = [];
        p.handleEvent = function (event) { seen.push(this === p, event.type); };
        p.addEventListener("x", p); p.dispatchEvent(new Event("x"));
        p.removeEventListener("x", p); p.dispatchEvent(new Event("x"));
        return seen;""",
        "<p>",
    ) == [True, "x"]


def test_a_handler_in_markup_calls_the_pages_remove_not_the_elements(js):
    assert (
        js(
            """window.remove = (element) => { element.title = JSON.stringify(event); };
        $("p").click();
        return $("p").title;""",
            "<p onclick='remove(this)'>",
        )
        == '{"isTrusted":false}'
    )
