import pytest

from browser_tester import Harness
from browser_tester.web.cookies import CookieJar


@pytest.mark.parametrize("name", ["localStorage", "sessionStorage"])
def test_storage_works_by_method_and_by_property(js, name):
    assert js(f"""const store = {name};
        store.clear();
        store.setItem("a", 1);
        store.b = null;
        store.empty = "";
        const seen = [store.a, store.getItem("b"), store.empty, store.length, Object.keys(store).sort(),
          "a" in store, store.getItem("none"), typeof store.none, store.key(3), store instanceof Storage];
        delete store.a;
        store.removeItem("b");
        seen.push(JSON.stringify(store), thrown(() => store.setItem("big", "x".repeat(6e6))), store.length);
        store.clear();
        return seen;
    """) == [
        *("1", "null", "", 3, ["a", "b", "empty"], True, None, "undefined", None, True),
        *('{"empty":""}', "QuotaExceededError", 1),
    ]


def test_local_storage_is_seeded_and_can_be_replaced():
    page = Harness.from_html_with_local_storage("", {"token": "seeded"})
    assert page.evaluate("[localStorage.token, sessionStorage.length]") == ["seeded", 0]
    assert page.evaluate("window.localStorage = { getItem: () => 'own' }; localStorage.getItem('a')") == "own"


def test_cookies_follow_their_attributes(js):
    assert js("""
        for (const text of ["a=1; path=/", " b = two words ", "c=3; path=/other", "d=4; HttpOnly",
          "e=5; domain=other.test", "f=6; max-age=0", "g=7; SameSite=None", "__Host-h=8; Secure"]) {
          document.cookie = text;
        }
        const seen = [document.cookie];
        document.cookie = "b=; expires=Thu, 01 Jan 1970 00:00:01 GMT";
        document.cookie = "a=; max-age=-1";
        seen.push(document.cookie);
        document.cookie = `a=; path=/; expires=${new Date(0).toUTCString()}`;
        document.cookie = "c=; path=/other; max-age=0";
        return [...seen, document.cookie];
    """) == ["b=two words; a=1", "a=1", ""]


def test_cookie_store_shares_the_jar_and_reports_changes(js):
    assert js("""
        const change = () => new Promise((done) => { cookieStore.onchange = done; });
        await cookieStore.getAll();
        const [added] = await Promise.all([change(), cookieStore.set("k", "v")]);
        const seen = [added.changed[0].value, document.cookie, await cookieStore.get({ name: "k" })];
        const [removed] = await Promise.all([change(), cookieStore.delete("k")]);
        return [...seen, removed.deleted[0].name, await cookieStore.get("k"), await cookieStore.getAll(),
          await cookieStore.set("a;b", "c").catch((error) => error.name)];
    """) == [
        "v",
        "k=v",
        {"domain": None, "expires": None, "name": "k", "partitioned": False, "path": "/"}
        | {"sameSite": "strict", "secure": True, "value": "v"},
        *("k", None, [], "TypeError"),
    ]


def test_cookie_store_needs_a_secure_context():
    assert Harness.from_html("", url="http://app.test/").evaluate("typeof cookieStore") == "undefined"


def test_cookies_expire_on_the_fake_clock():
    page = Harness.from_html("<script>document.cookie = 'a=1; max-age=2'</script>")
    page.advance_time(1999)
    assert page.evaluate("document.cookie") == "a=1"
    page.advance_time(1)
    assert page.evaluate("document.cookie") == ""


def test_scripts_cannot_read_or_replace_an_http_only_cookie():
    page = Harness.from_html("", url="https://www.app.test/")
    jar = page.environment.service(CookieJar)
    jar.store("https://www.app.test/login", "session=1; HttpOnly; Domain=app.test; Secure")
    assert page.evaluate("document.cookie = 'session=2; domain=app.test'; document.cookie") == ""
    urls = ["https://api.app.test/x", "http://app.test/", "https://notapp.test/"]
    assert [jar.header_for(url) for url in urls] == ["session=1", "", ""]
