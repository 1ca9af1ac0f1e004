"""https://webaudio.github.io/web-audio-api/#AudioNode"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ...dom.event_handlers import EventHandler
from ...dom.event_target import EventTarget
from ...script.exceptions import DOMException
from ...script.idl import (
    Finite,
    PlatformObject,
    Readonly,
    UnsignedLong,
    Writable,
    attribute,
    camel_case,
    constructor,
    interface,
    method,
)
from ...script.values import UNDEFINED, JsObject, JsRangeError, JsTypeError
from ..raw_values import typed_array_name
from .param import AudioParam

if TYPE_CHECKING:
    from .context import AudioContext


@interface
class AudioBuffer(PlatformObject):
    number_of_channels: Readonly[int]
    length: Readonly[int]
    sample_rate: Readonly[float]
    duration: Readonly[float]

    def __init__(self, channels: list[JsObject], length: int, sample_rate: float) -> None:
        self._channels = channels
        self.number_of_channels, self.length = len(channels), length
        self.sample_rate, self.duration = sample_rate, length / sample_rate

    @method
    def get_channel_data(self, channel: UnsignedLong) -> Any:
        if channel >= len(self._channels):
            raise DOMException(f"There is no channel {channel}.", "IndexSizeError")
        return self._channels[channel]


class _Constructible:
    @classmethod
    @constructor
    def construct(cls: Any, context: EventTarget, options: JsObject | None = None) -> Any:
        if context.idl.name != "AudioContext":
            raise JsTypeError(f"Failed to construct '{cls.__name__}': parameter 1 is not an AudioContext.")
        node = cls(context)
        for name in (*cls.params, *cls.settings):
            if options is not None and (value := options.get(camel_case(name))) is not UNDEFINED:
                owner, key = (
                    (getattr(node, name), "value") if name in cls.params else (node, camel_case(name))
                )
                realm = options.realm
                realm.use("set", realm.to_js(owner), key, realm.to_js(value))
        return node


@interface
class AudioNode(EventTarget):
    context: Readonly[object]

    # The default of each `AudioParam`, and the other members that the constructor's options may set.
    params: ClassVar[dict[str, float]] = {}
    settings: ClassVar[tuple[str, ...]] = ()

    def __init__(self, context: AudioContext) -> None:
        super().__init__(context.window)
        self.context = self._context = context
        self._outputs: dict[AudioNode | AudioParam, None] = {}
        for name, default in self.params.items():
            setattr(self, name, AudioParam(lambda: context.current_time, default))

    def __init_subclass__(cls) -> None:
        if cls.params or cls.settings:
            cls.construct = vars(_Constructible)["construct"]  # type: ignore[method-assign]

    @method
    def connect(self, destination: AudioNode | AudioParam, output: int = 0, input: int = 0) -> Any:
        self._outputs[destination] = None
        return destination if isinstance(destination, AudioNode) else UNDEFINED

    @method
    def disconnect(self, destination: AudioNode | AudioParam | int = 0) -> None:
        if isinstance(destination, int):
            self._outputs.clear()
        elif self._outputs.pop(destination, True):
            raise DOMException("The given destination is not connected.", "InvalidAccessError")


@interface
class AudioDestinationNode(AudioNode):
    max_channel_count: Readonly[int] = 2


@interface
class GainNode(AudioNode):
    gain: Readonly[AudioParam]
    params: ClassVar = {"gain": 1}


@interface
class DelayNode(AudioNode):
    delay_time: Readonly[AudioParam]
    params: ClassVar = {"delay_time": 0}


@interface
class StereoPannerNode(AudioNode):
    pan: Readonly[AudioParam]
    params: ClassVar = {"pan": 0}


@interface
class BiquadFilterNode(AudioNode):
    type: Writable[str] = "lowpass"
    frequency: Readonly[AudioParam]
    detune: Readonly[AudioParam]
    gain: Readonly[AudioParam]
    Q: Readonly[AudioParam]
    params: ClassVar = {"frequency": 350, "detune": 0, "gain": 0, "Q": 1}
    settings = ("type",)


@interface
class DynamicsCompressorNode(AudioNode):
    threshold: Readonly[AudioParam]
    knee: Readonly[AudioParam]
    ratio: Readonly[AudioParam]
    attack: Readonly[AudioParam]
    release: Readonly[AudioParam]
    params: ClassVar = {"threshold": -24, "knee": 30, "ratio": 12, "attack": 0.003, "release": 0.25}


@interface
class ConvolverNode(AudioNode):
    buffer: Writable[AudioBuffer | None] = None
    normalize: Writable[bool] = True
    settings = ("buffer",)


@interface
class AnalyserNode(AudioNode):
    """Simplified: it always hears silence."""

    fft_size: Writable[UnsignedLong] = 2048
    min_decibels: Writable[Finite] = -100
    max_decibels: Writable[Finite] = -30
    smoothing_time_constant: Writable[Finite] = 0.8
    settings = ("fft_size", "min_decibels", "max_decibels", "smoothing_time_constant")

    @attribute
    def frequency_bin_count(self) -> int:
        return self.fft_size // 2

    @method
    def get_byte_frequency_data(self, array: JsObject) -> None:
        _fill(array, 0, self.frequency_bin_count)

    @method
    def get_float_frequency_data(self, array: JsObject) -> None:
        _fill(array, float("-inf"), self.frequency_bin_count)

    @method
    def get_byte_time_domain_data(self, array: JsObject) -> None:
        _fill(array, 128, self.fft_size)

    @method
    def get_float_time_domain_data(self, array: JsObject) -> None:
        _fill(array, 0, self.fft_size)


def _fill(array: JsObject, value: float, count: int) -> None:
    if typed_array_name(array) is None:
        raise JsTypeError("The argument is not a typed array.")
    array.get("fill")(value, 0, count, this=array)


@interface
class MediaElementAudioSourceNode(AudioNode):
    media_element: Readonly[object]


@interface
class AudioScheduledSourceNode(AudioNode):
    """Simplified: starting one is recorded as the effect `play_sound`. `ended` comes on the fake clock."""

    onended = EventHandler()

    _start: float | None = None
    _timer: int | None = None
    _has_ended = False

    def sound_at(self, time: float) -> dict[str, object]:
        """What the effect says about it."""
        raise NotImplementedError

    @method
    def start(self, when: Finite = 0) -> None:
        if self._start is not None:
            raise DOMException("cannot call start more than once.", "InvalidStateError")
        if when < 0:
            raise JsRangeError(f"The start time provided ({when}) is less than 0.")
        now = self._context.current_time
        self._start = max(when, now)
        delay = round((self._start - now) * 1000) or None
        self._context.window.environment.effects.record(
            "play_sound", **self.sound_at(self._start), in_ms=delay
        )

    @method
    def stop(self, when: Finite = 0) -> None:
        if self._start is None:
            raise DOMException("cannot call stop without calling start first.", "InvalidStateError")
        window = self._context.window
        if self._timer is not None:
            window.loop.cancel(self._timer)
        delay = round((when - self._context.current_time) * 1000)
        if delay <= 0:
            window.queue_task(self._end)
        else:
            self._timer = window.loop.schedule(self._end, delay, "sound", window)

    def _end(self) -> None:
        if not self._has_ended:
            self._has_ended = True
            self.fire("ended")


@interface
class OscillatorNode(AudioScheduledSourceNode):
    type: Writable[str] = "sine"
    frequency: Readonly[AudioParam]
    detune: Readonly[AudioParam]
    params: ClassVar = {"frequency": 440, "detune": 0}
    settings = ("type",)

    def sound_at(self, time: float) -> dict[str, object]:
        return {"wave": self.type, "hz": round(float(self.frequency.value_at(time)), 2)}


@interface
class AudioBufferSourceNode(AudioScheduledSourceNode):
    buffer: Writable[AudioBuffer | None] = None
    loop: Writable[bool] = False
    playback_rate: Readonly[AudioParam]
    detune: Readonly[AudioParam]
    params: ClassVar = {"playback_rate": 1, "detune": 0}
    settings = ("buffer", "loop")

    def sound_at(self, time: float) -> dict[str, object]:
        return {"seconds": round(self.buffer.duration, 3) if self.buffer else 0, "loop": self.loop or None}

    @method
    def start(self, when: Finite = 0, offset: Finite = 0, duration: Finite | None = None) -> None:
        super().start(when)
        if duration is None and self.buffer and not self.loop:
            duration = self.buffer.duration - offset
        if duration is not None and self._start is not None and self.playback_rate.value > 0:
            self.stop(self._start + duration / self.playback_rate.value)
