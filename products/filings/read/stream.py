"""The marked paragraphs that every format becomes and every stage works on."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from products.basics.refusals import TooLarge
from products.filings.filing import Finding

MAX_PAGES = 500
MAX_LINES = 60_000  # these two stand in for pages where a file has none
MAX_CHARACTERS = 3_000_000

# Formatting travels inside the text as Unicode noncharacters, which no document may hold.
STRIKE, UNSTRIKE, MARK, UNMARK, OPEN, CLOSE, UNBOLD, CELL, GAP = map(chr, range(0xFDD0, 0xFDD9))
SIGNS = re.compile("[\ufdd0-\ufdef]")
NOTE_MARK = re.compile(f"{MARK}(\\d{{1,3}}){UNMARK}")
STRUCK = re.compile(f"{STRIKE}[^{STRIKE}{UNSTRIKE}]*{UNSTRIKE}")
ADDED_BRACKETS = str.maketrans("[]", OPEN + CLOSE)
_VISIBLE = str.maketrans({OPEN: "[", CLOSE: "]", CELL: " | "})

LABEL = re.compile(r"(?:\((?:[a-zA-Z]{1,2}|[ivx]{1,5}|\d\d?)\)|(?:\d\d?|[A-Za-z]|[ivx]{1,5})[.)])(?= |$)")


@dataclass(eq=False)
class Para:
    """A line at first, a whole paragraph once lines are joined, or one row of a table."""

    text: str
    line: int
    bold: bool = False
    bullet: bool = False
    row: bool = False
    tight: bool = False  # no space above it
    wrapped: bool = False  # the line above ran to the margin
    edge: bool = False  # at the top or foot of a page
    after_break: bool = False  # a page ended just above it
    style: str = ""
    was: str = ""  # the text before deletions were applied
    notes: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def plain(self) -> str:
        return visible(self.text)

    def report(self, code: str, message: str, around: str = "") -> None:
        """Records a finding here; it learns its rule once the paragraph has one."""
        if len(self.findings) < 10:
            self.findings.append(Finding(code, message, None, self.line, excerpt(self.was or self.plain, around)))


class Run(NamedTuple):
    text: str
    struck: bool = False
    added: bool = False
    bold: bool = False
    raised: bool = False


def marked_text(runs: Iterable[Run]) -> str:
    parts = []
    for bold, stretch in groupby((run for run in runs if run.text), key=lambda run: run.bold):
        for (struck, added, _, raised), alike in groupby(stretch, key=lambda run: run[1:]):
            text = SIGNS.sub("", "".join(run.text for run in alike))
            if raised and re.fullmatch(r"[0-9]{1,3}", text.strip()):
                text = text.replace(text.strip(), f"{MARK}{text.strip()}{UNMARK}")
            parts.append(f"{STRIKE}{text}{UNSTRIKE}" if struck else text.translate(ADDED_BRACKETS) if added else text)
        parts.append(UNBOLD * bold)
    return "".join(parts)


def shown(text: str) -> str:
    return SIGNS.sub("", NOTE_MARK.sub("", text).translate(_VISIBLE))


def visible(text: str) -> str:
    return " ".join((shown(text) if SIGNS.search(text) else text).split())


def excerpt(text: str, around: str = "") -> str:
    start = max(0, text.find(around) - 120) if len(text) > 300 else 0
    return "…" * (start > 0) + text[start : start + 300] + "…" * (len(text) > start + 300)


def table_row(cells: Iterable[str]) -> str:
    return " ".join(f"| {' | '.join(cell.replace('|', '¦') for cell in cells)} |".split())


def wording(paras: Iterable[Para]) -> str:
    parts: list[str] = []
    in_table = False
    for para in paras:
        parts += ["\n" if in_table and para.row and para.tight else "\n\n", para.text]
        in_table = para.row
    return "".join(parts[1:])


def check_size(lines: int, characters: int) -> None:
    if lines > MAX_LINES or characters > MAX_CHARACTERS:
        raise TooLarge(f"The file holds more text than {MAX_PAGES} pages. Split it and import each part.")
