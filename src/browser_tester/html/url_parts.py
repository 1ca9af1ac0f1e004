"""The parts of a URL as properties, for links and `location`: https://html.spec.whatwg.org/#hyperlink"""

from __future__ import annotations

from contextlib import suppress
from typing import Protocol

import ada_url

from ..script.idl import Accessor, USVString


class HasUrl(Protocol):
    @property
    def parsed_url(self) -> str | None: ...
    def part_changed(self, name: str, url: str) -> None: ...


class UrlPart(Accessor[str]):
    value_type = USVString

    def get(self, instance: HasUrl) -> str:
        url = instance.parsed_url
        if url is None:
            return ":" if self.name == "protocol" else ""
        return str(getattr(ada_url.URL(url), self.name))

    def __set__(self, instance: HasUrl, value: str) -> None:
        if (url := instance.parsed_url) is not None:
            parsed = ada_url.URL(url)
            # The standard ignores a value that does not fit.
            with suppress(ValueError):
                setattr(parsed, self.name, value)
            instance.part_changed(self.name, parsed.href)
