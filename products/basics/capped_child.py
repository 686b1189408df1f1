"""The child's side of `capped`: takes jobs from its parent until the parent hangs up."""

import os
import pickle
import signal
import sys
import time
from contextlib import suppress
from typing import Any, BinaryIO, NamedTuple

from products.basics.refusals import Refusal

try:
    import resource
except ImportError:  # Windows, where the parent's clock is the only cap
    HAS_CAPS = False
else:
    HAS_CAPS = True

# After a harder job than this, a new child costs little, and the old one's memory goes back to the system.
_EASY_SECONDS, _EASY_MEGABYTES = 1, 200


class Job(NamedTuple):
    call: bytes  # the function and its arguments, pickled apart so that failing to import it can be reported
    megabytes: int
    seconds: float


_running: tuple[Job, BinaryIO] | None = None


def progress(*note: Any) -> None:
    """Tells the parent how far the job has come, and renews its time. Outside a child it does nothing."""
    if _running:
        job, replies = _running
        replies.write(pickle.dumps(("progress", note)))
        replies.flush()
        _cap_time(job.seconds)


def _cap_time(seconds: float) -> None:
    """With no handler, the signal ends the process even inside a library's own code."""
    if HAS_CAPS:
        signal.setitimer(signal.ITIMER_PROF, seconds)


def _cap_memory(megabytes: int | None) -> None:
    if HAS_CAPS:
        ceiling = resource.getrlimit(resource.RLIMIT_AS)[1]
        with suppress(ValueError, OSError):  # macOS refuses, and so does a system whose own limit is lower
            resource.setrlimit(resource.RLIMIT_AS, (megabytes * 2**20 if megabytes else ceiling, ceiling))


def _peak_megabytes() -> int:
    with suppress(OSError), open("/proc/self/status") as status:
        return next((int(line.split()[1]) // 1024 for line in status if line.startswith("VmPeak")), 0)
    return 0


def _ran_out(error: BaseException | None, job: Job) -> bool:
    """Libraries wrap a `MemoryError` in their own, or call the file damaged when an allocation fails."""
    while error and not isinstance(error, MemoryError):
        error = error.__cause__ or error.__context__
    return bool(error) or _peak_megabytes() > job.megabytes * 0.95


def _portable(error: Exception) -> Exception:
    if not isinstance(error, Refusal):
        import traceback

        error.add_note("".join(traceback.format_exception(error)))
    try:
        return pickle.loads(pickle.dumps(error))
    except Exception:
        return RuntimeError(repr(error))


def _reply_to(job: Job) -> bytes:
    started = time.process_time()

    def reply(kind: str, outcome: Any) -> bytes:
        was_easy = time.process_time() - started < _EASY_SECONDS and _peak_megabytes() < _EASY_MEGABYTES
        return pickle.dumps((kind, (outcome, was_easy)))

    _cap_memory(job.megabytes)
    _cap_time(job.seconds)
    try:
        function, args = pickle.loads(job.call)
        return reply("returned", function(*args))
    except Exception as error:
        _cap_memory(None)
        return reply("exhausted", None) if _ran_out(error, job) else reply("raised", _portable(error))
    finally:
        _cap_memory(None)
        _cap_time(0)


def serve() -> None:
    global _running
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a library prints must not pass for a reply
    if HAS_CAPS:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(EOFError):
        while True:
            job = pickle.load(sys.stdin.buffer)
            _running = job, replies
            replies.write(_reply_to(job))
            replies.flush()
            _running = job = None  # the user's file is not kept
