"""The list of names and values behind `FormData` and `URLSearchParams`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Generic, TypeVar

V = TypeVar("V")


class PairList(Generic[V]):
    """Ordered, and indexed by name, so that a loop over many names takes linear time."""

    def __init__(self, pairs: Iterable[tuple[str, V]] = ()) -> None:
        self._fill(pairs)

    def _fill(self, pairs: Iterable[tuple[str, V]]) -> None:
        self._pairs: list[tuple[str, V]] = []
        self._positions: dict[str, list[int]] = {}
        # Positions of pairs that are gone. They leave the list when it is next read whole.
        self._removed: set[int] = set()
        for name, value in pairs:
            self.append(name, value)

    def __len__(self) -> int:
        return len(self._pairs) - len(self._removed)

    def all(self) -> list[tuple[str, V]]:
        if self._removed:
            self._fill([pair for position, pair in enumerate(self._pairs) if position not in self._removed])
        return self._pairs

    def get(self, name: str) -> V | None:
        positions = self._positions.get(name)
        return self._pairs[positions[0]][1] if positions else None

    def get_all(self, name: str) -> list[V]:
        return [self._pairs[position][1] for position in self._positions.get(name, ())]

    def append(self, name: str, value: V) -> None:
        self._positions.setdefault(name, []).append(len(self._pairs))
        self._pairs.append((name, value))

    def set(self, name: str, value: V) -> None:
        """Replace the first pair of this name and remove the others."""
        if positions := self._positions.get(name):
            self._pairs[positions[0]] = (name, value)
            self._removed.update(positions[1:])
            del positions[1:]
        else:
            self.append(name, value)

    def delete(self, name: str, value: V | None = None) -> None:
        """Remove the pairs of this name, or only those that also have this value."""
        for position in self._positions.pop(name, ()):
            if value is None or self._pairs[position][1] == value:
                self._removed.add(position)
            else:
                self._positions.setdefault(name, []).append(position)
