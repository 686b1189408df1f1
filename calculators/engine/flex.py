"""The conditions on a flexible option."""

import datetime as dt
from decimal import Decimal
from typing import NamedTuple

from calculators.engine.checks import Finding
from calculators.engine.schedule import Schedule
from products.basics.values import Month, clock, day_in_words, grouped
from products.terms.flex import FlexExpiry, FlexRequest, FlexSize, FlexStrike


class FlexDays(NamedTuple):
    expiry: dt.date  # after any unscheduled closure
    last_trading_day: dt.date


def flex_days(terms: FlexExpiry, schedule: Schedule, underlying: Month, chosen: dt.date) -> FlexDays:
    """Raises ValueError, with the reason, for a day that may not be chosen."""
    calendar, final = schedule.calendar, schedule.final_settlement_day(underlying)
    if chosen > final:
        raise ValueError(f"{day_in_words(chosen)} is after the future's final settlement day, {day_in_words(final)}.")
    if not calendar.is_business_day(chosen):
        raise ValueError(f"{day_in_words(chosen)} is not a business day.")
    day = calendar.next_open(chosen) if terms.moves_on_closure else chosen
    return FlexDays(day, calendar.plus(final, -1) if chosen == final else day)


def expiry(terms: FlexExpiry, days: FlexDays, date: dt.date) -> Finding:
    if days.last_trading_day < date:
        return Finding("expiry", False, f"Trading in it ended on {day_in_words(days.last_trading_day)}.", terms)
    reason = f"{day_in_words(days.expiry)} is a business day, and not after the future's final settlement day."
    return Finding("expiry", True, reason, terms)


def size(terms: FlexSize, quantity: int, is_closing: bool) -> Finding:
    if quantity < terms.minimum and is_closing:
        return Finding("size", True, "A trade that entirely closes out a position may be of any size.", terms)
    passed = quantity >= terms.minimum
    reason = f"{grouped(quantity)} {'meets' if passed else 'is under'} the minimum of {terms.shown('minimum')}."
    return Finding("size", passed, reason, terms)


def strike(terms: FlexStrike, price: Decimal) -> Finding:
    passed = 0 < price <= terms.highest and not price % terms.interval
    reason = (
        f"{grouped(price)} is {'' if passed else 'not '}a positive multiple of {grouped(terms.interval, 2)} "
        f"up to {grouped(terms.highest, 2)}."
    )
    return Finding("strike", passed, reason, terms)


def last_day(terms: FlexExpiry, days: FlexDays | None, date: dt.date, is_new: bool) -> Finding:
    if not days:
        passed, reason = None, "It has no last trading day, since its expiry is not allowed."
    elif date != days.last_trading_day:
        passed, reason = True, f"{day_in_words(date)} is not its last trading day."
    elif not is_new:
        passed, reason = True, "A series that exists already may trade on its last trading day."
    else:
        passed = terms.new_on_last_day
        reason = f"This is its last trading day, when a new series may {'' if passed else 'not '}be opened."
    return Finding("last_day", passed, reason, terms)


def request_time(terms: FlexRequest, time: dt.time | None, close: dt.time | None, stops: dt.time | None) -> Finding:
    """`stops` is when the future stops trading for good, if it does so that day."""
    if time is None or close is None:
        return Finding("rfq_time", None, "Give the time of the request and the closing time.", terms)
    end, event = (stops, "the future stops trading") if stops and stops < close else (close, "the close")
    left = dt.datetime.combine(dt.date.min, end) - dt.datetime.combine(dt.date.min, time)
    passed = left > dt.timedelta(minutes=terms.cutoff_minutes)
    reason = f"{clock(time)} is {'' if passed else 'not '}more than {terms.shown('cutoff_minutes')} before {event}"
    return Finding("rfq_time", passed, f"{reason} at {clock(end)}.", terms)
