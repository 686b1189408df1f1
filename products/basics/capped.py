"""Runs a function in a child process with caps on memory and time, so that no file can harm the server.

A child is a fresh interpreter, since a threaded server cannot safely fork. After an easy job it is kept for the next.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from products.basics.capped_child import HAS_CAPS, Job, progress
from products.basics.refusals import TooLarge

__all__ = ["progress", "run_capped"]

T = TypeVar("T")
# The cap on time counts the child's own work, so a busy machine refuses nothing. The clock only ends one that hangs.
_CLOCK_ALLOWANCE = 10 if HAS_CAPS else 1.5
_MOST_IDLE = 2


class _Child:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", "from products.basics.capped_child import serve; serve()"],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # libraries quote from the file
        )
        assert self.process.stdin and self.process.stdout
        self.jobs, self.replies = self.process.stdin, self.process.stdout

    def send(self, job: Job) -> None:
        with suppress(OSError):  # a child that has died is found by `receive`
            pickle.dump(job, self.jobs)
            self.jobs.flush()

    def receive(self, within: float) -> tuple[str, Any]:
        timer = threading.Timer(within, self.process.kill)
        timer.start()
        try:
            return pickle.load(self.replies)
        except (EOFError, pickle.UnpicklingError):
            return "died", None
        finally:
            timer.cancel()

    def hang_up(self) -> None:
        for pipe in (self.jobs, self.replies):
            with suppress(OSError):
                pipe.close()

    def end(self) -> None:
        self.process.kill()
        self.hang_up()
        self.process.wait()


_idle: deque[_Child] = deque()


def _take() -> _Child:
    with suppress(IndexError):
        while (child := _idle.pop()).process.poll() is not None:
            child.end()
        return child
    return _Child()


def run_capped(
    function: Callable[..., T],
    *args: Any,
    what: str = "The file",
    megabytes: int = 512,
    seconds: float = 6,
    total_seconds: float = 600,
    on_progress: Callable[..., object] | None = None,
) -> T:
    """What `function(*args)` returns or raises, or `TooLarge` if it passes a cap.

    The function is found by its module, which must not need Django, and its arguments and result are pickled. Each time
    it calls `progress(…)`, `on_progress(…)` is called here and it gets `seconds` more, up to `total_seconds` in all.
    """
    child, deadline, reusable = _take(), time.monotonic() + max(seconds * _CLOCK_ALLOWANCE, total_seconds), False
    try:
        child.send(Job(pickle.dumps((function, args)), megabytes, seconds))
        while True:
            kind, content = child.receive(min(seconds * _CLOCK_ALLOWANCE, deadline - time.monotonic()))
            if kind != "progress" or time.monotonic() > deadline:
                break
            if on_progress:
                on_progress(*content)
        if kind not in ("returned", "raised"):
            raise TooLarge(f"{what} takes too much memory or time to read. Save a simpler copy, or split it.")
        outcome, reusable = content
    finally:
        if reusable and len(_idle) < _MOST_IDLE:
            _idle.append(child)
        else:
            child.end()
    if kind == "raised":
        raise outcome
    return outcome


@atexit.register
def _end_idle() -> None:
    while _idle:
        _idle.pop().end()


def _disown_idle() -> None:
    """A forked worker must not talk to its parent's children."""
    while _idle:
        child = _idle.pop()
        child.hang_up()
        child.process.poll()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_idle)
