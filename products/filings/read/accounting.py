"""What became of each word of the source. A word counts as in a rule only if it is found there."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, pairwise

from products.filings.filing import Fate, FiledRule, Passage
from products.filings.read.cover import MONTH
from products.filings.read.stream import NOTE_MARK, STRUCK, Para, shown

Piece = tuple[Fate, str]
_HISTORY = re.compile(rf"\d+|{MONTH}|revised|adopted|amended|added|and", re.I)


def settle(paras: Iterable[Para], fate: Fate, rule: str = "") -> None:
    """The first stage to claim a paragraph has it."""
    for para in paras:
        para.fate, para.rule = para.fate or fate, para.rule or rule


def passages(lines: list[Para], rules: dict[str, FiledRule], chapters: dict[str, str]) -> Iterator[Passage]:
    titles = " ".join(f"Chapter {number} {title}" for number, title in chapters.items())
    for para in (para for para in lines if not para.joined):
        settle(para.footnotes, para.fate or "unplaced", para.rule)
        for part in (para, *para.footnotes):
            held = f"{rule.number} {rule.title} {rule.text}" if (rule := rules.get(part.rule)) else titles
            yield from _passage(part, held, is_heading=part.is_heading or part is not para)


def _passage(para: Para, held: str, is_heading: bool) -> Iterator[Passage]:
    """`held` is the wording that it should be in."""
    fate = para.fate or "unplaced"
    texts = para.pieces or re.split(f"({STRUCK.pattern})", NOTE_MARK.sub(r"\1 ", para.text))
    pieces: list[Piece] = [("deleted" if index % 2 else fate, shown(text)) for index, text in enumerate(texts)]
    if fate == "rule" and para.text not in held:
        pieces = list(_checked(pieces, held, is_heading))
    merged = [(kind, "".join(text for _, text in same)) for kind, same in groupby(pieces, key=lambda piece: piece[0])]
    if any(text.strip() for _, text in merged):
        yield Passage(para.line, para.rule, tuple((kind, text) for kind, text in merged if text))


def _key(word: str) -> str:
    return "".join(filter(str.isalnum, word)).lower()


@lru_cache(maxsize=1)
def _neighbours(text: str) -> set[tuple[str, str]]:
    words = list(filter(None, map(_key, text.split())))
    return {*pairwise(words), *((word, "") for word in words)}


def _checked(pieces: list[Piece], text: str, is_heading: bool) -> Iterator[Piece]:
    """A word is there if it is beside one of its own neighbours. Numbers of rules and dates of notes pass."""
    parts = [(fate, part) for fate, piece in pieces for part in re.split(r"(\s+)", piece)]
    at = [index for index, (fate, part) in enumerate(parts) if fate == "rule" and _key(part)]
    words, known = [_key(parts[index][1]) for index in at], _neighbours(text)
    found = {position + step for position, pair in enumerate(pairwise(words)) if pair in known for step in (0, 1)}
    if is_heading or len(words) == 1:
        found |= {position for position, word in enumerate(words) if (word, "") in known}
    if is_heading:
        lead = max((position + 1 for position, word in enumerate(words[:14]) if word[0].isdigit()), default=0)
        found |= {position for position, word in enumerate(words) if position < lead or _HISTORY.fullmatch(word)}
    lost = {index for position, index in enumerate(at) if position not in found}
    for index, (fate, part) in enumerate(parts):
        between = fate == "rule" and {index - 1, index + 1} <= lost
        yield "unplaced" if index in lost or between else fate, part
