import sys

import pytest

APP = """
    import secrets

    def app(environ, start_response):
        start_response("200 OK", [("Content-Type", "text/html")])
        field = f'<input type="hidden" name="csrf_token" value="{secrets.token_hex(20)}">'
        return [f"<h1>{environ['PATH_INFO']}</h1>{field}".encode()]
"""


@pytest.fixture
def shop(project, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    project.write("recorded_shop.py", APP)
    yield project
    sys.modules.pop("recorded_shop", None)


def test_a_page_of_an_app_replays_though_its_token_differs(shop):
    for _ in range(2):
        assert shop.bt("record", "--app", "recorded_shop:app", "/shop/cart").code == 0
    baseline = shop.read("snapshots/shop-cart/load.snap.yaml")
    assert '"/shop/cart"' in baseline
    assert 'value="redacted-csrf-token"' in baseline
    assert shop.bt("replay").output.startswith("1 passed")


def test_record_leaves_another_fixture_of_that_name_alone(shop):
    shop.add("fixtures/cart")
    code, output = shop.bt("record", "--app", "recorded_shop:app", "/cart")
    assert (code, "is not for /cart" in output, shop.baselines()) == (2, True, {})


def test_the_project_names_the_app_for_fixtures_that_start_in_one(shop):
    shop.write("fixtures/home.bt.yaml", "start: /\nscenarios: {home: [], about: {start: /about, steps: []}}")
    shop.add()
    assert "`start` needs an app" in shop.bt("replay").output
    shop.write("pyproject.toml", '[tool.bt]\napp = "recorded_shop:app"')
    assert shop.bt("record").code == 0
    assert '"/about"' in shop.read("snapshots/home/about.snap.yaml")
    assert '"idle"' in shop.read("snapshots/page/goes.snap.yaml")


def test_lint_checks_what_the_app_serves(shop):
    shop.write("fixtures/cart.bt.yaml", "app: recorded_shop:app\nstart: /cart\nscenarios: {load: []}")
    shop.edit("recorded_shop.py", "<h1>", "<!doctype html><ul><p>Stray</p></ul><h1>")
    code, output = shop.bt("lint")
    assert code == 1
    assert output.startswith("/cart:1:20: error: <p> is not allowed in <ul>")
