"""The trace of events and timers. Snapshots record it whatever is set here."""

from __future__ import annotations

from ..errors import InvalidArgument
from .core import HarnessCore
from .vocabulary import query, step


class Tracing(HarnessCore):
    @step
    def enable_trace(self, enabled: bool) -> None:
        """Start or stop keeping trace lines, which also go to standard error."""
        self.environment.trace.enabled = enabled

    @step
    def set_trace_stderr(self, enabled: bool) -> None:
        """Choose whether trace lines go to standard error."""
        self.environment.trace.to_stderr = enabled

    @step
    def set_trace_events(self, enabled: bool) -> None:
        """Choose whether events are traced."""
        self.environment.trace.categories["event"] = enabled

    @step
    def set_trace_timers(self, enabled: bool) -> None:
        """Choose whether timers are traced."""
        self.environment.trace.categories["timer"] = enabled

    @step
    def set_trace_log_limit(self, max_entries: int) -> None:
        """Keep only this many of the newest trace lines. The default is 10,000."""
        if max_entries < 1:
            raise InvalidArgument(f"set_trace_log_limit: max_entries must be at least 1, not {max_entries}")
        self.environment.trace.set_limit(max_entries)

    @query
    def take_trace_logs(self) -> list[str]:
        """The trace lines since the last call."""
        lines = self.environment.trace.lines
        taken = list(lines)
        lines.clear()
        return taken
