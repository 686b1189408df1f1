"""How much, and how often, a client may send."""

import io
import re
import time
from collections.abc import Mapping
from contextlib import suppress
from ipaddress import ip_address
from typing import Any

from django.conf import settings
from django.core.cache import cache
from django.http import HttpRequest

from products.basics.refusals import Invalid, Refusal, TooLarge, TooMany

# The largest file allowed anywhere, and room for the form around it.
MAX_BODY = 51 * 2**20
MOST_TO_DISCARD = 512 * 2**20
# Where the gateway leaves its reason for turning a request away.
STOPPED = "rulebook.stopped"
_WITH_PORT = re.compile(r"\[(.+)\](?::\d+)?|([^:]+):\d+")


class TimedOut(Refusal):
    code, heading, status = "timed_out", "The request did not arrive", 408


class Busy(TooMany):
    heading = "The server is busy"

    def __init__(self) -> None:
        super().__init__("It is reading other files. Nothing was done with this one: send it again in a moment.")


def _bare(address: str) -> str | None:
    """Proxies add ports, brackets and zones, or write "unknown"."""
    host = (found := _WITH_PORT.fullmatch(address)) and (found[1] or found[2])
    with suppress(ValueError):
        parsed = ip_address((host or address).partition("%")[0])
        return str(getattr(parsed, "ipv4_mapped", None) or parsed)
    return None


def client_address(request: HttpRequest) -> str:
    """Only as many forwarded addresses are believed as there are proxies of ours."""
    forwarded = [address.strip() for address in request.headers.get("X-Forwarded-For", "").split(",") if address]
    if 0 < settings.PROXIES <= len(forwarded) and (address := _bare(forwarded[-settings.PROXIES])):
        return address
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


def declared_length(environ: Mapping[str, Any]) -> int:
    length = str(environ.get("CONTENT_LENGTH"))
    return int(length) if length.isdecimal() else 0


def check_length(length: int) -> None:
    if length > MAX_BODY:
        raise TooLarge("That is too large. A table may be 50 MB, and a filing 25 MB.")


def discard_body(request: HttpRequest) -> None:
    """A client that is cut off while it sends sees a broken connection, and never the reason."""
    with suppress(OSError):
        while declared_length(request.META) <= MOST_TO_DISCARD and request.read(2**20):
            pass


def _read_chunked(request: Any) -> None:
    """For another server than ours. Django would take a body of no stated length to be empty."""
    if not request.META.get("wsgi.input_terminated"):
        raise Invalid("This server cannot read a chunked request. Send it with a Content-Length.")
    body = request.META["wsgi.input"].read(MAX_BODY + 1)
    request._stream, request.META["CONTENT_LENGTH"] = io.BytesIO(body), str(len(body))


def limit_upload(request: HttpRequest) -> None:
    if stopped := request.META.pop(STOPPED, None):
        raise stopped
    if "HTTP_TRANSFER_ENCODING" in request.META and not request.META.get("CONTENT_LENGTH"):
        _read_chunked(request)
    check_length(declared_length(request.META))
    if request.content_type == "multipart/form-data":
        limit_rate(request, "uploads", settings.UPLOADS_PER_MINUTE)
