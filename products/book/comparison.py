"""What differs between two dates, between an amendment and what it found, or between sibling chapters."""

import datetime as dt
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from products.basics.redline import Block, redline
from products.basics.refusals import NotFound, NotOnFile
from products.book.absence import rule_absent
from products.book.on_date import Book
from products.book.versions import Chapter, Rule, Timeline, Version
from products.terms import dump_terms, load_terms
from products.terms.contents import RuleContent
from products.terms.figures import FigureChange, figure_changes

Status = Literal["changed", "added", "repealed", "first_on_file", "revision_not_on_file"]
Basis = Literal["text", "summary"]


@dataclass(frozen=True)
class RuleChange:
    old: Rule | None
    new: Rule | None
    status: Status
    repeal: Rule | None = None

    @property
    def dated(self) -> Rule:
        """The version that makes the change."""
        return self.repeal or self.rule

    @property
    def rule(self) -> Rule:
        return self.new or self.old  # type: ignore[return-value]

    @cached_property
    def figures(self) -> list[FigureChange]:
        return figure_changes(self.old.content.terms if self.old else (), self.new.content.terms if self.new else ())

    @cached_property
    def redlines(self) -> dict[Basis, list[Block]]:
        """Official wording against official wording, restatement against restatement; never one against the other."""
        sides, found = [rule for rule in (self.old, self.new) if rule], dict[Basis, list[Block]]()
        for basis in ("text", "summary"):
            if all(side.wording(basis) for side in sides) or (basis == "summary" and not any(s.text for s in sides)):
                blocks = redline(*(rule.wording(basis) if rule else "" for rule in (self.old, self.new)))
                if any(block.kind != "same" for block in blocks):
                    found[basis] = blocks
        return found

    @property
    def compared(self) -> Basis | None:
        return next(iter(self.redlines), None)

    @property
    def recovered(self) -> list[Rule]:
        """The sides of the official redline whose wording was worked out."""
        return [rule for rule in (self.old, self.new) if rule and rule.recovered and "text" in self.redlines]

    @property
    def blocks(self) -> list[Block]:
        return self.redlines[self.compared] if self.compared else []

    @property
    def old_title(self) -> str | None:
        return self.old.content.title if self.old and self.old.content.title != self.rule.content.title else None

    @property
    def is_incomparable(self) -> bool:
        """One side has only official wording and the other only a restatement."""
        if not (self.old and self.new):
            return False
        old, new = self.old, self.new
        restated = old.content.summary and new.content.summary
        return not (old.text and new.text) and not restated and bool(old.text or new.text)

    @property
    def is_real(self) -> bool:
        return self.status != "changed" or bool(self.figures or self.redlines or self.old_title or self.is_incomparable)


def _live(version: Version[Any] | None) -> Any:
    return None if version is None or version.content.repealed else version


def change_between(timeline: Timeline[RuleContent], old: Rule | None, new: Rule | None) -> RuleChange:
    old, new, repeal = _live(old), _live(new), None if _live(new) else new
    status: Status = "changed"
    if not (old and new):
        first = timeline.versions[0]
        is_older = isinstance(rule_absent(timeline, dt.date.min), NotOnFile) or first.content.source
        status = "repealed" if not new else "first_on_file" if is_older else "added"
    elif not new.content.on_file and old is not new:
        status = "revision_not_on_file"
    return RuleChange(old, new, status, repeal)


def timelines_under(book: Book, exchange: str, number: str) -> tuple[str, list[Timeline[RuleContent]]]:
    """The chapter, and the timelines that a chapter's or a rule's number stands for."""
    for chapter in (number, number.upper()):
        if (exchange, chapter) in book.edition.chapters:
            return chapter, list(book.edition.rules(exchange, chapter).values())
    if not (timeline := book.edition.rule(exchange, number)):
        raise NotFound(f"There is no chapter or rule {number[:40]} on file.")
    return timeline.versions[0].content.chapter, [timeline]


def between_dates(timelines: list[Timeline[RuleContent]], first: dt.date, second: dt.date) -> list[RuleChange]:
    pairs = ((timeline, timeline.in_force(first), timeline.in_force(second)) for timeline in timelines)
    return [change for t, old, new in pairs if old is not new and (change := change_between(t, old, new)).is_real]


def versions_by(timeline: Timeline[Any], amendment: int) -> Iterator[tuple[Any, Any]]:
    """That amendment's version, after the one it took over from."""
    for before, version in zip([None, *timeline], timeline, strict=False):
        if version.amendment and version.amendment.id == amendment:
            yield before, version


def by_amendment(timelines: list[Timeline[RuleContent]], amendment: int) -> list[RuleChange]:
    found = ((t, old, new) for t in timelines for old, new in versions_by(t, amendment))
    return [change_between(t, old, new) for t, old, new in found if _live(old) or _live(new)]


def _names(book: Book, chapter: Chapter) -> list[str]:
    """What a chapter calls itself and its kin, in an order that lines up with a sibling's."""
    exchange, content = chapter.exchange, chapter.content
    names = [content.number, content.predecessor, content.successor]
    for number in list(names):
        code = next(iter(book.edition.related.get((exchange, number), [])), "")
        product = book.edition.products[code].versions[-1].content if code else None
        options = book.edition.related.get(("underlying", code), [""]) if code else [""]
        names += [code, product.underlying or options[0] if product else ""]
    return names


def renamer(old: list[str], new: list[str], phrases: list[tuple[str, str]], keep: str = "") -> Callable[[str], str]:
    """Swaps numbers and codes, in rule numbers too, and the words in which each pair of phrases differs."""
    swaps = {a: b for a, b in zip(old, new, strict=True) if a and b}
    for was, now in phrases:
        words = re.findall(r"\w+", was), re.findall(r"\w+", now)
        if len(words[0]) == len(words[1]):
            swaps |= {a: b for a, b in zip(*words, strict=True) if a != b and not re.search(rf"\b{a}\b", keep)}
    pattern = re.compile(
        rf"(?<![\w,.$])({'|'.join(map(re.escape, sorted(swaps, key=len, reverse=True)))})(?=(?:\d\d)?\b)"
    )
    return lambda text: pattern.sub(lambda found: swaps[found[1]], text) if swaps else text


def renamed_terms(terms: Any, rename: Callable[[str], str]) -> Any:
    """Only where a term names a product, a rule or a group: a figure that looks like a code stays."""
    names = ("rule", "shared_with", "product", "products", "eligible", "source", "name")

    def walk(value: Any, key: str = "") -> Any:
        if isinstance(value, dict):
            return {k: walk(item, k) for k, item in value.items()}
        if isinstance(value, list):
            return [walk(item, key) for item in value]
        return rename(value) if key in names else rename(value.capitalize()).lower() if key == "group" else value

    return walk(terms)


def between_siblings(book: Book, first: Chapter, second: Chapter) -> list[RuleChange]:
    """Rules are paired by their place in the chapter, and the chapters' own names and numbers are no difference."""
    numbers = _names(book, second), _names(book, first)
    titles = [(second.content.title, first.content.title)]

    def by_place(chapter: Chapter) -> dict[str, Rule]:
        rules = book.rules(chapter.exchange, chapter.content.number)
        return {rule.content.number.removeprefix(chapter.content.number): rule for rule in rules}

    ours, theirs, changes = by_place(first), by_place(second), []
    for place in ours | theirs:
        old, new = ours.get(place), theirs.get(place)
        if old and new:
            words = {
                name: renamer(*numbers, titles, old.wording(name))(new.wording(name))
                for name in ("title", "summary", "text")
            }
            new = new.but(
                **words, terms=load_terms(renamed_terms(dump_terms(new.content.terms), renamer(*numbers, titles)))
            )
        changes.append(RuleChange(old, new, "changed" if old and new else "added" if new else "repealed"))
    return [change for change in changes if change.is_real]


def siblings_of(book: Book, chapter: Chapter) -> list[Chapter]:
    """Other chapters in force that hold the same kind of product, the likest first."""

    def kinds(number: str) -> set[str]:
        return {product.content.kind for product in book.products(chapter.exchange, number)}

    own = kinds(chapter.content.number)
    others = (
        t.in_force(book.date) for (exchange, _), t in book.edition.chapters.items() if exchange == chapter.exchange
    )
    found = [other for other in others if other and other is not chapter and own & kinds(other.content.number)]
    words = set(chapter.content.title.split())
    return sorted(found, key=lambda other: len(words ^ set(other.content.title.split())))
