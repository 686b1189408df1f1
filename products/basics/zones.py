"""Time zones, as people name them."""

import re
from contextlib import suppress
from functools import cache
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

# A place keeps its summer time; EST and Etc/GMT+5 do not, and would be an hour out for half the year.
_OF_A_PLACE = re.compile(r"UTC|(?!Etc/)[A-Z][A-Za-z]+(/[A-Z][A-Za-z_-]+){1,2}")


def _city(zone: str) -> str:
    return zone.rpartition("/")[2].replace("_", " ")


def time_name(zone: str) -> str:
    """Such as Chicago time."""
    return zone if zone == "UTC" else f"{_city(zone)} time"


@cache
def zone_names() -> list[str]:
    return sorted(filter(_OF_A_PLACE.fullmatch, available_timezones()))


def parse_zone(text: str) -> str:
    """The zone's own name, from that or its city, in any case."""
    with suppress(ZoneInfoNotFoundError, OSError):
        if _OF_A_PLACE.fullmatch(text):
            return ZoneInfo(text).key
    typed = " ".join(text.lower().replace("_", " ").split())
    for name in zone_names():
        if typed in (name.lower().replace("_", " "), _city(name).lower()):
            return name
    raise ValueError("That is not the time zone of a place. Write it as America/Chicago or Europe/Berlin.")
