"""https://dom.spec.whatwg.org/#concept-event-dispatch"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..script.values import JsObject, JsTypeError, Wrappable
from .event import Event, PathEntry

if TYPE_CHECKING:
    from ..loop.trace import Trace
    from .event_target import EventTarget, Listener
    from .scope import GlobalScope

# Other events appear in the trace only if a listener hears them. That keeps baselines short, and unchanged
# when the runtime learns to send an event that the page does not use.
_ALWAYS_TRACED = frozenset(["click", "input", "change", "submit", "reset"])


# A target with no listener for one of the browser's own events hears it under its older name.
LEGACY_TYPES = {
    "animationend": "webkitAnimationEnd",
    "animationiteration": "webkitAnimationIteration",
    "animationstart": "webkitAnimationStart",
    "transitionend": "webkitTransitionEnd",
    "wheel": "mousewheel",
}


def dispatch(target: EventTarget, event: Event) -> bool:
    scope = target.scope
    if scope is not None and scope.is_closed:
        return True
    trace = scope.environment.trace if scope and scope.environment.trace.is_wanted else None
    path = event.path = _build_path(target, event)
    activation_target = _activation_target(event) if event.is_activation else None
    final_targets = _final_targets(target, event)
    event.is_dispatching = True
    legacy = LEGACY_TYPES.get(event.type) if event.is_trusted else None
    invoke = _invoke_by_either_name if legacy else _invoke
    was_heard = False
    try:
        if activation_target:
            activation_target.legacy_pre_activation_behavior()
        for entry in reversed(path):
            if (listeners := entry.current.listeners) and (event.type in listeners or legacy in listeners):
                was_heard |= invoke(entry, event, True, scope, trace)
        for entry in path:
            listeners = entry.current.listeners
            is_reached = event.bubbles or entry.current is entry.target
            if listeners and is_reached and (event.type in listeners or legacy in listeners):
                was_heard |= invoke(entry, event, False, scope, trace)
        if trace and (was_heard or event.is_always_traced or event.type in _ALWAYS_TRACED):
            _trace_outcome(trace, target, event)
    finally:
        event.target, event.related_target = final_targets
        _finish(event)
    if activation_target and event.default_prevented:
        activation_target.legacy_canceled_activation_behavior()
    elif activation_target:
        activation_target.activation_behavior(event)
    return not event.default_prevented


def _build_path(origin: EventTarget, event: Event) -> tuple[PathEntry, ...]:
    related = event.related_target
    path: list[PathEntry] = []
    current: EventTarget | None = origin
    target, crossed_shadow = origin, False
    is_partly_closed = False
    while current is not None:
        if crossed_shadow:
            target = origin.retargeted(current)
        seen_related = related and related.retargeted(current)
        # The event stays inside a shadow tree that holds both its target and its related target.
        if seen_related is target and (related is not origin or target is not origin):
            break
        path.append(PathEntry(current, target, seen_related))
        crossed_shadow = current.is_shadow_root
        if crossed_shadow and getattr(current, "mode", None) == "closed":
            is_partly_closed = True
        current = current.event_parent(event, origin)
    event.closed_trees = (
        {entry.current: entry.current.closed_roots() for entry in path} if is_partly_closed else None
    )
    return tuple(path)


def _activation_target(event: Event) -> EventTarget | None:
    for entry in event.path:
        if entry.current.has_activation_behavior and (event.bubbles or entry.current is entry.target):
            return entry.current
    return None


def _invoke_by_either_name(
    entry: PathEntry, event: Event, capture: bool, scope: GlobalScope | None, trace: Trace | None
) -> bool:
    modern = event.type
    if not (entry.current.listeners or {}).get(modern):
        event.type = LEGACY_TYPES[modern]
    try:
        return _invoke(entry, event, capture, scope, trace)
    finally:
        event.type = modern


def _invoke(
    entry: PathEntry, event: Event, capture: bool, scope: GlobalScope | None, trace: Trace | None
) -> bool:
    """Run the listeners of one target in one phase. Returns whether there were any."""
    if event.propagation_stopped:
        return False
    current = event.current_target = entry.current
    event.target, event.related_target = event.target_override or entry.target, entry.related_target
    moving_phase = Event.CAPTURING_PHASE if capture else Event.BUBBLING_PHASE
    event.event_phase = Event.AT_TARGET if current is entry.target else moving_phase
    was_heard = False
    assert current.listeners
    for listener in tuple(current.listeners.get(event.type, {}).values()):
        if listener.capture != capture or listener.is_removed:
            continue
        was_heard = listener.has_run = True
        if listener.once:
            current.remove_listener(event.type, listener)
        if trace:
            trace.log(
                "event",
                f"{event.type} target={entry.target.trace_label} current={current.trace_label} "
                f"phase={'capture' if capture else 'bubble'} "
                f"default_prevented={_flag(event.default_prevented)}",
            )
        _run_listener(listener, event, scope)
        if event.immediate_propagation_stopped:
            break
    return was_heard


def _run_listener(listener: Listener, event: Event, scope: GlobalScope | None) -> None:
    if isinstance(listener.callback, JsObject):
        if listener.callback.realm.is_closed:
            return
        scope = listener.callback.realm.scope
    if scope is None:
        _call(listener, event, None)
        return
    outer_event = scope.current_event
    if event.target is not None and not event.target.is_in_shadow_tree:
        scope.current_event = event
    try:
        scope.guard(_call, listener, event, scope)
    finally:
        scope.current_event = outer_event


def _call(listener: Listener, event: Event, scope: GlobalScope | None) -> None:
    callback = listener.callback
    event.in_passive_listener = listener.passive
    try:
        if isinstance(callback, JsObject) and callback.is_callable:
            callback(event, this=event.current_target)
        elif not isinstance(callback, Wrappable):
            callback(event)
        elif scope is not None:
            # Any object will do, even an element: a custom one often listens to itself.
            realm = scope.realm
            handler = realm.from_js(realm.use("get", realm.to_js(callback), "handleEvent"))
            if not (isinstance(handler, JsObject) and handler.is_callable):
                raise JsTypeError("The listener has no handleEvent method.")
            handler(event, this=callback)
    finally:
        event.in_passive_listener = False


def _final_targets(origin: EventTarget, event: Event) -> tuple[EventTarget | None, EventTarget | None]:
    """The target and related target that the event keeps. Nothing in a shadow tree may stay reachable."""
    _, target, related = event.path[-1] if event.path else (origin, origin, event.related_target)
    if target.is_in_shadow_tree or (related is not None and related.is_in_shadow_tree):
        return None, None
    return event.target_override or target, related


def _finish(event: Event) -> None:
    event.target_override = None
    event.event_phase, event.current_target, event.path = Event.NONE, None, ()
    event.is_dispatching = event.propagation_stopped = event.immediate_propagation_stopped = False


def _trace_outcome(trace: Trace, target: EventTarget, event: Event) -> None:
    stopped_at = event.current_target if event.propagation_stopped else None
    trace.log(
        "event",
        f"done {event.type} target={target.trace_label} current={(stopped_at or target).trace_label} "
        f"outcome={'stopped' if event.propagation_stopped else 'completed'} "
        f"default_prevented={_flag(event.default_prevented)} "
        f"propagation_stopped={_flag(event.propagation_stopped)} "
        f"immediate_stopped={_flag(event.immediate_propagation_stopped)}",
    )


def _flag(value: bool) -> str:
    return "true" if value else "false"
