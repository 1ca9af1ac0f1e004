"""The size of the window and the screen: https://drafts.csswg.org/cssom-view/#extensions-to-the-window-interface"""

from __future__ import annotations

from collections.abc import Callable

from ..dom.event_handlers import EventHandler
from ..dom.event_target import EventTarget
from ..html.window import Window
from ..script.idl import PlatformObject, Readonly, attribute, extends, interface, replaceable


@interface
class ScreenOrientation(EventTarget):
    angle: Readonly[int] = 0
    type: Readonly[str]
    onchange = EventHandler()

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        width, height = window.environment.options.viewport
        self.type = "landscape-primary" if width > height else "portrait-primary"


@interface
class Screen(PlatformObject):
    """Simplified: the screen is as large as the option `viewport`."""

    width: Readonly[int]
    height: Readonly[int]
    avail_width: Readonly[int]
    avail_height: Readonly[int]
    avail_left: Readonly[int] = 0
    avail_top: Readonly[int] = 0
    color_depth: Readonly[int] = 24
    pixel_depth: Readonly[int] = 24
    orientation: Readonly[ScreenOrientation]

    def __init__(self, window: Window) -> None:
        self.width, self.height = self.avail_width, self.avail_height = window.environment.options.viewport
        self.orientation = ScreenOrientation(window)


@interface
class VisualViewport(EventTarget):
    """Simplified: it is the option `viewport`, never zoomed."""

    width: Readonly[int]
    height: Readonly[int]
    scale: Readonly[int] = 1
    offset_left: Readonly[int] = 0
    offset_top: Readonly[int] = 0
    onresize = EventHandler()
    onscroll = EventHandler()

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self.width, self.height = window.environment.options.viewport


def _measure(read: Callable[[tuple[int, int]], int]) -> attribute:
    def getter(window: Window) -> int:
        return read(window.environment.options.viewport)

    return attribute(replaceable(getter))


@extends(Window)
class _Geometry(Window):
    inner_width = outer_width = _measure(lambda size: size[0])
    inner_height = outer_height = _measure(lambda size: size[1])
    screen_x = screen_y = screen_left = screen_top = _measure(lambda _size: 0)
    device_pixel_ratio = _measure(lambda _size: 1)

    @attribute
    @replaceable
    def screen(self) -> Screen:
        return self.service(Screen)

    @attribute
    @replaceable
    def visual_viewport(self) -> VisualViewport:
        return self.service(VisualViewport)
