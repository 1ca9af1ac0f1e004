"""https://webaudio.github.io/web-audio-api/#AudioContext"""

from __future__ import annotations

from typing import Any, TypedDict

from ...dom.event_handlers import EventHandler
from ...dom.event_target import EventTarget
from ...dom.scope import GlobalScope
from ...html.elements.media import HTMLMediaElement
from ...script.exceptions import DOMException
from ...script.idl import Current, Finite, Readonly, UnsignedLong, attribute, constructor, interface, method
from ...script.values import UNDEFINED, Promise
from . import nodes


class AudioContextOptions(TypedDict, total=False):
    sample_rate: Finite


@interface
class AudioContext(EventTarget):
    """Simplified: it runs at once, on the fake clock. It computes no sound and decodes no file."""

    destination: Readonly[nodes.AudioDestinationNode]
    sample_rate: Readonly[float]
    state: Readonly[str] = "running"
    onstatechange = EventHandler()

    @constructor
    def __init__(self, scope: Current[GlobalScope], options: AudioContextOptions | None = None) -> None:
        super().__init__(scope)
        self.window = scope
        self.sample_rate = (options or {}).get("sample_rate", 44100)
        self.destination = nodes.AudioDestinationNode(self)
        self._banked_ms, self._since_ms = 0, scope.loop.now_ms

    @attribute
    def current_time(self) -> float:
        return self._running_ms() / 1000

    def _running_ms(self) -> int:
        return self._banked_ms + (self.window.loop.now_ms - self._since_ms) * (self.state == "running")

    def _become(self, state: str) -> Promise[Any]:
        if self.state == "closed":
            raise DOMException("The AudioContext is closed.", "InvalidStateError")
        if state != self.state:
            self._banked_ms, self._since_ms, self.state = self._running_ms(), self.window.loop.now_ms, state
            self.window.queue_task(lambda: self.fire("statechange"))
        return Promise.resolved(UNDEFINED)

    @method
    def resume(self) -> Promise[None]:
        return self._become("running")

    @method
    def suspend(self) -> Promise[None]:
        return self._become("suspended")

    @method
    def close(self) -> Promise[None]:
        return self._become("closed")

    @method
    def create_buffer(self, channels: UnsignedLong, length: UnsignedLong, rate: Finite) -> nodes.AudioBuffer:
        if not (1 <= channels <= 32 and length and 3000 <= rate <= 768000):
            raise DOMException("The channels, length or sample rate is out of range.", "NotSupportedError")
        realm = self.window.realm
        samples = realm.from_js(realm.use("get", self.window.wrapper, "Float32Array"))
        return nodes.AudioBuffer([samples.construct(length) for _ in range(channels)], length, rate)

    @method
    def create_media_element_source(self, element: HTMLMediaElement) -> nodes.AudioNode:
        node = nodes.MediaElementAudioSourceNode(self)
        node.media_element = element
        return node


def _add_factory(name: str, kind: type[nodes.AudioNode]) -> None:
    def create(self: AudioContext) -> nodes.AudioNode:
        return kind(self)

    create.__name__ = f"create_{name}"
    setattr(AudioContext, create.__name__, method(create))


for _name, _kind in {
    "analyser": nodes.AnalyserNode,
    "biquad_filter": nodes.BiquadFilterNode,
    "buffer_source": nodes.AudioBufferSourceNode,
    "convolver": nodes.ConvolverNode,
    "delay": nodes.DelayNode,
    "dynamics_compressor": nodes.DynamicsCompressorNode,
    "gain": nodes.GainNode,
    "oscillator": nodes.OscillatorNode,
    "stereo_panner": nodes.StereoPannerNode,
}.items():
    _add_factory(_name, _kind)
