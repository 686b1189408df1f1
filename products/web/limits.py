"""How much, and how often, a client may send."""

import time
from contextlib import suppress

from django.conf import settings
from django.core.cache import cache
from django.http import HttpRequest

from products.basics.refusals import TooLarge, TooMany

# The largest file allowed anywhere, and room for the form around it.
MAX_BODY = 51 * 2**20
_MOST_TO_DISCARD = 512 * 2**20


def client_address(request: HttpRequest) -> str:
    """Only as many forwarded addresses are believed as there are proxies of ours."""
    forwarded = [address.strip() for address in request.headers.get("X-Forwarded-For", "").split(",") if address]
    if 0 < settings.PROXIES <= len(forwarded):
        return forwarded[-settings.PROXIES]
    return request.META.get("REMOTE_ADDR", "")


def _minute() -> int:
    return int(time.time() // 60)


def limit_rate(request: HttpRequest, what: str, per_minute: int) -> None:
    """Counted in each worker's memory, so that it works while the database is down."""
    key = f"{what}:{hash(client_address(request))}:{_minute()}"
    cache.add(key, 0, 120)
    if cache.incr(key) > per_minute:
        raise TooMany(
            f"There have been more than {per_minute} {what} from your address this minute. Wait, then try again."
        )


def _length(request: HttpRequest) -> int:
    length = str(request.META.get("CONTENT_LENGTH"))
    return int(length) if length.isdecimal() else 0


def discard_body(request: HttpRequest) -> None:
    """A client that is cut off while it sends sees a broken connection, and never the reason."""
    with suppress(OSError):
        while _length(request) <= _MOST_TO_DISCARD and request.read(2**20):
            pass


def limit_upload(request: HttpRequest) -> None:
    if _length(request) > MAX_BODY:
        raise TooLarge("That is too large. A table may be 50 MB, and a filing 25 MB.")
    if request.content_type == "multipart/form-data":
        limit_rate(request, "uploads", settings.UPLOADS_PER_MINUTE)
