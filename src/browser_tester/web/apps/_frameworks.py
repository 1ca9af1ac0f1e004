"""What the test clients of Django and Flask do around a request, and a plain WSGI or ASGI call does not."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any


def _has_django() -> bool:
    return "django.conf" in sys.modules and sys.modules["django.conf"].settings.configured


def with_static_files(app: Any) -> Any:
    """Serve Django's static files as `runserver` does, with no `collectstatic`."""
    if not _has_django() or not import_module("django.apps").apps.is_installed("django.contrib.staticfiles"):
        return app
    handlers = import_module("django.contrib.staticfiles.handlers")
    if isinstance(app, handlers.WSGIHandler):
        return handlers.StaticFilesHandler(app)
    return handlers.ASGIStaticFilesHandler(app) if isinstance(app, handlers.ASGIHandler) else app


@contextmanager
def testing(host: str, report: Callable[[BaseException], object]) -> Iterator[None]:
    """Both frameworks turn an exception into an error page, and tell only the listeners of a signal."""

    def listener(*_: object, exception: BaseException | None = None, **__: object) -> None:
        if error := exception or sys.exception():
            report(error)

    with ExitStack() as stack:
        if "flask" in sys.modules:
            stack.enter_context(sys.modules["flask"].got_request_exception.connected_to(listener))
        if _has_django():
            _prepare_django(stack, host, listener)
        yield


def _prepare_django(stack: ExitStack, host: str, listener: Callable[..., None]) -> None:
    signals, settings = import_module("django.core.signals"), import_module("django.conf").settings
    signals.got_request_exception.connect(listener)
    stack.callback(signals.got_request_exception.disconnect, listener)
    # Closing the connection would end the transaction that a test runs in.
    close_connections = import_module("django.db").close_old_connections
    for signal in (signals.request_started, signals.request_finished):
        if signal.disconnect(close_connections):
            stack.callback(signal.connect, close_connections)
    stack.callback(setattr, settings, "ALLOWED_HOSTS", settings.ALLOWED_HOSTS)
    settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, host]
