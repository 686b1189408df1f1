"""The figures that wording holds, however it spells them."""

import re
from decimal import Decimal

from products.basics.values import MONTH_NAMES

_CARDINALS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
_ORDINALS = "zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
_TENS = "zero ten twenty thirty forty fifty sixty seventy eighty ninety"
_WORDS = {
    word: str(place * step)
    for words, step in ((_CARDINALS, 1), (_ORDINALS, 1), (_TENS, 10))
    for place, word in enumerate(words.split())
}
_MONTH = rf"\b(?:{'|'.join(f'{name[:3]}(?:{name[3:]})?' for name in MONTH_NAMES).lower()}|sept)\b\.?"
_DAY = r"\d\d?(?:st|nd|rd|th)?\b"
# Dates, and submission numbers such as 10-165.
_NO_FIGURE = re.compile(
    rf"\b{_DAY} (?:of )?{_MONTH},? \d{{4}}\b|{_MONTH} (?:{_DAY},? )?\d{{4}}\b|(?!may){_MONTH} {_DAY}"
    r"|\b\d{4}-\d\d(?:-\d\d)?\b|\b\d\d?/\d\d?/\d{2,4}\b|\b\d\d-\d{3}\b"
)
_FIGURE = re.compile(
    r"(?P<hour>\b\d\d?):(?P<minute>\d\d)(?::\d\d)?\s?(?P<half>[ap](?=\.?m\b))?"
    r"|(?<![\w.,])(?P<number>\d{1,15}(?:,\d{3}){0,5}(?:\.\d{1,15})?|\.\d{1,15})(?![a-z]?\d)(?P<million> million)?"
    r"|(?P<word>[a-z]+)",
    re.ASCII,
)


def figures_in(text: str) -> set[str]:
    """20,000 gives 20000; "six" gives 6; 3:00 p.m. gives 15:00; a date gives nothing."""
    found = set()
    for match in _FIGURE.finditer(_NO_FIGURE.sub(" ", " ".join(text.lower().split()))):
        if match["hour"]:
            hour = int(match["hour"]) % 12 + 12 * (match["half"] == "p") if match["half"] else int(match["hour"])
            found.add(f"{hour:02}:{match['minute']}")
        elif match["number"]:
            number = Decimal(match["number"].replace(",", "")) * (10**6 if match["million"] else 1)
            found.add(f"{number.normalize():f}")
        elif match["word"] in _WORDS:
            found.add(_WORDS[match["word"]])
    return found


def counted_in(text: str, unit: str) -> set[str]:
    """The figures that it gives in a unit: 10 for "ten more strikes", but not for "10-point strikes"."""
    stem = r"\s?(?:%|percent)" if unit == "%" else rf"[\s-]+(?:[a-z]+\s+)?{re.escape(unit.removesuffix('s'))}"
    found = re.finditer(rf"(?<![\w.,-])(?=([\w.,]+)(?!-[a-z]+\s+{re.escape(unit[:4])}){stem})", text.lower())
    return {figure for match in found for figure in figures_in(match[1])}
