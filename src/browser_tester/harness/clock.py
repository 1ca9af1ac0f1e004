"""The fake clock, its timers, and random numbers."""

from __future__ import annotations

from ..errors import InvalidArgument
from ..loop.event_loop import PendingTimer
from .core import HarnessCore
from .vocabulary import query, step


class Clock(HarnessCore):
    @query
    def now_ms(self) -> int:
        """The clock, which `Date.now()` reads too."""
        return self.environment.loop.now_ms

    @query
    def pending_timers(self) -> list[PendingTimer]:
        """The timers that have not run, in the order that they will."""
        return self.environment.loop.pending()

    @step
    def advance_time(self, ms: int) -> None:
        """Move the clock forward, running each timer at its due time."""
        if ms < 0:
            raise InvalidArgument(f"advance_time: ms must not be negative, not {ms}")
        start = self.now_ms()
        ran = self.environment.loop.run_until(start + ms)
        self._log(f"advance delta_ms={ms} from={start} to={start + ms} ran_due={ran}")

    @step
    def advance_time_to(self, target_ms: int) -> None:
        """Move the clock to a time, running each timer at its due time."""
        start = self.now_ms()
        if target_ms < start:
            raise InvalidArgument(f"advance_time_to: target_ms is {target_ms}, but the clock is at {start}")
        ran = self.environment.loop.run_until(target_ms)
        self._log(f"advance_to from={start} to={target_ms} ran_due={ran}")

    @step
    def flush(self) -> None:
        """Run timers, moving the clock, until none is left."""
        start = self.now_ms()
        ran = self.environment.loop.run_until(None)
        self._log(f"flush from={start} to={self.now_ms()} ran={ran}")

    @step
    def run_due_timers(self) -> int:
        """Run the timers that are due without moving the clock, and return how many ran."""
        ran = self.environment.loop.run_until(self.now_ms())
        self._log(f"run_due now_ms={self.now_ms()} ran={ran}")
        return ran

    @step
    def run_next_timer(self) -> bool:
        """Move the clock to the next timer and run it. False if there is none."""
        return self.environment.loop.run_next(None)

    @step
    def run_next_due_timer(self) -> bool:
        """Run one timer that is due. False if none is."""
        return self.environment.loop.run_next(self.now_ms())

    @step
    def clear_timer(self, timer_id: int) -> bool:
        """Cancel a timer. False if it is not pending."""
        return self.environment.loop.cancel(timer_id)

    @step
    def clear_all_timers(self) -> int:
        """Cancel every timer, and return how many there were."""
        return self.environment.loop.cancel_all()

    @step
    def set_timer_step_limit(self, max_steps: int) -> None:
        """Set how many timers one call may run. The default is 10,000."""
        if max_steps < 1:
            raise InvalidArgument(f"set_timer_step_limit: max_steps must be at least 1, not {max_steps}")
        self.environment.loop.step_limit = max_steps

    @step
    def set_random_seed(self, seed: int) -> None:
        """Restart `Math.random` and `crypto` from a seed."""
        if seed < 0:
            raise InvalidArgument(f"set_random_seed: seed must not be negative, not {seed}")
        self.environment.random.seed(seed)

    def _log(self, summary: str) -> None:
        self.environment.trace.log("timer", summary)
