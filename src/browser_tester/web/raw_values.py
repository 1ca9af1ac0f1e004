"""Operations on a script's own values: parsing into them and writing into them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..script.glue import Glue
from ..script.realm import Realm
from ..script.values import JsObject

_GLUE = Glue(Path(__file__).with_name("js") / "raw_values.js")


def parse_json(realm: Realm, data: bytes) -> Any:
    """Raises the engine's own `SyntaxError`."""
    return realm.exports(_GLUE).get("parseJson")(data.decode("utf-8-sig", "replace"))


def typed_array_name(value: JsObject) -> str | None:
    name = value.realm.exports(_GLUE).get("typedArrayName")(value)
    return name if isinstance(name, str) else None


def fill(view: JsObject, data: bytes) -> None:
    view.realm.exports(_GLUE).get("fill")(view, data)


def array_buffer(realm: Realm, data: bytes) -> JsObject:
    """One buffer that can be handed out many times, where plain `bytes` would become a new one each time."""
    buffer: JsObject = realm.from_js(realm.use("builtin", "Uint8Array", data)).get("buffer")
    return buffer
