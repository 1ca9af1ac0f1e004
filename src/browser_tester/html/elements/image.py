"""https://html.spec.whatwg.org/#the-img-element"""

from __future__ import annotations

from functools import cached_property
from typing import Any

from ...css.media import MediaState, media_matches
from ...dom.collections import HTMLCollection, LiveQuery
from ...dom.document import Document
from ...dom.element import Element
from ...dom.tree import descendant_elements
from ...dom.urls import resolve_url
from ...lazy import regex
from ...script.exceptions import DOMException
from ...script.idl import UnsignedLong, attribute, method
from ...script.values import UNDEFINED, Promise
from ..element import HTMLElement
from ..file_headers import image_size
from ..microsyntaxes import parse_non_negative_integer
from ..reflection import ReflectedUnsigned
from ..resources import LoadQueue, fetch_resource
from .interfaces import from_table

_CANDIDATE = regex(r"[\s,]*(\S*[^\s,])(?:,+|\s+(\d*\.?\d+)([wx])[^,]*|\s*)")
_SIDES = {"width": ReflectedUnsigned(attribute="width"), "height": ReflectedUnsigned(attribute="height")}


@from_table
class HTMLImageElement(HTMLElement):
    """Simplified: only the header is read, `sizes` is ignored, and a lazy image loads once connected."""

    tracks_connection = True
    # `None` until an image has loaded, and when it is broken.
    natural_size: tuple[int, int] | None = None
    _current_src = ""
    _is_pending = False

    @attribute
    def current_src(self) -> str:
        return self._current_src

    @attribute
    def complete(self) -> bool:
        return not self._is_pending or not (self.attrs.get("src") or self.attrs.get("srcset"))

    @attribute
    def natural_width(self) -> int:
        return self.natural_size[0] if self.natural_size else 0

    @attribute
    def natural_height(self) -> int:
        return self.natural_size[1] if self.natural_size else 0

    @attribute
    def width(self) -> int:
        return self._side("width", "height", self.natural_width, self.natural_height)

    @width.setter
    def width(self, value: UnsignedLong) -> None:
        _SIDES["width"].__set__(self, value)

    @attribute
    def height(self) -> int:
        return self._side("height", "width", self.natural_height, self.natural_width)

    @height.setter
    def height(self, value: UnsignedLong) -> None:
        _SIDES["height"].__set__(self, value)

    def _side(self, name: str, other_name: str, natural: int, other_natural: int) -> int:
        given, other = (parse_non_negative_integer(self.attrs.get(key)) for key in (name, other_name))
        if given is None and other is not None and other_natural and self.is_connected:
            return round(natural * other / other_natural)
        return natural if given is None else given

    @method
    def decode(self) -> Promise[None]:
        promise: Promise[Any] = Promise()

        def settle() -> None:
            if self._is_pending:
                self._load()
            if self.natural_size:
                promise.resolve(UNDEFINED)
            else:
                promise.reject(DOMException("The source image cannot be decoded.", "EncodingError"))

        if self.scope is not None:
            self.scope.queue_task(settle)
        return promise

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key in ("src", "srcset"):
            self._request_load()

    def connected_steps(self) -> None:
        if self._is_pending or self._picture is not None:
            self._request_load()

    def adopting_steps(self, former_document: Document) -> None:
        super().adopting_steps(former_document)
        if self._is_pending:
            self._request_load()

    @property
    def _picture(self) -> Element | None:
        parent = self.parent_element
        return parent if parent is not None and parent.is_html("picture") else None

    def _request_load(self) -> None:
        self._is_pending = True
        if window := self.node_document.default_view:
            window.service(LoadQueue).add(self, self._load_unless_lazy)

    def _load_unless_lazy(self) -> None:
        if self._is_pending and (self.is_connected or self.attrs.get("loading") != "lazy"):
            self._load()

    def _load(self) -> None:
        if (window := self.node_document.default_view) is None:
            return
        source, density = self._select_source()
        url = resolve_url(source, self.node_document.base_url) if source and source.strip() else None
        data = fetch_resource(window, url, "image") if url else None
        size = image_size(data) if data else None
        self._is_pending, self._current_src = False, url or ""
        self.natural_size = size and (int(size[0] / density), int(size[1] / density))
        if source is not None:
            self.fire("load" if size else "error")

    def _select_source(self) -> tuple[str | None, float]:
        """https://html.spec.whatwg.org/#select-an-image-source, for one device pixel to a CSS pixel."""
        window, srcset, src = self.node_document.default_view, self.attrs.get("srcset"), self.attrs.get("src")
        assert window is not None
        for sibling in self._picture.children if self._picture else ():
            if sibling is self:
                break
            is_source = sibling.is_html("source") and sibling.attrs.get("srcset")
            if is_source and media_matches(window, sibling.attrs.get("media", "")):
                srcset, src = sibling.attrs["srcset"], None
                break
        if not srcset:
            return src, 1
        viewport_width = window.environment.service(MediaState).viewport[0]
        candidates: dict[float, str] = {}
        for url, number, unit in _CANDIDATE.findall(srcset):
            if density := float(number or 1) / (viewport_width if unit == "w" else 1):
                candidates.setdefault(density, url)
                src = None if unit == "w" else src
        if src:
            candidates.setdefault(1, src)
        best = min((density for density in candidates if density >= 1), default=max(candidates, default=1))
        return candidates.get(best), best


@from_table
class HTMLMapElement(HTMLElement):
    @attribute
    def areas(self) -> HTMLCollection:
        return self._areas

    @cached_property
    def _areas(self) -> HTMLCollection:
        return HTMLCollection(
            LiveQuery(self, lambda: (e for e in descendant_elements(self) if e.is_html("area")))
        )
