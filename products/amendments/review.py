"""What a reviewer should know before publishing a draft."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from django.conf import settings
from django.utils.module_loading import import_string

from products.amendments.drafting import Draft
from products.amendments.numerals import figures_in
from products.amendments.opening import code_taken, stranded
from products.amendments.outline import ChapterOutline, outline
from products.basics.refusals import Invalid
from products.basics.values import listing
from products.book.comparison import RuleChange
from products.book.on_date import Book
from products.models import Amendment, Status, Subject
from products.search.find import referring_to
from products.search.index import mentioned_by
from products.terms.base import Borrowed
from products.terms.figures import figures, tables

NOTICE_DAYS = 10
_WORDINGS = {"text": "official wording", "summary": "restatement"}


@dataclass(frozen=True)
class Caution:
    code: str
    message: str
    # "blocks" stops publication; "acknowledge" stops it until the publisher says that they have seen it.
    weight: Literal["blocks", "acknowledge", "advice"] = "advice"


@dataclass
class Effect:
    """On one product's answers. The calculators fill these in."""

    code: str
    name: str
    rows: list[tuple[str, str, str]] = field(default_factory=list)  # what, before, after
    cautions: list[Caution] = field(default_factory=list)

    @property
    def changes_answers(self) -> bool:
        return any(before != after for _, before, after in self.rows)


def _wording_cautions(change: RuleChange) -> Iterator[Caution]:
    assert change.new
    old, new, name = change.old and change.old.content, change.new.content, f"Rule {change.new.content.number}"
    reworded = [which for which in _WORDINGS if getattr(new, which).split() != getattr(old, which, "").split()]
    parts = [part for term in new.terms for part in (term, *(row for rows in tables(term).values() for row in rows))]
    stated = figures_in(" ; ".join(text for part in parts for text in figures(part).values()))
    if old and new.on_file:
        if change.figures and not reworded:
            yield Caution("wording_unchanged", f"{name}: a figure changed, but the wording did not.")
        elif reworded and new.terms and not change.figures:
            yield Caution(
                "figures_unchanged",
                f"{name}: the wording changed, but no figure did, so calculators will answer as before.",
            )
        if len(reworded) == 1 and new.text and new.summary:
            other = next(label for which, label in _WORDINGS.items() if which not in reworded)
            yield Caution(
                "one_wording_changed", f"{name}: the {_WORDINGS[reworded[0]]} changed, but the {other} did not."
            )
        for which, label in _WORDINGS.items():
            if not (wording := getattr(new, which)):
                continue
            held, before = figures_in(wording), figures_in(getattr(old, which) or f"{old.text} {old.summary}")
            changed = {
                n for figure in change.figures for n in figures_in(figure.new or "") - figures_in(figure.old or "")
            }
            if missing := sorted((changed - held) - {"0", "1"}):
                yield Caution(
                    "figure_not_in_wording", f"{name}: the {label} does not contain the new {listing(missing)}."
                )
            if dropped := sorted((stated - changed) & before - held):
                brought = sorted(held - before - stated)[:8]
                instead = f" It now has {listing(brought)}." if brought else ""
                yield Caution(
                    "figures_differ",
                    f"{name}: the terms have {listing(dropped)}, which the {label} no longer does.{instead}",
                )


def _term_cautions(change: RuleChange) -> Iterator[Caution]:
    for term in change.new.content.terms if change.new else ():
        for doubt in term.doubts():
            yield Caution(f"doubtful_{term.kind}", f"Rule {change.rule.content.number}: {doubt}")


def _reference_cautions(change: RuleChange, book: Book) -> Iterator[Caution]:
    number = change.rule.content.number
    if not change.new:
        if others := [other for other, _ in referring_to(book, change.rule)]:
            yield Caution(
                "broken_reference", f"Rule {number} is repealed, but {listing(others)} will still refer to it."
            )
        return
    borrowed = {term.rule for term in change.new.content.terms if isinstance(term, Borrowed)}
    for target in sorted(mentioned_by(change.new) - (mentioned_by(change.old) if change.old else set())):
        found = (
            book.edition.rule(change.new.exchange, name)
            for name in (target, target.partition(".")[0] if len(target) < 6 else target)
        )
        if not any(timeline and timeline.in_force(book.date) for timeline in found):
            message = f"Rule {number} refers to Rule {target}, which is not in the book on {book.date}."
            yield Caution("broken_reference", message, "blocks" if change.old and target in borrowed else "advice")


def _federal_business_days(after: dt.date, through: dt.date) -> int:
    from holidays.countries.united_states import UnitedStates

    holidays, days = UnitedStates(), (after + dt.timedelta(n + 1) for n in range(min((through - after).days, 60)))
    return sum(day.weekday() < 5 and day not in holidays for day in days)


class Review:
    def __init__(self, amendment: Amendment) -> None:
        self.amendment, self.draft = amendment, Draft(amendment, None)
        self.edition = self.draft.edition
        self.book = Book(self.edition, self.edition.draft_order[0])

    @cached_property
    def chapters(self) -> list[ChapterOutline]:
        return outline(self.amendment, self.edition)

    @cached_property
    def effects(self) -> list[Effect]:
        return import_string(settings.DRAFT_EFFECTS)(self.book) if self.amendment.effective_date else []

    def _of_the_whole(self) -> Iterator[Caution]:
        amendment, filed, effective = self.amendment, self.amendment.filed_date, self.amendment.effective_date
        if not effective:
            yield Caution("no_date", "It has no effective date yet.", "blocks")
        if not self.edition.changes:
            yield Caution("empty", "It changes nothing yet.", "blocks")
        if amendment.replaces and amendment.replaces.status != Status.PUBLISHED:
            yield Caution(
                "stale", f"The amendment that it corrects has since been {amendment.replaces.status}.", "blocks"
            )
        if filed and effective and (days := _federal_business_days(filed, effective)) < NOTICE_DAYS:
            gap = (
                "before it was filed"
                if effective < filed
                else f"{days} US federal business day{'s' * (days != 1)} after filing"
            )
            yield Caution(
                "short_notice", f"It takes effect {gap}. Many changes must wait {NOTICE_DAYS}; some need not."
            )
        same = Amendment.objects.filter(
            exchange=amendment.exchange, reference=amendment.reference, status=Status.PUBLISHED
        )
        if same.exclude(pk=amendment.replaces_id or 0).exists():
            yield Caution(
                "same_reference", f"An amendment with the reference {amendment.reference} is already published."
            )

    def _of_the_exchange(self) -> Iterator[Caution]:
        try:
            self.draft.check_exchange()
        except Invalid as closed:
            yield Caution("no_exchange", closed.message.partition(": ")[2], "blocks")
        if self.amendment.replaces:
            yield from (Caution("no_exchange", message, "blocks") for message in stranded(self.edition))
        for code in (change.number for change in self.edition.changes if change.subject == Subject.PRODUCT):
            if taken := code_taken(self.edition, self.amendment.exchange, code):
                yield Caution("code_taken", taken, "blocks")

    def _of_each_change(self) -> Iterator[Caution]:
        exchange, edition = self.amendment.exchange, self.edition
        for change in edition.changes:
            key, name = (
                (change.subject, change.chapter, change.number),
                f"{change.subject.capitalize()} {change.number}",
            )
            if change.based_on != self.draft.base_id(*key):
                yield Caution(
                    "stale",
                    f"{name} has changed since this draft was based on it. Open it, compare, and save again.",
                    "blocks",
                )
            timeline = edition.timeline(change.subject, exchange, change.chapter, change.number)
            if later := next((version for version in timeline if version.order > edition.draft_order), None):
                message = (
                    f"{name} has a later version, from {later.when}, which will still override this one from then."
                )
                yield Caution("later_version", message, "acknowledge")
            chapter = edition.timeline(Subject.CHAPTER, exchange, change.chapter, change.chapter).in_force(
                self.book.date
            )
            if change.chapter and not chapter and not change.content.get("repealed"):
                yield Caution(
                    "no_chapter",
                    f"{name} is in chapter {change.chapter}, which is not in force on that date.",
                    "blocks",
                )
            if future := change.content.get("underlying"):
                found: Any = edition.timeline(Subject.PRODUCT, exchange, "", future).in_force(self.book.date)
                if not change.content.get("repealed") and (
                    not found or (found.content.kind, found.exchange) != ("future", exchange)
                ):
                    yield Caution(
                        "no_future", f"{name} is on {future}, which is not a future in force on that date.", "blocks"
                    )

    @cached_property
    def cautions(self) -> list[Caution]:
        """The weightiest first."""
        found = [*self._of_the_whole(), *self._of_the_exchange(), *self._of_each_change()]
        if not any(caution.code == "no_future" for caution in found):
            found += [caution for effect in self.effects for caution in effect.cautions]
        for change in (change for chapter in self.chapters for change in chapter.rules):
            found += [*(_wording_cautions(change) if change.new else ()), *_reference_cautions(change, self.book)]
            found += _term_cautions(change)
        return sorted(found, key=lambda c: (("blocks", "acknowledge", "advice").index(c.weight), c.code))

    @property
    def blockers(self) -> list[Caution]:
        return [caution for caution in self.cautions if caution.weight == "blocks"]

    @property
    def to_acknowledge(self) -> list[Caution]:
        return [caution for caution in self.cautions if caution.weight == "acknowledge"]
