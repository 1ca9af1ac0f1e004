"""Runs scenarios in several processes, and gives their outcomes in order.

`concurrent.futures` would not do: one crash breaks its whole pool, and it cannot stop a running task.
"""

from __future__ import annotations

import gc
import io
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any, NamedTuple

from ..discovery import load_web_platform
from ..snapshot.report import text_lines
from .model import Scenario
from .outcome import Outcome, Status, with_bug

Work = Callable[[Scenario], Outcome]

# Neighbours mostly share a page, whose parse a worker caches.
_LARGEST_BATCH = 20
# How long a worker may take to drop a half-written temporary file.
_GRACE_SECONDS = 0.2


class _Reply(NamedTuple):
    # An outcome without its scenario, which the parent has.
    fields: tuple[Any, ...]
    # What a trace or an app printed meanwhile.
    stdout: str = ""
    stderr: str = ""


class _Worker:
    def __init__(self, scenarios: Sequence[Scenario], work: Work, others: Sequence[Connection]) -> None:
        # A fork starts with the runtime loaded, but is safe only on Linux and without threads.
        is_forked = sys.platform == "linux" and threading.active_count() == 1
        context: Any = multiprocessing.get_context("fork" if is_forked else "spawn")
        self.connection, theirs = context.Pipe()
        inherited = [*others, self.connection] if is_forked else []
        self.process = context.Process(target=_serve, args=(theirs, inherited, scenarios, work))
        self.process.start()
        theirs.close()
        # What it was given and has not answered. The first is running.
        self.pending: deque[int] = deque()

    def give(self, indexes: list[int]) -> None:
        self.pending += indexes
        # If it has died, reading from it will say so.
        with suppress(OSError):
            self.connection.send(indexes)

    def end(self, deadline: float) -> None:
        self.process.join(max(deadline - time.monotonic(), 0))
        self.process.kill()
        self.process.join()
        self.connection.close()


def count_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def outcomes_in_parallel(
    scenarios: Sequence[Scenario], work: Work, jobs: int
) -> Generator[Outcome, None, None]:
    """Closing the generator, or an interrupt inside it, ends the workers."""
    load_web_platform()
    waiting = deque(range(len(scenarios)))
    replies: dict[int, _Reply] = {}
    workers: dict[Any, _Worker] = {}
    try:
        for index, scenario in enumerate(scenarios):
            while index not in replies:
                while waiting and len(workers) < jobs:
                    worker = _Worker(scenarios, work, list(workers))
                    workers[worker.connection] = worker
                    worker.give(_batch(waiting, jobs))
                for connection in wait(list(workers)):
                    worker = workers[connection]
                    try:
                        reply = worker.connection.recv()
                    except (EOFError, OSError):
                        workers.pop(connection).end(time.monotonic() + 1)
                        if worker.pending:
                            crashed = worker.pending.popleft()
                            replies[crashed] = _crash(scenarios[crashed], worker.process.exitcode)
                            waiting.extendleft(reversed(worker.pending))
                    else:
                        replies[worker.pending.popleft()] = reply
                        if waiting and len(worker.pending) < (2 if len(waiting) > jobs else 1):
                            worker.give(_batch(waiting, jobs))
            fields, stdout, stderr = replies.pop(index)
            for text, stream in ((stdout, sys.stdout), (stderr, sys.stderr)):
                if text:
                    print(text, end="", file=stream)
            yield Outcome(scenario, *fields)
    finally:
        for worker in workers.values():
            worker.process.terminate()
        deadline = time.monotonic() + _GRACE_SECONDS
        for worker in workers.values():
            worker.end(deadline)


def _batch(waiting: deque[int], jobs: int) -> list[int]:
    """Batches shrink towards the end, so that the workers finish together."""
    return [waiting.popleft() for _ in range(max(1, min(len(waiting) // (4 * jobs), _LARGEST_BATCH)))]


def _crash(scenario: Scenario, exit_code: int) -> _Reply:
    names = {-member.value: member.name for member in signal.Signals}
    how = f"was killed by {names[exit_code]}" if exit_code in names else f"exited with code {exit_code}"
    return _Reply(
        with_bug(Outcome(scenario, Status.FAILED, text_lines(f"The worker that ran it {how}.")))[1:]
    )


def _serve(
    connection: Connection, inherited: Sequence[Connection], scenarios: Sequence[Scenario], work: Work
) -> None:
    # Otherwise the collector would touch, and so copy, all the memory that a fork shares.
    gc.freeze()
    # The terminal sends Ctrl-C to every process. The parent alone answers it, with SIGTERM.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # While a worker holds the parent's ends, it cannot see that the parent has died.
    for other in inherited:
        other.close()
    sys.stdout, sys.stderr = streams = [
        io.TextIOWrapper(io.BytesIO(), "utf-8", "backslashreplace", write_through=True) for _ in range(2)
    ]
    try:
        while True:
            for index in connection.recv():
                outcome = work(scenarios[index])
                connection.send(_Reply(outcome[1:], *(_drain(stream.buffer) for stream in streams)))
    except (KeyboardInterrupt, EOFError, ConnectionError):
        os._exit(130)


def _drain(buffer: io.BytesIO) -> str:
    text = buffer.getvalue().decode(errors="replace")
    buffer.seek(0)
    buffer.truncate()
    return text
