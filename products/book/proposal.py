"""A draft or a withdrawal, laid over the published book before it is in the ledger."""

import datetime as dt
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from products.book.carrying import Carried, Thing, carry_through
from products.book.versions import CONTENTS, DRAFT_PLACE, Credit, Order, Version
from products.models import Amendment, Change, Subject

if TYPE_CHECKING:
    from products.book.edition import Edition, Versions


@dataclass(frozen=True)
class Proposal:
    published: "Edition"
    draft: Amendment | None
    removed: Amendment | None  # withdrawn, or replaced by the draft
    carry: bool = True  # whether later versions are merged again, or left whole

    @cached_property
    def changes(self) -> list[Change]:
        return list(self.draft.changes.order_by("id")) if self.draft else []

    def order(self, own_date: dt.date | None = None) -> Order:
        """Of the draft's changes. A correction keeps its original's place."""
        assert self.draft
        date, old = self.draft.effective_date or dt.date.max, self.removed
        return own_date or date, old.place if old and old.place and old.effective_date == date else DRAFT_PLACE

    @cached_property
    def drafted(self) -> list[tuple[Thing, Version[Any]]]:
        if not (draft := self.draft):
            return []
        credit = Credit(draft.pk, draft.reference, draft.title, self.order()[1], False)

        def version(change: Change) -> Version[Any]:
            content, own = CONTENTS[change.subject].model_validate(change.content), change.effective_date
            month_only = (change if own else draft).month_only
            return Version(draft.exchange, content, self.order(own)[0], month_only, credit, own_date=own)

        return [(Thing(c.subject, draft.exchange, c.chapter, c.number), version(c)) for c in self.changes]

    @cached_property
    def taken_out(self) -> list[tuple[Thing, dt.date]]:
        if not (old := self.removed):
            return []
        rows = old.approved.values_list(*Thing._fields, "effective_date")
        return [(Thing(*row[:-1]), row[-1] or old.effective_date) for row in rows]  # type: ignore[misc]

    @cached_property
    def dates(self) -> list[dt.date]:
        """On which the draft's changes take effect."""
        return sorted({version.effective for _, version in self.drafted})

    @cached_property
    def things(self) -> list[Thing]:
        """All whose versions it may change: with a chapter, everything in it. Chapters come first."""
        named, book = [thing for thing, _ in (*self.drafted, *self.taken_out)], self.published
        for _, exchange, chapter, _ in [thing for thing in named if thing.subject == Subject.CHAPTER]:
            named += [Thing(Subject.PRODUCT, exchange, chapter, c) for c in book.related.get((exchange, chapter), [])]
            named += [Thing(Subject.RULE, exchange, chapter, number) for number in book.rules(exchange, chapter)]
        once = {thing._replace(chapter=""): thing for thing in named}
        return sorted(once.values(), key=lambda thing: thing.subject != Subject.CHAPTER)

    @cached_property
    def unmerged(self) -> "Edition":
        return replace(self, carry=False).edition

    @cached_property
    def edition(self) -> "Edition":
        return self.published.with_proposal(self)

    @cached_property
    def carried(self) -> list[Carried]:
        return list(carry_through(self.published, self.unmerged, self.things)) if self.carry else []

    def laid_over(self, versions: "Versions", subjects: tuple[str, ...], chapter: tuple[str, ...]) -> "Versions":
        """The published versions of these subjects, in one chapter or in all, as it would leave them."""
        merged = {carried.version.record: carried.merged for carried in self.carried if carried.differs}
        gone = self.removed and self.removed.pk
        found = {
            key: kept
            for key, published in versions.items()
            if (kept := [merged.get(v.record, v) for v in published if v.amendment and v.amendment.id != gone])
        }
        for thing, version in self.drafted:
            if thing.subject in subjects and chapter in ((), (thing.exchange, thing.chapter)):
                found.setdefault((thing.subject, thing.exchange, thing.number), []).append(version)
        return found
