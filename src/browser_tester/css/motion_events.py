"""The events of CSS transitions and animations, on the fake clock and only where a page listens for them.

https://drafts.csswg.org/css-transitions-1/#starting and https://drafts.csswg.org/css-animations-1/#events
"""

from __future__ import annotations

import math
import re
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

from ..dom.element import Element
from ..dom.event import Event
from ..dom.event_target import LISTENER_HOOKS, EventTarget
from ..dom.node import Node
from ..dom.tree import children
from ..html.element import ATTRIBUTE_HOOKS
from ..html.window import Window
from ..script.idl import Readonly, interface
from .computed import Resolver, parent_of
from .properties import longhands_of, physical, properties, property_named
from .restyling import Changes, Restyling
from .syntax import split_list
from .visibility import has_box, is_rendered, resolver_for

T = TypeVar("T")

# What `all` stands for: comparing each of the 500 properties would be too slow.
_COMMONLY_ANIMATED = """background-color border-bottom-color border-left-color border-right-color
border-top-color bottom box-shadow color filter font-size height left margin-bottom margin-left margin-right
margin-top max-height max-width opacity padding-bottom padding-left padding-right padding-top right rotate
scale top transform translate visibility width""".split()
_FADES_FROM_NONE = frozenset(
    "backdrop-filter box-shadow filter rotate scale text-shadow transform translate".split()
)
_REMEMBERED_CHANGES = 32


@interface
class TransitionEvent(Event):
    property_name: Readonly[str] = ""
    elapsed_time: Readonly[float] = 0
    pseudo_element: Readonly[str] = ""


@interface
class AnimationEvent(Event):
    animation_name: Readonly[str] = ""
    elapsed_time: Readonly[float] = 0
    pseudo_element: Readonly[str] = ""


class _RecentChanges(deque[tuple[Element, str, str | None, int]]):
    """Scripts often start a transition first and listen for its end afterwards."""

    def __init__(self, _window: Window) -> None:
        super().__init__(maxlen=_REMEMBERED_CHANGES)


def _remember(key: str, element: Element, old: str | None, _new: str | None) -> None:
    if element.tree_scope is not None and (window := element.node_document.default_view):
        window.service(_RecentChanges).append((element, key, old, window.loop.now_ms))


class _Motions:
    def __init__(self, window: Window) -> None:
        self._window = window
        self._listening: set[EventTarget] = set()
        # The timers of each, by element and by the name of the property or the keyframes.
        self._transitions: dict[Element, dict[str, list[int]]] = {}
        self._animations: dict[Element, dict[str, list[int]]] = {}
        self._restyling = window.service(Restyling)
        self._restyling.followers.append(self._update)

    def listen(self, target: EventTarget) -> None:
        root = target if isinstance(target, Node) else self._window.document
        if self._is_heard(root):
            return
        self._listening.add(root)
        self._restyling.mark(root)
        for element, key, old, time in self._window.service(_RecentChanges):
            if time == self._window.loop.now_ms:
                self._restyling.attribute_changed(element, key, old, element.attrs.get(key))

    def _is_heard(self, node: Node | None) -> bool:
        while node is not None and node not in self._listening:
            node = node.parent_node or node.fragment_host
        return node is not None

    def _heard_elements(self, changes: Changes) -> Iterator[Element]:
        roots = (root for root in changes.roots if not changes.reach(root.parent_node))
        pending = [(root, self._is_heard(root)) for root in roots][::-1]
        while pending:
            node, is_heard = pending.pop()
            is_heard = is_heard or node in self._listening
            if is_heard and isinstance(node, Element):
                yield node
            below = [*children(node), *filter(None, [node.attached_shadow])]
            pending += ((child, is_heard) for child in reversed(below) if child.node_type != Node.TEXT_NODE)

    def _update(self, changes: Changes) -> None:
        resolver = Resolver(self._window.document)
        moving: dict[Element, tuple[list[str], dict[str, str]]] = {}
        for element in self._heard_elements(changes):
            names = _animation_names(resolver, element)
            timed = _transition_times(resolver, element) if changes.former and element.is_connected else {}
            if (names or timed) and has_box(element, resolver):
                moving[element] = names, {name: resolver.value(element, name) for name in timed}
            else:
                self._cancel_animations(element, keep=[])
        if not moving:
            return

        def look(resolver: Resolver) -> dict[Element, tuple[list[str], dict[str, str]]]:
            return {
                element: (
                    _animation_names(resolver, element),
                    {k: resolver.value(element, k) for k in values},
                )
                for element, (_, values) in moving.items()
                if has_box(element, resolver)
            }

        # A script may have forced a reflow before its last change, to start from the state in between.
        ends = (-1, 0) if any(len(values) > 1 for values in changes.former.values()) else (-1,)
        earlier = [self._as_it_was(changes, end, look) for end in ends]
        for element, (names, values) in moving.items():
            states = [state.get(element, ([], {})) for state in earlier]
            self._cancel_animations(element, keep=[name for name in names if name in states[0][0]])
            self._start_animations(resolver, element, names)
            for name, times in _transition_times(resolver, element).items() if values else ():
                if any(_can_transition(name, before.get(name), values[name]) for _, before in states):
                    self._start_transition(element, name, *times)

    def _as_it_was(self, changes: Changes, end: int, look: Callable[[Resolver], T]) -> T:
        current = {element: element.attrs for element, _ in changes.former}
        try:
            for (element, key), values in changes.former.items():
                attrs = {**element.attrs, key: values[end]}
                element.attrs = {name: value for name, value in attrs.items() if value is not None}
            return look(Resolver(self._window.document))
        finally:
            for element, original in current.items():
                element.attrs = original

    def _send(self, element: Element, event: Event, delay: float, kind: str) -> int:
        """Returns the timer's id, or 0 if the event is due at once."""

        def fire() -> None:
            if event.type.endswith("cancel") or is_rendered(element):
                element.dispatch(event)

        event.bubbles = True
        if delay <= 0:
            self._window.queue_task(fire)
            return 0
        return self._window.loop.schedule(fire, math.ceil(round(delay * 1000, 3)), kind, self._window)

    def _stop(self, timers: list[int]) -> bool:
        """Whether any was still waiting."""
        return sum(map(self._window.loop.cancel, timers)) > 0

    def _start_transition(self, element: Element, name: str, delay: float, duration: float) -> None:
        running, event = (
            self._transitions.setdefault(element, {}),
            partial(TransitionEvent, property_name=name),
        )
        if self._stop(running.get(name, [])):
            self._send(element, event("transitioncancel"), 0, "transition")
        running[name] = [
            self._send(element, event("transitionrun"), 0, "transition"),
            self._send(element, event("transitionstart"), delay, "transition"),
            self._send(
                element, event("transitionend", elapsed_time=duration), delay + duration, "transition"
            ),
        ]

    def _cancel_animations(self, element: Element, keep: list[str]) -> None:
        running = self._animations.get(element, {})
        for name in [name for name in running if name not in keep]:
            if self._stop(running.pop(name)) and element.is_connected:
                self._send(element, AnimationEvent("animationcancel", animation_name=name), 0, "animation")

    def _start_animations(self, resolver: Resolver, element: Element, names: list[str]) -> None:
        for name in names:
            running, event = (
                self._animations.setdefault(element, {}),
                partial(AnimationEvent, animation_name=name),
            )
            index = split_list(resolver.value(element, "animation-name")).index(name)
            item = partial(_item, resolver, element, index)
            if name not in running and item("animation-play-state") != "paused":
                delay, count = _seconds(item("animation-delay")), item("animation-iteration-count")
                running[name] = [self._send(element, event("animationstart"), delay, "animation")]
                if count != "infinite":
                    length = _seconds(item("animation-duration")) * float(count)
                    end = event("animationend", elapsed_time=length)
                    running[name].append(self._send(element, end, delay + length, "animation"))


def _item(resolver: Resolver, element: Element, index: int, name: str) -> str:
    items = split_list(resolver.value(element, name))
    return items[index % len(items)]


def _seconds(text: str) -> float:
    return float(text[:-1]) if text.endswith("s") else 0


def _animation_names(resolver: Resolver, element: Element) -> list[str]:
    if element.tree_scope is None or (names := resolver.value(element, "animation-name")) == "none":
        return []
    sheets = [*resolver.rules_of(element.tree_scope).sheets, *resolver.rules_of(resolver.document).sheets]
    return [name for name in split_list(names) if any(name in active.keyframes for active, _ in sheets)]


def _transition_times(resolver: Resolver, element: Element) -> dict[str, tuple[float, float]]:
    """The delay and duration of each longhand that has any."""
    if resolver.value(element, "transition-duration") == "0s" == resolver.value(element, "transition-delay"):
        return {}
    times = {}
    for index, written in enumerate(split_list(resolver.value(element, "transition-property"))):
        item = partial(_item, resolver, element, index)
        names = _COMMONLY_ANIMATED if written == "all" else longhands_of(property_named(written) or "")
        for name in filter(properties().initial.__contains__, names):
            times[physical(name)] = _seconds(item("transition-delay")), _seconds(item("transition-duration"))
    return {name: times[name] for name in sorted(times) if sum(times[name]) > 0}


def fading_ms(element: Element) -> int:
    """How long transitions would keep showing an element that `visibility` has just hidden."""
    resolver = resolver_for(element)
    if resolver is None or not is_rendered(element):
        return 0
    seconds = 0.0
    above: Element | None = element
    while above is not None and resolver.value(above, "visibility") != "visible":
        seconds += sum(_transition_times(resolver, above).get("visibility", ()))
        above = parent_of(above)
    return round(seconds * 1000)


def _can_transition(name: str, before: str | None, after: str) -> bool:
    if before is None or before == after:
        return False
    is_numeric = all(re.search(r"\d|currentcolor", value) for value in (before, after))
    return is_numeric or name == "visibility" or name in _FADES_FROM_NONE


def _listen(target: EventTarget) -> None:
    if isinstance(target, Node | Window) and isinstance(window := target.scope, Window):
        window.service(_Motions).listen(target)


for _type in "transitionrun transitionstart transitionend animationstart animationend".split():
    LISTENER_HOOKS[_type] = _listen
for _key in "class", "style":
    ATTRIBUTE_HOOKS[_key] = partial(_remember, _key)
