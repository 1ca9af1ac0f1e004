import json
import select
import socket

import pytest

from browser_tester import Harness, InvalidArgument


@pytest.fixture
def site(tmp_path):
    files = {
        "secret.txt": "secret",
        "site/.env": "secret",
        "site/.git/config": "secret",
        "site/index.html": "<p>home",
        "site/data/é x.JSON": "[1]",
        "site/vendor/lib.js": "var lib = 'mapped';",
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
    (tmp_path / "site/link.txt").symlink_to(tmp_path / "secret.txt")
    (tmp_path / "site/shown.txt").symlink_to(tmp_path / "site/.env")
    (tmp_path / "site/loop").symlink_to(tmp_path / "site/loop")
    return tmp_path / "site"


def fetched(page, url):
    read = "async (r) => [r.headers.get('content-type'), await r.text()], (error) => error.name"
    return page.evaluate(f"fetch({json.dumps(url)}).then({read})")


def test_files_are_served_with_their_types(site):
    page = Harness.from_file(site / "index.html")
    assert fetched(page, "data/é x.JSON?v=2") == ["application/json", "[1]"]
    assert fetched(page, "/") == ["text/html", "<p>home"]
    assert fetched(page, "https://other.test/index.html") == "TypeError"


def test_nothing_outside_the_root_and_no_dot_file_is_served(site):
    page = Harness.from_file(site / "index.html", url_map={"https://cdn.test/": str(site / "vendor")})
    assert fetched(page, "https://cdn.test/lib.js")[0] == "text/javascript"
    urls = [
        *(
            "../secret.txt",
            "%2e%2e/secret.txt",
            "..%2fsecret.txt",
            "..%5csecret.txt",
            "link.txt",
            "shown.txt",
        ),
        *(
            ".env",
            "%2Eenv",
            ".git/config",
            "loop",
            "a%00b",
            "x" * 5000,
            (site.parent / "secret.txt").as_uri(),
        ),
        *("https://cdn.test/..%2f..%2fsecret.txt", "https://cdn.test/..%2f.env"),
    ]
    assert {url: fetched(page, url) for url in urls} == dict.fromkeys(urls, "TypeError")


@pytest.mark.parametrize(
    ("url", "path"),
    [
        ("https://cdn.test/lib@1/", "vendor"),
        ("https://cdn.test/lib@1", "vendor/"),
        ("https://cdn.test/lib@1/lib.js", "./vendor/lib.js"),
    ],
)
def test_a_cdn_is_mapped_to_the_root(site, url, path):
    page = Harness(root=site)
    page.map_url(url, path)
    page.load_html("<script src='https://cdn.test/lib@1/lib.js?min'></script>")
    assert page.evaluate("lib") == "mapped"
    assert fetched(page, "https://cdn.test/lib@10/lib.js") == "TypeError"


@pytest.mark.parametrize("path", ["../secret.txt", "link.txt", ".env", "missing.js"])
def test_a_url_is_mapped_only_to_what_the_root_serves(site, path):
    with pytest.raises(InvalidArgument, match="root"):
        Harness(root=site).map_url("https://cdn.test/", path)


def test_a_listening_server_is_never_reached():
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/"
        page = Harness.from_html(f"<script src={url}a.js></script>", url=url, script_errors="collect")
        assert fetched(page, url) == "TypeError"
        page.evaluate("navigator.sendBeacon('/'); var x = new XMLHttpRequest(); x.open('GET', '/'); x.send()")
        assert len(page.take_unanswered_requests()) == 4
        assert select.select([server], [], [], 0)[0] == []
