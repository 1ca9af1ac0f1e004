REJECTED = "const rejected = (promise) => promise.then(() => null, (error) => error.name);"


def test_headers_are_combined_sorted_and_checked(js):
    assert js("""
        const h = new Headers([["B", " 1 "], ["a", "2"], ["b", "3"], ["Set-Cookie", "x"]]);
        h.append("set-cookie", "y");
        return [[...h], h.getSetCookie(), new Headers(h).get("B"), new Headers({ n: 1 }).get("n"),
          thrown(() => h.set("a b", "")), thrown(() => h.set("a", "x\\ny")), thrown(() => new Headers(null)),
          thrown(() => new Headers([["a"]])), thrown(() => h.set("a", "あ"))];
    """) == [
        [["a", "2"], ["b", "1, 3"], ["set-cookie", "x"], ["set-cookie", "y"]],
        *(["x", "y"], "1, 3", "1"),
        *["TypeError"] * 5,
    ]


def test_a_request_resolves_its_url_and_drops_forbidden_headers(js):
    assert js("""
        const r = new Request("../a?b#c", { method: "post", body: "x", headers: { Cookie: "a", K: "v" } });
        const copy = r.clone(), moved = new Request(r, { credentials: "omit" });
        return [r.url, r.method, [...r.headers], r.mode, r.bodyUsed, await copy.text(), await moved.text(),
          moved.credentials, new Request("/", { method: "patch" }).method,
          thrown(() => new Request("/", { body: "x" })), thrown(() => new Request("https://u:p@app.local/")),
          thrown(() => new Request("/", { method: "TRACE" })), thrown(() => r.clone())];
    """) == [
        *("https://app.local/a?b#c", "POST", [["content-type", "text/plain;charset=UTF-8"], ["k", "v"]]),
        *("cors", True, "x", "x", "omit", "patch"),
        *["TypeError"] * 4,
    ]


def test_a_body_is_read_once_in_any_form(js):
    assert js(f"""{REJECTED}
        const once = new Response("a");
        await once.text();
        const form = new FormData();
        form.append('a"', "é");
        form.append("f", new File(["x\\r\\n"], "f.txt", {{ type: "text/csv" }}));
        const back = await new Response(form).formData(), file = back.get("f");
        const streamed = new Response(new Blob(["xy"]).stream()), twin = streamed.clone();
        return [once.bodyUsed, await rejected(once.text()), await rejected(new Response("{{").json()),
          await Response.json({{ a: [1] }}).json(), [...await new Response("é").bytes()],
          [...await new Response(new URLSearchParams("a=b+c")).formData()],
          back.get("a%22"), file.name, file.type, await file.text(), await streamed.text(), await twin.text(),
          new Response().body, await new Response().text(), await rejected(new Response("a").formData())];
    """) == [
        *(True, "TypeError", "SyntaxError", {"a": [1]}, [195, 169], [["a", "b c"]]),
        *("é", "f.txt", "text/csv", "x\r\n", "xy", "xy", None, "", "TypeError"),
    ]


def test_responses_check_their_status(js):
    assert js("""
        const moved = Response.redirect("/x", 301), failed = Response.error();
        return [moved.status, moved.headers.get("location"), failed.type, failed.status, failed.ok,
          thrown(() => new Response("", { status: 99 })), thrown(() => new Response("", { status: 204 })),
          thrown(() => Response.redirect("/x", 200)), thrown(() => moved.headers.set("a", "b"))];
    """) == [
        *(301, "https://app.local/x", "error", 0, False),
        *("RangeError", "TypeError", "RangeError", "TypeError"),
    ]


def test_data_and_blob_urls_are_fetched(js):
    assert js(f"""{REJECTED}
        const show = async (r) => [r.status, r.type, r.headers.get("content-type"), await r.text()];
        const url = URL.createObjectURL(new Blob(["b"], {{ type: "text/x" }}));
        const early = fetch(url);
        URL.revokeObjectURL(url);
        return [await show(await fetch("data:,a%20b#c")), await show(await fetch("data:a/b;base64,w6k=")),
          await show(await early), await rejected(fetch(url)), await rejected(fetch("data:;base64,a"))];
    """) == [
        [200, "basic", "text/plain;charset=US-ASCII", "a b"],
        [200, "basic", "a/b", "é"],
        [200, "basic", "text/x", "b"],
        *("TypeError", "TypeError"),
    ]


def test_a_blob_keeps_the_parameters_of_its_type(js):
    assert js("""
        const made = new Response("", { headers: { "Content-Type": "Text/X; charset=UTF-8" } });
        return [(await made.blob()).type, (await (await fetch("data:text/x;charset=UTF-8,")).blob()).type];
    """) == ["text/x; charset=utf-8", "text/x;charset=utf-8"]


def test_aborting_rejects_with_the_signals_reason(js):
    assert js(f"""{REJECTED}
        const controller = new AbortController(), pending = fetch("data:,a", {{ signal: controller.signal }});
        controller.abort();
        return [await rejected(pending),
          await fetch("data:,a", {{ signal: AbortSignal.abort("why") }}).catch((reason) => reason)];
    """) == ["AbortError", "why"]


def test_caches_match_by_url_method_and_vary(js):
    assert js(f"""{REJECTED}
        const cache = await caches.open("v1"), text = async (found) => (await found)?.text() ?? null;
        await cache.put("/a?x", new Response("old"));
        await cache.put("/a?x#y", new Response("new"));
        const vary = new Response("fr", {{ headers: {{ Vary: "K" }} }});
        await cache.put(new Request("/v", {{ headers: {{ K: "fr" }} }}), vary);
        return [await text(cache.match("/a?x")), await text(cache.match("/a")), vary.bodyUsed,
          await text(caches.match("/a", {{ ignoreSearch: true }})), await text(cache.match("/v")),
          await text(cache.match(new Request("/v", {{ headers: {{ K: "fr" }} }}))),
          (await cache.keys()).map((key) => key.url), await cache.delete("/a?x"), await cache.delete("/a?x"),
          await rejected(cache.put(new Request("/p", {{ method: "POST" }}), new Response())),
          await rejected(cache.add("/missing")), await caches.keys(), await caches.delete("v1"),
          await caches.has("v1")];
    """) == [
        *("new", None, True, "new", None, "fr", ["https://app.local/a?x#y", "https://app.local/v"]),
        *(True, False, "TypeError", "TypeError", ["v1"], True, False),
    ]
