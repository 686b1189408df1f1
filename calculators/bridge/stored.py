"""The stored price that a calculator takes when none is typed. A missing day is never filled from another."""

import datetime as dt
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from calculators.bridge.spec import Spec
from calculators.engine.calendar import Calendar
from calculators.engine.strikes import reference_date
from products.basics.values import Exact, Month, day_in_words
from products.prices.store import FIGURE_NAMES, Days, Figure, days_of, figure_of, products_priced
from products.terms.prices import SettlementSource
from products.terms.strikes import ReferencingIndex


@dataclass(frozen=True)
class StoredPrice:
    product: str
    month: Month
    date: dt.date  # the last, of an average
    price: Exact | None  # None where it is not stored
    words: str  # which price it is, or which is missing
    parameter: str = ""  # that it stands for


class FromStore(NamedTuple):
    """`find` is given the other parameters, and gives None if the question needs no such price."""

    find: Callable[[Spec, Mapping[str, Any]], StoredPrice | None]
    needed: bool = True


def priced_as(spec: Spec) -> Spec | None:
    """Its future, or else the one that a rule takes its settlements from; None if neither has stored prices."""
    if not (stored := products_priced(spec.book.prices)):
        return None
    if spec.future.product.code in stored:
        return spec.future
    source = spec.future.find(SettlementSource, where=lambda term: term.source in stored)
    return Spec(spec.book, spec.book.product(source.source)) if source else None


def stored_days(spec: Spec, month: Month) -> Days:
    future = priced_as(spec)
    return days_of(spec.book.prices, future.product.code, month) if future else {}


def stored_price(spec: Spec, month: Month, date: dt.date, figure: Figure = "settlement") -> StoredPrice:
    product = (priced_as(spec) or spec.future).product
    price = figure_of(stored_days(spec, month).get(date.isoformat(), ""), figure)
    of = f"the {product.index}" if figure == "index" else f"{month.in_words} {product.name}"
    return StoredPrice(product.code, month, date, price, f"the {FIGURE_NAMES[figure]} of {of} on {day_in_words(date)}")


def open_day_before(calendar: Calendar, day: dt.date) -> dt.date:
    while (day := calendar.plus(day, -1)) in calendar.closures:
        pass
    return day


def previous(spec: Spec, month: Month, figure: Figure = "settlement") -> StoredPrice:
    return stored_price(spec, month, open_day_before(spec.calendar, spec.date), figure)


def referencing_index(spec: Spec, index: ReferencingIndex, date: dt.date) -> StoredPrice:
    day = reference_date(spec.schedule, index, date)
    return stored_price(spec, spec.schedule.nth_future(day, 1).month, day)


def settlements_of(days: Days, first: dt.date, last: dt.date) -> list[tuple[dt.date, Decimal]]:
    start, end = first.isoformat(), last.isoformat()
    return [
        (dt.date.fromisoformat(day), Decimal(price))
        for day, figures in days.items()
        if start <= day <= end and (price := figures.partition("|")[0])
    ]
