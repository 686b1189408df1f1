"""What an answer rests on, and what its reader should know."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass

from products.basics.numbers import is_unnumbered
from products.basics.values import Month, day_in_words, listing
from products.book.edition import Edition
from products.book.versions import Product, Rule
from products.terms.base import Term
from products.terms.contents import Basis


@dataclass(slots=True)
class Citation:
    exchange: str
    rule: str
    title: str
    paragraph: str | None
    effective: dt.date
    amendment: str | None
    basis: Basis
    url: str


@dataclass(frozen=True, slots=True)
class Notice:
    code: str
    message: str


def rule_path(rule: Rule) -> str:
    return f"/rules/{rule.exchange}/{rule.content.number}/"


def checked_through(edition: Edition, exchange: str, chapter: str, date: dt.date) -> dt.date | None:
    """None if the chapter is kept current."""
    version = edition.chapters[exchange, chapter].at(date)
    return edition.checks.get((exchange, chapter), version.content.checked_through if version else None)


def _named(rule: Rule) -> str:
    content = rule.content
    if is_unnumbered(content.number):
        return f"Chapter {content.chapter}'s rule “{content.title}”"
    return f"Rule {content.number}"


def rule_notices(rule: Rule, date: dt.date) -> Iterator[Notice]:
    name, content = _named(rule), rule.content
    if rule.month_only and Month.of(date) == Month.of(rule.effective):
        yield Notice(
            "approximate_date", f"{name} changed in {rule.when}. The day is not known, so we count from the 1st."
        )
    if not content.on_file:
        yield Notice(
            "revision_not_on_file",
            f"{name} has changed since the version shown. It was revised {'in' if rule.month_only else 'on'} "
            f"{rule.when}, and that wording is not on file. This uses the version before.",
        )
    if content.basis == "reported":
        source = content.source or rule.reference
        what = name if content.on_file else f"The revision of {name}"
        yield Notice("reported", f"{what} is known from a report, not a filing. Source: {source}.")


def recovered_notice(rule: Rule) -> Iterator[Notice]:
    if rule.recovered:
        yield Notice(
            "recovered_wording",
            f"The wording of {_named(rule)} from {rule.when} was {rule.recovered.label}. We put back what that "
            "deleted and took out what we judge it added, since our copy has lost the underlining.",
        )


def stopped_notices(edition: Edition, product: Product, date: dt.date) -> Iterator[Notice]:
    content, last = product.content, product.content.last_traded
    if not last or not content.has_stopped(date):
        return
    when = f"in {last.in_words}" if isinstance(last, Month) else f"on {day_in_words(last)}"
    source = f" (source: {content.last_traded_source})" if content.last_traded_source else ""
    chapter = edition.chapters[product.exchange, content.chapter].at_or_first(date).content
    yield Notice(
        "no_longer_traded",
        f"{content.name} ({content.code}) last traded {when}{source}. Answers follow the last rules on file. "
        f"{chapter.note}".strip(),
    )
    if last == Month.of(date):
        yield Notice("approximate_date", f"The day on which {content.code} last traded is not known, only the month.")


def outdated_notice(edition: Edition, chapters: dict[tuple[str, str], dt.date]) -> Iterator[Notice]:
    """One notice for all the chapters that are asked about after their checked-through date."""
    stale: dict[dt.date, list[str]] = {}
    for (exchange, chapter), date in chapters.items():
        if (through := checked_through(edition, exchange, chapter, date)) and through < date:
            stale.setdefault(through, []).append(chapter)
    if not stale:
        return
    checked = "; ".join(
        f"chapter{'s' * (len(numbers) > 1)} {listing(numbers)} {'have' if numbers[1:] else 'has'} been checked "
        f"through {day_in_words(through)}"
        for through, numbers in stale.items()
    )
    years = (max(chapters.values()) - min(stale)).days // 365
    age = f", {years} year{'s' * (years > 1)} before this date" if years and len(stale) == 1 else ""
    yield Notice("may_be_outdated", f"C{checked[1:]}{age}. Later amendments may be missing.")


class Trace:
    """The rules read for one answer, in the order read."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.read: dict[tuple[Rule, str], dt.date] = {}
        self._chapters: dict[tuple[str, str], dt.date] = {}
        self._notices: dict[Notice, None] = {}
        self._noticed: set[tuple[Rule, dt.date]] = set()
        self._stopped: set[str] = set()

    def asked_about(self, product: Product, date: dt.date) -> None:
        if not self._chapters:
            self._chapters[product.exchange, product.content.chapter] = date
        # An option's notice does for its future too.
        if product.content.last_traded and product.content.code not in self._stopped:
            for notice in stopped_notices(self.edition, product, date):
                self._stopped |= {product.content.code, product.content.underlying}
                self._notices[notice] = None

    def cite(self, rule: Rule, paragraph: str, date: dt.date) -> None:
        self.read.setdefault((rule, paragraph), date)
        if (rule, date) in self._noticed:
            return
        self._noticed.add((rule, date))
        self._notices |= dict.fromkeys(rule_notices(rule, date))
        # Market convention comes from no filing, so it cannot fall behind one.
        if rule.content.basis != "assumed":
            key = rule.exchange, rule.content.chapter
            self._chapters[key] = max(date, self._chapters.get(key, date))

    def notice(self, code: str, message: str) -> None:
        self._notices[Notice(code, message)] = None

    def notice_revised(self, term: Term, rule: Rule, date: dt.date) -> None:
        if term.revised_date and term.revised_date <= date:
            self.notice(
                "revision_not_on_file",
                f"{_named(rule)} has changed since the version shown. Its terms for {term.title.lower()} were revised "
                f"on {day_in_words(term.revised_date)}, and the new ones are not on file. This uses those before.",
            )

    @property
    def rules(self) -> list[Rule]:
        return list(dict.fromkeys(rule for rule, _ in self.read))

    @property
    def citations(self) -> list[Citation]:
        return [
            Citation(
                rule.exchange,
                rule.content.number,
                rule.content.title,
                paragraph or None,
                rule.effective,
                rule.reference,
                rule.content.basis_on(date),
                f"{rule_path(rule)}?date={date}",
            )
            for (rule, paragraph), date in self.read.items()
        ]

    @property
    def notices(self) -> list[Notice]:
        return [*self._notices, *outdated_notice(self.edition, self._chapters)]
