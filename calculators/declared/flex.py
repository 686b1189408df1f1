import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import MONTH, REFERENCE, SETTLEMENT, Price, count
from calculators.bridge.spec import Spec
from calculators.bridge.stored import (
    FromStore,
    StoredPrice,
    previous,
    referencing_index,
)
from calculators.declared import groups
from calculators.declared.examples import next_standard
from calculators.declared.strikes import strikes
from calculators.declared.verdict import Verdict, judged
from calculators.engine import flex as conditions
from calculators.engine.checks import Finding
from calculators.engine.expiries import Contract, contracts
from calculators.engine.flex import FlexDays
from products.basics.dates import parse_date, parse_time
from products.basics.params import Param, flag
from products.basics.values import Month, day_in_words, grouped, plain
from products.terms.expiry_day import Exercise
from products.terms.flex import FlexExpiry, FlexRequest, FlexResponse, FlexSize, FlexStandard, FlexStrike
from products.terms.strikes import ReferencingIndex

# Where the exchange chooses the months, options on this many of the nearest futures are taken to trade.
_KNOWN_TO_TRADE = 2


@dataclass
class FlexVerdict(Verdict):
    last_trading_day: dt.date | None
    wait_minutes: int | None


def _expires(spec: Spec, option: Contract) -> dt.date:
    """One that is settled at the final settlement price expires that day, though it may stop trading the day before."""
    family = spec.schedule.expiry(option.month, option.series).series.family
    terms = spec.find(Exercise, option.month, family)
    if terms and terms.price == "final_settlement" and option.underlying:
        return spec.schedule.final_settlement_day(option.underlying)
    return option.last_trading_day


def _standard(
    spec: Spec,
    underlying: Month,
    days: FlexDays | None,
    strike: Decimal,
    style: str,
    settlement: Decimal | None,
    reference: Decimal | None,
) -> Finding:
    terms = spec.need(FlexStandard, underlying)
    if not terms.must_differ:
        return Finding("standard", True, "It need not differ from the standard options.", terms)
    if not settlement or not days:
        reason = "Its expiry is not allowed." if settlement else "Give the future's settlement, which sets the strikes."
        return Finding("standard", None, reason, terms)
    for option in contracts(spec.schedule, spec.expiries(days.expiry), spec.date):
        is_like = (option.underlying, option.style) == (underlying, style) and _expires(spec, option) == days.expiry
        if is_like and option.listed is not False:
            ladder = strikes(spec, option.month, settlement, option.series, reference)
            same = f"{option.name} has the same future, strike, style and expiry"
            if strike in ladder.strikes:
                if option.listed or spec.schedule.rank(underlying, spec.date) <= _KNOWN_TO_TRADE:
                    return Finding("standard", False, f"{same}.", terms)
                return Finding("standard", None, f"{same}, but it may not be listed yet. Check whether it is.", terms)
            if all(strike % tier.interval for tier in ladder.tiers):
                continue
            spec.book.notice(
                "earlier_strikes_unknown",
                f"Only the strike tells it from {option.name}. We use the ladder around this settlement; "
                f"check that {grouped(strike)} was not listed on an earlier day.",
            )
    return Finding("standard", True, "No listed standard option has the same future, strike, style and expiry.", terms)


def flex(
    spec: Spec,
    underlying: Month,
    expiry: dt.date,
    strike: Decimal,
    quantity: int,
    style: str,
    closing: bool,
    existing: bool,
    settlement: Decimal | None,
    reference: Decimal | None,
    time: dt.time | None,
    close: dt.time | None,
) -> FlexVerdict:
    spec.book.check_month(spec.version, underlying)
    terms, future, days = spec.need(FlexExpiry, underlying), spec.schedule.future(underlying), None
    try:
        days = conditions.flex_days(terms, spec.schedule, underlying, expiry)
        expires = conditions.expiry(terms, days, spec.date)
    except ValueError as error:
        expires = Finding("expiry", False, str(error), terms)
    stops = spec.schedule.futures.time(future) if future.day == spec.date else None
    findings = (
        conditions.size(spec.need(FlexSize, underlying), quantity, closing),
        conditions.strike(spec.need(FlexStrike, underlying), strike),
        expires,
        conditions.last_day(terms, days, spec.date, not closing and not existing),
        _standard(spec, underlying, days, strike, style, settlement, reference),
        conditions.request_time(spec.need(FlexRequest, underlying), time, close, stops),
    )
    working = [
        f"The {underlying.in_words} future settles on {day_in_words(spec.schedule.final_settlement_day(underlying))}."
    ]
    if days and days.expiry != expiry:
        working.append(f"The market is closed on that expiry date, so it moves to {day_in_words(days.expiry)}.")
    if days and days.last_trading_day < days.expiry:
        working.append("An option that expires on final settlement day stops trading on the business day before.")
    if response := spec.find(FlexResponse, underlying):
        wait = f"waits {response.shown('wait_minutes')}" if response.wait_minutes else "need not wait"
        working.append(f"Trading {wait} after the day's first request for quote.")
    return FlexVerdict(
        *judged(spec, findings),
        working,
        days.last_trading_day if days else None,
        response.wait_minutes if response else None,
    )


def _stored_reference(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice | None:
    index = spec.find(ReferencingIndex, asked["underlying"])
    return referencing_index(spec, index, spec.date) if index else None


def _example(spec: Spec) -> dict[str, str]:
    month, terms, price = next_standard(spec).month, spec.need(FlexStrike), spec.product.example_price
    return {
        "underlying": str(month),
        "expiry": str(spec.schedule.final_settlement_day(month)),
        "strike": plain((price // terms.interval + 1) * terms.interval),
        "quantity": "25",
        "settlement": plain(price),
        "time": "10:30",
        "close": "15:15",
    }


FLEX = Calculator(
    name="flex",
    title="Flexible options",
    question="May this flexible option be traded?",
    group=groups.TRADES,
    terms=(FlexExpiry, FlexSize, FlexStrike, FlexStandard, FlexRequest, FlexResponse),
    params=(
        replace(MONTH, name="underlying", label="Future's month"),
        Param("expiry", "Expiry date", parse_date, required=True, example="2010-08-02"),
        Price("strike", "Strike", signed=True),
        count("quantity", "Contracts"),
        Param("style", "Style", choices={"american": "American", "european": "European"}, default="american"),
        replace(flag("closing", "It entirely closes out a position"), heading="This trade"),
        flag("existing", "The series exists already"),
        replace(
            SETTLEMENT,
            required=False,
            heading="For the other checks",
            stored=FromStore(lambda spec, asked: previous(spec, asked["underlying"]), needed=False),
        ),
        replace(REFERENCE, stored=FromStore(_stored_reference, needed=False)),
        Param("time", "Time of the request", parse_time),
        Param("close", "Closing time", parse_time, help="Of the future, that day."),
    ),
    run=flex,
    example=_example,
    product="351A",
)
