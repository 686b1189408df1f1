"""The bound on heavy work."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from products.web.gateway.bodies import Receive
from products.web.limits import Busy

# Every request waits for a moment, which lets a burst of small files through. Only one waits for longer.
_MOMENT, _LONGEST = 0.5, 20


class Turns:
    """So many at once. A request given up while it waits, as a calculator's is at each change, is never run."""

    def __init__(self, at_once: int) -> None:
        self._free, self._next_in_line = asyncio.Semaphore(at_once), asyncio.Lock()

    @asynccontextmanager
    async def taken(self, receive: Receive) -> AsyncIterator[None]:
        if self._free.locked():
            await self._wait(receive)
        else:
            await self._free.acquire()
        try:
            yield
        finally:
            self._free.release()

    async def _wait(self, receive: Receive) -> None:
        turn = asyncio.ensure_future(self._free.acquire())
        hung_up = asyncio.ensure_future(receive())

        async def within(seconds: float) -> bool:
            done, _ = await asyncio.wait([turn, hung_up], timeout=seconds, return_when=asyncio.FIRST_COMPLETED)
            return bool(done)

        if not await within(_MOMENT) and not self._next_in_line.locked():
            async with self._next_in_line:
                await within(_LONGEST)
        hung_up.cancel()
        if turn.cancel():
            raise Busy()
