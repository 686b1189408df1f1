"""Carries Django's response from its thread to the client."""

import asyncio
import os
import threading
from collections.abc import Awaitable, Callable, Iterable
from concurrent.futures import Executor
from contextlib import closing, suppress
from tempfile import SpooledTemporaryFile
from typing import Any

from django.conf import settings

from products.web.gateway.bodies import IN_MEMORY, Receive

Send = Callable[[dict[str, Any]], Awaitable[None]]
Application = Callable[..., Any]
Done = asyncio.Future[None]

_PIECE = 2**16


class Reply:
    """A streamed response goes through a spool, so that a slow download holds no thread and no database connection."""

    def __init__(self, django: Application) -> None:
        self._django = django
        self._loop, self._news = asyncio.get_running_loop(), asyncio.Event()
        self._start: dict[str, Any] = {}
        self._content = b""
        self._spool: SpooledTemporaryFile[bytes] | None = None
        self._lock = threading.Lock()

    def make(self, environ: dict[str, Any], threads: Executor) -> Done:
        return self._loop.run_in_executor(threads, self._make, environ)

    def _make(self, environ: dict[str, Any]) -> None:
        """The response is read and closed in the thread that began it, which has its database connection."""
        with closing(self._django(environ, self._note_start)) as response:
            if getattr(response, "streaming", False):
                self._fill(response)
            else:
                self._content = b"".join(response)

    def _note_start(self, status: str, headers: list[tuple[str, str]]) -> None:
        encoded = [(name.encode("latin-1"), value.strip().encode("latin-1")) for name, value in headers]
        self._start = {"type": "http.response.start", "status": int(status[:3]), "headers": encoded}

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

    async def send(self, made: Done, receive: Receive, send: Send) -> None:
        made.add_done_callback(lambda _: self._news.set())
        await self._news.wait()
        if not self._spool:
            made.result()
            await send(self._start)
            await send({"type": "http.response.body", "body": self._content})
            return
        hung_up = asyncio.ensure_future(_hang_up(receive))
        try:
            with suppress(TimeoutError):
                await self._stream(self._spool, made, hung_up, send)
        finally:
            hung_up.cancel()
            with self._lock, suppress(OSError):
                self._spool.close()
        await made

    async def _stream(self, spool: Any, made: Done, hung_up: Done, send: Send) -> None:
        await send(self._start)
        sent = 0
        while not hung_up.done():
            with self._lock:
                self._news.clear()
                spool.seek(sent)
                piece = spool.read(_PIECE)
            if piece:
                sent += len(piece)
                async with asyncio.timeout(3 * settings.STALL_SECONDS):
                    await send({"type": "http.response.body", "body": piece, "more_body": True})
            elif made.done():
                made.result()  # a failure leaves the response unfinished, so that a part cannot pass for the whole
                await send({"type": "http.response.body"})
                return
            else:
                await self._news.wait()


async def _hang_up(receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
