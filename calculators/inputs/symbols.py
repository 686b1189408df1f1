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
_CODE = rf"[{MONTH_CODES}]\d\d?"
_CODED = re.compile(rf"([{MONTH_CODES}])[ ']?(\d\d?|\d{{4}})", re.ASCII)
_RIGHT, _STRIKE = r"(?P<right>C|P|CALLS?|PUTS?)", r"(?P<strike>\d[\d.,'-]*)"
_OPTIONS = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        rf"(?P<month>.*?)[ -]?{_RIGHT}[ -]?{_STRIKE}",
        rf"(?:(?P<month>.*)[ |])?{_STRIKE} ?{_RIGHT}",
        rf"(?P<month>.*) {_RIGHT}(?P<strike>)",
    )
]
EXCHANGES = r"X?CME(?: MINI)?|CBOT|XCBT|GLOBEX|GLBX|CMES|IMM|IOM|NYMEX|XNYM|COMEX|XCEC|EUREX"
_REWRITES = [
    (re.compile(pattern, re.ASCII), replacement)
    for pattern, replacement in (
        (rf"^\./\w+?{_CODE} ?(\w+{_CODE}) \d{{6}}([CP])", r"\1 \2"),  # the future, then the option on it
        (rf"^([CP])\.US\.(\w+?[{MONTH_CODES}]\d\d)(\d+)$", r"\2 \1\3"),
        (r"^\w+ FOP \((\w+)\)", r"\1"),
        (rf"^(?:CHRIS/)?(?:{EXCHANGES})[:/ ]|^F\.US\.|^[./@#]+", ""),
        (rf"(?:[:.@-]| @?)(?:{EXCHANGES})\b|\^\d\d?$|(?<=^\d{{3}})\.0+$", ""),
        (r"[ .](?:INDEX|COMDTY|FUT|FUTURES?|FOP)\b| 1/\d+(?= )| ?[(\[][A-Z][^)\]]*[)\]]", ""),
        (r" W\d(?=[ A-Z])", " "),
    )
]
# A future by its place in line: ESc1, ES1!, ES.c.0, and ES=F, @ES#, ES.F or ES*0 for the front one.
_CONTINUOUS = re.compile(r"(?:C[VM]?(?=\d$)|(?=\d!$|1$))(?P<nth>[1-9])!?|\.[CNV]\.(?P<after>\d)|=F|#C?|\.F|\*[01]")
_SHARE_OPTION = re.compile(r"[.-]?[A-Z][A-Z.\d]{0,5} *\d{6}[CP]\d{8}", re.ASCII)
_SHAPED = re.compile(rf"\d?[A-Z][A-Z\d]{{0,3}}(?:{_CODE}(?:\d\d)?(?: ?[CP] ?[\d.]+)?|C\d|\d!|=F| \d\d-\d\d)", re.ASCII)


class Symbol(NamedTuple):
    root: str
    month: Month | None = None
    type: str | None = None  # call or put
    strike: str | None = None
    rank: int | None = None  # in place of a month: 1 is the front future


def parse_contract_month(text: str, date: dt.date) -> Month:
    """Also by its code. A one-digit year is the nearest that is not before the date's."""
    text = text.upper()
    if coded := _CODED.fullmatch(text):
        digits = coded[2]
        year = {1: date.year + (int(digits) - date.year) % 10, 2: 2000 + int(digits), 4: int(digits)}[len(digits)]
        if year not in YEARS:
            raise ValueError(f"The year {year} is outside the calendar.")
        return Month(year, MONTH_CODES.index(coded[1]) + 1)
    if pair := re.fullmatch(r"(\d\d)([-/]?)(\d\d)", text, re.ASCII):
        return _paired(int(pair[1]), int(pair[3]), date, is_month_first=bool(pair[2]))
    text = re.sub(r"^([A-Z]{3}) ?(\d\d?) ?'(\d\d)$", r"\2 \1 \3", text)
    return parse_month(re.sub(r"^(20\d{4})(00|W\d)$", r"\1", text))


def _paired(first: int, second: int, date: dt.date, is_month_first: bool) -> Month:
    """09-10 is written month first and 1009 year first, unless only the other way gives a month still to come."""
    ways = [Month(2000 + second, first), Month(2000 + first, second)][:: 1 if is_month_first else -1]
    if not (months := [month for month in ways if 1 <= month.month <= 12]):
        raise ValueError("That is not a month. Write it as 2010-09 or Sep 2010.")
    return next((month for month in months if -3 <= (month.first_day - date).days / 30 <= 60), months[0])


def _bare(text: str) -> str:
    """Without the marks that each vendor adds."""
    text = " ".join(text[:60].upper().replace("_", " ").replace("’", "'").split())
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    return text


def _readings(rest: str) -> Iterator[tuple[str, str | None, str | None]]:
    yield rest, None, None
    for found in filter(None, (pattern.fullmatch(rest) for pattern in _OPTIONS)):
        month = re.sub(r"^(?!20\d\d(0[1-9]|1[0-2]))(?=\d{6}$)", "20", found["month"] or "")
        yield month, "call" if found["right"][0] == "C" else "put", found["strike"]
    # A month letter from A to L is a call's, and from M to X a put's.
    if lettered := re.fullmatch(r"(\d{3,6})([A-X])(\d\d?)", rest, re.ASCII):
        is_put, nth = divmod(ord(lettered[2]) - ord("A"), 12)
        yield MONTH_CODES[nth] + lettered[3], "put" if is_put else "call", lettered[1]


def parse_symbol(text: str, date: dt.date, is_root: Callable[[str], object]) -> Symbol | None:
    """None if it is no symbol of a known product. The longest root wins, so EW4N0 is not EW."""
    is_generic, text = text.upper().endswith(("A INDEX", "A COMDTY")), _bare(text)
    for length in range(min(len(text), _LONGEST_ROOT), 0, -1):
        root, rest = text[:length], text[length:]
        if not root.isalnum() or (root[-1].isdigit() and rest[:1].isdigit()) or not is_root(root):
            continue
        if not root.isdigit() and (nth := _CONTINUOUS.fullmatch("1" if is_generic and rest == "A" else rest)):
            return Symbol(root, rank=int(nth["nth"] or 1) + int(nth["after"] or 0))
        for month, right, strike in _readings(rest.strip(" -./")):
            with suppress(ValueError):
                if right or not rest[:1].isdigit() or len(rest) > 4:
                    return Symbol(root, parse_contract_month(month, date) if month else None, right, strike)
    return None


def is_share_option(text: str) -> bool:
    """The fixed-width symbol that only options on securities have."""
    return bool(_SHARE_OPTION.fullmatch(text))


def is_shaped_like_one(text: str) -> bool:
    """A future's or an option's symbol, of whatever market."""
    return text[:2].isupper() and text[:3] not in ("JAN", "JUN", "AUG", "NOV") and bool(_SHAPED.fullmatch(_bare(text)))
