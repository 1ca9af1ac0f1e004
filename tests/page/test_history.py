NEXT = "const next = (type) => new Promise((done) => addEventListener(type, done, { once: true }));"


def test_location_has_the_parts_of_the_address(js):
    assert js("""
        const { href, origin, protocol, host, hostname, port, pathname, search, hash } = { ...location };
        return [[href, origin, protocol, host, hostname, port, pathname, search, hash].join("|"),
          `${location}` === document.URL, document.location === location, new Document().location,
          thrown(() => location.assign("http://[")), window.origin, isSecureContext, document.domain];
    """) == [
        "https://app.local/dir/page.html|https://app.local|https:|app.local|app.local||/dir/page.html||",
        *(True, True, None, "SyntaxError", "https://app.local", True, "app.local"),
    ]


def test_a_fragment_changes_at_once_and_hashchange_follows(js):
    assert js(
        f"""{NEXT}
        const log = [];
        onpopstate = (event) => log.push(`popstate ${{event.state}}`);
        onhashchange = (event) => log.push(`${{event.oldURL.slice(22)}} > ${{event.newURL.slice(22)}}`);
        location.hash = "é";
        log.push(location.hash, $(":target").id);
        await next("hashchange");
        location.hash = "#é";
        $("a").click();
        await next("hashchange");
        location.hash = "";
        await next("hashchange");
        return log;""",
        '<p id="é"></p><a href="#/active"></a>',
    ) == [
        *("popstate null", "#%C3%A9", "é", "page.html > page.html#%C3%A9"),
        *("popstate null", "page.html#%C3%A9 > page.html#/active"),
        *("popstate null", "page.html#/active > page.html#"),
    ]


def test_back_and_forward_restore_a_copy_of_the_state(js):
    assert js(f"""{NEXT}
        const state = {{ when: new Date(5) }}, log = [];
        history.pushState(state, "", "one?a=1");
        log.push(history.state !== state, history.state === history.state);
        history.pushState(0, "", "/two");
        history.replaceState(2, "");
        history.back();
        log.push(location.pathname);
        const event = await next("popstate");
        log.push(location.href, event.state.when.getTime(), event.state === history.state);
        history.forward();
        log.push((await next("popstate")).state);
        history.scrollRestoration = "manual";
        history.scrollRestoration = "other";
        return [...log, history.scrollRestoration, thrown(() => history.pushState(() => 1, "")),
          thrown(() => history.pushState(1, "", "https://other.test/"))];
    """) == [
        *(True, True, "/two", "https://app.local/dir/one?a=1", 5, True, 2),
        *("manual", "DataCloneError", "SecurityError"),
    ]


def test_links_expose_the_parts_of_their_url(js):
    assert js(
        """
        const a = $("a"), area = $("area"), bare = document.createElement("a");
        const before = [a.href, `${a}`, a.origin, a.text, a.relList.contains("noopener"), area.search];
        Object.assign(a, { hostname: "x.test", port: "81", pathname: "p q", search: "k", hash: "h" });
        Object.assign(a, { username: "u", protocol: "http", port: "bad" });
        return [before, a.getAttribute("href"), [bare.href, bare.protocol, bare.host, bare.tabIndex]];""",
        '<base href="/base/"><a href="x" rel="noopener">go</a><map><area href="?q=1"></map>',
    ) == [
        ["https://app.local/base/x", "https://app.local/base/x", "https://app.local", "go", True, "?q=1"],
        "http://u@x.test:81/p%20q?k#h",
        ["", ":", "", 0],
    ]


def test_a_javascript_link_runs_in_a_later_task(js):
    assert js(
        """const ran = new Promise((done) => { window.done = done; });
        $("a").click();
        return [window.value ?? null, await ran, location.protocol];""",
        '<a href="javascript:void done(value = %22x%22)"></a>',
    ) == [None, "x", "https:"]


def test_a_link_to_a_fragment_reveals_and_focuses_its_target(js):
    assert js(
        f"""{NEXT}
        $("svg a").dispatchEvent(new MouseEvent("click", {{ bubbles: true }}));
        await next("hashchange");
        const seen = [$("details").open, document.activeElement.id];
        location.hash = "plain";
        await next("hashchange");
        return [...seen, document.activeElement.localName];""",
        '<svg><a href="#in"></a></svg><details><p id="in" tabindex="-1">a</p></details><p id="plain">b</p>',
    ) == [True, "in", "body"]
