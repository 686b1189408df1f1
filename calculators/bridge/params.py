"""The kinds of parameter that calculators take."""

import datetime as dt
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, get_args

from calculators.bridge.spec import Spec
from calculators.bridge.stored import FromStore
from calculators.inputs.prices import parse_count, parse_price, parse_signed_price
from products.basics.dates import parse_date, parse_month
from products.basics.params import Param, parse_flag
from products.terms.base import Family, Weekday
from products.terms.calendar import Series

_SERIES_CODE = re.compile(rf"({'|'.join(get_args(Family))})\d?|({'|'.join(get_args(Weekday)[:-1])})\d")


@dataclass(frozen=True)
class Price(Param):
    """In the product's own form, where it has one."""

    required: bool = True
    premium: bool = False  # an option's own price, not its future's
    signed: bool = False  # may be 0 or less, as a spread's may
    stored: FromStore | None = None  # where it comes from when it is left out

    def read(self, text: str, context: Spec) -> Any:
        return (parse_signed_price if self.signed else parse_price)(text, context.parts(self.premium))


@dataclass(frozen=True)
class YesOrNo(Param):
    """Unlike a flag, it may go unsaid."""

    blank: str = "Not said"

    def read(self, text: str, context: Spec) -> bool:
        return parse_flag(text)

    def options(self, context: Spec | None) -> Mapping[str, str]:
        return {"true": "Yes", "false": "No"}


@dataclass(frozen=True)
class LocalTime(Param):
    required: bool = True
    help: str = "In the exchange's time zone."

    def help_in(self, context: Spec | None) -> str:
        return f"{context.exchange.time_name}." if context else self.help


def count(name: str, label: str, least: int | None = 1, **more: Any) -> Param:
    """Of contracts. With no `least`, a short position is negative."""
    return Param(name, label, partial(parse_count, least=least), required=True, **more)


@dataclass(frozen=True)
class SeriesCode(Param):
    def read(self, text: str, context: Spec) -> str:
        """Its code, its symbol, or its name as people say it."""
        options = self.options(context)
        # One that is not listed on this date, such as weekly3, is no typing mistake.
        if (typed := text.lower()) in options or _SERIES_CODE.fullmatch(typed):
            return typed
        code = next((code for code, name in options.items() if name.lower() == typed), None)
        if code is None and not (code := context.book.series_for(context.product.code, text)):
            raise ValueError(f"Choose one of {', '.join(filter(None, options))}.")
        return code

    def options(self, context: Spec | None) -> Mapping[str, str]:
        stated = context.book.stated(context.version, Series) if context else []
        names = {found.term.series: found.term.name for found in stated}
        other = "third weekly" if "weekly3" in names and "serial" not in names else "serial"
        return {"": f"Quarterly or {other}"} | names


def parse_dates(text: str) -> list[dt.date]:
    """Separated by commas or semicolons; the comma in "July 6, 2010" is not a separator."""
    parts: list[str] = []
    for part in filter(None, map(str.strip, text.replace(";", ",").split(","))):
        if parts and len(part) == 4 and part.isdigit():
            parts[-1] += f", {part}"
        else:
            parts.append(part)
    return [parse_date(part) for part in parts]


MONTH = Param("month", "Contract month", parse_month, required=True, example="2010-09")
SERIES = SeriesCode("series", "Series")
SETTLEMENT = Price("settlement", "Previous settlement", help="Of the underlying future.", example="1024.25")
REFERENCE = Price("reference", "Referencing index", required=False, help="The settlement, unless given.")
LOW, HIGH = Price("low", "Day's low"), Price("high", "Day's high")
