from browser_tester import Harness


def test_queued_answers_come_before_the_default():
    page = Harness.from_html("")
    assert page.evaluate("[confirm('a'), prompt('b', 'c')]") == [False, None]
    page.set_default_confirm_response(True)
    page.set_default_prompt_response("default")
    page.enqueue_confirm_response(False)
    page.enqueue_prompt_response("first")
    page.enqueue_prompt_response(None)
    asked = "[confirm(), confirm(), prompt(), prompt(), prompt()]"
    assert page.evaluate(asked) == [False, True, "first", None, "default"]


def test_alerts_and_prints_are_taken_once():
    page = Harness.from_html("<script>alert(); alert(undefined); alert([1, 2]); print(); print()</script>")
    assert (page.take_alert_messages(), page.take_print_call_count()) == (["", "undefined", "1,2"], 2)
    assert (page.take_alert_messages(), page.take_print_call_count()) == ([], 0)


def test_the_console_formats_its_messages():
    page = Harness.from_html("""<p id=out></p><script>
        const loop = { get trap() { throw 1; } }; loop.list = [out, new Map([[1n, "a"]])];
        console.log("%c%s of %d", "color: red", "one", 2.5, loop);
        console.warn(new TypeError("bad"), null);
        console.count(); console.assert(1 > 2, "order"); console.groupEnd();
        </script>""")
    assert [(message.level, message.text) for message in page.take_console_messages()] == [
        ("log", 'one of 2 {trap: undefined, list: [#out, Map {1n => "a"}]}'),
        ("warn", "TypeError: bad null"),
        ("log", "default: 1"),
        ("error", "Assertion failed: order"),
    ]


def test_what_reaches_the_outside_is_an_effect_without_line_numbers():
    page = Harness.from_html("")
    page.environment.effects.recording = effects = []
    page.evaluate("""alert("a"); confirm("b"); print(); console.log("quiet");
        console.error("failed\\n" + new Error().stack); localStorage.k = localStorage.k = "v";
        localStorage.clear(); document.cookie = "c=1"; history.pushState(null, "", "#x");
        navigator.clipboard.writeText("t")""")
    assert effects == [
        *('alert "a"', 'confirm "b" answer=false', "print", 'console.error "failed"'),
        *('local_storage.set "k" "v"', "local_storage.clear", 'cookie.set "c" "1" path="/"'),
        *('history.push "about:blank#x"', 'clipboard.write "text/plain" text="t"'),
    ]
