"""https://html.spec.whatwg.org/#media-elements"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from ...dom.infra import ascii_lower
from ...dom.urls import resolve_url
from ...script.exceptions import DOMException
from ...script.idl import Constant, Finite, Readonly, Writable, attribute, method
from ...script.values import UNDEFINED, JsObject, Promise
from ..element import HTMLElement
from ..file_headers import media_duration
from ..resources import LoadQueue, fetch_resource
from .interfaces import from_table
from .media_parts import MediaError, TimeRanges

_TIME_UPDATE_MS = 250
_CODEC_TYPES = frozenset("audio/aac audio/flac audio/mp3 audio/mpeg".split())
_CONTAINER_TYPES = frozenset(
    """application/ogg audio/mp4 audio/ogg audio/wav audio/webm audio/x-m4a audio/x-wav video/mp4 video/ogg
    video/webm""".split()
)


@from_table
class HTMLMediaElement(HTMLElement):
    """Simplified: nothing is decoded or heard. A WAV, MP3 or MP4 file plays for the length in its header, on
    the fake clock; other formats never end. Playing needs no gesture, there are no text tracks, and
    `srcObject` is kept but not played.
    """

    NETWORK_EMPTY: Constant = 0
    NETWORK_IDLE: Constant = 1
    NETWORK_LOADING: Constant = 2
    NETWORK_NO_SOURCE: Constant = 3
    HAVE_NOTHING: Constant = 0
    HAVE_METADATA: Constant = 1
    HAVE_CURRENT_DATA: Constant = 2
    HAVE_FUTURE_DATA: Constant = 3
    HAVE_ENOUGH_DATA: Constant = 4

    error: Readonly[MediaError | None] = None
    current_src: Readonly[str] = ""
    network_state: Readonly[int] = 0
    ready_state: Readonly[int] = 0
    duration: Readonly[float] = math.nan
    paused: Readonly[bool] = True
    seeking: Readonly[bool] = False
    default_playback_rate: Writable[Finite] = 1
    preserves_pitch: Writable[bool] = True
    src_object: Writable[JsObject | None] = None

    tracks_connection = has_live_state = True
    _volume = _rate = 1.0
    _muted = False
    # The position in seconds when the clock stood at `_since`, which is `None` unless the position moves.
    _position = 0.0
    _since: int | None = None
    _timer = 0
    _play_promises: tuple[Promise[Any], ...] = ()

    # Loading

    @method
    def can_play_type(self, type: str) -> str:
        essence, _, parameters = ascii_lower(type).partition(";")
        if essence.strip() in _CONTAINER_TYPES:
            return "probably" if "codecs" in parameters else "maybe"
        return "probably" if essence.strip() in _CODEC_TYPES else ""

    @method
    def load(self) -> None:
        if self.network_state != self.NETWORK_EMPTY and (self.ready_state or self.error):
            self._queue("emptied")
        if self.network_state != self.NETWORK_EMPTY and not self.paused:
            self.paused = True
            self._reject_play("The play() request was interrupted by a new load request.", "AbortError")
        self.error, self.ready_state, self.duration = None, self.HAVE_NOTHING, math.nan
        self._rate = self.default_playback_rate
        self._move_to(0)
        self._request_source()

    def _request_source(self) -> None:
        if window := self.node_document.default_view:
            self.network_state = self.NETWORK_NO_SOURCE
            window.service(LoadQueue).add(self, self._select_source)

    def _select_source(self) -> None:
        """https://html.spec.whatwg.org/#concept-media-load-algorithm"""
        window = self.node_document.default_view
        sources = [self] if "src" in self.attrs else [e for e in self.children if e.is_html("source")]
        if window is None or not sources:
            self.network_state = self.NETWORK_EMPTY
            return
        self._queue("loadstart")
        for source in sources:
            src, type = source.attrs.get("src"), source.attrs.get("type")
            if src and (not type or self.can_play_type(type)):
                self.current_src = resolve_url(src, self.node_document.base_url) or ""
                data = fetch_resource(window, self.current_src, self.local_name) if self.current_src else None
                if data and (duration := media_duration(data)) is not None:
                    self._become_ready(duration)
                    return
            if source is not self:
                window.queue_task(partial(source.fire, "error"))
        if sources == [self]:
            self.error = MediaError(f"No file or mock gives a known recording for {self.current_src}")
            self._queue("error")
            self._reject_play(self.error.message, "NotSupportedError")

    def _become_ready(self, duration: float) -> None:
        self.duration, self.ready_state, self.network_state = (
            duration,
            self.HAVE_ENOUGH_DATA,
            self.NETWORK_IDLE,
        )
        self._queue("durationchange", "loadedmetadata", "loadeddata", "canplay")
        if not self.paused:
            self._begin_playing()
        elif "autoplay" in self.attrs:
            self._play()
        self._queue("canplaythrough")

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "src" and new is not None:
            self.load()

    def initialize_attributes(self, attrs: dict[str, str]) -> None:
        super().initialize_attributes(attrs)
        self._muted = "muted" in attrs

    def connected_steps(self) -> None:
        self.notice_source()

    def notice_source(self) -> None:
        if self.network_state == self.NETWORK_EMPTY:
            self._request_source()

    def disconnected_steps(self) -> None:
        if not self.paused and self.scope is not None:
            self.scope.add_microtask(lambda: self.is_connected or self.pause())

    # Playing

    @method
    def play(self) -> Promise[None]:
        if self.error is not None:
            self._record("play")
            raise DOMException(self.error.message, "NotSupportedError")
        promise: Promise[Any] = Promise()
        self._play_promises += (promise,)
        self.notice_source()
        self._play()
        return promise

    def _play(self) -> None:
        if self.ended:
            self._move_to(0)
        if self.paused:
            self.paused = False
            self._record("play")
            self._queue("play")
            if self.ready_state:
                self._begin_playing()
            else:
                self._queue("waiting")
        elif self.ready_state:
            self._settle_play(None)

    def _begin_playing(self) -> None:
        self._move_to(self.current_time)
        self._queue("playing")
        self._settle_play(None)

    @method
    def pause(self) -> None:
        if not self.paused:
            self.paused = True
            self._move_to(self.current_time)
            self._record("pause")
            self._queue("timeupdate", "pause")
            self._reject_play("The play() request was interrupted by a call to pause().", "AbortError")

    def _reject_play(self, message: str, name: str) -> None:
        self._settle_play(DOMException(message, name))

    def _settle_play(self, error: DOMException | None) -> None:
        promises, self._play_promises = self._play_promises, ()
        for promise in promises:
            self._queue_task(partial(promise.reject, error) if error else partial(promise.resolve, UNDEFINED))

    # The position

    @attribute
    def current_time(self) -> float:
        if self._since is None or self.scope is None:
            return self._position
        position = self._position + (self.scope.loop.now_ms - self._since) * self._rate / 1000
        return (
            position % self.duration
            if "loop" in self.attrs and self.duration
            else min(position, self.duration)
        )

    @current_time.setter
    def current_time(self, value: Finite) -> None:
        self._move_to(max(0, min(value, self.duration)) if self.ready_state else value)
        if self.ready_state:
            self._queue("seeking", "timeupdate", "seeked")

    @attribute
    def ended(self) -> bool:
        return self.current_time >= self.duration and "loop" not in self.attrs

    def _move_to(self, position: float) -> None:
        """Set the position, and the timer for the next event that playing from there brings."""
        self._position, self._since = position, None
        if (scope := self.scope) is None:
            return
        scope.loop.cancel(self._timer)
        if self.paused or not self.ready_state or not self._rate:
            return
        self._since = scope.loop.now_ms
        # What never ends gets no timer, so that background music does not keep `flush` from returning.
        if "loop" not in self.attrs and math.isfinite(self.duration):
            delay = math.ceil((self.duration - position) / self._rate * 1000)
            if self.listeners and self.listeners.get("timeupdate"):
                delay = min(delay, _TIME_UPDATE_MS)
            self._timer = scope.loop.schedule(self._advance, delay, "media", scope)

    def _advance(self) -> None:
        if has_ended := self.ended:
            self.paused = True
        self._move_to(self.current_time)
        self._queue("timeupdate", *(("pause", "ended") if has_ended else ()))

    @attribute
    def playback_rate(self) -> float:
        return self._rate

    @playback_rate.setter
    def playback_rate(self, value: Finite) -> None:
        if value and not 0.0625 <= value <= 16:
            raise DOMException(f"The playback rate {value} is not supported.", "NotSupportedError")
        if value != self._rate:
            position, self._rate = self.current_time, value
            self._move_to(position)
            self._queue("ratechange")

    @attribute
    def buffered(self) -> TimeRanges:
        return TimeRanges(self.duration if self.ready_state else None)

    @attribute
    def seekable(self) -> TimeRanges:
        return self.buffered

    @attribute
    def played(self) -> TimeRanges:
        return TimeRanges(self.current_time or None)

    # Sound

    @attribute
    def volume(self) -> float:
        return self._volume

    @volume.setter
    def volume(self, value: Finite) -> None:
        if not 0 <= value <= 1:
            raise DOMException(
                f"The volume provided ({value:g}) is outside the range [0, 1].", "IndexSizeError"
            )
        if value != self._volume:
            self._volume = value
            self._queue("volumechange")

    @attribute
    def muted(self) -> bool:
        return self._muted

    @muted.setter
    def muted(self, value: bool) -> None:
        if value != self.muted:
            self._muted = value
            self._queue("volumechange")

    def live_state(self) -> dict[str, str | bool]:
        flags = {"playing": not self.paused, "muted": self.muted and "muted" not in self.attrs}
        return super().live_state() | {name: True for name, is_set in flags.items() if is_set}

    def _queue(self, *types: str) -> None:
        for type in types:
            self._queue_task(partial(self.fire, type))

    def _queue_task(self, task: Callable[[], object]) -> None:
        if self.scope is not None:
            self.scope.queue_task(task)

    def _record(self, action: str) -> None:
        if self.scope is not None:
            source = self.attrs.get("src") or self.current_src
            shown = f"{source[:40]}…" if source.startswith("data:") else source
            self.scope.environment.effects.record(action, self.trace_label, src=shown or None)


@from_table
class HTMLAudioElement(HTMLMediaElement):
    pass


@from_table
class HTMLVideoElement(HTMLMediaElement):
    """Simplified: as `HTMLMediaElement`; `videoWidth` and `videoHeight` stay 0."""

    video_width: Readonly[int] = 0
    video_height: Readonly[int] = 0


@from_table
class HTMLSourceElement(HTMLElement):
    tracks_connection = True

    def connected_steps(self) -> None:
        if isinstance(self.parent_node, HTMLMediaElement):
            self.parent_node.notice_source()
