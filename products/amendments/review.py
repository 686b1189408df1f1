"""What a reviewer should know before publishing a draft."""

import datetime as dt
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from products.amendments.agreement import disagreements
from products.amendments.cautions import Caution, Effect
from products.amendments.consequences import Consequences
from products.amendments.dangling import unknown_rules
from products.amendments.drafting import Draft
from products.amendments.findings import doubts
from products.amendments.held import waiting
from products.amendments.opening import code_taken
from products.amendments.outline import ChapterOutline, outline
from products.basics.references import reference_in_words
from products.basics.refusals import Invalid
from products.book.carrying import Thing
from products.book.edition import current_edition
from products.book.versions import Version
from products.models import Amendment, Status, Subject

NOTICE_DAYS = 10


def _federal_business_days(after: dt.date, through: dt.date) -> int:
    from holidays.countries.united_states import UnitedStates

    holidays, days = UnitedStates(), (after + dt.timedelta(n + 1) for n in range(min((through - after).days, 60)))
    return sum(day.weekday() < 5 and day not in holidays for day in days)


class Review(Consequences):
    def __init__(self, amendment: Amendment, carry: bool = True) -> None:
        self.amendment, self.draft = amendment, Draft(amendment, None)
        carry = carry and (amendment.awaiting or {}).get("carry", True)
        super().__init__(self.draft.edition if carry else current_edition().with_draft(amendment, carry))

    @cached_property
    def chapters(self) -> list[ChapterOutline]:
        return outline(self.amendment, self.edition)

    @cached_property
    def effects(self) -> list[Effect]:
        return super().effects if self.amendment.effective_date else []

    def _of_the_whole(self) -> Iterator[Caution]:
        amendment, filed = self.amendment, self.amendment.filed_date
        effective = amendment.effective_date and self.book.date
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
        for code in (change.number for change in self.edition.changes if change.subject == Subject.PRODUCT):
            if taken := code_taken(self.edition, self.amendment.exchange, code):
                yield Caution("code_taken", taken, "blocks")

    def _later_version(self, thing: Thing, version: Version[Any]) -> Iterator[Caution]:
        others = (v for v in self.edition.timeline(*thing) if not v.amendment or v.amendment.id != self.amendment.pk)
        if later := next((other for other in others if other.order > version.order), None):
            by = f" ({reference_in_words(later.reference)})" if later.reference else ""
            fate = (
                "This change carries through it, except where both change one thing."
                if self.proposal.carry
                else "It will still override this one from then."
            )
            message = f"{thing.name} has a later version, from {later.when}{by}. {fate}"
            yield Caution("later_version", message, "acknowledge")

    def _of_a_change(self, thing: Thing, version: Version[Any]) -> Iterator[Caution]:
        yield from self._later_version(thing, version)
        if version.content.repealed:
            return
        chapter = self.edition.timeline(Subject.CHAPTER, thing.exchange, thing.chapter, thing.chapter)
        if thing.chapter and not chapter.in_force(version.effective):
            message = f"{thing.name} is in chapter {thing.chapter}, which is not in force on that date."
            yield Caution("no_chapter", message, "blocks")
        if future := getattr(version.content, "underlying", ""):
            found = self.edition.timeline(Subject.PRODUCT, thing.exchange, "", future).in_force(version.effective)
            if not found or (found.content.kind, found.exchange) != ("future", thing.exchange):
                message = f"{thing.name} is on {future}, which is not a future in force on that date."
                yield Caution("no_future", message, "blocks")

    def _cautions(self) -> Iterator[Caution]:
        if self.amendment.bundled_digest and (earlier := waiting().get(self.amendment)):
            message = f"It builds on “{earlier.title}”, of {earlier.when}. Publish or discard that draft first."
            yield Caution("waits", message, "blocks")
            return
        yield from self._of_the_whole()
        yield from self._of_the_exchange()
        if upload := self.amendment.uploads.only("batch", "user", "draft").first():
            message = f"Its import is not finished. {upload.user.username} can finish it at {upload.get_absolute_url()}"
            yield Caution("importing", message, "blocks")
        rules = {change.number for change in self.edition.changes if change.subject == Subject.RULE}
        yield from (Caution(*doubt, "acknowledge") for doubt in doubts(self.amendment.findings, rules))
        for stale in filter(self.draft.is_stale, self.edition.changes):
            message = f"{stale.name} has changed since this draft was based on it. Open it, compare, and save again."
            yield Caution("stale", message, "blocks")
        found = [caution for drafted in self.proposal.drafted for caution in self._of_a_change(*drafted)]
        yield from found
        if not any(caution.code == "no_future" for caution in found):
            yield from super()._cautions()
        for change in (change for chapter in self.chapters for change in chapter.rules if change.new):
            yield from disagreements(change)
            yield from unknown_rules(change, self.edition)


class Postponement(Review):
    """Of a reissue that has just been drafted. It now follows the amendments that it passes, and so prevails."""

    def __init__(self, draft: Draft, carry: bool) -> None:
        super().__init__(draft.amendment, carry)
        self.conflicts = draft.conflicts

    def _cautions(self) -> Iterator[Caution]:
        yield from super()._cautions()
        old: Any = self.proposal.removed
        for thing, date in self.proposal.taken_out:
            reissued = [v.order for t, v in self.proposal.drafted if t == thing and v.effective >= date]
            timeline = self.proposal.published.timeline(*thing)
            for passed in (
                v for v in timeline if v.record and (date, old.place) < v.order < min(reissued, default=v.order)
            ):
                if passed.amendment and passed.amendment.id != old.pk:
                    fate = "prevail where both change one thing" if self.proposal.carry else "override it"
                    message = (
                        f"{thing.name} was changed again from {passed.when}, "
                        f"by {reference_in_words(passed.amendment.reference)}. "
                        f"Postponed past that, this amendment would {fate}."
                    )
                    yield Caution("passes_version", message, "acknowledge")
        for clash in self.conflicts:
            yield Caution("conflict", f"The reissue changes the same thing as an amendment that it passes. {clash}")
