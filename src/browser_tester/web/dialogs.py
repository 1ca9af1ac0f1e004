"""`alert`, `confirm`, `prompt` and `print`: https://html.spec.whatwg.org/#user-prompts"""

from __future__ import annotations

from collections import deque

from ..dom.environment import Environment
from ..html.window import Window
from ..script.idl import extends, method


class Prompts:
    """A service of the environment: the answers that a test has prepared, and what it has not yet taken."""

    def __init__(self, environment: Environment) -> None:
        self._record = environment.effects.record
        self.alerts: list[str] = []
        self.print_count = 0
        self.confirm_responses: deque[bool] = deque()
        self.prompt_responses: deque[str | None] = deque()
        self.default_confirm_response = False
        self.default_prompt_response: str | None = None

    def alert(self, message: str) -> None:
        self.alerts.append(message)
        self._record("alert", message)

    def confirm(self, message: str) -> bool:
        answer = self.confirm_responses.popleft() if self.confirm_responses else self.default_confirm_response
        self._record("confirm", message, answer=answer)
        return answer

    def prompt(self, message: str, default: str) -> str | None:
        answer = self.prompt_responses.popleft() if self.prompt_responses else self.default_prompt_response
        self._record("prompt", message, default=default or None, answer=answer)
        return answer

    def print(self) -> None:
        self.print_count += 1
        self._record("print")


@extends(Window)
class _UserPrompts(Window):
    @method
    def alert(self, *message: str) -> None:
        """`alert()` is empty, but `alert(undefined)` says "undefined"."""
        self.environment.service(Prompts).alert(message[0] if message else "")

    @method
    def confirm(self, message: str = "") -> bool:
        return self.environment.service(Prompts).confirm(message)

    @method
    def prompt(self, message: str = "", default: str = "") -> str | None:
        return self.environment.service(Prompts).prompt(message, default)

    @method
    def print(self) -> None:
        self.fire("beforeprint")
        self.environment.service(Prompts).print()
        self.fire("afterprint")
