import pytest

from browser_tester import Harness


def test_a_url_and_its_search_params_stay_in_step(js):
    assert js("""
        const url = new URL("../b c?x=1&y=%C3%A9&x=2#h", "https://u@EXAMPLE.test:443/a/z/");
        const params = url.searchParams, before = url.href;
        params.set("x", "a b~*");
        params.append("a", "\\ud800");
        params.sort();
        const sorted = url.search;
        url.search = "?k=1&k=2";
        params.delete("k", "1");
        url.port = "nope";
        return [before, sorted, [...params], params.size, JSON.stringify(url), URL.canParse("/x"),
          URL.parse("x"),
          thrown(() => new URL("x")), `${new URLSearchParams({ a: 1, b: null })}`, params.has("k", "1")];
    """) == [
        "https://u@example.test/a/b%20c?x=1&y=%C3%A9&x=2#h",
        "?a=%EF%BF%BD&x=a+b%7E*&y=%C3%A9",
        *(
            [["k", "2"]],
            1,
            '"https://u@example.test/a/b%20c?k=2#h"',
            False,
            None,
            "TypeError",
            "a=1&b=null",
            False,
        ),
    ]


def test_blobs_join_and_slice_their_parts(js):
    assert js("""
        const blob = new Blob(["é", new Uint8Array([1, 65, 1]).subarray(1, 2), new Blob(["z"]), 5],
          { type: "A/b" });
        const file = new File([blob], "n/m", { lastModified: 7 });
        return [blob.size, blob.type, await blob.text(), await blob.slice(-3, -1).text(), blob.slice(1).type,
          file.name, file.lastModified, file instanceof Blob, thrown(() => new Blob("a")), new Blob().size];
    """) == [5, "a/b", "éAz5", "Az", "", "n/m", 7, True, "TypeError", 0]


def test_a_file_reader_reads_in_later_tasks(js):
    assert js("""
        const log = [], read = (how, blob, ...rest) => new Promise((done) => {
          const reader = new FileReader();
          reader.onloadend = () => done(reader.result);
          reader[how](blob, ...rest);
        });
        const reader = new FileReader();
        for (const type of ["loadstart", "progress", "load", "abort", "loadend"]) {
          reader.addEventListener(type, () => log.push(`${type} ${reader.readyState}`));
        }
        reader.readAsText(new Blob(["a"]));
        const busy = thrown(() => reader.readAsText(new Blob([])));
        reader.abort();
        reader.readAsText(new Blob(["b"]));
        await new Promise((done) => { reader.onloadend = done; });
        return [log, busy, reader.result, await read("readAsDataURL", new Blob(["é"])),
          await read("readAsText", new Blob([new Uint8Array([0x80])]), "latin1"),
          (await read("readAsArrayBuffer", new Blob(["é"]))).byteLength];
    """) == [
        ["abort 2", "loadend 2", "loadstart 1", "progress 1", "load 2", "loadend 2"],
        *("InvalidStateError", "b", "data:application/octet-stream;base64,w6k=", "€", 2),
    ]


def test_text_is_encoded_and_decoded_across_chunks(js):
    assert js("""
        const bytes = (...list) => new Uint8Array(list), decoder = new TextDecoder(),
          target = new Uint8Array(5);
        return [[...new TextEncoder().encode("é\\ud800")], new TextEncoder().encodeInto("😀é",
          target), [...target],
          decoder.decode(bytes(0xef, 0xbb, 0xbf, 0xc3), { stream: true }), decoder.decode(bytes(0xa9, 0xff)),
          new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes(0xef, 0xbb, 0xbf)).length,
          new TextDecoder(" Latin1").encoding, new TextDecoder("ascii").decode(bytes(0x80, 0x81)),
          new TextDecoder("utf-16").decode(bytes(0xff, 0xfe, 65, 0)), thrown(() => new TextDecoder("nope")),
          thrown(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes(0xff))),
          btoa("é"), atob(" w6 k "), thrown(() => btoa("あ")), thrown(() => atob("a"))];
    """) == [
        *([195, 169, 239, 191, 189], {"read": 2, "written": 4}, [240, 159, 152, 128, 0], "", "é\ufffd", 1),
        *("windows-1252", "€\x81", "A", "RangeError", "TypeError"),
        *("6Q==", "Ã©", "InvalidCharacterError", "InvalidCharacterError"),
    ]


def test_structured_clone_keeps_types_and_cycles(js):
    assert js("""
        const view = new Uint16Array([1, 2, 3]), moved = new ArrayBuffer(4);
        const value = { list: [1, , -0], date: new Date(5), re: /a/gi, map: new Map([[{}, new Set([2n])]]),
          view, part: view.subarray(1), error: new RangeError("r", { cause: 1 }), file: new File(["x"], "f"),
          instance: new (class A { x = undefined; })(), boxed: Object("s") };
        value.self = value;
        const c = structuredClone(value);
        let deep = [];
        for (let i = 0; i < 1000; i++) deep = [deep];
        return [c.self === c, 1 in c.list, Object.is(c.list[2], -0), +c.date, `${c.re}`,
          [...c.map.values()][0].has(2n), c.view.buffer === c.part.buffer, [...c.part],
            `${c.error}`, c.error.cause,
          c.file.name, c.file === value.file, c.instance.constructor.name, "x" in c.instance, typeof c.boxed,
          structuredClone(moved, { transfer: [moved] }).byteLength, moved.byteLength,
            structuredClone(deep).length,
          [() => {}, Symbol(), document.body, window, new WeakMap(), Promise.resolve(), new URL("a:b")]
            .map((item) => thrown(() => structuredClone({ item })))];
    """) == [
        *(True, False, True, 5, "/a/gi", True, True, [2, 3], "RangeError: r", 1, "f", False, "Object", True),
        *("object", 4, 0, 1, ["DataCloneError"] * 7),
    ]


def test_crypto_digests_and_checks_its_arrays(js):
    assert js("""
        const digest = await crypto.subtle.digest({ name: "sha-256" }, new TextEncoder().encode("abc"));
        const array = new Uint32Array(4);
        return [[...new Uint8Array(digest).slice(0, 4)], crypto.getRandomValues(array) === array,
          array.some(Boolean), /^[0-9a-f]{8}-.{4}-4.{3}-[89ab].{3}-.{12}$/.test(crypto.randomUUID()),
          thrown(() => crypto.getRandomValues(new Float32Array(1))),
          thrown(() => crypto.getRandomValues(new Uint8Array(65537))),
          await crypto.subtle.digest("MD5", array).catch((error) => error.name)];
    """) == [
        *([0xBA, 0x78, 0x16, 0xBF], True, True, True),
        *("TypeMismatchError", "QuotaExceededError", "NotSupportedError"),
    ]


@pytest.mark.parametrize("source", ["crypto.randomUUID()", "[...crypto.getRandomValues(new Uint8Array(8))]"])
def test_random_values_follow_the_seed(source):
    first, again, other = (Harness.from_html("", random_seed=seed).evaluate(source) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("name", ["FormData", "URLSearchParams"])
def test_a_list_of_pairs_keeps_its_order_through_changes_and_scales(js, name):
    body = """const list = new %s(), seen = [];
      for (const [name, value] of ["a1", "b2", "a3", "c4", "b5"]) list.append(name, value);
      list.set("a", 6); list.delete("b"); list.append("b", 7);
      for (const [name, value] of list) { seen.push(name + value); list.delete("c"); }
      for (let n = 0; n < 3000; n++) list.set(n, n);
      for (const [name, value] of list) list.set(name, value + "!");
      return [seen, list.getAll("a"), list.get(2999), list.has("c")]"""
    assert js(body % name) == [["a6", "b7"], ["6!"], "2999!", False]


def test_a_label_with_a_lone_surrogate_names_no_encoding(js):
    assert js(r"return thrown(() => new TextDecoder('\ud800'))") == "RangeError"


def test_a_huge_index_finds_no_item(js):
    body = """const data = new DataTransfer();
      data.items.add(new File([], "a"));
      return [data.items, data.files].flatMap((list) => [typeof list[2 ** 31], typeof list[2 ** 32 - 2]])"""
    assert js(body) == ["undefined"] * 4
