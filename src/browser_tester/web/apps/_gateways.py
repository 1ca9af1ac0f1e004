"""Calls a WSGI or an ASGI app through httpx's in-process transports."""

from __future__ import annotations

import asyncio
import contextvars
import inspect
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from time import monotonic
from typing import Any, TypeVar
from urllib.parse import unquote

import httpx
from asgi_lifespan import LifespanManager

from ...errors import LimitExceeded
from ..network.messages import MAX_BODY_BYTES

T = TypeVar("T")
Report = Callable[[BaseException], object]


def is_asgi(app: Any) -> bool:
    if inspect.iscoroutinefunction(app) or inspect.iscoroutinefunction(type(app).__call__):
        return True
    try:
        return list(inspect.signature(app).parameters) == ["scope", "receive", "send"]
    except ValueError:
        return False


def _outside_event_loop(call: Callable[[], T]) -> T:
    """On this thread, which has the test's database connection, unless an async test's loop runs here."""
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        pass
    else:
        return _on_new_thread(call)
    return call()


def _on_new_thread(call: Callable[[], T]) -> T:
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(call())
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=contextvars.copy_context().run, args=(run,), daemon=True).start()
    return outcome.result()


def _endless(request: httpx.Request, seconds: float) -> LimitExceeded:
    return LimitExceeded(
        f"the app did not finish its reply to {request.method} {request.url} within {seconds:g} s and "
        f"{MAX_BODY_BYTES // 2**20} MB. Mock an endless stream; for a slow one, raise the option time_limit"
    )


class WsgiGateway:
    def __init__(self, app: Any, time_limit: float) -> None:
        self._app = app
        self._time_limit = time_limit

    def start(self) -> None:
        """WSGI has no lifespan."""

    def close(self) -> None:
        """WSGI has no lifespan."""

    def call(self, request: httpx.Request, report: Report) -> httpx.Response:
        # The transport takes ASCII headers only, and does not encode the path as PEP 3333 says.
        headers = {
            f"HTTP_{name.upper().replace('-', '_')}": v
            for name, v in request.headers.items()
            if not v.isascii()
        }
        request.headers = httpx.Headers([pair for pair in request.headers.raw if pair[1].isascii()])
        path = unquote(request.url.raw_path.decode().partition("?")[0], "latin-1")

        def app(environ: dict[str, Any], start_response: Callable[..., Any]) -> list[bytes]:
            def start(status: str, sent: list[tuple[str, str]], exc_info: Any = None) -> Any:
                if exc_info and exc_info[1]:
                    report(exc_info[1])
                reply_headers[:] = sent
                start_response(status, [])
                return chunks.append

            self._drain(self._app({**environ, **headers, "PATH_INFO": path}, start), chunks, request)
            return chunks

        chunks: list[bytes] = []
        reply_headers: list[tuple[str, str]] = []
        reply = _outside_event_loop(lambda: httpx.WSGITransport(app).handle_request(request))
        raw = [(name.encode("latin-1"), value.encode("latin-1", "replace")) for name, value in reply_headers]
        return httpx.Response(reply.status_code, headers=raw, content=reply.read())

    def _drain(self, body: Iterable[bytes], chunks: list[bytes], request: httpx.Request) -> None:
        deadline, size = monotonic() + self._time_limit, 0
        try:
            for chunk in body:
                chunks.append(chunk)
                if (size := size + len(chunk)) > MAX_BODY_BYTES or monotonic() > deadline:
                    raise _endless(request, self._time_limit)
        finally:
            if hasattr(body, "close"):
                body.close()


class AsgiGateway:
    """The app has an event loop of its own, which runs only while it starts, answers or stops."""

    def __init__(self, app: Any, time_limit: float) -> None:
        self._app = app
        self._time_limit = time_limit
        self._loop = asyncio.new_event_loop()
        self._lifespan: LifespanManager | None = None

    def start(self) -> None:
        app, has_lifespan = self._app, False

        # An app that has no lifespan raises, or returns, without asking for the first message.
        async def watched(scope: Any, receive: Any, send: Any) -> None:
            async def receiving() -> Any:
                nonlocal has_lifespan
                has_lifespan = has_lifespan or scope["type"] == "lifespan"
                return await receive()

            await app(scope, receiving, send)
            if scope["type"] == "lifespan" and not has_lifespan:
                raise NotImplementedError

        async def enter() -> None:
            manager = LifespanManager(watched, self._time_limit, self._time_limit)
            await manager.__aenter__()
            self._lifespan, self._app = manager, manager.app

        try:
            self._run(enter())
        except Exception:
            if has_lifespan:
                self.close()
                raise

    def close(self) -> None:
        async def stop() -> None:
            try:
                if self._lifespan:
                    await self._lifespan.__aexit__(None, None, None)
            finally:
                tasks = asyncio.all_tasks() - {asyncio.current_task()}
                for task in tasks:
                    task.cancel()
                await asyncio.gather(*tasks, return_exceptions=True)
                await self._loop.shutdown_asyncgens()

        try:
            self._run(stop())
        finally:
            self._loop.close()

    def call(self, request: httpx.Request, report: Report) -> httpx.Response:
        timeout = asyncio.Timeout(None)
        size = 0

        # Starlette sends its error page and then raises, so both are kept.
        async def app(scope: Any, receive: Any, send: Any) -> None:
            async def sending(message: Any) -> None:
                nonlocal size
                size += len(message.get("body", b""))
                if size > MAX_BODY_BYTES and not timeout.expired():
                    timeout.reschedule(0)
                # The transport never yields, and a time-out can strike only where something does.
                await asyncio.sleep(0)
                await send(message)

            try:
                await self._app(scope, receive, sending)
            except Exception as error:
                report(error)
                raise

        async def exchange() -> httpx.Response:
            nonlocal timeout
            try:
                async with asyncio.timeout(self._time_limit) as timeout:
                    reply = await httpx.ASGITransport(app, raise_app_exceptions=False).handle_async_request(
                        request
                    )
                    await reply.aread()
            except TimeoutError:
                raise _endless(request, self._time_limit) from None
            return reply

        reply: httpx.Response = self._run(exchange())
        return reply

    def _run(self, coroutine: Any) -> Any:
        return _outside_event_loop(lambda: self._loop.run_until_complete(coroutine))
