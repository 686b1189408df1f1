"""Tags that build addresses, so that templates need not. Each takes a path, or a route's name and its arguments."""

import datetime as dt
from functools import lru_cache
from typing import Any
from urllib.parse import urlencode

from django import template
from django.urls import reverse

register = template.Library()


@lru_cache(maxsize=4096)
def _path(name: str, args: tuple[Any, ...]) -> str:
    """A page has dozens of links, and reversing a route is the slow part of each."""
    return reverse(name, args=args)


@register.simple_tag
def address(target: str, /, *args: Any, **query: Any) -> str:
    """Parameters that are None or empty are left out. An empty target is the page itself."""
    path = target if target[:1] in ("", "/") else _path(target, args)
    given = {
        name: value.isoformat() if isinstance(value, dt.date) else value
        for name, value in query.items()
        if value not in (None, "")
    }
    return f"{path}?{urlencode(given)}" if given else path


@register.simple_tag(takes_context=True)
def dated(context: template.Context, target: str, /, *args: Any, **query: Any) -> str:
    """Also carries the reader's date, `known_at` and draft, unless they are given. None leaves one behind."""
    query = {name: value for name, value in query.items() if value != ""}
    clocks = {name: value for name, value in context["header"].clocks.items() if name not in query}
    return address(target, *args, **query, **clocks)
