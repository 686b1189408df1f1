"""Expiries and rule changes as iCalendar feeds."""

import datetime as dt
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calculators.bridge.declaration import Answer
from calculators.bridge.spec import Spec
from products.basics.encoding import writable
from products.basics.references import reference_in_words
from products.book.versions import Rule

CALENDAR = "text/calendar; charset=utf-8"


class Occasion(NamedTuple):
    # Of what happens, not of its day, so that a subscriber sees a moved one move.
    uid: str
    start: dt.date | dt.datetime
    summary: str
    description: str


def expiry_events(spec: Spec, answer: Answer) -> Iterator[Occasion]:
    product = spec.product
    rules = ", ".join(dict.fromkeys(citation.rule for citation in answer.citations))
    notices = "".join(f"\n{notice.message}" for notice in answer.notices)
    for contract in answer.result.contracts:
        day, time = contract.last_trading_day, contract.last_trading_time
        underlying = f" On the {contract.underlying.in_words} future." if contract.underlying else ""
        yield Occasion(
            f"{spec.version.exchange}-{product.code}-{contract.month}-{contract.series}",
            dt.datetime.combine(day, time, spec.exchange.zone) if time else day,
            f"{product.code} last trading day: {contract.name}",
            f"{product.name}.{underlying} Rules: {rules}.{notices}",
        )


def change_events(specs: Iterable[Spec], since: dt.date) -> Iterator[Occasion]:
    """One for each day on which an amendment changes a rule that governs these products."""
    found: dict[tuple[int, dt.date], list[Rule]] = {}
    chapters = {
        (spec.version.exchange, chapter): spec.book.edition
        for spec in specs
        for chapter in spec.book.governing(spec.version)
    }
    for key, edition in chapters.items():
        for timeline in edition.rules(*key).values():
            for version in (version for version in timeline.after(since) if version.amendment):
                found.setdefault((version.amendment.id, version.effective), []).append(version)  # type: ignore[union-attr]
    steps: dict[int, int] = {}
    for (pk, day), (first, *more) in sorted(found.items()):
        assert first.amendment
        steps[pk] = steps.get(pk, 0) + 1
        rules = ", ".join(version.content.number for version in (first, *more))
        rough = " The day is not known, only the month." * first.month_only
        yield Occasion(
            f"{first.exchange}-amendment-{pk}-{steps[pk]}",
            day,
            f"Rules change: {first.amendment.title}",
            f"By {reference_in_words(first.amendment.reference)}. Rules: {rules}.{rough}",
        )


def calendar_file(
    name: str, occasions: Iterable[Occasion], zones: Iterable[dt.tzinfo], first: dt.date, last: dt.date
) -> bytes:
    from icalendar import Calendar, Event, Timezone

    feed, now, year = Calendar(), dt.datetime.now(dt.UTC).replace(microsecond=0), dt.timedelta(366)
    feed.add("prodid", "-//Rulebook//Expiries//EN")
    feed.add("version", "2.0")
    feed.add("x-wr-calname", name)
    # Given even when no event needs one, since a calendar with nothing in it is not valid.
    for zone in sorted(map(str, zones)):
        feed.add_component(Timezone.from_tzid(zone, first_date=first - year, last_date=last + year))
    for occasion in occasions:
        event = Event()
        event.add("uid", f"{occasion.uid}@rulebook")
        event.add("dtstamp", now)
        event.add("summary", occasion.summary)
        event.add("dtstart", occasion.start)
        event.add("transp", "TRANSPARENT")
        event.add("description", occasion.description)
        feed.add_component(event)
    return writable(feed.to_ical().decode()).encode()


def expiry_calendar(spec: Spec | None, answer: Answer) -> bytes:
    assert spec
    name, events = f"{spec.product.code} expiries", expiry_events(spec, answer)
    return calendar_file(name, events, [spec.exchange.zone], spec.date, answer.result.until)
