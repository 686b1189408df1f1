"""Rule and chapter numbers."""

import re
from collections.abc import Iterable

NUMBER = r"[0-9A-Za-z]+(?:[.-][0-9A-Za-z]+)*"
_CHAPTER = re.compile(r"(\d+[A-Z]?)(?:\d\d(?:\.?[A-Z].*|\..*)?|-.+)")
_UNNUMBERED = re.compile(r"(\d+[A-Z]?)-.+")


def chapter_of(number: str) -> str | None:
    """The chapter that a rule's number implies: 358A for 358A01.E, 358 for 35802.I, 8 for 813."""
    found = _UNNUMBERED.fullmatch(number) or _CHAPTER.fullmatch(number)
    return found[1] if found else None


def chapters_starting(number: str, chapters: Iterable[str]) -> list[str]:
    """Those that could hold a rule by its number, the longest first. 358B01 is not of 358: a letter makes a chapter."""
    implied = chapter_of(number.upper()) or ""
    shortest = len(implied) if implied[-1:].isalpha() else 1
    found = [chapter for chapter in chapters if len(chapter) >= shortest and number.upper().startswith(chapter.upper())]
    # Rule 101 is the first of chapter 1 before it is the whole of chapter 101.
    return sorted(found, key=lambda chapter: (len(chapter) == len(number), -len(chapter)))


def is_unnumbered(number: str) -> bool:
    """Notices and conventions have no number of the exchange's, only an address of ours."""
    return "-" in number


def order(number: str) -> tuple[bool, list[str]]:
    """Sorts 8 before 351, 01.A before 02, and unnumbered matter last."""
    return is_unnumbered(number), [part.zfill(8) if part.isdigit() else part for part in re.split(r"(\d+)", number)]
