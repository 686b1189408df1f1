"""What a kind of file may hold, and how each of its columns is known: by its heading's words, and by its values."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from calculators.inputs.catalogue import Catalogue
from calculators.inputs.tables.headings import ANOTHER_FIGURE, FILLER, Heading, Vocabulary

_FULL_WIDTH = {0xFEE0 + code: code for code in range(33, 127)}


def clean(text: str) -> str:
    """Without padding, invisible characters, or the marks that keep a spreadsheet from converting it."""
    if text.isalnum() and text.isascii():
        return text
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFC", text) if unicodedata.category(c) != "Cf")
        text = text.translate(_FULL_WIDTH)
    text = " ".join(text.replace("\x1a", "").replace("\x00", "").split())
    return text[2:-1].strip() if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


class Values(NamedTuple):
    """A sample of one column, without its blanks."""

    cells: list[str]
    with_totals: list[str]
    is_full: bool
    catalogue: Catalogue
    words: frozenset[str] = frozenset()  # of its heading

    def share(self, test: Callable[[str], object]) -> float:
        passes = set(filter(test, set(self.cells)))
        return sum(map(passes.__contains__, self.cells)) / (len(self.cells) or 1)


Test = Callable[[Values], object]


def matching(patterns: str | Iterable[str], share: float = 0.5) -> Test:
    """That at least that share of the values match."""
    pattern = re.compile(patterns if isinstance(patterns, str) else "|".join(patterns), re.IGNORECASE)
    return lambda values: values.share(pattern.fullmatch) >= share


NUMBERS = matching(r"[-+−–($ ]*(USD? ?\$? ?)?[.,]?\d[^A-Za-z:]*([eE][-+]?\d+|s| ?USD)?")


class Match(NamedTuple):
    """Of a heading to a column. The least is the best."""

    rank: int
    extra_words: int
    is_weak: bool


@dataclass(frozen=True)
class Column:
    name: str
    # Phrases, after its own name; the earlier beats the later. `net+position` is any heading with both words, and
    # `=position` one with no other. `=type?` is weak: it counts only if its values fit and nothing better does.
    synonyms: str = ""
    numeric: bool = False
    holds: str = ""  # a column whose values match this pattern is this one, whatever its heading
    never: str = ""  # words that rule a heading out
    fits: Test | None = None  # the values bear a heading out
    looks: Test | None = None  # the values alone show it, where `holds` cannot say how
    surely: Test | None = None  # they could be of nothing else, so no heading rules it out
    doubts: Test | None = None  # the values hint at it, so the user must say
    unless: str = ""  # with one of these columns found, only a plain heading shows this one
    many: bool = False  # every such column is read, not just the best
    narrow: bool = False  # the best is the one with the most different values
    vital: bool = False  # read on its heading alone, so that values we do not know are refused
    label: Literal["", "group", "title"] = ""  # a group row may give it; or a title above the only table, too

    @cached_property
    def phrases(self) -> list[tuple[frozenset[str], bool, bool]]:
        """Each one's words, whether it is exact, and whether it is weak."""
        written = (f"={self.name.replace('_', '+')}", *self.synonyms.split())
        return [(frozenset(phrase.strip("=?").split("+")), phrase[0] == "=", phrase[-1] == "?") for phrase in written]

    @cached_property
    def ruled_out(self) -> frozenset[str]:
        return ANOTHER_FIGURE | set(self.never.split())

    def match(self, heading: Heading) -> Match | None:
        for rank, (words, is_exact, is_weak) in enumerate(self.phrases):
            is_it = words in (heading.core, heading.words, heading.words - FILLER, {heading.squashed})
            if (is_it or (not is_exact and words <= heading.words)) and self.ruled_out.isdisjoint(
                heading.words - words
            ):
                return Match(rank, 0 if is_it else len(heading.words - words - FILLER) or 1, is_weak)
        return None

    def is_borne_out(self, values: Values) -> bool:
        test = self.fits or (matching(self.holds) if self.holds else NUMBERS if self.numeric else None)
        return not test or bool(test(values))

    def is_shown_by(self, values: Values) -> bool:
        test = self.looks or (matching(self.holds, 0.8) if self.holds else None)
        return bool(test and test(values))


@dataclass(frozen=True)
class Layout:
    columns: tuple[Column, ...]  # the earlier has first choice
    needs: tuple[str, ...]  # each is satisfied by any one of its names: "product or symbol"
    help: str
    has_dates: bool = False
    has_times: bool = False
    about: str = ""  # words in the title of a statement's section that is of this kind
    not_about: str = ""  # and of one that is not, though it has the same columns
    foreign: str = ""  # phrases of headings that only such a section has
    wide: str = ""  # the column that a contract in a heading stands for, where each may have columns of its own

    @cached_property
    def vocabulary(self) -> Vocabulary:
        texts = [f"{column.name} {column.synonyms} {column.never}" for column in self.columns]
        return Vocabulary(re.findall("[a-z]+", " ".join([*texts, self.about, self.not_about, self.foreign])))

    @cached_property
    def named(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    def missing(self, found: Collection[str]) -> list[str]:
        return [need for need in self.needs if not any(name in found for name in need.split(" or "))]

    def column_called(self, text: str) -> Column | None:
        """The one that those words, and no others, would head."""
        heading = self.vocabulary.heading(text)
        matches = ((column.match(heading), column) for column in self.columns)
        found = [(match.is_weak, column) for match, column in matches if match and not match.extra_words]
        return self.named.get(text.lower()) or min(found, key=lambda each: each[0], default=(False, None))[1]
