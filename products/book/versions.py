"""Dated versions of a rule, chapter or product, and the timeline that they make."""

import datetime as dt
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Generic, NamedTuple, TypeVar

from products.basics.dates import effective_in_words
from products.basics.references import reference_in_words
from products.basics.values import Month
from products.models import Subject
from products.terms.contents import ChapterContent, ExchangeContent, ProductContent, RuleContent, stored

C = TypeVar("C", RuleContent, ChapterContent, ProductContent, ExchangeContent)
CONTENTS: dict[str, Any] = {
    Subject.EXCHANGE: ExchangeContent,
    Subject.CHAPTER: ChapterContent,
    Subject.PRODUCT: ProductContent,
    Subject.RULE: RuleContent,
}
Order = tuple[dt.date, int]  # the day, and the place among that day's amendments
# A draft comes after everything published for its day.
DRAFT_PLACE = 2**62


class Credit(NamedTuple):
    """The amendment that a version belongs to."""

    id: int
    reference: str
    title: str
    place: int
    bundled: bool


class Recovered(NamedTuple):
    """Official wording worked out from the marked copy of the filing that changed it."""

    text: str
    filing: str  # its reference

    @property
    def label(self) -> str:
        return f"worked out from the marked copy of {reference_in_words(self.filing)}"


@dataclass(frozen=True, eq=False, slots=True)
class Version(Generic[C]):
    exchange: str
    content: C
    effective: dt.date
    month_only: bool
    amendment: Credit | None  # None for a revision known only from a footnote, and for an exchange of 1.0.0
    record: int | None = None  # None for a draft's, and for one that follows from another record
    entry: int = 0  # that published its amendment
    merged_in: int | None = None  # the entry that last merged it, if any has
    own_date: dt.date | None = None  # the effective date, where that is not its amendment's
    # Kept out of the content, so that no amendment or merge carries it into another version.
    recovered: Recovered | None = None

    @property
    def text(self) -> str:
        """A rule's official wording, as filed or as recovered."""
        return getattr(self.content, "text", "") or (self.recovered.text if self.recovered else "")

    def wording(self, which: str) -> str:
        return self.text if which == "text" else getattr(self.content, which)

    @property
    def order(self) -> Order:
        return self.effective, self.amendment.place if self.amendment else 0

    @property
    def when(self) -> str:
        return effective_in_words(self.effective, self.month_only)

    @property
    def reference(self) -> str | None:
        return self.amendment.reference if self.amendment else None

    def but(self, **content: Any) -> "Version[C]":
        return replace(self, content=self.content.model_copy(update=content))


Rule = Version[RuleContent]
Chapter = Version[ChapterContent]
Product = Version[ProductContent]


def with_wording(rule: Rule, attached: dict[str, Any] | None) -> Rule:
    """`attached` is the content of a wording record, if the version has one."""
    if not attached or rule.content.text:
        return rule
    if "recovered_from" not in attached:
        return rule.but(text=attached["text"])
    # One that has been merged with an amendment made here is no longer what the filing found.
    return rule if rule.merged_in else replace(rule, recovered=Recovered(attached["text"], attached["recovered_from"]))


def carried_over(base: Any) -> dict[str, Any]:
    """What an amendment keeps of the version, or the content, before it, unless it says otherwise."""
    content = base.content if isinstance(base, Version) else base
    if content is None or content.repealed:
        return {}
    # What is only reported stays so, and must go on saying by whom.
    own = ("on_file",) if getattr(content, "basis", "") == "reported" else ("on_file", "source")
    return {name: value for name, value in stored(content).items() if name not in own}


class Timeline(Generic[C]):
    """Oldest first. A version holds from its effective date up to, not including, the next one's."""

    __slots__ = ("dates", "versions")

    def __init__(self, versions: Iterable[Version[C]]) -> None:
        self.versions: list[Version[C]] = sorted(versions, key=lambda version: version.order)
        self.dates = [version.effective for version in self.versions]

    def __iter__(self) -> Iterator[Version[C]]:
        return iter(self.versions)

    def at(self, date: dt.date) -> Version[C] | None:
        """The latest version by that day, which may be a repeal."""
        index = bisect_right(self.dates, date)
        return self.versions[index - 1] if index else None

    def at_or_first(self, date: dt.date) -> Version[C]:
        """For naming what is not in force yet."""
        return self.at(date) or self.versions[0]

    def in_force(self, date: dt.date) -> Version[C] | None:
        version = self.at(date)
        return None if version is None or version.content.repealed else version

    def after(self, date: dt.date) -> list[Version[C]]:
        return self.versions[bisect_right(self.dates, date) :]

    def before(self, order: Order) -> Version[C] | None:
        return next((version for version in reversed(self.versions) if version.order < order), None)

    def periods(self) -> Iterator[tuple[Version[C], dt.date]]:
        """Each version with the day on which it ends."""
        return zip(self.versions, [*self.dates[1:], dt.date.max], strict=False)

    def ended_with(self, chapter: "Timeline[ChapterContent] | None") -> "Timeline[C]":
        """A chapter's repeal ends its rules and products, so that its number can be used afresh."""
        timeline: Timeline[C] = self
        for repeal in (version for version in chapter or () if version.content.repealed):
            last = timeline.before(repeal.order)
            if last and not last.content.repealed and all(v.order != repeal.order for v in timeline):
                ended = Version(last.exchange, last.content, repeal.effective, repeal.month_only, repeal.amendment)
                ended = replace(ended, entry=repeal.entry, own_date=repeal.own_date)
                timeline = Timeline([*timeline, ended.but(repealed=True)])
        return timeline


def footnoted(timeline: Timeline[RuleContent]) -> list[Month]:
    """Revisions that footnotes give and no version accounts for."""
    months = {month for version in timeline for month in version.content.revised}
    return sorted(months - {Month.of(date) for date in timeline.dates})


def with_gaps(timeline: Timeline[RuleContent]) -> Timeline[RuleContent]:
    """Adds a version for each footnoted revision since the first on file. Missing wording keeps the last terms."""
    gaps = [
        Version(last.exchange, last.content, month.first_day, True, None).but(on_file=False)
        for month in footnoted(timeline)
        if (last := timeline.in_force(month.first_day))
    ]
    versions: list[Rule] = []
    for version in Timeline([*timeline, *gaps]):
        if versions and not version.content.on_file and not version.content.repealed:
            last = versions[-1]
            version = version.but(summary=last.content.summary, terms=last.content.terms)
            # A reported change ends the filed wording.
            version = version.but(text="" if version.content.basis == "reported" else last.content.text)
        versions.append(version)
    return Timeline(versions)
