import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Annotated, Any, NamedTuple

from pydantic import PlainSerializer

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import MONTH, Price, SeriesCode, count
from calculators.bridge.spec import Spec
from calculators.bridge.stored import (
    FromStore,
    StoredPrice,
    stored_price,
)
from calculators.declared import groups
from calculators.declared.examples import next_standard, typed
from calculators.engine.flex import flex_days
from calculators.engine.rounding import nearest
from products.basics.dates import parse_date
from products.basics.params import Param
from products.basics.refusals import Invalid, NotListed
from products.basics.values import Exact, Month, day_in_words, dollars, grouped
from products.terms.expiry_day import Exercise, Fixing
from products.terms.flex import FlexExpiry
from products.terms.prices import TradingUnit

Minute = Annotated[dt.datetime, PlainSerializer(lambda at: at.isoformat(timespec="minutes"), return_type=str)]


@dataclass(frozen=True)
class Exercised:
    name: str
    in_the_money: bool
    exercised: bool
    deadline: Minute | None
    underlying: Month
    futures: int
    variation: Exact
    working: list[str]


class _Option(NamedTuple):
    name: str
    family: str
    ends: dt.date  # its deadline is counted from this day
    underlying: Month


@dataclass(frozen=True)
class SeriesOrFlex(SeriesCode):
    def options(self, context: Spec | None) -> Mapping[str, str]:
        return {**super().options(context), **({"flex": "Flexible"} if context and context.has(FlexExpiry) else {})}


def _flexible(spec: Spec, month: Month, expiry: dt.date | None) -> _Option:
    terms = spec.need(FlexExpiry, month)
    if not expiry:
        raise Invalid("A flexible option needs its expiry date. The month is its future's.", "expiry")
    try:
        day = flex_days(terms, spec.schedule, spec.schedule.future(month).month, expiry).expiry
    except ValueError as error:
        raise Invalid(str(error), "expiry") from None
    return _Option(f"Flexible option of {day_in_words(day)}", "flex", day, month)


def _option(spec: Spec, month: Month, series: str | None, expiry: dt.date | None) -> _Option:
    spec.book.check_month(spec.version, month)
    if series == "flex" or (expiry and not series):
        return _flexible(spec, month, expiry)
    if expiry:
        raise Invalid("Only a flexible option takes an expiry date. Clear this, or choose that series.", "expiry")
    found = spec.schedule.expiry(month, series)
    underlying = spec.schedule.underlying(found)
    assert underlying
    return _Option(found.name, found.series.family, found.day, underlying)


def exercise(
    spec: Spec,
    month: Month,
    series: str | None,
    type: str,
    strike: Decimal,
    price: Decimal,
    quantity: int,
    instruction: str | None,
    expiry: dt.date | None,
) -> Exercised:
    option = _option(spec, month, series, expiry)
    terms, point = spec.need(Exercise, month, option.family), spec.need(TradingUnit, month).point_value
    last_day = spec.calendar.plus(option.ends, terms.days_after) if terms.deadline else option.ends
    if spec.date > last_day:
        raise NotListed(f"{option.name} has expired. Its exercise was settled on {day_in_words(last_day)}.")
    if instruction and not terms.deadline:
        spec.book.notice("instruction_ignored", "This series accepts no contrary instruction, so yours is ignored.")
    sign, is_followed = 1 if type == "call" else -1, bool(instruction and terms.deadline)
    working = []
    if terms.price == "fixing" and (fixing := spec.find(Fixing, month)) and price % fixing.step:
        price = nearest(price, fixing.step)
        working.append(f"The fixing is first rounded to the nearest {grouped(fixing.step)}: {grouped(price)}.")
    in_the_money = sign * (price - strike) > 0
    exercised = instruction == "exercise" if is_followed else in_the_money
    futures = sign * quantity * exercised
    variation = futures * (price - strike) * point
    working += [
        f"A {type} is in the money only if the {terms.shown('price')} price is strictly "
        f"{'above' if sign > 0 else 'below'} its strike, {spec.priced(strike)}. "
        f"At {spec.priced(price)} it is{'' if in_the_money else ' not'}.",
        f"{'As instructed,' if is_followed else 'So'} it {'is exercised' if exercised else 'lapses'}.",
    ]
    if exercised:
        working.append(
            f"Each option gives the buyer one {'long' if sign > 0 else 'short'} future at the strike, marked to that "
            f"price: {grouped(futures)} × ({grouped(price)} − {grouped(strike)}) × {dollars(point)} "
            f"= {dollars(variation)}."
        )
    deadline = dt.datetime.combine(last_day, terms.deadline) if terms.deadline else None
    return Exercised(option.name, in_the_money, exercised, deadline, option.underlying, futures, variation, working)


def _stored_price(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice | None:
    """A fixing or a final settlement price is not a daily settlement, and is never taken for one."""
    option = _option(spec, asked["month"], asked["series"], asked["expiry"])
    is_daily = spec.need(Exercise, asked["month"], option.family).price == "daily_settlement"
    return stored_price(spec, option.underlying, option.ends) if is_daily else None


def _example(spec: Spec) -> dict[str, str]:
    price = spec.product.example_price
    strike = typed(spec, (price - 1) // 1 if spec.parts() else (price - 1) // 25 * 25 or price)
    return {
        "month": str(next_standard(spec).month),
        "type": "call",
        "strike": strike,
        "quantity": "10",
        "price": typed(spec, price),
    }


EXERCISE = Calculator(
    name="exercise",
    title="Exercise",
    question="Is this option exercised at expiry, and what does its buyer get?",
    group=groups.EXPIRY_DAY,
    terms=(Exercise,),
    params=(
        replace(MONTH, help="For a flexible option, its future's."),
        SeriesOrFlex("series", "Series"),
        Param("type", "Type", required=True, choices={"call": "Call", "put": "Put"}),
        Price("strike", "Strike"),
        Price(
            "price",
            "Future's price",
            help="Its fixing, final settlement or settlement, by series.",
            stored=FromStore(_stored_price),
        ),
        count("quantity", "Options held"),
        Param("instruction", "Instruction", choices={"exercise": "Exercise", "abandon": "Abandon"}, blank="None"),
        Param("expiry", "Expiry date", parse_date, help="Of a flexible option only."),
    ),
    run=exercise,
    example=_example,
    product="358A",
)
