from browser_tester import Harness


def test_the_window_is_a_lone_top_level_one(js):
    assert js("""return [[self, top, parent, frames, document.defaultView].every((w) => w === window),
        length, closed, opener, frameElement, clientInformation === navigator, document.visibilityState,
        navigator.language, navigator.onLine, /Chrome\\/\\d+/.test(navigator.userAgent),
        innerWidth, innerHeight, screen.width, devicePixelRatio]
    """) == [True, 0, False, None, None, True, "visible", "en-US", True, True, 1280, 720, 1280, 1]


def test_a_page_can_declare_variables_named_like_members_of_the_window(js):
    html = "<script>const screen = 1, length = 2; let status = 3; var name = 4; function open() { return 5; }"
    assert js("return [screen, length, status, name, open()]", f"{html}</script>") == [1, 2, 3, "4", 5]


def test_options_set_the_language_and_the_size():
    page = Harness.from_html("", locale="ja-JP", viewport=(400, 800))
    assert page.evaluate("[navigator.languages, innerWidth, screen.height]") == [["ja-JP"], 400, 800]


def test_report_error_reaches_the_error_listeners(js):
    assert (
        js("""let seen;
        addEventListener("error", (event) => { seen = event.error.message; event.preventDefault(); });
        reportError(new Error("boom"));
        return seen;""")
        == "boom"
    )


def test_measures_span_marks(js):
    assert js("""
        performance.mark("b", { startTime: 30, detail: { n: 1 } });
        performance.mark("a", { startTime: 10 });
        const spans = [performance.measure("m", "a", "b"),
          performance.measure("m", { end: "b", duration: 5 })];
        const names = performance.getEntriesByType("mark").map((entry) => entry.name);
        const { detail } = performance.getEntriesByName("b")[0];
        performance.clearMarks("a");
        return [spans.map((span) => [span.startTime, span.duration]), names, detail,
          thrown(() => performance.measure("m", "a"))];
    """) == [[[10, 20], [25, 5]], ["a", "b"], {"n": 1}, "SyntaxError"]


def test_data_transfer_holds_strings_and_files(js):
    assert js("""
        const data = new DataTransfer(), { files } = data;
        data.setData("Text", "a");
        data.setData("text/uri-list", "#note\\r\\nhttps://a.test/");
        data.items.add(new File(["x"], "x.txt", { type: "text/plain" }));
        const seen = [data.types, data.getData("text/plain"), data.getData("url"), files.length,
          [...data.items].map((item) => item.kind), thrown(() => data.items.add("b", "text/plain")),
          await new Promise((done) => data.items[0].getAsString(done))];
        data.clearData();
        return [...seen, data.types,
          new ClipboardEvent("paste", { clipboardData: data }).clipboardData === data];
    """) == [
        ["text/plain", "text/uri-list", "Files"],
        *("a", "https://a.test/", 1, ["string", "string", "file"], "NotSupportedError", "a", ["Files"], True),
    ]
