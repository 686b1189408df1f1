"""Figures and wording that outlived the withdrawal of their amendment, because a later version was left whole."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db.models import Q

from products.amendments.consequences import Later
from products.amendments.drafting import Details, fetch, starting
from products.basics.refusals import Conflict, Invalid
from products.basics.values import Month
from products.book.carrying import Intentions, Thing, setting_in
from products.book.edition import Edition, current_edition
from products.book.proposal import Proposal
from products.book.versions import Version, carried_over
from products.models import Amendment, Status, Subject, User
from products.models.database import writing
from products.terms.contents import validated
from products.terms.merging import merge


@dataclass(frozen=True)
class Leftovers:
    withdrawn: Amendment
    later: list[Later]  # each as it is, and as it would be had it been merged


def _replayed(
    intentions: Intentions, thing: Thing, old: Amendment, date: dt.date
) -> Iterator[tuple[Version[Any], Any]]:
    """Each version from that day on, with what the changes approved since come to."""
    last = None
    for version in (v for v in intentions.edition.timeline(*thing) if v.amendment or thing.subject != Subject.RULE):
        content = version.content
        # The bundled book is corrected as a whole.
        is_bundled = old.bundled_digest and version.amendment and version.amendment.bundled
        if version.record and version.order > (date, old.place) and not (is_bundled and old.status == Status.REPLACED):
            approved = intentions.approved(thing, version)
            if not last and carried_over(approved.found.now):
                yield version, content.model_copy(update={"repealed": True})
                continue
            try:
                content = approved.merged(setting_in(intentions.edition, thing, version)._replace(now=last)).content
            except Invalid:
                content = version.content
            yield version, content
        last = content


def _is_left_by(intentions: Intentions, old: Amendment, date: dt.date, later: Later) -> bool:
    """Whether the version still has something that the withdrawal took out of the book."""
    entry, just_after = old.withdrawal.number, (date, (old.place or 0) + 1)
    was, now = (intentions.at_entry(n).timeline(*later.thing).before(just_after) for n in (entry - 1, entry))
    try:
        without = merge(was and was.content, now and now.content, later.version.content).content
    except Invalid:
        return True
    return not carried_over(now) or carried_over(without) != carried_over(later.version)


def _left_by(old: Amendment, edition: Edition) -> Iterator[Later]:
    taken = Proposal(edition, None, old).taken_out
    intentions = Intentions(edition, [thing for thing, _ in taken])
    for thing, date in taken:
        for version, content in _replayed(intentions, thing, old, date):
            is_wrong = carried_over(content) != carried_over(version)
            # One that another overtakes on its own day is never in force.
            is_in_force = edition.timeline(*thing).at(version.effective) is version
            if is_wrong and is_in_force and _is_left_by(intentions, old, date, later := Later(thing, version, content)):
                yield later


def leftovers(*only: int) -> list[Leftovers]:
    """By the amendment that was withdrawn, corrected or postponed."""
    edition = current_edition()
    gone = Amendment.objects.filter(withdrawal__lte=edition.head, **{"pk__in": only} if only else {})
    found, listed = [], set[int | None]()
    for old in gone.annotate(is_bundled=~Q(bundled_digest="")).order_by("is_bundled", "-effective_date", "pk"):
        later = {one.version.record: one for one in _left_by(old, edition)}
        # An upgrade corrects several bundled amendments in the same way, and it is enough to name one.
        if later and not (old.bundled_digest and later.keys() <= listed):
            found.append(Leftovers(old, sorted(later.values(), key=lambda one: one.version.order)))
            listed |= later.keys()
    return found


def mend(pk: int, user: User) -> Amendment:
    """Starts a draft that puts each later version right from its own date. It is reviewed like any other."""
    with writing():
        old = fetch(pk)
        if not (found := leftovers(pk)):
            raise Conflict(f"Nothing of {old.reference} has outlived a withdrawal, so there is nothing to mend.")

        def date_of(later: Later) -> Month | dt.date:
            return Month.of(later.version.effective) if later.version.month_only else later.version.effective

        details = {
            "exchange": old.exchange,
            "reference": f"{old.reference[:280]} mended",
            "title": f"Take out what is left of {old.reference[:250]}",
            "effective": date_of(found[0].later[0]),
            "reason": f"{old.reference} was {old.status}, but later versions kept what it had changed.",
        }
        with starting(validated(Details, details), user) as draft:
            for later in found[0].later:
                key = later.thing.subject, later.thing.chapter, later.thing.number
                # Mending one version often carries through to the next.
                if carried_over(draft.base(*key, date_of(later))) != carried_over(later.content):
                    draft.put(later.content, date_of(later))
            return draft.amendment
