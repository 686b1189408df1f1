"""The marked paragraphs that every format becomes and every stage works on."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from products.basics.refusals import TooLarge
from products.filings.filing import Fate, Finding

MAX_PAGES = 500
MAX_LINES = 60_000  # these two stand in for pages where a file has none
MAX_CHARACTERS = 3_000_000

# Formatting travels inside the text as Unicode noncharacters, which no document may hold.
STRIKE, UNSTRIKE, MARK, UNMARK, OPEN, CLOSE, UNBOLD, CELL, GAP = map(chr, range(0xFDD0, 0xFDD9))
SEAM = "\ufdd9"  # where an underlined figure touches a plain one
UNREADABLE = "\ufffd"
SIGNS = re.compile("[\ufdd0-\ufdef]")
NOTE_MARK = re.compile(f"{MARK}(\\d{{1,3}}){UNMARK}")
STRUCK = re.compile(f"{STRIKE}[^{STRIKE}{UNSTRIKE}]*{UNSTRIKE}")
ADDED_BRACKETS = str.maketrans("[]", OPEN + CLOSE)
_VISIBLE = str.maketrans({OPEN: "[", CLOSE: "]", CELL: " | "})

BULLET = re.compile(r"(?:[-+•·▪◦●\uf0b7\uf0a7]|\*(?! ?\*))\s+(?!\d{1,3} -$)")
LABEL = re.compile(r"(?:\((?:[a-zA-Z]{1,2}|[ivx]{1,5}|\d\d?)\)|(?:\d\d?|[A-Za-z]|[ivx]{1,5})[.)])(?= |$)")


class Spot(NamedTuple):
    """Where a line is printed, in points. A text file is taken to be typed six points to a character."""

    page: int
    top: float  # from the top of the page to the baseline
    foot: float | None  # from there to the page's foot; a text file does not say
    size: float
    drop: float  # from the baseline above, in type sizes
    cells: tuple[tuple[float, float], ...]  # left and right of each stretch between wide gaps
    room: float = 0  # left before the margin
    first_word: float = 0  # its width
    drawn: tuple[int, int] = (0, 0)  # when its first and last words were drawn: a table goes a cell at a time

    def follows(self, above: "Spot | None") -> bool:
        """Whether the line above had no room for this one's first word."""
        return bool(above and abs(above.size - self.size) < 1 and above.room < self.first_word + self.size * 1.5)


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
    spot: Spot | None = None
    is_wording: bool = False  # though it starts like a rule's heading
    # For the account of every word. What no stage claims is unplaced.
    fate: Fate | None = None
    rule: str = ""
    is_heading: bool = False  # it gave a number, a title or a chapter, and so is in no rule's text
    joined: bool = False  # its words are now in another paragraph
    pieces: list[str] = field(default_factory=list)  # kept and deleted in turn
    footnotes: list["Para"] = field(default_factory=list)  # the source of `notes`
    _plain = "", ""

    @property
    def plain(self) -> str:
        """Every stage asks, so it is kept until the text changes."""
        if self._plain[0] is not self.text:
            self._plain = self.text, visible(self.text)
        return self._plain[1]

    @property
    def is_measured(self) -> bool:
        """Whether the file says just where it is on its page, as a PDF does."""
        return bool(self.spot and self.spot.foot is not None)

    def absorb(self, other: "Para") -> None:
        """Takes over all but the text."""
        self.notes += other.notes
        self.footnotes += other.footnotes
        self.findings += other.findings
        other.joined = True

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
    parts, last = [], Run("")
    for bold, stretch in groupby((run for run in runs if run.text), key=lambda run: run.bold):
        for (struck, added, _, raised), alike in groupby(stretch, key=lambda run: run[1:]):
            text = SIGNS.sub("", "".join(run.text for run in alike))
            if raised and re.fullmatch(r"[0-9]{1,3}", text.strip()):
                text = text.replace(text.strip(), f"{MARK}{text.strip()}{UNMARK}")
            touching = last.text[-1:].isdigit() and text[:1].isdigit() and not (last.struck or struck)
            parts.append(SEAM * (touching and last.added != added))
            last = Run(text, struck, added)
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
