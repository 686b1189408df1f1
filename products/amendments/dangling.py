"""References that an amendment, or its withdrawal, would leave pointing at nothing or at a number's next owner."""

import datetime as dt
import operator
from collections.abc import Iterator
from functools import reduce
from typing import Any

from django.db.models import Q, TextField
from django.db.models.functions import Cast

from products.amendments.cautions import Caution
from products.basics.numbers import order
from products.basics.wording import references
from products.book.carrying import Thing
from products.book.comparison import RuleChange
from products.book.edition import Edition
from products.book.proposal import Proposal
from products.book.references import is_outlived, namings
from products.book.versions import Timeline, Version
from products.models import Record, Subject
from products.search.index import body_of, mentioned_by
from products.terms.base import Borrowed

Name = tuple[str, str]  # subject and number
_AT_ONCE = 200  # SQLite limits the depth of a condition


def _rule_named(edition: Edition, exchange: str, number: str) -> Timeline[Any] | None:
    """813.F is a paragraph of 813."""
    return edition.rule(exchange, number) or (
        edition.rule(exchange, number.partition(".")[0]) if len(number) < 6 else None
    )


def unknown_rules(change: RuleChange, edition: Edition) -> Iterator[Caution]:
    """That a changed rule newly refers to."""
    rule, number = change.rule, change.rule.content.number
    borrowed = {term.rule for term in rule.content.terms if isinstance(term, Borrowed)}
    for target in sorted(mentioned_by(rule) - (mentioned_by(change.old) if change.old else set())):
        if not ((timeline := _rule_named(edition, rule.exchange, target)) and timeline.in_force(rule.effective)):
            when = "" if rule.effective == dt.date.max else f" on {rule.effective}"  # an import may have no date yet
            message = f"Rule {number} refers to Rule {target}, which is not in the book{when}."
            yield Caution("broken_reference", message, "blocks" if change.old and target in borrowed else "advice")


def _endings(proposal: Proposal) -> dict[Name, tuple[dt.date, Version[Any] | None]]:
    """What it ends or gives a new owner: from when, and the repeal that came before the new owner."""
    before, after, found = proposal.published, proposal.edition, dict[Name, Any]()
    dates = sorted({*proposal.dates, *(date for _, date in proposal.taken_out)})
    for thing in proposal.things:
        was, now = before.timeline(*thing), after.timeline(*thing)
        reused = after.reused.get(thing.number if thing.subject == Subject.PRODUCT else thing[1:3], [])
        for date in dates:
            if was.in_force(date) and not now.in_force(date):
                found[thing.subject, thing.number] = date, None
                break
        for repeal, start in reused:
            if start.effective in proposal.dates and now.before(repeal.order):
                found[thing.subject, thing.number] = start.effective, repeal
    return found


def _candidates(proposal: Proposal, names: list[Name]) -> list[Thing]:
    """The rules and products in which any of these numbers has ever appeared, and those of the draft."""
    chapters = tuple(number for subject, number in names if subject == Subject.CHAPTER)
    numbers = [*chapters, *(number for _, number in names if not number.startswith(chapters))]
    records = Record.objects.filter(entry__lte=proposal.published.head, subject__in=[Subject.RULE, Subject.WORDING])
    found = {thing for thing, _ in proposal.drafted if thing.subject == Subject.RULE}
    for at in range(0, len(numbers), _AT_ONCE):
        holding = reduce(operator.or_, (Q(json__contains=number) for number in numbers[at : at + _AT_ONCE]))
        rows = records.alias(json=Cast("content", TextField())).filter(holding)
        found |= {Thing(Subject.RULE, *row) for row in rows.values_list("exchange", "chapter", "number")}
    for subject, number in names:
        options = proposal.edition.related.get(("underlying", number), []) if subject == Subject.PRODUCT else []
        found |= {Thing(Subject.PRODUCT, "", "", code) for code in options}
    return sorted(found, key=lambda thing: (thing.subject, order(thing.number), thing))


def _named(edition: Edition, thing: Thing, version: Version[Any], date: dt.date) -> Iterator[tuple[Name, str, bool]]:
    """Each thing that it names, where, and whether an earlier owner of that number can be meant."""
    timeline = edition.timeline(*thing)
    for naming in namings(version):
        where = "its terms" if thing.subject == Subject.RULE else "its details"
        yield (naming.target, naming.name), where, is_outlived(edition, timeline, version, naming, date)
    for found in references(body_of(version)) if thing.subject == Subject.RULE else ():
        yield (Subject.RULE if found.is_rule else Subject.CHAPTER, found.number), "its wording", True


def _left_by(edition: Edition, thing: Thing, date: dt.date, ended: dict[Name, Version[Any] | None]) -> Iterator[str]:
    timeline = edition.timeline(*thing)
    if not (version := timeline.in_force(date)):
        return
    for name, where, may_be_old in (found for found in _named(edition, thing, version, date) if found[0] in ended):
        named = f"{thing.name} names {name[0]} {name[1]} in {where}"
        if not (repeal := ended[name]):
            yield f"{named}, and that is not in force from {date}."
        elif may_be_old and timeline.in_force(repeal.effective):
            yield f"{named}. That means the one repealed on {repeal.effective}, not the number's new owner from {date}."


def dangling(proposal: Proposal) -> Iterator[Caution]:
    if not (endings := _endings(proposal)):
        return
    exchange = proposal.things[0].exchange
    for thing in _candidates(proposal, list(endings)):
        for date in sorted({date for date, _ in endings.values()}):
            # A product's code is the same throughout the book; other numbers belong to an exchange.
            ended = {
                name: repeal
                for name, (day, repeal) in endings.items()
                if day == date and (name[0] == Subject.PRODUCT or thing.exchange == exchange)
            }
            yield from (Caution("broken_reference", text) for text in _left_by(proposal.edition, thing, date, ended))
