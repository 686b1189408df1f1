"""Months, decimals and clock times, and how each is written."""

import datetime as dt
import re
from collections.abc import Iterator
from decimal import Decimal
from functools import cache, lru_cache
from typing import Annotated, Any, NamedTuple

from pydantic import PlainSerializer, WithJsonSchema
from pydantic_core import core_schema

_DAY = dt.timedelta(days=1)
MONTH_NAMES = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


class Month(NamedTuple):
    """Its words are kept, since a year of expiries writes each month dozens of times."""

    year: int
    month: int

    @classmethod
    def of(cls, day: dt.date) -> "Month":
        return cls(day.year, day.month)

    @classmethod
    def parse(cls, value: object) -> "Month":
        if isinstance(value, Month):
            return value
        if not re.fullmatch(r"[12][0-9]{3}-(0[1-9]|1[0-2])", text := str(value)):
            raise ValueError("Write the month as 2010-09.")
        return cls(int(text[:4]), int(text[5:]))

    def plus(self, months: int) -> "Month":
        year, month = divmod(self.year * 12 + self.month - 1 + months, 12)
        return Month(year, month + 1)

    def onward(self) -> Iterator["Month"]:
        month = self
        while True:
            yield month
            month = month.plus(1)

    @property
    def first_day(self) -> dt.date:
        return dt.date(self.year, self.month, 1)

    @property
    def last_day(self) -> dt.date:
        return dt.date(self.year + self.month // 12, self.month % 12 + 1, 1) - _DAY

    @property
    @cache  # noqa: B019
    def in_words(self) -> str:
        return f"{MONTH_NAMES[self.month - 1]} {self.year}"

    @property
    def in_brief(self) -> str:
        return f"{MONTH_NAMES[self.month - 1][:3]} {self.year}"

    @cache  # noqa: B019
    def __str__(self) -> str:
        return f"{self.year}-{self.month:02}"

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> core_schema.CoreSchema:
        as_text = core_schema.plain_serializer_function_ser_schema(str)
        return core_schema.no_info_plain_validator_function(cls.parse, serialization=as_text)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "pattern": "^[0-9]{4}-[0-9]{2}$", "examples": ["2010-09"]}


def plain(number: Decimal) -> str:
    """No exponent and no trailing zeros: 100, not 1E+2 or 100.00."""
    text = f"{number:f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def grouped(number: Decimal | int, places: int = 0) -> str:
    """With thousands separators and at least `places` decimals; never rounded."""
    whole, _, fraction = plain(Decimal(number).copy_abs()).partition(".")
    fraction = fraction.ljust(places, "0")
    return f"{'−' if number < 0 else ''}{int(whole):,}{'.' if fraction else ''}{fraction}"


def dollars(amount: Decimal) -> str:
    return f"{'−' * (amount < 0)}${grouped(amount.copy_abs(), 0 if amount == int(amount) else 2)}"


@lru_cache(maxsize=64)
def clock(time: dt.time) -> str:
    return time.isoformat("auto" if time.second or time.microsecond else "minutes")


def day_in_words(day: dt.date) -> str:
    return f"{day.day} {MONTH_NAMES[day.month - 1]} {day.year}"


def listing(words: Any, joiner: str = "and") -> str:
    """A, B and C."""
    *first, last = list(words) or [""]
    return f"{', '.join(first)} {joiner} {last}" if first else last


def first_few(words: list[str], most: int, more: str = "more") -> list[str]:
    """With a count in place of the rest."""
    return words if len(words) <= most else [*words[:most], f"{len(words) - most:,} {more}"]


Exact = Annotated[
    Decimal,
    PlainSerializer(plain, when_used="json"),
    WithJsonSchema({"type": "string", "pattern": r"^-?[0-9]+(\.[0-9]+)?$"}),
]
Clock = Annotated[
    dt.time, PlainSerializer(clock, when_used="json"), WithJsonSchema({"type": "string", "examples": ["15:00"]})
]
