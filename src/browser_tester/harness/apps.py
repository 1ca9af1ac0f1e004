"""Pages that a Python web app serves."""

from __future__ import annotations

import weakref
from collections.abc import Callable
from pathlib import Path
from typing import Any, Self

from ..errors import HtmlParse, InvalidArgument
from ..page.navigation import Navigable
from ..web.network import Network, NetworkError
from ..web.network.addresses import effective_origin, resolve
from .core import HarnessCore
from .vocabulary import Call, query


class Apps(HarnessCore):
    _stop_app: Callable[[], object] | None = None

    @classmethod
    def from_app(cls, app: Any, path: str = "/", **options: Any) -> Self:
        """Load a page from a WSGI or ASGI app, which then answers every request to the page's origin."""
        __tracebackhide__ = True
        harness = cls(**options)
        try:
            harness.load_app(app, path)
        except BaseException:
            harness.close()
            raise
        return harness

    @query
    def load_app(self, app: Any, path: str = "/") -> None:
        """Show a page of an app, in place of the current document. `app` may be text: `module:attribute`."""
        __tracebackhide__ = True
        url = resolve(path, self.options.url)
        if url is None or not url.startswith(("http:", "https:")):
            raise InvalidArgument(
                f"load_app: path must be a path such as /signup, or an HTTP URL, not {path!r}"
            )
        self._serve(app, effective_origin(url))
        try:
            self._perform(Call("load", (), {}), lambda: self.environment.service(Navigable).open(url))
        except NetworkError as error:
            raise HtmlParse(f"cannot load {url}: {error}") from None

    def close(self) -> None:
        """Free the page now, and end the lifespan of its app. Closing twice is harmless."""
        super().close()
        if self._stop_app:
            self._stop_app()

    def _serve(self, app: Any, origin: str) -> None:
        from ..web.apps._importing import import_app

        try:
            from ..web.apps._server import AppServer
        except ModuleNotFoundError as error:
            advice = "in a clone of browser-tester, pip install '.[app]'"
            raise InvalidArgument(f"testing an app needs the package {error.name}: {advice}") from None
        network = self.environment.service(Network)
        if isinstance(app, str):
            app = import_app(app, network.root or Path.cwd())
        if not callable(app) or isinstance(app, type):
            raise InvalidArgument(f"load_app: app must be a WSGI or ASGI application, not {app!r}")
        if self._stop_app:
            self._stop_app()
        network.app = server = AppServer(self.environment, app, origin)
        network.origin = origin
        self._stop_app = weakref.finalize(self, server.close)
