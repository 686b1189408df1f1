"""Contract symbols as brokers and screens write them: ESU0, /ESU10, ESU0 C1100, ES 17SEP10 1100 C."""

import datetime as dt
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from products.basics.dates import YEARS, parse_month
from products.basics.values import Month

MONTH_CODES = "FGHJKMNQUVXZ"
_LONGEST_ROOT = 12
_CODED = re.compile(rf"([{MONTH_CODES}]) ?(\d\d?|\d{{4}})", re.ASCII)
_RIGHT, _STRIKE = r"(?P<right>C|P|CALL|PUT)", r"(?P<strike>\d[\d.,'-]*)"
_OPTIONS = [
    re.compile(pattern, re.ASCII)
    for pattern in (rf"(?P<month>.*?) ?{_RIGHT} ?{_STRIKE}", rf"(?:(?P<month>.*) )?{_STRIKE} ?{_RIGHT}")
]
_DECORATION = re.compile(r"^[./@]+| (INDEX|COMDTY|FUT|FUTURES?)$|(?<=^\d{3})\.0+$")


class Symbol(NamedTuple):
    root: str
    month: Month | None = None
    type: str | None = None  # call or put
    strike: str | None = None


def parse_contract_month(text: str, date: dt.date) -> Month:
    """Also by its code. A one-digit year is the nearest that is not before the date's."""
    if not (coded := _CODED.fullmatch(text.upper())):
        return parse_month(text)
    year = {1: date.year + (int(coded[2]) - date.year) % 10, 2: 2000 + int(coded[2]), 4: int(coded[2])}[len(coded[2])]
    if year not in YEARS:
        raise ValueError(f"The year {year} is outside the calendar.")
    return Month(year, MONTH_CODES.index(coded[1]) + 1)


def _readings(rest: str) -> Iterator[tuple[str, str | None, str | None]]:
    yield rest, None, None
    for found in filter(None, (pattern.fullmatch(rest) for pattern in _OPTIONS)):
        yield found["month"] or "", "call" if found["right"][0] == "C" else "put", found["strike"]


def parse_symbol(text: str, date: dt.date, is_root: Callable[[str], object]) -> Symbol | None:
    """None if it is no symbol of a known product. The longest root wins, so EW4N0 is not EW."""
    text = _DECORATION.sub("", " ".join(text[:60].upper().replace("_", " ").split()))
    for length in range(min(len(text), _LONGEST_ROOT), 0, -1):
        root, rest = text[:length], text[length:]
        if not root.isalnum() or rest[:1].isdigit() or not is_root(root):
            continue
        for month, right, strike in _readings(rest.strip(" -")):
            with suppress(ValueError):
                return Symbol(root, parse_contract_month(month, date) if month else None, right, strike)
    return None
