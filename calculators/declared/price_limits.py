from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import Any

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import SETTLEMENT, Price
from calculators.bridge.spec import Spec
from calculators.bridge.stored import (
    FromStore,
    StoredPrice,
    previous,
    settlements_of,
    stored_days,
    stored_price,
)
from calculators.bridge.wanted import wanted_future
from calculators.declared import groups
from calculators.declared.examples import settlements_sample
from calculators.declared.trading_days import notice_missing_days, on_business_days
from calculators.engine.price_limits import (
    Limit,
    Overnight,
    base_points,
    limits,
    overnight,
    overnight_row,
    reference_price,
    step_of,
)
from calculators.engine.rounding import down_to
from calculators.inputs.settlements import SETTLEMENTS, read_settlements
from calculators.inputs.tables.table import Table
from products.basics.refusals import Invalid, Refusal
from products.basics.values import Exact, Month, day_in_words, first_few, grouped, listing, plain
from products.terms.prices import PriceLimit, PriceLimits

_PLACES = Decimal("0.000001")


@dataclass(frozen=True)
class DailyLimits:
    average: Exact | None  # with its month, for limits set from an average
    average_month: Month | None
    settlement: Exact
    limits: list[Limit]
    overnight: Overnight | None
    working: list[str]
    index: Exact | None = None  # for limits set from an index close
    reference: Exact | None = None  # that the limits are measured from


def _average_month(spec: Spec) -> Month:
    is_quarterly = spec.need(PriceLimits).resets == "quarterly"
    return Month.of(spec.date).plus(-1 - (spec.date.month - 1) % 3 * is_quarterly)


def _is_set_from(source: str, spec: Spec) -> bool:
    return any(found.term.set_from == source for found in spec.book.stated(spec.version, PriceLimits)[:1])


def _lead_month(spec: Spec, averaged: Month) -> Month | None:
    """Of the first future to expire after the month that is averaged."""
    with suppress(Refusal):
        return next(spec.afresh().schedule.futures_from(averaged.plus(1))).month
    return None


def _closes(spec: Spec, table: Table, month: Month) -> list[Decimal]:
    wanted = wanted_future(spec, partial(_lead_month, spec, month), month)
    rows = read_settlements(table, spec.parts(), spec.product.example_price, wanted)
    inside = [row for row in rows if Month.of(row.date) == month]
    if others := len(rows) - len(inside):
        table.note(f"Only {month.in_words} is averaged. Rows of other months: {others:,}.")
    if not (closes := on_business_days(inside, spec.calendar, table)):
        raise Invalid(
            f"The limits of this date come from {month.in_words}, and the file has no close for a business day "
            f"of that month. It runs from {rows[0].date} to {rows[-1].date}.",
            "file",
        )
    effect = "The average is of the other days, so it may not be the exchange's."
    notice_missing_days(spec.book, spec.calendar.business_days(month.first_day, month.last_day), closes, effect)
    return [row.price for row in closes]


def _share(terms: PriceLimits, row: PriceLimit) -> str:
    """How a limit's points come about."""
    if not row.percent:
        return "fixed"
    step = step_of(terms, row)
    rounded = f", rounded down to a multiple of {grouped(step)}" if step else ""
    if not terms.base_percent:
        return f"{row.shown('percent')} of that{rounded}"
    return f"{grouped(row.multiple or round(row.percent / terms.base_percent, 6))} times that{rounded}"


def _limits_working(terms: PriceLimits, found: list[Limit], band: Overnight | None, start: Decimal) -> Iterator[str]:
    for row, limit in zip(terms.ascending, found, strict=True):
        sign, upper = ("±", f" to {grouped(limit.upper)}") if limit.upper else ("−", "")
        sum_ = f"{grouped(start)} {sign} {grouped(limit.points)} = {grouped(limit.price)}{upper}"
        yield f"The {row.label} is {_share(terms, row)}: {sum_}."
    if band and (night := overnight_row(terms)) and night not in terms.limits:
        yield (
            f"The overnight limit is {_share(terms, night)}: {grouped(band.high - start)} points either side. "
            "It does not apply by day."
        )


def late_in_the_day(terms: PriceLimits, price: Decimal | None = None) -> Iterator[str]:
    """`price` is that of the last limit, where it is known."""
    last = terms.ascending[-1].label + (f" ({grouped(price)})" if price else "")
    if terms.last_only_from:
        yield f"From {terms.shown('last_only_from')} only the {last} applies."
    if terms.next_band_from:
        yield (
            f"From {terms.shown('next_band_from')} to {terms.shown('next_band_until')} the overnight band applies "
            f"around the new reference price, but not below this day's {last}."
        )


def price_limits(
    spec: Spec, settlement: Decimal, average: Decimal | None, table: Table | None = None, index: Decimal | None = None
) -> DailyLimits:
    terms, month, base, working = spec.need(PriceLimits), None, settlement, []
    start = reference_price(terms, settlement)
    if terms.set_from == "average_close":
        month = _average_month(spec)
        closes = _closes(spec, table, month) if table else []
        # Rounding down, unlike rounding, cannot carry the average over a step.
        average = average or down_to(sum(closes, Decimal(0)) / len(closes), _PLACES)
        base = base_points(terms, average, "file" if table else "average")
        days = f", over {len(closes)} days" if closes else ""
        working.append(f"The lead future's average close in {month.in_words} is {grouped(average)}{days}.")
        if terms.base_percent:
            rounded = f", rounded down to a multiple of {grouped(terms.base_step)}," if terms.base_step else ""
            working.append(f"{terms.shown('base_percent')} of that{rounded} is {grouped(base)} points.")
    elif terms.set_from == "index_close":
        if not index:
            raise Invalid("The limits of this date are set from the index's previous close, so give that.", "index")
        base = index
        rounded = f", which rounds down to {grouped(start)}" if start != settlement else ""
        working.append(f"The limits are measured from the reference price, {grouped(settlement)}{rounded}.")
        working.append(f"The index closed at {grouped(index)} the day before.")
    else:
        working.append(f"The previous settlement is {grouped(settlement)}.")
    found = limits(terms, base, start)
    band = overnight(terms, found, start, base)
    working += [
        *_limits_working(terms, found, band, start),
        *(late_in_the_day(terms, found[-1].price) if found else ()),
    ]
    if spec.product.underlying:
        working.append("These are the future's limits. Its options stop trading while it is at one.")
    index = index if terms.set_from == "index_close" else None
    return DailyLimits(month and average, month, settlement, found, band, working, index, start)


def _stored_average(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice | None:
    month, calendar = _average_month(spec), spec.calendar
    lead = next(spec.schedule.futures_from(month.plus(1))).month
    days = [day for day in calendar.business_days(month.first_day, month.last_day) if day not in calendar.closures]
    closes = dict(settlements_of(stored_days(spec, lead), month.first_day, month.last_day))
    last, name = stored_price(spec, lead, days[-1]), f"{lead.in_words} {spec.future.product.name}"
    if missing := [day_in_words(day) for day in days if day not in closes]:
        when = f"every business day of {month.in_words}" if not closes else listing(first_few(missing, 5))
        return replace(last, price=None, words=f"the settlement of {name} on {when}")
    average = down_to(sum((closes[day] for day in days), Decimal(0)) / len(days), _PLACES)
    return replace(
        last, price=average, words=f"the average of the {len(days)} settlements of {name} in {month.in_words}"
    )


def _stored_start(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice | None:
    """A reference price is often not the settlement, so one never stands in for the other."""
    return previous(
        spec, spec.schedule.nth_future(spec.date, 1).month, "reference" if INDEX.applies(spec) else "settlement"
    )


def _stored_index(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice | None:
    """It is the same index, whichever month's rows it came in."""
    found = [previous(spec, future.month, "index") for future in islice(spec.schedule.futures_trading(spec.date), 2)]
    return next((close for close in found if close.price), found[0])


@dataclass(frozen=True)
class _StartingPrice(Price):
    def label_in(self, context: Spec | None) -> str:
        return "Reference price" if context and INDEX.applies(context) else self.label

    def help_in(self, context: Spec | None) -> str:
        return "Often not the settlement." if context and INDEX.applies(context) else self.help


def _example(spec: Spec) -> dict[str, str]:
    names = [param.name for param in (AVERAGE, INDEX, SETTLEMENT) if param.applies(spec)]
    return dict.fromkeys(names, plain(spec.product.example_price))


AVERAGE = Price(
    "average",
    "Average close",
    required=False,
    help="Of the lead future, in the month before the period.",
    only_if=partial(_is_set_from, "average_close"),
    stored=FromStore(_stored_average),
)
INDEX = Price(
    "index",
    "Index close",
    required=False,
    help="Of the day before.",
    only_if=partial(_is_set_from, "index_close"),
    stored=FromStore(_stored_index),
)
PRICE_LIMITS = Calculator(
    name="price-limits",
    title="Price limits",
    question="How far may the future move today?",
    group=groups.LIMITS,
    terms=(PriceLimits,),
    params=(AVERAGE, INDEX, replace(_StartingPrice(**vars(SETTLEMENT)), stored=FromStore(_stored_start))),
    run=price_limits,
    example=_example,
    product="358",
    file=SETTLEMENTS,
    sample=lambda spec: settlements_sample(spec, _average_month(spec).first_day, _average_month(spec).last_day),
    instead_of_file="average",
)
