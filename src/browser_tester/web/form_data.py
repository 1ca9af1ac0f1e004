"""https://xhr.spec.whatwg.org/#interface-formdata"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Self

from ..dom.event import Event
from ..dom.scope import GlobalScope
from ..html.element import HTMLElement
from ..html.forms.control import Entry
from ..html.forms.form import HTMLFormElement
from ..html.forms.submission import ENTRY_LIST_HOOKS, construct_entry_list
from ..script.exceptions import DOMException
from ..script.idl import Current, PlatformObject, Readonly, USVString, constructor, interface, method
from ..script.values import UNDEFINED, JsTypeError, UndefinedType
from .blob import Blob, File
from .pair_list import PairList


@interface(exposed="all", iterable="pairs")
class FormData(PlatformObject):
    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self._entries: PairList[str | File] = PairList(
            (name, value if isinstance(value, str | File) else File(value.data, value.name, value.type))
            for name, value in entries
        )

    @classmethod
    @constructor
    def construct(
        cls, form: HTMLFormElement | UndefinedType = UNDEFINED, submitter: HTMLElement | None = None
    ) -> Self:
        if not isinstance(form, HTMLFormElement):
            return cls()
        entries = construct_entry_list(form, form.checked_submitter(submitter))
        if entries is None:
            raise DOMException("The form is constructing entry list.", "InvalidStateError")
        return cls(entries)

    def pairs(self) -> list[tuple[str, str | File]]:
        return self._entries.all()

    @method
    def append(
        self,
        scope: Current[GlobalScope],
        name: USVString,
        value: Blob | USVString,
        filename: USVString | UndefinedType = UNDEFINED,
    ) -> None:
        self._entries.append(name, _entry_value(scope, value, filename))

    @method
    def set(
        self,
        scope: Current[GlobalScope],
        name: USVString,
        value: Blob | USVString,
        filename: USVString | UndefinedType = UNDEFINED,
    ) -> None:
        self._entries.set(name, _entry_value(scope, value, filename))

    @method
    def delete(self, name: USVString) -> None:
        self._entries.delete(name)

    @method
    def get(self, name: USVString) -> str | File | None:
        return self._entries.get(name)

    @method
    def get_all(self, name: USVString) -> list[str | File]:
        return self._entries.get_all(name)

    @method
    def has(self, name: USVString) -> bool:
        return self.get(name) is not None


def _entry_value(scope: GlobalScope, value: Blob | str, filename: str | UndefinedType) -> str | File:
    """https://html.spec.whatwg.org/#create-an-entry"""
    if not isinstance(filename, str) and isinstance(value, str | File):
        return value
    if isinstance(value, str):
        raise JsTypeError("A file name goes only with a value of type 'Blob'.")
    modified = value.last_modified if isinstance(value, File) else scope.loop.now_ms
    return File(value.data, filename if isinstance(filename, str) else "blob", value.type, modified)


@interface
class FormDataEvent(Event):
    form_data: Readonly[FormData]

    def __init__(self, type: str, **fields: Any) -> None:
        if "form_data" not in fields:
            raise JsTypeError("Required member 'formData' of 'FormDataEventInit' is undefined.")
        super().__init__(type, **fields)


def _let_listeners_edit(form: HTMLFormElement, entries: list[Entry]) -> list[Entry]:
    data = FormData(entries)
    form.dispatch(FormDataEvent("formdata", bubbles=True, form_data=data))
    return list(data.pairs())


ENTRY_LIST_HOOKS.append(_let_listeners_edit)
