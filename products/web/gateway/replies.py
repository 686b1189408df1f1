"""Carries Django's response from its thread to the client."""

import asyncio
import os
import threading
from collections.abc import Awaitable, Callable, Iterable
from contextlib import closing, suppress
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from django.conf import settings

from products.web.gateway.bodies import IN_MEMORY, Receive

Send = Callable[[dict[str, Any]], Awaitable[None]]
Application = Callable[..., Any]

_PIECE = 2**16


class Reply:
    """A streamed response goes through a spool, so that a slow download holds no thread and no database connection."""

    def __init__(self, django: Application, environ: dict[str, Any]) -> None:
        self._django, self._environ = django, environ
        self._loop, self._news = asyncio.get_running_loop(), asyncio.Event()
        self._start: dict[str, Any] = {}
        self._content = b""
        self._spool: IO[bytes] | None = None
        self._lock = threading.Lock()
        self._failure: BaseException | None = None
        self.made = asyncio.Event()

    def make(self) -> None:
        """Runs in a thread. The response is read and closed there too, since that thread has its connection."""
        try:
            with closing(self._django(self._environ, self._note_start)) as response:
                if getattr(response, "streaming", False):
                    self._fill(response)
                else:
                    self._content = b"".join(response)
        except BaseException as error:
            self._failure = error
        self._loop.call_soon_threadsafe(self._note_end)

    def _note_start(self, status: str, headers: list[tuple[str, str]]) -> None:
        encoded = [(name.encode("latin-1"), value.strip().encode("latin-1")) for name, value in headers]
        self._start = {"type": "http.response.start", "status": int(status[:3]), "headers": encoded}

    def _note_end(self) -> None:
        self.made.set()
        self._news.set()

    def _fill(self, chunks: Iterable[bytes]) -> None:
        self._spool = spool = SpooledTemporaryFile(IN_MEMORY)  # noqa: SIM115 (`send` closes it)
        for chunk in chunks:
            with self._lock:
                if spool.closed:
                    return
                spool.seek(0, os.SEEK_END)
                spool.write(chunk)
                if not self._news.is_set():
                    self._loop.call_soon_threadsafe(self._news.set)

    async def send(self, receive: Receive, send: Send) -> None:
        """A failure leaves the response unfinished, so that a part cannot pass for the whole."""
        await self._news.wait()
        if self._spool:
            await self._stream(self._spool, receive, send)
        elif not self._failure:
            await send(self._start)
            await send({"type": "http.response.body", "body": self._content})
        if self._failure:
            raise self._failure

    async def _stream(self, spool: IO[bytes], receive: Receive, send: Send) -> None:
        hung_up, sent = asyncio.ensure_future(_hang_up(receive)), 0
        try:
            await send(self._start)
            while not hung_up.done() and not self._failure:
                with self._lock:
                    self._news.clear()
                    spool.seek(sent)
                    piece = spool.read(_PIECE)
                if not piece and not self.made.is_set():
                    await self._news.wait()
                    continue
                async with asyncio.timeout(4 * settings.STALL_SECONDS):
                    await send({"type": "http.response.body", "body": piece, "more_body": bool(piece)})
                if not piece:
                    return
                sent += len(piece)
        except TimeoutError:
            return
        finally:
            hung_up.cancel()
            with self._lock, suppress(OSError):
                spool.close()


async def _hang_up(receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
