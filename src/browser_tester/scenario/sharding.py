"""Deals a suite out to the jobs of a CI matrix."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from ..errors import InvalidArgument

T = TypeVar("T")


class Shard(NamedTuple):
    # From 1.
    number: int
    total: int

    @classmethod
    def parse(cls, text: str) -> Shard:
        match = re.fullmatch(r"([0-9]{1,9})/([0-9]{1,9})", text)
        if match is None or not 1 <= int(match[1]) <= int(match[2]):
            raise InvalidArgument(f"a shard is I/N, with I from 1 to N, such as 2/4, not {text!r}")
        return cls(int(match[1]), int(match[2]))

    def share_of(self, items: Sequence[T], name_of: Callable[[T], str]) -> list[T]:
        """Every Nth by name, so that jobs which list the items in different orders still agree."""
        ranked = sorted(range(len(items)), key=lambda index: name_of(items[index]))
        return [items[index] for index in sorted(ranked[self.number - 1 :: self.total])]
