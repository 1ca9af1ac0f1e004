"""The task queue and the timers, on a clock that moves only when told to."""

from __future__ import annotations

import heapq
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from ..errors import LimitExceeded
from .trace import Trace

Task = Callable[[], object]

# https://html.spec.whatwg.org/#timer-initialisation-steps
_FREE_NESTING_LEVELS = 5
_NESTED_MINIMUM_MS = 4


@dataclass(frozen=True)
class PendingTimer:
    """A timer that waits on the fake clock."""

    id: int
    due_at: int
    order: int
    interval_ms: int | None


class Timer:
    def __init__(self, id: int, kind: str, task: Task, interval_ms: int | None, owner: object) -> None:
        self.id = id
        # "timeout", "interval", or the name of whatever else waits on the clock, such as "animation_frame".
        self.kind = kind
        self.task = task
        self.interval_ms = interval_ms
        self.owner = owner
        self.due_at = self.order = self.nesting = 0


class EventLoop:
    """Tasks are due at once and run before an action returns; timers wait until the clock is moved.

    `checkpoint` runs after each task and timer, to empty the microtask queues.
    """

    def __init__(self, now_ms: int, trace: Trace, checkpoint: Callable[[], None]) -> None:
        self.now_ms = self.origin_ms = now_ms
        self.step_limit = 10_000
        self.timers: dict[int, Timer] = {}
        self._trace = trace
        self._checkpoint = checkpoint
        self._tasks: deque[tuple[Task, object]] = deque()
        self._heap: list[tuple[int, int, Timer]] = []
        self._last_id = self._next_order = self._nesting = 0

    @property
    def elapsed_ms(self) -> int:
        return self.now_ms - self.origin_ms

    def queue_task(self, task: Task, owner: object = None) -> None:
        self._tasks.append((task, owner))

    def run_tasks(self) -> None:
        self._checkpoint()
        steps = 0
        while self._tasks:
            if (steps := steps + 1) > self.step_limit:
                self._tasks.clear()
                raise self._runaway("tasks kept queuing more tasks")
            self._tasks.popleft()[0]()
            self._checkpoint()

    def schedule(self, task: Task, delay_ms: int, kind: str = "timeout", owner: object = None) -> int:
        delay_ms = max(delay_ms, 0)
        self._last_id += 1
        timer = Timer(self._last_id, kind, task, delay_ms if kind == "interval" else None, owner)
        self.timers[timer.id] = timer
        self._arm(timer, delay_ms)
        delay = "interval_ms" if kind == "interval" else "delay_ms"
        self._trace.log("timer", f"schedule {kind} id={timer.id} due_at={timer.due_at} {delay}={delay_ms}")
        return timer.id

    def cancel(self, timer_id: int) -> bool:
        return self.timers.pop(timer_id, None) is not None

    def cancel_all(self) -> int:
        count = len(self.timers)
        self.timers.clear()
        self._heap.clear()
        return count

    def discard(self, owner: object) -> None:
        """Drop the tasks and timers of a global scope that has ended."""
        self._tasks = deque(entry for entry in self._tasks if entry[1] is not owner)
        self.timers = {id: timer for id, timer in self.timers.items() if timer.owner is not owner}

    def pending(self) -> list[PendingTimer]:
        timers = sorted(self.timers.values(), key=lambda timer: (timer.due_at, timer.order))
        return [PendingTimer(timer.id, timer.due_at, timer.order, timer.interval_ms) for timer in timers]

    def run_next(self, due_limit: int | None) -> bool:
        """Move the clock to the next timer and run it, unless it is due after `due_limit`."""
        timer = self._peek(due_limit)
        if timer is None:
            return False
        heapq.heappop(self._heap)
        self.now_ms = max(self.now_ms, timer.due_at)
        interval = _or_none(timer.interval_ms)
        self._trace.log(
            "timer", f"run id={timer.id} due_at={timer.due_at} interval_ms={interval} now_ms={self.now_ms}"
        )
        if timer.interval_ms is None:
            del self.timers[timer.id]
        self._nesting = timer.nesting
        try:
            timer.task()
            self._checkpoint()
        finally:
            if timer.interval_ms is not None and timer.id in self.timers:
                self._arm(timer, timer.interval_ms)
            self._nesting = 0
        self.run_tasks()
        return True

    def run_until(self, due_limit: int | None) -> int:
        """Run the timers due by `due_limit`, or all of them, and return how many ran."""
        count = 0
        while (timer := self._peek(due_limit)) is not None:
            if count >= self.step_limit:
                raise self._runaway(
                    f"timers kept running: now_ms={self.now_ms}, due_limit={_or_none(due_limit)}, "
                    f"pending_tasks={len(self.timers)}, next_task=id={timer.id},due_at={timer.due_at},"
                    f"order={timer.order},interval_ms={_or_none(timer.interval_ms)}"
                )
            self.run_next(due_limit)
            count += 1
        if due_limit is not None:
            self.now_ms = due_limit
        return count

    def _arm(self, timer: Timer, delay_ms: int) -> None:
        if timer.kind in ("timeout", "interval"):
            if self._nesting > _FREE_NESTING_LEVELS:
                delay_ms = max(delay_ms, _NESTED_MINIMUM_MS)
            timer.nesting = self._nesting + 1
        timer.due_at, timer.order = self.now_ms + delay_ms, self._next_order
        self._next_order += 1
        heapq.heappush(self._heap, (timer.due_at, timer.order, timer))

    def _peek(self, due_limit: int | None) -> Timer | None:
        heap = self._heap
        while heap and heap[0][2].id not in self.timers:
            heapq.heappop(heap)
        return heap[0][2] if heap and (due_limit is None or heap[0][0] <= due_limit) else None

    def _runaway(self, what: str) -> LimitExceeded:
        return LimitExceeded(
            f"the timer step limit of {self.step_limit} was exceeded; {what}. An interval that is never "
            "cleared cannot be flushed: use advance_time, or raise the limit with set_timer_step_limit"
        )


def _or_none(value: int | None) -> object:
    return "none" if value is None else value
