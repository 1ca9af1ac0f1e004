"""Matches a sequence of children against patterns, one child at a time and without backtracking."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from .patterns import Patterns, repetition

# The item that stands for whatever the parent allows in the element's place.
TRANSPARENT = "transparent"

States = frozenset[int]


class Automaton:
    """Thompson's construction. An edge reads one child that fits an item: a selector or a category."""

    def __init__(self, patterns: Patterns) -> None:
        self._edges: list[list[tuple[str, int]]] = []
        self._shortcuts: list[list[int]] = []
        first = self._new_state()
        self._final = self._add_sequence(patterns, first)
        self.start = self._closure([first])
        self.items = tuple(dict.fromkeys(item for edges in self._edges for item, _ in edges))
        self._steps: dict[tuple[States, tuple[str, ...]], States] = {}

    def step(self, states: States, fitting: tuple[str, ...]) -> States:
        """The states after a child that fits these items. None, if it cannot come next."""
        if (states, fitting) not in self._steps:
            targets = (target for state in states for item, target in self._edges[state] if item in fitting)
            self._steps[states, fitting] = self._closure(targets)
        return self._steps[states, fitting]

    def is_complete(self, states: States) -> bool:
        return self._final in states

    def expected(self, states: States) -> tuple[str, ...]:
        following = {item for state in states for item, _ in self._edges[state]}
        return tuple(item for item in self.items if item in following)

    def missing(self, states: States, is_goal: Callable[[States], object]) -> tuple[tuple[str, ...], States]:
        """What could start a shortest run of children that reaches a goal, and the states after that run."""
        frontier = [(item, self.step(states, (item,))) for item in self.expected(states)]
        seen = {states}
        while frontier:
            if arrivals := [(item, reached) for item, reached in frontier if is_goal(reached)]:
                return tuple(dict.fromkeys(item for item, _ in arrivals)), arrivals[0][1]
            fresh = [(item, reached) for item, reached in dict.fromkeys(frontier) if reached not in seen]
            seen.update(reached for _, reached in fresh)
            frontier = [
                (first, self.step(reached, (item,)))
                for first, reached in fresh
                for item in self.expected(reached)
            ]
        return (), frozenset()

    def _closure(self, states: Iterable[int]) -> States:
        pending = list(states)
        reached = set(pending)
        while pending:
            for target in self._shortcuts[pending.pop()]:
                if target not in reached:
                    reached.add(target)
                    pending.append(target)
        return frozenset(reached)

    def _new_state(self, *sources: int) -> int:
        state = len(self._edges)
        self._edges.append([])
        self._shortcuts.append([])
        for source in sources:
            self._shortcuts[source].append(state)
        return state

    def _add_sequence(self, patterns: Patterns, state: int) -> int:
        for pattern in patterns:
            if "choice" in pattern:
                ends = [self._add_sequence(branch, self._new_state(state)) for branch in pattern["choice"]]
                state = self._new_state(*ends)
            elif "transparent" in pattern:
                state = self._add_repetition((TRANSPARENT,), 0, None, state)
            else:
                state = self._add_repetition(*repetition(pattern), state)
        return state

    def _add_repetition(self, model: tuple[str, ...], least: int, most: int | None, state: int) -> int:
        for _ in range(least):
            state = self._add_once(model, state)
        if most is None:
            loop = self._new_state(state)
            self._shortcuts[self._add_once(model, loop)].append(loop)
            return self._new_state(loop)
        exits = [state]
        for _ in range(most - least):
            exits.append(self._add_once(model, exits[-1]))
        return self._new_state(*exits)

    def _add_once(self, model: tuple[str, ...] | Patterns, state: int) -> int:
        if not isinstance(model[0], str):
            return self._add_sequence(model, self._new_state(state))
        end = self._new_state()
        self._edges[state] += [(str(item), end) for item in model]
        return end
