"""An amendment as a Word file in the filings' own convention: a cover, a marked copy, then a clean copy."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby

from products.basics.redline import Block, Piece, redline
from products.filings.read import exported
from products.filings.read.cover import MONTHS
from products.filings.write.typesetting import Line, Typesetter

_MOST_COLUMNS = 63  # Word's limit


@dataclass(frozen=True)
class MarkedRule:
    chapter: str
    chapter_title: str
    number: str
    title: str
    old_title: str  # empty, like `old`, for a new rule
    old: str
    new: str
    repealed: bool = False


@dataclass(frozen=True)
class MarkedAmendment:
    exchange_name: str
    reference: str
    title: str
    filed: date | None
    effective: date
    month_only: bool
    reason: str
    rules: Sequence[MarkedRule]
    signatures: Sequence[tuple[str, str]] = ()  # who wrote and approved it, and its digest


def word_document(amendment: MarkedAmendment) -> bytes:
    page = Typesetter(amendment.title, amendment.exchange_name, f"Submission {amendment.reference}")
    _cover(page, amendment)
    page.paragraph(exported.MARKED_COPY, _plain("Marked copy"))
    page.paragraph(exported.REMARK, _plain("Additions are underlined. Deletions are bracketed and struck through."))
    _copy(page, amendment.rules, _marked)
    page.paragraph(exported.CLEAN_COPY, _plain("Clean copy"))
    _copy(page, amendment.rules, _clean)
    return page.saved()


def _plain(text: str) -> Line:
    return [Piece("same", text)]


def _written(day: date, month_only: bool = False) -> str:
    return f"{MONTHS[day.month - 1]} {'' if month_only else f'{day.day}, '}{day.year:04}"


def _cover(page: Typesetter, amendment: MarkedAmendment) -> None:
    page.paragraph(exported.EXCHANGE, _plain(amendment.exchange_name))
    page.paragraph(exported.TITLE, _plain(amendment.title))
    facts = {
        "Submission": amendment.reference,
        "Filed": _written(amendment.filed) if amendment.filed else "",
        "Effective": _written(amendment.effective, amendment.month_only),
        "Rules": ", ".join(rule.number for rule in amendment.rules),
        "Reason": amendment.reason,
        **dict(amendment.signatures),
    }
    for name, fact in facts.items():
        if fact:
            page.paragraph(exported.FACT, _plain(f"{name}\t{fact}"))


def _copy(page: Typesetter, rules: Sequence[MarkedRule], write: Callable[[Typesetter, MarkedRule], None]) -> None:
    for (number, title), chapter in groupby(rules, key=lambda rule: (rule.chapter, rule.chapter_title)):
        page.paragraph(exported.CHAPTER, _plain(f"Chapter {number}\t{title}"))
        for rule in chapter:
            write(page, rule)


def _marked(page: Typesetter, rule: MarkedRule) -> None:
    old_title = rule.old_title or (rule.title if rule.old or rule.repealed else "")
    if rule.repealed:
        heading = [Piece("removed", f"{rule.number}\t{old_title}")]
    else:
        heading = [Piece("same" if old_title else "added", f"{rule.number}\t"), *_changes(old_title, rule.title)]
    page.paragraph(exported.RULE, heading)
    blocks = redline(rule.old, "" if rule.repealed else rule.new)
    for is_table, group in groupby(blocks, key=lambda block: _is_row(block.new or block.old)):
        if is_table:
            page.table([row for block in group for row in _marked_rows(block)])
        else:
            for block in group:
                page.paragraph(exported.TEXT, block.pieces)


def _changes(old: str, new: str) -> Line:
    return [piece for block in redline(" ".join(old.split()), " ".join(new.split())) for piece in block.pieces]


def _marked_rows(block: Block) -> Iterator[list[Line]]:
    old, new = (_cells(row) if _is_row(row) else [row] if row else [] for row in (block.old, block.new))
    if len(old) == len(new):
        yield list(map(_changes, old, new))
        return
    if old:
        yield [[Piece("removed", cell)] for cell in old]
    if new:
        yield [[Piece("added", cell)] for cell in new]


def _clean(page: Typesetter, rule: MarkedRule) -> None:
    page.paragraph(exported.RULE, _plain(f"{rule.number}\t{rule.title or rule.old_title * rule.repealed}"))
    if rule.repealed:
        page.paragraph(exported.REPEAL, _plain("This rule is repealed."))
        return
    for text in re.sub(r"\r\n?", "\n", rule.new).split("\n\n"):
        if all(map(_is_row, lines := text.strip().split("\n"))):
            page.table([[_plain(cell) for cell in _cells(line)] for line in lines])
        elif text.strip():
            page.paragraph(exported.TEXT, _plain(text.strip("\n")))


def _is_row(line: str) -> bool:
    return line.startswith("|") and line.endswith("|") and 1 < line.count("|") <= _MOST_COLUMNS + 1


def _cells(row: str) -> list[str]:
    return [cell.strip() for cell in row[1:-1].split("|")]
