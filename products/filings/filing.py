"""What a filing reads as."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from typing import Literal, get_args

# What became of a word of the source. The cover is all that the filing says about itself, wherever it says it.
Fate = Literal["rule", "deleted", "cover", "furniture", "unplaced"]


@dataclass(frozen=True)
class Finding:
    """Something that the reader assumed or could not settle, for a person to check."""

    code: str
    message: str
    rule: str | None = None
    line: int | None = None  # of a text file; in Word the paragraph, in a PDF the line counted from the first page
    source: str = ""


@dataclass(frozen=True)
class FiledChapter:
    number: str
    title: str  # empty where the filing gives none


@dataclass(frozen=True)
class FiledRule:
    chapter: str
    number: str
    title: str
    text: str  # as amended
    revised: tuple[str, ...] = ()  # months such as 2009-08, ascending
    partial: bool = False  # the text marks omissions: lay it over the current wording with omissions.merge
    repealed: bool = False
    deleted: tuple[str, ...] = ()  # paragraphs struck whole, which a merge must not bring back


@dataclass(frozen=True)
class Passage:
    """A paragraph or table row of the source."""

    line: int
    rule: str  # the one that it stands in, if any
    pieces: tuple[tuple[Fate, str], ...]


@dataclass(frozen=True)
class Filing:
    reference: str | None
    filed: date | None
    effective: date | None
    title: str
    exchange_name: str
    chapters: tuple[FiledChapter, ...] = ()
    rules: tuple[FiledRule, ...] = ()
    findings: tuple[Finding, ...] = ()
    fingerprint: str = ""  # the same for the same content in any encoding
    month_only: bool = False  # `effective` is the first of a month, because no day is stated
    source: tuple[Passage, ...] = ()

    @property
    def words(self) -> dict[Fate, int]:
        """How many of the source's words met each fate."""
        counts: Counter[Fate] = Counter()
        for fate, text in (piece for passage in self.source for piece in passage.pieces):
            counts[fate] += sum(any(map(str.isalnum, word)) for word in text.split())
        return {fate: counts[fate] for fate in get_args(Fate)}
