"""The files of an input: https://html.spec.whatwg.org/#file-upload-state-(type=file)"""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

from ..html.forms.control import fire_input_and_change
from ..html.forms.input import HTMLInputElement
from ..script.idl import attribute, extends, method
from ..script.values import UNDEFINED, Callback
from .blob import File, FileList


@extends(HTMLInputElement)
class _Files(HTMLInputElement):
    _file_list: FileList | None = None

    @attribute
    def files(self) -> FileList | None:
        if self.type != "file":
            return None
        # The input and its `FileList` share one list, so that clearing the value empties both.
        if self._file_list is None or self._file_list.files is not self.selected_files:
            self._file_list = FileList(cast("Sequence[File]", self.selected_files))
            self.selected_files = self._file_list.files
        return self._file_list

    @files.setter
    def files(self, files: FileList | None) -> None:
        if files is not None and self.type == "file":
            self._file_list, self.selected_files = files, files.files


@extends(FileList)
class _Mapping(FileList):
    @method
    def map(self, callback: Callback) -> list[object]:
        """No browser has this. The reference harness does."""
        return [callback(file, index, self, this=UNDEFINED) for index, file in enumerate(list(self.files))]


def choose_files(input: HTMLInputElement, files: Sequence[File]) -> None:
    """What closing the file picker does: `input` and `change`, or `cancel` if the selection is the same."""
    chosen = list(files if input.multiple or input.webkitdirectory else files[:1])
    if list(map(_identity, chosen)) == list(map(_identity, cast("Sequence[File]", input.selected_files))):
        input.fire("cancel", bubbles=True, is_always_traced=True)
    else:
        input.selected_files, input.user_validity = chosen, True
        fire_input_and_change(input)


def _identity(file: File) -> tuple[object, ...]:
    return file.name, file.webkit_relative_path, file.type, file.last_modified, file.size, file.data
