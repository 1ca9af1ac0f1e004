"""Answers for `confirm` and `prompt`, and what `alert`, `print` and the console were given."""

from __future__ import annotations

from ..web.console import ConsoleLog, ConsoleMessage
from ..web.dialogs import Prompts
from .queries import Queries
from .vocabulary import query, step


class Dialogs(Queries):
    @property
    def _prompts(self) -> Prompts:
        return self.environment.service(Prompts)

    @step
    def enqueue_confirm_response(self, accepted: bool) -> None:
        """Answer one later `confirm`. Answers are used in the order given."""
        self._prompts.confirm_responses.append(accepted)

    @step
    def set_default_confirm_response(self, accepted: bool) -> None:
        """Answer every `confirm` that has no queued answer. At first they are declined."""
        self._prompts.default_confirm_response = accepted

    @step
    def enqueue_prompt_response(self, value: str | None) -> None:
        """Answer one later `prompt`, or cancel it with `None`."""
        self._prompts.prompt_responses.append(value)

    @step
    def set_default_prompt_response(self, value: str | None) -> None:
        """Answer every `prompt` that has no queued answer. At first they are cancelled."""
        self._prompts.default_prompt_response = value

    @query
    def take_alert_messages(self) -> list[str]:
        """What `alert` showed since the last call."""
        messages, self._prompts.alerts = self._prompts.alerts, []
        return messages

    @query
    def take_print_call_count(self) -> int:
        """How often the page called `print` since the last call."""
        count, self._prompts.print_count = self._prompts.print_count, 0
        return count

    @query
    def take_console_messages(self) -> list[ConsoleMessage]:
        """What the page logged since the last call, up to the last 10,000 messages."""
        kept = self.environment.service(ConsoleLog).messages
        messages = list(kept)
        kept.clear()
        return messages
