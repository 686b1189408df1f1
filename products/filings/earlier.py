"""Works out the wording that a bundled filing found: its marked copy, with the deletions kept and the additions cut.

Our copies have lost the underlining, so `bundled/earlier.yaml` says where the additions are.
"""

import hashlib
import re
from collections.abc import Iterator
from itertools import count, takewhile
from typing import NamedTuple

from products.bundled.files import HERE, read_yaml
from products.filings.filing import FiledRule, Filing, Passage
from products.terms.contents import Content


class Additions(Content):
    digest: str  # of the marked copy that the positions are in
    cuts: tuple[tuple[int, int], ...]  # from and up to, counting all but blanks from 0


class Marked(NamedTuple):
    """A paragraph or table row, with its deleted words and without their brackets."""

    text: str
    is_row: bool


def additions_of(reference: str) -> dict[str, Additions]:
    rules = read_yaml(HERE / "earlier.yaml").get(reference, {})
    return {number: Additions.model_validate(fields) for number, fields in rules.items()}


def _whole(passage: Passage) -> str:
    pieces = (re.sub(r"^\[|[\]!]$", "", text) if fate == "deleted" else text for fate, text in passage.pieces)
    return " ".join("".join(pieces).split())


def marked_copy(filing: Filing, rule: FiledRule) -> Iterator[Marked]:
    """From its heading up to the same heading in the clean copy, without the footnotes."""
    passages = [passage for passage in filing.source if passage.rule == rule.number]
    for passage in takewhile(lambda passage: passage.pieces != passages[0].pieces, passages[1:]):
        text = _whole(passage)
        if text in rule.text or any(fate == "deleted" for fate, _ in passage.pieces):
            yield Marked(text, f"| {text} |" in rule.text.splitlines())


def digest_of(copy: list[Marked]) -> str:
    """The same whatever an encoding has made of the quotes, dashes and blanks."""
    printed = "".join(word for marked in copy for word in marked.text.split())
    return hashlib.sha256(re.sub("[^A-Za-z0-9]", ".", printed).encode()).hexdigest()


def earlier_wording(copy: list[Marked], additions: Additions) -> str:
    """Empty unless this is the very text that the positions were taken from."""
    if digest_of(copy) != additions.digest:
        return ""
    added = {position for start, end in additions.cuts for position in range(start, end)}
    positions, wording, after_row = count(), "", False
    for marked in copy:
        kept = "".join(char for char in marked.text if char == " " or next(positions) not in added)
        if not (text := re.sub(r" (?=[,;]|\.(?!\d))", "", " ".join(kept.split()))):
            continue
        if not marked.text.startswith(text[0]):
            # The addition opened the sentence, and took its capital.
            text = text[0].upper() + text[1:]
        wording += "\n" if marked.is_row and after_row else "\n\n"
        wording += f"| {text} |" if marked.is_row else text
        after_row = marked.is_row
    return wording.strip()
