import pytest

from browser_tester.web.network import HttpReply
from browser_tester.web.network.secrets import Secrets

TOKEN = "9f8e7d6c+5b4a/39281706f5e4d3c2b1a0=="
SIGNED = "Ij" + "x" * 54 + ".aBcDeF." + "y" * 27


def redacted(text, *headers):
    secrets = Secrets()
    secrets.learn_from(HttpReply("", 200, (("Content-Type", "text/html"), *headers), text.encode()))
    return secrets.redact(text)


@pytest.mark.parametrize(
    "template",
    [
        '<input value="%s" type=hidden name="csrfmiddlewaretoken">',
        "<META NAME='csrf-token' CONTENT='%s'>",
        """<body hx-headers='{"X-CSRFToken": "%s"}'>""",
        '<body hx-headers="{&quot;X-XSRF-TOKEN&quot;:&quot;%s&quot;}" data-a>',
        'xhr.setRequestHeader("X-CSRFToken", "%s")',
        "const csrfToken = `%s`;",
    ],
)
def test_a_named_token_is_masked(template):
    assert redacted(template % TOKEN) == template % "redacted-csrf-token"


def test_the_tokens_of_frameworks_are_known_without_a_name():
    cookie = ("Set-Cookie", f"csrftoken={'b' * 32}; Path=/")
    ours, other = "c" * 32 + "d" * 32, "c" * 64
    assert redacted(f"{ours} {other} {SIGNED}", cookie) == f"redacted-csrf-token {other} redacted-csrf-token"


def test_a_session_key_is_masked_when_escaped_too():
    text = "?s=9f8e7d6c%2B5b4a%2F39281706f5e4d3c2b1a0%3D%3D"
    assert redacted(text, ("Set-Cookie", f"id={TOKEN}; HttpOnly")) == "?s=redacted-cookie"


def test_names_and_ordinary_cookies_are_left_alone():
    text = 'send("X-CSRFToken", "csrfmiddlewaretoken"); csrfUrl = "/api/v2/csrf-token"; solarized-dark-theme'
    assert redacted(text, ("Set-Cookie", "theme=solarized-dark-theme")) == text
