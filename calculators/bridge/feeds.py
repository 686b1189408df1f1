"""Expiries as an iCalendar feed."""

import datetime as dt

from calculators.bridge.declaration import Answer
from calculators.bridge.spec import Spec
from products.basics.encoding import writable


def expiry_calendar(spec: Spec | None, answer: Answer) -> bytes:
    from icalendar import Calendar, Event, Timezone

    assert spec
    feed, product = Calendar(), spec.product
    feed.add("prodid", "-//Rulebook//Expiries//EN")
    feed.add("version", "2.0")
    feed.add("x-wr-calname", f"{product.code} expiries")
    # Given even when no event needs it, since a calendar with nothing in it is not valid.
    since, until = spec.date.replace(year=spec.date.year - 1, day=1), answer.result.until + dt.timedelta(366)
    feed.add_component(Timezone.from_tzid(str(spec.exchange.zone), first_date=since, last_date=until))
    rules = ", ".join(dict.fromkeys(citation.rule for citation in answer.citations))
    notices = "".join(f"\n{notice.message}" for notice in answer.notices)
    now = dt.datetime.now(dt.UTC).replace(microsecond=0)
    for contract in answer.result.contracts:
        event, day, time = Event(), contract.last_trading_day, contract.last_trading_time
        # Named for the contract, not its day, so that a subscriber sees a moved expiry move.
        event.add("uid", f"{spec.version.exchange}-{product.code}-{contract.month}-{contract.series}@rulebook")
        event.add("dtstamp", now)
        event.add("summary", f"{product.code} last trading day: {contract.name}")
        event.add("dtstart", dt.datetime.combine(day, time, spec.exchange.zone) if time else day)
        event.add("transp", "TRANSPARENT")
        underlying = f" On the {contract.underlying.in_words} future." if contract.underlying else ""
        event.add("description", f"{product.name}.{underlying} Rules: {rules}.{notices}")
        feed.add_component(event)
    return writable(feed.to_ical().decode()).encode()
