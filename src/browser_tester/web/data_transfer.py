"""What is dragged, copied or pasted: https://html.spec.whatwg.org/#the-datatransfer-interface"""

from __future__ import annotations

from ..dom.element import Element
from ..dom.infra import ascii_lower
from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    PlatformObject,
    Readonly,
    UnsignedLong,
    attribute,
    constructor,
    interface,
    method,
)
from ..script.values import Callback, JsTypeError
from .blob import File, FileList

_DROP_EFFECTS = ("none", "copy", "link", "move")
_ALLOWED_EFFECTS = (*_DROP_EFFECTS, "copyLink", "copyMove", "linkMove", "all", "uninitialized")


def _normalized(format: str) -> str:
    format = ascii_lower(format.strip())
    return {"text": "text/plain", "url": "text/uri-list"}.get(format, format)


@interface
class DataTransferItem(PlatformObject):
    kind: Readonly[str]
    type: Readonly[str]

    def __init__(self, type: str, data: str | File) -> None:
        self.kind = "string" if isinstance(data, str) else "file"
        self.type = type
        self.data = data

    @method
    def get_as_file(self) -> File | None:
        return self.data if isinstance(self.data, File) else None

    @method
    def get_as_string(self, scope: Current[GlobalScope], callback: Callback | None) -> None:
        if callback and isinstance(self.data, str):
            scope.queue_task(lambda: callback(self.data))


@interface
class DataTransferItemList(PlatformObject):
    def __init__(self) -> None:
        self.entries: list[DataTransferItem] = []
        self.files = FileList()

    def keep(self, entries: list[DataTransferItem]) -> None:
        self.entries = entries
        self.files.files = [item.data for item in entries if isinstance(item.data, File)]

    def strings(self) -> dict[str, str]:
        return {item.type: item.data for item in self.entries if isinstance(item.data, str)}

    @attribute
    def length(self) -> int:
        return len(self.entries)

    def get_index(self, index: UnsignedLong) -> DataTransferItem | None:
        return self.entries[index] if index < len(self.entries) else None

    @method
    def add(self, data: File | str, type: str | None = None) -> DataTransferItem:
        if isinstance(data, File):
            item = DataTransferItem(data.type, data)
            self.files.files.append(data)
        elif type is None:
            raise JsTypeError("parameter 1 is not of type 'File'.")
        elif ascii_lower(type) in self.strings():
            raise DOMException(f"An item already exists for type '{type}'.", "NotSupportedError")
        else:
            item = DataTransferItem(ascii_lower(type), data)
        self.entries.append(item)
        return item

    @method
    def remove(self, index: UnsignedLong) -> None:
        self.keep(self.entries[:index] + self.entries[index + 1 :])

    @method
    def clear(self) -> None:
        self.keep([])


@interface
class DataTransfer(PlatformObject):
    """Simplified: its data can be read and changed in every event of a drag."""

    items: Readonly[DataTransferItemList]
    drag_image: tuple[Element, int, int] | None = None

    def __init__(self, effect_allowed: str = "uninitialized") -> None:
        self.items = DataTransferItemList()
        self._drop_effect = "none"
        self._effect_allowed = effect_allowed

    @classmethod
    @constructor
    def construct(cls) -> DataTransfer:
        return cls("none")

    @attribute
    def drop_effect(self) -> str:
        return self._drop_effect

    @drop_effect.setter
    def drop_effect(self, value: str) -> None:
        if value in _DROP_EFFECTS:
            self._drop_effect = value

    @attribute
    def effect_allowed(self) -> str:
        return self._effect_allowed

    @effect_allowed.setter
    def effect_allowed(self, value: str) -> None:
        if value in _ALLOWED_EFFECTS:
            self._effect_allowed = value

    @attribute
    def files(self) -> FileList:
        return self.items.files

    @attribute
    def types(self) -> list[str]:
        return [*self.items.strings(), *(["Files"] if self.files.files else [])]

    @method
    def get_data(self, format: str) -> str:
        data = self.items.strings().get(_normalized(format), "")
        if ascii_lower(format.strip()) == "url":
            return next((line for line in data.splitlines() if line and not line.startswith("#")), "")
        return data

    @method
    def set_data(self, format: str, data: str) -> None:
        self.clear_data(format)
        self.items.add(data, _normalized(format))

    @method
    def clear_data(self, format: str | None = None) -> None:
        cleared = self.items.strings() if format is None else (_normalized(format),)
        self.items.keep(
            [item for item in self.items.entries if item.kind == "file" or item.type not in cleared]
        )

    @method
    def set_drag_image(self, image: Element, x: int, y: int) -> None:
        self.drag_image = image, x, y
