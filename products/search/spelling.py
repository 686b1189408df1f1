"""Mends a misspelling from the book's own words and the trade's."""

import re

from rapidfuzz import process
from rapidfuzz.distance import OSA

from products.search.naming import names_in
from products.search.shelf import Shelf
from products.search.topics import ASKING, LIGHT, SPELLINGS, TRADE_WORDS
from products.search.words import singular

_OURS = ASKING | LIGHT | TRADE_WORDS | {word for phrase in SPELLINGS for word in phrase}


def is_known(shelf: Shelf, word: str) -> bool:
    lists = (_OURS, names_in(shelf.book.edition).codes)
    return any(word in words or singular(word) in words for words in lists) or bool(shelf.forms(word))


def _is_a_slip(word: str, meant: str) -> bool:
    """Short words are near one another by chance: "gold" is no slip for "good", but "tikc" and "tik" are for "tick"."""
    if len(word) < 5 and len(meant) <= len(word) and sorted(word) != sorted(meant):
        return False
    starts_alike = word[0] == meant[0] or (len(word) > 5 and OSA.distance(word, meant) == 1)
    return starts_alike and len(word) - len(meant) < 2


def _nearest(word: str, choices: list[str], most: int) -> list[tuple[int, str]]:
    near = process.extract(word, choices, scorer=OSA.distance, score_cutoff=most, limit=None)
    return [(slips, meant) for meant, slips, _ in near if _is_a_slip(word, meant)]


def _halves(shelf: Shelf, word: str) -> list[str]:
    """ "positionlimit", "nasdaq100" and "10yr" lack a space."""
    if parts := re.fullmatch(r"(\d+)([a-z]+)|([a-z]{3,})(\d+)", word):
        splits = [list(filter(None, parts.groups()))]
    else:
        splits = [[word[:at], word[at:]] for at in range(3, len(word) - 2)]
    ours = _OURS - ASKING | names_in(shelf.book.edition).codes.keys()
    return next((halves for halves in splits if all(h.isdigit() or singular(h) in ours for h in halves)), [])


def mended(shelf: Shelf, word: str, is_last: bool) -> list[str]:
    """The words that an unknown one stands for; none if it is like nothing here, or may just be unfinished."""
    if (halves := _halves(shelf, word)) or not word.isalpha():
        return halves
    preferred = sorted(TRADE_WORDS | names_in(shelf.book.edition).codes.keys())
    if is_last and len(word) > 2 and (whole := [found for found in preferred if found.startswith(word)]):
        return [min(whole, key=len)]
    if len(word) < 3 or (is_last and any(shelf.starting(word))):
        return []
    most = 1 if len(word) < 7 else 2
    plurals = [f"{found[:-1]}ies" if found.endswith("y") else f"{found}s" for found in preferred]
    ranked = [(slips, 0, found) for slips, found in _nearest(word, preferred + plurals * word.endswith("s"), most)]
    if len(word) > 3:
        common = [found for found in ASKING | LIGHT if len(found) >= min(len(word), 6)]
        ranked += [(slips, 1, found) for slips, found in _nearest(word, common, 1)]
    if len(word) > 4:
        ranked += [(slips, 2, found) for slips, found in _nearest(word, shelf.words, 1 if len(word) < 9 else 2)]
    # A letter left out is likelier than one put in.
    return [min(ranked, key=lambda near: (near[:2], -len(near[2]), near[2]))[2]] if ranked else []
