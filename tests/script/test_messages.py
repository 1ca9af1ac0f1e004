"""Pages show `error.message`, so its words are part of the DOM."""

import pytest

MESSAGES = {
    "new URL('x')": "Failed to construct 'URL': Invalid URL",
    "new TextDecoder('x')": (
        "Failed to construct 'TextDecoder': The encoding label provided ('x') is invalid."
    ),
    "new TextDecoder('utf-8', { fatal: true }).decode(new Uint8Array([255]))": (
        "Failed to execute 'decode' on 'TextDecoder': The encoded data was not valid."
    ),
    "document.body.removeChild(document.head)": (
        "Failed to execute 'removeChild' on 'Node': The node to be removed is not a child of this node."
    ),
    "new Audio().volume = 2": (
        "Failed to set the 'volume' property on 'HTMLMediaElement': "
        "The volume provided (2) is outside the range [0, 1]."
    ),
    "atob()": "Failed to execute 'atob' on 'Window': 1 argument required, but only 0 present.",
    "document.body.remove.call({})": "Illegal invocation",
    "AbortSignal.abort(new DOMException('Mine')).throwIfAborted()": "Mine",
}


@pytest.mark.parametrize("script", MESSAGES)
def test_a_message_names_the_member_that_failed(js, script):
    assert js(f"try {{ {script}; }} catch (error) {{ return error.message; }}") == MESSAGES[script]
