"""Making a page."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Self

import ada_url

from ..errors import InvalidArgument
from ..page import files
from ..web.network import Network
from .core import HarnessCore
from .vocabulary import Call, query

Entries = Mapping[str, str] | Iterable[tuple[str, str]]


class Loading(HarnessCore):
    @classmethod
    def from_html(cls, html: str, **options: Any) -> Self:
        """Load a page from its markup."""
        __tracebackhide__ = True
        harness = cls(**options)
        harness.load_html(html)
        return harness

    @classmethod
    def from_file(cls, path: str | os.PathLike[str], **options: Any) -> Self:
        """Load a page from a file. Its folder is served, unless the option `root` names another."""
        __tracebackhide__ = True
        harness = cls(**options)
        harness.load_file(path)
        return harness

    @classmethod
    def from_html_with_url(cls, url: str, html: str, **options: Any) -> Self:
        return cls.from_html(html, url=url, **options)

    @classmethod
    def from_html_with_local_storage(cls, html: str, initial_local_storage: Entries, **options: Any) -> Self:
        try:
            entries = dict(initial_local_storage)
        except (TypeError, ValueError):
            raise InvalidArgument(
                f"initial_local_storage must be a mapping or a list of pairs, not {initial_local_storage!r}"
            ) from None
        return cls.from_html(html, local_storage=entries, **options)

    @classmethod
    def from_html_with_url_and_local_storage(
        cls, url: str, html: str, initial_local_storage: Entries, **options: Any
    ) -> Self:
        return cls.from_html_with_local_storage(html, initial_local_storage, url=url, **options)

    @query
    def load_html(self, html: str) -> None:
        """Show this markup, in place of the current document."""
        __tracebackhide__ = True
        self._load(html, self.options.url or "about:blank", "<html>")

    @query
    def load_file(self, path: str | os.PathLike[str]) -> None:
        """Show this file, in place of the current document."""
        __tracebackhide__ = True
        file = Path(path)
        source = files.read_page(file)
        root = Path(self.options.root or file.resolve().parent)
        name = files.path_under_root(file, root)
        self.environment.service(Network).root = root
        self._load(source, self.options.url or files.url_of(name), name)

    def _load(self, source: str, address: str, filename: str) -> None:
        __tracebackhide__ = True
        url = ada_url.URL(address)
        self.environment.service(Network).origin = url.origin
        self._perform(Call("load", (), {}), lambda: self.page.show(source, url.href, filename))
