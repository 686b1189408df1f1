"""The ASGI application that `serve` runs. It hands each whole request to Django, on threads kept for its kind of work.

The threads last as long as the worker, so their number bounds the database connections. Only the readers keep theirs.
"""

import asyncio
import io
import re
from contextlib import AsyncExitStack, suppress
from queue import SimpleQueue
from threading import Thread
from typing import Any
from urllib.parse import unquote_to_bytes

from django import db
from django.conf import settings

from products.basics.refusals import Refusal
from products.web.gateway.bodies import Intake, Receive, is_heavy
from products.web.gateway.replies import Application, Reply, Send
from products.web.gateway.turns import Turns
from products.web.limits import STOPPED

THREADS = {"reading": 4, "slow pages": 2, "writing": 2, "uploads": 2}


def _environ(scope: dict[str, Any]) -> dict[str, Any]:
    host, port = scope["server"]
    environ = {
        "REQUEST_METHOD": scope["method"],
        "PATH_INFO": unquote_to_bytes(scope["raw_path"]).decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_NAME": host,
        "SERVER_PORT": str(port),
        "REMOTE_ADDR": scope["client"][0],
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.input": io.BytesIO(),
    }
    for name, value in scope["headers"]:
        if b"_" in name:  # X_Forwarded_For would pass for the header that the proxy sets
            continue
        key, text = name.decode("latin-1").upper().replace("-", "_"), value.decode("latin-1")
        key = key if key in ("CONTENT_TYPE", "CONTENT_LENGTH") else f"HTTP_{key}"
        environ[key] = f"{environ[key]}{'; ' if key == 'HTTP_COOKIE' else ','}{text}" if key in environ else text
    return environ


def _work_through(replies: SimpleQueue[Reply], stays_connected: bool) -> None:
    while True:
        replies.get().make()
        if not stays_connected:
            with suppress(db.Error):
                db.connections.close_all()


class Gateway:
    def __init__(self, django: Application) -> None:
        self._django, self._intake, self._turns = django, Intake(), Turns(THREADS["uploads"])
        # Plain queues: an executor's futures made the lightest request a tenth slower.
        self._queues: dict[str, SimpleQueue[Reply]] = {work: SimpleQueue() for work in THREADS}
        for work, count in THREADS.items():
            for _ in range(count):
                Thread(target=_work_through, args=[self._queues[work], work == "reading"], daemon=True).start()

    async def __call__(self, scope: dict[str, Any], receive: Receive, send: Send) -> None:
        environ = _environ(scope)
        reply = Reply(self._django, environ)
        if scope["method"] in ("GET", "HEAD"):
            is_slow = re.match(settings.SLOW_PAGES, f"{scope['path']}?{environ['QUERY_STRING']}")
            self._queues["slow pages" if is_slow else "reading"].put(reply)
            await reply.send(receive, send)
        else:
            await asyncio.gather(self._with_body(environ, reply, receive), reply.send(receive, send))

    async def _with_body(self, environ: dict[str, Any], reply: Reply, receive: Receive) -> None:
        """The body and its turn are held until the reply is made, however long the client takes to read it."""
        async with AsyncExitStack() as held:
            body = held.enter_context(self._intake.room())
            try:
                await self._intake.fill(body, environ, receive)
                if (work := "uploads" if is_heavy(body) else "writing") == "uploads":
                    await held.enter_async_context(self._turns.taken(receive))
            except (Refusal, OSError) as error:
                # Django words the refusal, as a page or as JSON.
                environ |= {STOPPED: error, "CONTENT_LENGTH": "0"}
                work = "reading"
            self._queues[work].put(reply)
            await reply.made.wait()
