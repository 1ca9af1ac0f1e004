"""https://webaudio.github.io/web-speech-api/, on a machine with no voices and no microphone."""

from __future__ import annotations

from collections import deque
from typing import Any

from ..dom.event import Event
from ..dom.event_handlers import EventHandler, add_event_handlers
from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    Finite,
    PlatformObject,
    Readonly,
    UnsignedLong,
    Writable,
    attribute,
    constructor,
    extends,
    interface,
    method,
)


@interface
class SpeechSynthesisUtterance(EventTarget):
    text: Writable[str]
    lang: Writable[str] = ""
    voice: Writable[Any] = None
    volume: Writable[Finite] = 1
    rate: Writable[Finite] = 1
    pitch: Writable[Finite] = 1

    @constructor
    def __init__(self, scope: Current[GlobalScope], text: str = "") -> None:
        super().__init__(scope)
        self.text = text


add_event_handlers(SpeechSynthesisUtterance, "boundary end error mark pause resume start")


@interface
class SpeechSynthesisEvent(Event):
    utterance: Readonly[SpeechSynthesisUtterance | None] = None
    char_index: Readonly[UnsignedLong] = 0
    char_length: Readonly[UnsignedLong] = 0
    elapsed_time: Readonly[Finite] = 0
    name: Readonly[str] = ""


@interface
class SpeechSynthesisErrorEvent(SpeechSynthesisEvent):
    error: Readonly[str] = ""


@interface
class SpeechSynthesis(EventTarget):
    """Simplified: there are no voices. An utterance is recorded as the effect `speak`, and gets `error`."""

    paused: Readonly[bool] = False
    onvoiceschanged = EventHandler()

    def __init__(self, scope: GlobalScope) -> None:
        super().__init__(scope)
        self._window = scope
        self._queue: deque[SpeechSynthesisUtterance] = deque()
        scope.queue_task(lambda: self.fire("voiceschanged"))

    @attribute
    def speaking(self) -> bool:
        return bool(self._queue)

    @attribute
    def pending(self) -> bool:
        return len(self._queue) > 1

    @method
    def get_voices(self) -> list[object]:
        return []

    @method
    def speak(self, utterance: SpeechSynthesisUtterance) -> None:
        self._window.environment.effects.record("speak", utterance.text, lang=utterance.lang or None)
        self._queue.append(utterance)
        self._window.queue_task(self._fail_next)

    @method
    def cancel(self) -> None:
        self._queue.clear()

    @method
    def pause(self) -> None:
        self.paused = self.speaking

    @method
    def resume(self) -> None:
        self.paused = False

    def _fail_next(self) -> None:
        if self._queue:
            utterance, self.paused = self._queue.popleft(), False
            utterance.dispatch(
                SpeechSynthesisErrorEvent("error", utterance=utterance, error="synthesis-failed")
            )


@interface
class SpeechRecognitionErrorEvent(Event):
    error: Readonly[str] = ""
    message: Readonly[str] = ""


@interface(aliases=("webkitSpeechGrammarList",))
class SpeechGrammarList(PlatformObject):
    """Simplified: it only counts its grammars."""

    length: Readonly[int]

    @constructor
    def __init__(self) -> None:
        self.length = 0

    @method
    def add_from_string(self, grammar: str, weight: Finite = 1) -> None:
        self.length += 1


@interface(aliases=("webkitSpeechRecognitionEvent",))
class SpeechRecognitionEvent(Event):
    """Simplified: only a script sends one, and `results` is the object that it gives."""

    result_index: Readonly[UnsignedLong] = 0
    results: Readonly[Any] = None


@interface(aliases=("webkitSpeechRecognition",))
class SpeechRecognition(EventTarget):
    """Simplified: the microphone is refused, so `start` leads to `error` and `end`."""

    lang: Writable[str] = ""
    grammars: Writable[SpeechGrammarList | None] = None
    continuous: Writable[bool] = False
    interim_results: Writable[bool] = False
    max_alternatives: Writable[UnsignedLong] = 1

    @constructor
    def __init__(self, scope: Current[GlobalScope]) -> None:
        super().__init__(scope)
        self._window = scope
        self._is_started = self._was_refused = False

    @method
    def start(self) -> None:
        if self._is_started:
            raise DOMException("recognition has already started.", "InvalidStateError")
        self._is_started = True
        self._window.environment.effects.record("request_permission", "microphone")
        # Pages start again on `end`, for ever. Later refusals wait on the clock, so that a step can finish.
        if self._was_refused:
            self._window.loop.schedule(self._refuse, 100, "speech", self._window)
        else:
            self._window.queue_task(self._refuse)

    @method
    def stop(self) -> None:
        self._window.environment.effects.record("stop_listening")

    @method
    def abort(self) -> None:
        self.stop()

    def _refuse(self) -> None:
        self._is_started, self._was_refused = False, True
        self.dispatch(SpeechRecognitionErrorEvent("error", error="not-allowed"))
        self.fire("end")


add_event_handlers(
    SpeechRecognition,
    "audioend audiostart end error nomatch result soundend soundstart speechend speechstart start",
)


@extends(Window)
class _Speech(Window):
    @attribute
    def speech_synthesis(self) -> SpeechSynthesis:
        return self.service(SpeechSynthesis)
