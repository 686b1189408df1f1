"""What a day brings, for the home page: expiries, days off, and rules that take effect."""

import datetime as dt
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from django import template

from calculators.bridge.spec import Spec
from calculators.engine.calendar import Calendar
from calculators.engine.expiries import Contract, contracts
from products.basics.refusals import Refusal
from products.book.on_date import Book
from products.pages.addresses import dated
from products.terms.calendar import Series

register = template.Library()
# Past this many products, working out each one's expiries would load the whole book.
_MOST_PRODUCTS = 100
_WEEK, _NOTICE = dt.timedelta(days=6), 14


class Stop(NamedTuple):
    code: str
    name: str
    contract: Contract


class DayOff(NamedTuple):
    date: dt.date
    exchange: str
    what: str


@dataclass
class TheDay:
    through: dt.date
    today: list[Stop] = field(default_factory=list)
    later: dict[dt.date, list[Stop]] = field(default_factory=dict)
    days_off: list[DayOff] = field(default_factory=list)
    unchecked: int = 0  # products past the most that are looked at


def _unusual(calendar: Calendar, day: dt.date) -> str | None:
    if day in calendar.closures:
        return "Closed, unscheduled"
    if holiday := calendar.holiday(day):
        return f"Closed for {holiday}"
    return "Shortened day" if calendar.is_shortened(day) else None


@register.simple_tag
def the_day(book: Book) -> TheDay:
    """The week is the seven days from the date. Days off are given two weeks ahead."""
    trading = [product for product in book.products() if not product.content.has_stopped(book.date)]
    found = TheDay(book.date + _WEEK, unchecked=max(len(trading) - _MOST_PRODUCTS, 0))
    stops, calendars = [], dict[str, Calendar]()
    for spec in (Spec(book.afresh(), product) for product in trading[:_MOST_PRODUCTS]):
        with suppress(Refusal):
            calendars.setdefault(spec.version.exchange, spec.calendar)
            due = spec.expiries(found.through) if spec.has(Series) else []
            own = contracts(spec.schedule, due, book.date, spec.product.symbols)
            stops += [Stop(spec.product.code, spec.product.name, contract) for contract in own]
    for stop in sorted(stops, key=lambda stop: stop.contract.last_trading_day):
        day = stop.contract.last_trading_day
        (found.today if day == book.date else found.later.setdefault(day, [])).append(stop)
    days = [book.date + dt.timedelta(ahead) for ahead in range(_NOTICE)]
    found.days_off = [
        DayOff(day, exchange, what)
        for day in days
        for exchange, calendar in calendars.items()
        if day.weekday() < 5 and (what := _unusual(calendar, day))
    ]
    return found


@register.simple_tag(takes_context=True)
def stop_address(context: template.Context, stop: Stop) -> str:
    chosen = {"month": stop.contract.month, "series": stop.contract.series} if stop.contract.underlying else {}
    return dated(context, "product", stop.code, **chosen)
