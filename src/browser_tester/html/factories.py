"""`new Image()` and `new Audio()`. They share their prototype with an interface, which takes JavaScript."""

from __future__ import annotations

from pathlib import Path

from ..dom.infra import HTML_NS
from ..script.glue import Glue
from .window import Window


def _host(window: Window) -> dict[str, object]:
    return {"createElement": lambda name: window.document.new_element(HTML_NS, name)}


Glue(Path(__file__).with_name("js") / "factories.js", host=_host, global_names=("Image", "Audio"))
