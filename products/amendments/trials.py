"""The products and dates on which a draft or a withdrawal is tried."""

import datetime as dt
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Literal, NamedTuple

from products.book.carrying import Thing
from products.book.edition import Edition
from products.book.on_date import Book
from products.book.proposal import Proposal
from products.models import Subject
from products.search.find import referring_to

# A general rule can touch every product; this many are enough to show whether its terms work.
MOST_TRIALS, MOST_LATER_TRIALS = 60, 24


class Trial(NamedTuple):
    date: dt.date
    code: str
    cause: Literal["drafted", "withdrawn", "merged", "later"]  # the version that starts on that date


def _affected(proposal: Proposal, things: list[Thing], date: dt.date) -> list[str]:
    """Products of these chapters and of those that refer to these rules, with their options."""
    book, before = Book(proposal.edition, date), Book(proposal.published, date)
    chapters = dict.fromkeys((thing.exchange, thing.chapter) for thing in things)
    rules = (before.edition.timeline(*thing) for thing in things[:MOST_TRIALS] if thing.subject == Subject.RULE)
    for rule in (timeline.versions[0] for timeline in rules if timeline.versions):
        for other, _ in referring_to(before, rule):
            chapters |= {(v.exchange, v.content.chapter): None for v in book.edition.rule(rule.exchange, other) or ()}
    codes = [p.content.code for side in (book, before) for chapter in chapters for p in side.products(*chapter)]
    codes += [option.content.code for code in list(codes) for option in book.products("underlying", code)]
    general = {exchange for exchange, chapter in chapters if (exchange, chapter) in book.edition.general}
    codes += [product.content.code for product in book.products() if product.exchange in general]
    return list(dict.fromkeys(codes))


def _differing(proposal: Proposal, date: dt.date) -> list[Thing]:
    """In more than their wording, on that day."""

    def figures(edition: Edition, thing: Thing) -> object:
        version = edition.timeline(*thing).in_force(date)
        return version and getattr(version.content, "terms", version.content)

    return [t for t in proposal.things if figures(proposal.published, t) != figures(proposal.edition, t)]


def _on_own_dates(proposal: Proposal) -> Iterator[Trial]:
    drafted = [(thing, version.effective) for thing, version in proposal.drafted]
    causes: dict[dt.date, Literal["drafted", "withdrawn"]] = {date: "drafted" for _, date in drafted}
    causes |= {date: "withdrawn" for _, date in proposal.taken_out if date not in causes}
    for date, cause in causes.items():
        things = [thing for thing, day in (*drafted, *proposal.taken_out) if day == date]
        yield from (Trial(date, code, cause) for code in _affected(proposal, things, date))


def _changes_on(proposal: Proposal, code: str, start: dt.date) -> Iterator[tuple[bool, dt.date]]:
    """Each later day on which its own chapter or its future's changes, and whether the bundled book does that."""
    edition = proposal.edition
    own = edition.timeline(Subject.PRODUCT, "", "", code).versions
    futures = [v for p in own for v in edition.timeline(Subject.PRODUCT, "", "", p.content.underlying)]
    chapters = {(product.exchange, product.content.chapter) for product in (*own, *futures)}
    versions = [*own[:1], *(v for chapter in chapters for rule in edition.rules(*chapter).values() for v in rule)]
    after = start, (proposal.removed and proposal.removed.place) or 0
    return ((v.amendment.bundled, v.effective) for v in versions if v.record and v.amendment and v.order > after)


def _on_later_dates(proposal: Proposal, own: Iterable[Trial]) -> Iterator[Trial]:
    """Where a later amendment meets figures that it did not find. Merged versions come first, then local ones."""
    merged = [c for c in proposal.carried if c.differs]
    wanted = [(-1, c.version.effective, "") for c in merged]
    for trial in own:
        codes = [trial.code, *proposal.edition.related.get(("underlying", trial.code), [])]
        wanted += [(*found, code) for code in codes for found in _changes_on(proposal, code, trial.date)]
    affected: dict[dt.date, list[str]] = {}
    for _, date, code in sorted(set(wanted)):
        if date not in affected:
            affected[date] = _affected(proposal, things, date) if (things := _differing(proposal, date)) else []
        yield from (Trial(date, c, "later" if code else "merged") for c in affected[date] if code in ("", c))


def trials(proposal: Proposal) -> list[Trial]:
    own = list(islice(_on_own_dates(proposal), MOST_TRIALS))
    found = {trial[:2]: trial for trial in own}
    for trial in _on_later_dates(proposal, own):
        if len(found) >= len(own) + MOST_LATER_TRIALS:
            break
        if not (first := found.get(trial[:2])):
            found[trial[:2]] = trial
        elif first.cause == "withdrawn":
            found[trial[:2]] = trial._replace(cause="merged")
    return list(found.values())
