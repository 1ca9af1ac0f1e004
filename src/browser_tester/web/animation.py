"""`element.animate` on the fake clock: https://drafts.csswg.org/web-animations-1/#the-animation-interface"""

from __future__ import annotations

import math
from functools import partial
from typing import TypedDict, cast

from ..css.declarations import Block
from ..css.style_declaration import StyledElement
from ..css.style_sheet import Styles
from ..dom.document import Document
from ..dom.element import Element
from ..dom.event import Event
from ..dom.event_handlers import EventHandler
from ..dom.event_target import EventTarget
from ..dom.node import Node
from ..dom.shadow_root import ShadowRoot
from ..dom.tree import is_inclusive_ancestor
from ..html.element import HTMLOrSVGElement
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    Finite,
    PlatformObject,
    Readonly,
    Writable,
    attribute,
    constructor,
    extends,
    interface,
    method,
)
from ..script.values import JsObject, Promise
from .keyframe_effect import AnimationOptions, KeyframeEffect


@interface
class AnimationPlaybackEvent(Event):
    current_time: Readonly[float | None] = None
    timeline_time: Readonly[float | None] = None


@interface
class DocumentTimeline(PlatformObject):
    def __init__(self, window: Window) -> None:
        self._window = window
        # Those that are playing, paused or holding their last values, by target.
        self.animations: dict[Element, dict[Animation, None]] = {}

    @attribute
    def current_time(self) -> float:
        return self._window.loop.elapsed_ms

    def track(self, animation: Animation, target: Element, is_relevant: bool) -> None:
        own, animated = self.animations.setdefault(target, {}), self._window.service(Styles).animated
        if is_relevant:
            own[animation], animated[target] = None, partial(self._held_values, target)
            return
        own.pop(animation, None)
        if not own:
            del self.animations[target]
            animated.pop(target, None)

    def _held_values(self, target: Element) -> Block:
        effects = (animation.effect for animation in self.animations[target] if animation.effect)
        return {name: value for effect in effects for name, value in effect.held_values().items()}


@interface
class Animation(EventTarget):
    """Simplified: it starts at once, and styles jump from keyframe to keyframe without interpolation."""

    id: Writable[str] = ""
    effect: Readonly[KeyframeEffect | None]
    timeline: Readonly[DocumentTimeline]
    pending: Readonly[bool] = False
    onfinish = EventHandler()
    oncancel = EventHandler()

    @constructor
    def __init__(
        self, window: Current[Window], effect: KeyframeEffect | None = None, _timeline: object = None
    ) -> None:
        super().__init__(window)
        self._window, self.effect, self.timeline = window, effect, window.service(DocumentTimeline)
        # The current time was `_held` when the clock read `_since`. It stands still while `_since` is `None`.
        self._held: float | None = None
        self._since: float | None = None
        self._rate = 1.0
        self._timer = 0
        self._has_finished = False
        self._finished: Promise[Animation] | None = None
        self._ready: Promise[Animation] | None = None
        if effect is not None:
            effect.on_change, effect.local_time = self._update, lambda: self.current_time

    @property
    def _end(self) -> float:
        return self.effect.end_time if self.effect else 0

    @attribute
    def current_time(self) -> float | None:
        if self._held is None or self._since is None:
            return self._held
        time = self._held + (self.timeline.current_time - self._since) * self._rate
        return min(time, max(self._end, self._held)) if self._rate > 0 else max(time, min(self._held, 0))

    @current_time.setter
    def current_time(self, value: Finite | None) -> None:
        if value is not None:
            self._seek(value, self._since is not None)

    @attribute
    def start_time(self) -> float | None:
        return None if self._since is None else self._since - (self._held or 0) / (self._rate or 1)

    @start_time.setter
    def start_time(self, value: Finite | None) -> None:
        if value is None:
            self._seek(self.current_time, False)
        else:
            self._seek((self.timeline.current_time - value) * self._rate, True)

    @attribute
    def playback_rate(self) -> float:
        return self._rate

    @playback_rate.setter
    def playback_rate(self, value: Finite) -> None:
        time, self._rate = self.current_time, value
        self._seek(time, self._since is not None)

    @attribute
    def play_state(self) -> str:
        time = self.current_time
        if time is None or self._since is None:
            return "idle" if time is None else "paused"
        is_over = time >= self._end if self._rate > 0 else self._rate < 0 and time <= 0
        return "finished" if is_over else "running"

    @attribute
    def ready(self) -> Promise[Animation]:
        self._ready = self._ready or Promise.resolved(self)
        return self._ready

    @attribute
    def finished(self) -> Promise[Animation]:
        if self._finished is None:
            self._finished = Promise.resolved(self) if self._has_finished else Promise()
        return self._finished

    def _seek(self, time: float | None, runs: bool) -> None:
        self._held, self._since = time, self.timeline.current_time if runs else None
        self._update()

    def _update(self) -> None:
        window, state, time = self._window, self.play_state, self.current_time or 0
        window.loop.cancel(self._timer)
        if state == "running" and self._rate:
            remaining = ((self._end if self._rate > 0 else 0) - time) / self._rate
            if math.isfinite(remaining):
                self._timer = window.loop.schedule(self._update, math.ceil(remaining), "animation", window)
        if state == "finished" and not self._has_finished:
            if self._finished is not None:
                self._finished.resolve(self)
            self._announce("finish", time)
        elif state != "finished" and self._has_finished:
            self._finished = None
        self._has_finished = state == "finished"
        if self.effect and self.effect.target:
            fills = self.effect.timing["fill"] in ("both", "forwards" if self._rate > 0 else "backwards")
            self.timeline.track(self, self.effect.target, fills if self._has_finished else state != "idle")

    def _announce(self, type: str, time: float | None) -> None:
        event = AnimationPlaybackEvent(type, current_time=time, timeline_time=self.timeline.current_time)
        self._window.queue_task(lambda: self.dispatch(event))

    def _far_end(self, is_forwards: bool) -> float:
        if is_forwards and math.isinf(self._end):
            raise DOMException("The animation has no end.", "InvalidStateError")
        return self._end if is_forwards else 0

    @method
    def play(self) -> None:
        time = self.current_time
        resumes = time is not None and (0 <= time < self._end if self._rate >= 0 else 0 < time <= self._end)
        self._seek(time if resumes else self._far_end(self._rate < 0), True)

    @method
    def pause(self) -> None:
        self._seek(self._far_end(self._rate < 0) if self._held is None else self.current_time, False)

    @method
    def finish(self) -> None:
        if not self._rate:
            raise DOMException("An animation with a playbackRate of 0 cannot finish.", "InvalidStateError")
        self._seek(self._far_end(self._rate > 0), True)

    @method
    def reverse(self) -> None:
        self._held, self._since, self._rate = self.current_time, None, -self._rate
        self.play()

    @method
    def update_playback_rate(self, rate: Finite) -> None:
        self.playback_rate = rate

    @method
    def cancel(self) -> None:
        if self._held is not None:
            if (promise := self._finished) is not None:
                # The standard marks this rejection as handled.
                realm = self._window.realm
                wrapped = realm.from_js(realm.to_js(promise))
                wrapped.get("catch")(lambda _reason: None, this=wrapped)
                promise.reject(DOMException("The user aborted a request.", "AbortError"))
            self._finished = None
            self._announce("cancel", None)
            self._seek(None, False)

    @method
    def commit_styles(self) -> None:
        if self.effect and isinstance(self.effect.target, HTMLOrSVGElement):
            style = cast("StyledElement", self.effect.target).style
            style.write(style.read() | self.effect.held_values())


class GetAnimationsOptions(TypedDict, total=False):
    subtree: bool


def _animations_in(node: Node, includes_descendants: bool) -> list[Animation]:
    window = node.node_document.default_view
    tracked = window.service(DocumentTimeline).animations if window and node.is_connected else {}
    if not includes_descendants:
        return list(tracked.get(node, ())) if isinstance(node, Element) else []
    return [one for target, own in tracked.items() if is_inclusive_ancestor(node, target) for one in own]


@extends(Element)
class _Animatable(Element):
    @method
    def animate(
        self,
        window: Current[Window],
        keyframes: JsObject | None,
        options: AnimationOptions | float | None = None,
    ) -> Animation:
        animation = Animation(window, KeyframeEffect(self, keyframes, options))
        animation.id = options.get("id", "") if isinstance(options, dict) else ""
        animation.play()
        return animation

    @method
    def get_animations(self, options: GetAnimationsOptions | None = None) -> list[Animation]:
        return _animations_in(self, (options or {}).get("subtree", False))


@extends(Document, ShadowRoot)
class _TreeAnimations(Node):
    @method
    def get_animations(self) -> list[Animation]:
        return _animations_in(self, True)


@extends(Document)
class _Timeline(Document):
    @attribute
    def timeline(self) -> DocumentTimeline | None:
        return self.default_view.service(DocumentTimeline) if self.default_view else None
