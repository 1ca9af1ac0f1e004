"""Keeps syrupy's own snapshots out of the folder that holds our baselines."""

from __future__ import annotations

import pytest

from ..errors import Error
from ..scenario.project import project_of


def refuse_shared_folder(config: pytest.Config, dirname: str) -> None:
    """syrupy deletes every file in its folder that the run did not assert."""
    try:
        ours = project_of(config.rootpath).snapshots
    except Error as error:
        raise pytest.UsageError(str(error)) from None
    # syrupy joins the name to each test file's folder.
    root = config.rootpath.resolve()
    bases = [root, *(folder for folder in ours.parents if folder.is_relative_to(root))]
    bases += [folder for folder in root.iterdir() if folder.is_dir()]
    has_baselines = next(ours.rglob("*.snap.yaml"), None) or next(root.glob("*/*.bt.yaml"), None)
    for theirs in ((base / dirname).resolve() for base in bases):
        if has_baselines and (ours.is_relative_to(theirs) or theirs.is_relative_to(ours)):
            raise pytest.UsageError(
                f"--snapshot-dirname={dirname} would let syrupy delete the baselines in {ours}: "
                "choose another folder, or set `snapshots` under [tool.bt]"
            )
