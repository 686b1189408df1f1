"""Giving each heading its right number, from the chapter it stands in and the rules on either side."""

import re
from collections.abc import Collection
from itertools import zip_longest

from products.basics.numbers import chapter_of
from products.filings.read.headings import Heading


def corrected(heading: Heading, chapter: str, before: Heading | None, after: Heading | None) -> Heading:
    base = re.sub(r"\.(?=[A-Z]\d)", "", heading.base)
    if chapter and not base.startswith(chapter) and _meant_for(base, chapter, before, after):
        base = chapter + base[-2:]
    heading = heading._replace(base=base)
    if not before:
        return heading
    if heading.sub == "1" and not heading.letter and (before.base, before.letter) == (base, "H"):
        return heading._replace(letter="I", sub="")
    continued = heading.number == before.number and heading.title.startswith(before.title)
    if not after or heading.sub or continued:
        return heading
    expected = _in_sequence(heading, before, after)
    repeats = heading.number in (before.number, after.number)
    return expected if repeats or _differences(expected.number, heading.number) == 1 else heading


def _differences(one: str, other: str) -> int:
    return sum(a != b for a, b in zip_longest(one, other))


def _meant_for(base: str, chapter: str, before: Heading | None, after: Heading | None) -> bool:
    """Its digits are the chapter's in the wrong order, or one is wrong and the rules around it are the chapter's."""
    prefix = base[:-2]
    amid = bool(before and after and before.base.startswith(chapter) and after.base.startswith(chapter))
    shuffled = sorted(prefix) == sorted(chapter)
    return (shuffled and chapter_of(base) is None) or (
        amid and (shuffled or _differences(prefix, chapter) == 1) and len(chapter) > 2
    )


def _in_sequence(heading: Heading, before: Heading, after: Heading) -> Heading:
    """A number out of order, where its neighbours leave room for exactly one, is that one."""
    if before.base == heading.base == after.base and before.letter and heading.letter and after.letter:
        room = ord(after.letter) - ord(before.letter) == 2
        return heading._replace(letter=chr(ord(before.letter) + 1)) if room else heading
    low, high = before.base[-2:], after.base[-2:]
    if heading.letter or not (before.base[:-2] == heading.base[:-2] == after.base[:-2] and (low + high).isdigit()):
        return heading
    room = int(high) - int(low) == 2 and not (after.letter and heading.base == after.base)
    return heading._replace(base=f"{heading.base[:-2]}{int(low) + 1:02}") if room else heading


def fits(number: str, chapter: str) -> bool:
    """CME adds two digits to the chapter (35802); CBOT and NYMEX add three (10102, 220102)."""
    pattern = rf"\.?{'1?' * (len(chapter) > 1)}\d\d(?:\..*|[A-Z])?"
    return bool(chapter and number.startswith(chapter) and re.fullmatch(pattern, number[len(chapter) :]))


def chapter_for(number: str, chapter: str, named: Collection[str] = ()) -> str:
    """The one under whose heading it stands, or another that is named, if the number allows; or the one implied."""
    others = [number[:length] for length in range(5, 0, -1) if number[:length] in named]
    if fitting := next((one for one in (chapter, *others) if fits(number, one)), None):
        return fitting
    if long := re.fullmatch(r"(\d{3,4})1\d\d(?:\..*)?", number):
        return long[1]
    if decimal := re.match(r"(\d{1,2}[A-Z]?)\.\d\d", number):
        return decimal[1]
    return chapter_of(number) or chapter or number
