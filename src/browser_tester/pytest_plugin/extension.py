"""The syrupy extension. It keeps baselines where `bt` does, and claims none, so that syrupy deletes none."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from syrupy.data import SnapshotCollection, SnapshotCollections
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode
from syrupy.location import PyTestLocation
from syrupy.types import SnapshotIndex

from ..errors import Error, InvalidArgument
from ..harness import Harness
from ..scenario.names import file_stem, fingerprint, on_disk
from ..scenario.project import project_of
from ..snapshot.baseline import Verdict, judge_text, read_baseline
from ..snapshot.format import SUFFIX, Snapshot, write_snapshot
from ..snapshot.recorder import snapshot_of
from ..snapshot.report import Line, render
from ..snapshot.storage import write_atomically

# What fits in pytest's short form of an explanation, after syrupy's own first lines.
_SHORT_REPORT = 500


class BaselineExtension(SingleFileSnapshotExtension):
    """Compares frames with a baseline. A subclass says where that is."""

    file_extension = SUFFIX[1:]
    _write_mode = WriteMode.TEXT
    _frames: Snapshot = ()
    _path = Path()
    verdict = Verdict("missing")

    @classmethod
    def get_snapshot_name(cls, *, test_location: PyTestLocation, index: SnapshotIndex = 0) -> str:
        suffix = f"[{index}]" if isinstance(index, str) else f".{index}" if index else ""
        return test_location.snapshot_name + suffix

    @classmethod
    def matches_test_location(cls, *, test_location: PyTestLocation, snapshot_location: str) -> bool:
        return True

    def discover_snapshots(
        self, *, test_location: PyTestLocation, ignore_extensions: list[str] | None = None
    ) -> SnapshotCollections:
        return SnapshotCollections()

    def read_snapshot_data_from_location(
        self, *, snapshot_location: str, snapshot_name: str, session_id: str
    ) -> str | None:
        self._path, self.verdict = Path(snapshot_location), Verdict("missing")
        return read_baseline(self._path)

    def serialize(self, data: Any, **_: Any) -> str:
        self._frames = data
        return write_snapshot(data)

    def matches(self, *, serialized_data: Any, snapshot_data: Any) -> bool:
        self.verdict = judge_text(self._path, snapshot_data, self._frames)
        if self.verdict.kind == "newer":
            # Raising is the one way to keep --snapshot-update from writing.
            raise Error(render(self.verdict.lines))
        return self.verdict.kind == "matches"

    @classmethod
    def write_snapshot_collection(
        cls, *, snapshot_collection: SnapshotCollection, name_order: dict[str, int] | None = None
    ) -> None:
        write_atomically(Path(snapshot_collection.location), str(next(iter(snapshot_collection)).data))


class ScenarioExtension(BaselineExtension):
    @classmethod
    def get_location(cls, *, test_location: PyTestLocation, index: SnapshotIndex) -> str:
        item: Any = test_location.item
        return str(item.scenario.baseline)


class PageSnapshotExtension(BaselineExtension):
    # The last mismatch, if pytest is likely to have cut it.
    long_report = ""

    @classmethod
    def get_location(cls, *, test_location: PyTestLocation, index: SnapshotIndex) -> str:
        name = cls.get_snapshot_name(test_location=test_location, index=index)
        parameters = name.partition("[")[2]
        # test[a] and test[A] must not meet on a case-insensitive disk.
        mark = "" if parameters == parameters.lower() else f"~{fingerprint(name)}"
        file = Path(test_location.filepath)
        return str(project_of(file).test_baseline_folder(file) / on_disk(file_stem(name) + mark + SUFFIX))

    def serialize(self, data: Any, **_: Any) -> str:
        if not isinstance(data, Harness):
            raise InvalidArgument(f"page_snapshot takes a page, not {type(data).__name__}: use `snapshot`")
        return super().serialize(snapshot_of(data))

    def diff_lines(self, serialized_data: Any, snapshot_data: Any) -> Iterator[str]:
        action = "To write it" if self.verdict.kind == "missing" else "If this is intended"
        advice: Line = [("", f"{action}: pytest --snapshot-update")]
        report = render([*self.verdict.lines, advice])
        self.long_report = report if len(report) > _SHORT_REPORT or report.count("\n") > 5 else ""
        yield from report.split("\n")
