"""The pytest plugin. pytest imports this in every run, so the runtime is imported only where it is used."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from syrupy.assertion import SnapshotAssertion

    from .pages import Pages


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.getgroup("browser-tester").addoption(
        "--bt-shard", metavar="I/N", help="run the Ith of N equal shares of all the tests, as in 2/4"
    )


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    if (shard := config.getoption("bt_shard")) is None:
        return
    from ..errors import InvalidArgument
    from ..scenario.sharding import Shard

    try:
        share = dict.fromkeys(Shard.parse(shard).share_of(items, lambda item: item.nodeid))
    except InvalidArgument as error:
        raise pytest.UsageError(f"--bt-shard: {error}") from None
    config.hook.pytest_deselected(items=[item for item in items if item not in share])
    items[:] = share


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "bt: a scenario from a *.bt.yaml steps file")


def pytest_sessionstart(session: pytest.Session) -> None:
    dirname = session.config.getoption("snapshot_dirname", "__snapshots__")
    if dirname != "__snapshots__":
        from .dirname import refuse_shared_folder

        refuse_shared_folder(session.config, dirname)


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    name = file_path.name.lower()
    is_steps_file = name.endswith(".bt.yaml") and not name.startswith(".")
    if not is_steps_file and not (name.endswith((".html", ".htm")) and parent.session.isinitpath(file_path)):
        return None
    from .collection import collector_for

    return collector_for(file_path, parent)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item: pytest.Item) -> Iterator[None]:
    """pytest cuts an assertion's explanation to a few lines, so give a mismatch again in full."""
    try:
        return (yield)
    except AssertionError:
        assertion: Any = getattr(item, "funcargs", {}).get("page_snapshot")
        if report := getattr(getattr(assertion, "extension", None), "long_report", ""):
            item.add_report_section("call", "page snapshot", report)
        raise


@pytest.fixture
def pages(request: pytest.FixtureRequest) -> Iterator[Pages]:
    """Makes pages that record their steps for `page_snapshot`, and closes them after the test."""
    from .pages import Pages

    maker = Pages(request.path)
    yield maker
    maker.close()


@pytest.fixture
def page_snapshot(snapshot: SnapshotAssertion) -> SnapshotAssertion:
    """`assert page == page_snapshot` compares the page's load and each step so far with a baseline."""
    from .extension import PageSnapshotExtension

    return snapshot.use_extension(PageSnapshotExtension)
