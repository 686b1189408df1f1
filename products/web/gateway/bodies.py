"""Takes in a request's whole body, chunked or not, before Django sees it."""

import asyncio
import re
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import contextmanager, suppress
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from django.conf import settings

from products.basics.refusals import Invalid, Refusal
from products.web.limits import MAX_BODY, MOST_TO_DISCARD, Busy, TimedOut, check_length, declared_length

Receive = Callable[[], Awaitable[dict[str, Any]]]

IN_MEMORY = 2**20
_SLOWEST = 2000  # bytes a second, on average
_MOST_HELD = 10 * MAX_BODY
# Past this many bodies at once, each may pause only briefly, so that they cannot use up the connections.
_CROWD, _BRIEFLY = 64, 1
_LIGHT = 100_000
_PACKED = re.compile(rb"PK\x03\x04|\xd0\xcf\x11\xe0|%PDF")


def is_heavy(body: IO[bytes]) -> bool:
    """Whether it may take long to read: it is large, or holds a workbook, Word file or PDF, which may unpack."""
    start = body.read(_LIGHT)
    body.seek(0)
    return len(start) == _LIGHT or bool(_PACKED.search(start))


async def _chunks(receive: Receive, pause: float) -> AsyncIterator[bytes]:
    deadline, more = time.monotonic() + pause, True
    while more:
        try:
            async with asyncio.timeout(min(pause, deadline - time.monotonic())):
                message = await receive()
        except TimeoutError:
            raise TimedOut("The request stopped arriving, or came too slowly. Send it again.") from None
        if message["type"] != "http.request":
            raise Invalid("The request arrived incomplete. Send it again.")
        chunk, more = message.get("body", b""), message.get("more_body", False)
        deadline += len(chunk) / _SLOWEST
        yield chunk


async def _discard(receive: Receive) -> None:
    """As `discard_body` does, so that the client hears the reason."""
    size = 0
    with suppress(Refusal):
        async for chunk in _chunks(receive, _BRIEFLY):
            if (size := size + len(chunk)) > MOST_TO_DISCARD:
                return


class Intake:
    """The bodies that one worker holds."""

    def __init__(self) -> None:
        self.sizes: dict[IO[bytes], int] = {}

    @contextmanager
    def room(self) -> Iterator[IO[bytes]]:
        body = SpooledTemporaryFile(IN_MEMORY)  # noqa: SIM115
        self.sizes[body] = 0
        try:
            yield body
        finally:
            del self.sizes[body]
            with suppress(OSError):  # closing fails too, on a full disk
                body.close()

    async def fill(self, body: IO[bytes], environ: dict[str, Any], receive: Receive) -> None:
        pause = settings.STALL_SECONDS if len(self.sizes) <= _CROWD else _BRIEFLY
        is_sending = "HTTP_EXPECT" not in environ  # such a client waits to be asked
        try:
            check_length(declared_length(environ))
            is_sending = True
            async for chunk in _chunks(receive, pause):
                self.sizes[body] += len(chunk)
                check_length(self.sizes[body])
                if self.sizes[body] > _LIGHT and sum(self.sizes.values()) > _MOST_HELD:
                    raise Busy()
                body.write(chunk)
            body.seek(0)
        except (Refusal, OSError) as error:
            if is_sending and not isinstance(error, TimedOut | Invalid):
                await _discard(receive)
            raise
        environ |= {"wsgi.input": body, "CONTENT_LENGTH": str(self.sizes[body])}
