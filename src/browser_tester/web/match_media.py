"""https://drafts.csswg.org/cssom-view/#the-mediaquerylist-interface"""

from __future__ import annotations

from ..css.media import MediaState, normalize_query
from ..dom.event import Event
from ..dom.event_handlers import EventHandler
from ..dom.event_target import EventTarget
from ..html.window import Window
from ..script.idl import Readonly, attribute, extends, interface, method
from ..script.values import JsObject


@interface
class MediaQueryListEvent(Event):
    media: Readonly[str] = ""
    matches: Readonly[bool] = False


@interface
class MediaQueryList(EventTarget):
    media: Readonly[str]
    onchange = EventHandler()

    def __init__(self, window: Window, query: str) -> None:
        super().__init__(window)
        self.media = normalize_query(query)
        self._query = query
        self._state = window.environment.service(MediaState)
        self._reported = self.matches

    @attribute
    def matches(self) -> bool:
        return self._state.answer_script(self._query)

    @method
    def add_listener(self, callback: JsObject | None) -> None:
        self.add_event_listener("change", callback)

    @method
    def remove_listener_(self, callback: JsObject | None) -> None:
        self.remove_event_listener("change", callback)

    def report_change(self) -> None:
        if self.matches != self._reported:
            self._reported = self.matches
            self.dispatch(MediaQueryListEvent("change", media=self.media, matches=self._reported))


class MediaQueryLists:
    """A service of the window: the lists that its scripts have asked for."""

    def __init__(self, _window: Window) -> None:
        self.lists: list[MediaQueryList] = []

    def report_changes(self) -> None:
        for query_list in tuple(self.lists):
            query_list.report_change()


@extends(Window)
class _MatchMedia(Window):
    @method
    def match_media(self, query: str) -> MediaQueryList:
        self.environment.service(MediaState).calls.append(query)
        query_list = MediaQueryList(self, query)
        self.service(MediaQueryLists).lists.append(query_list)
        return query_list
