"""What became of each word of the source. A word counts as in a rule only if it is found there."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, pairwise

from products.filings.filing import Fate, FiledRule, Passage
from products.filings.read.stream import NOTE_MARK, STRUCK, Para, shown

Piece = tuple[Fate, str]


def settle(paras: Iterable[Para], fate: Fate, rule: str = "") -> None:
    """The first stage to claim a paragraph has it."""
    for para in paras:
        para.fate, para.rule = para.fate or fate, para.rule or rule


def passages(lines: list[Para], rules: dict[str, FiledRule]) -> Iterator[Passage]:
    for para in lines:
        if not para.joined:
            rule = rules.get(para.rule) if para.fate == "rule" and not para.is_heading else None
            yield from _passage(para, para.fate or "unplaced", para.rule, rule)
            for note in para.footnotes:
                yield from _passage(note, para.fate or "unplaced", para.rule, None)


def _passage(para: Para, fate: Fate, number: str, rule: FiledRule | None) -> Iterator[Passage]:
    texts = para.pieces or re.split(f"({STRUCK.pattern})", NOTE_MARK.sub(r"\1 ", para.text))
    pieces: list[Piece] = [("deleted" if index % 2 else fate, shown(text)) for index, text in enumerate(texts)]
    if rule and para.text not in rule.text:
        pieces = list(_checked(pieces, f"{rule.title} {rule.text}"))
    merged = [(kind, "".join(text for _, text in same)) for kind, same in groupby(pieces, key=lambda piece: piece[0])]
    if any(text.strip() for _, text in merged):
        yield Passage(para.line, number, tuple((kind, text) for kind, text in merged if text))


def _key(word: str) -> str:
    return "".join(filter(str.isalnum, word)).lower()


@lru_cache(maxsize=1)
def _neighbours(text: str) -> set[tuple[str, str]]:
    words = list(filter(None, map(_key, text.split())))
    return {*pairwise(words), *((word, "") for word in words)}


def _checked(pieces: list[Piece], text: str) -> Iterator[Piece]:
    """For a paragraph that lost to another printing: a word is there if it is beside one of its own neighbours."""
    parts = [(fate, part) for fate, piece in pieces for part in re.split(r"(\s+)", piece)]
    at = [index for index, (fate, part) in enumerate(parts) if fate == "rule" and _key(part)]
    words, known = [_key(parts[index][1]) for index in at], _neighbours(text)
    pairs = enumerate(pairwise(words) if len(words) != 1 else [(words[0], "")])
    found = {position + step for position, pair in pairs if pair in known for step in (0, 1)}
    lost = {index for position, index in enumerate(at) if position not in found}
    for index, (fate, part) in enumerate(parts):
        between = fate == "rule" and {index - 1, index + 1} <= lost
        yield "unplaced" if index in lost or between else fate, part
