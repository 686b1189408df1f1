import datetime as dt
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial

from calculators.bridge.declaration import Answer, Calculator, Download
from calculators.bridge.listed import Addition, listed_strikes
from calculators.bridge.params import MONTH, REFERENCE, SERIES
from calculators.bridge.spec import Spec
from calculators.bridge.stored import stored_days
from calculators.bridge.wanted import wanted_future
from calculators.declared import groups
from calculators.declared.examples import next_standard, settlements_sample
from calculators.declared.trading_days import notice_missing_days, on_business_days
from calculators.engine.calendar import Calendar
from calculators.engine.schedule import Expiry
from calculators.engine.strike_history import GrowingLadder
from calculators.engine.strikes import LadderRule, ladder_rule
from calculators.inputs.settlements import SETTLEMENTS, Settlement, read_settlements
from calculators.inputs.tables.table import Table
from products.basics.dates import parse_date
from products.basics.params import Param
from products.basics.refusals import Invalid, NotListed, Refusal, TooLarge
from products.basics.values import Exact, Month, day_in_words, grouped
from products.terms.strikes import Ladder, ReferencingIndex, SharedLadder
from products.web.downloads import CSV, csv_bytes

MAX_DAYS = 4_000


@dataclass(frozen=True, slots=True)
class DailyPrice:
    date: dt.date
    settlement: Exact


@dataclass(frozen=True)
class StrikeHistory:
    name: str
    underlying: Month
    last_trading_day: dt.date
    days: list[Addition]
    strikes: list[Exact]
    settlements: list[DailyPrice]  # those used
    working: list[str]


def _listing_days(
    spec: Spec, calendar: Calendar, month: Month, series: str | None, rows: list[Settlement]
) -> Iterator[tuple[Settlement, dt.date, Expiry, LadderRule]]:
    """Each row through the last trading day, with the rule of the day on which its strikes are listed."""
    expiry = None
    for count, row in enumerate(rows):
        day = calendar.plus(row.date, 1)
        if expiry and day > expiry.day:
            return
        if count == MAX_DAYS:
            raise TooLarge(f"At most {MAX_DAYS:,} days are followed at once. Choose a later first row (start).")
        try:
            then = spec.on(day)
            then.book.check_month(then.version, month)
            expiry = then.schedule.expiry(month, series) if expiry else then.schedule.trading(month, series, day)
            if day <= expiry.day:
                yield row, day, expiry, ladder_rule(then.schedule, expiry, day)
        except Refusal as refusal:
            if refusal.status != 422:
                raise
            raise type(refusal)(
                f"{refusal.message} Row {row.row} would list strikes on {day}; `start` chooses the first row used."
            ) from None


def _notice_reference(spec: Spec, assumed: Decimal | None, is_fixed: bool) -> None:
    if assumed:
        spec.book.notice(
            "reference_assumed", f"The first settlement, {grouped(assumed)}, stands in for the referencing index."
        )
    if is_fixed:
        spec.book.notice(
            "reference_fixed",
            "The referencing index is held fixed, though the exchange resets it each quarter. "
            "To follow it, add a reference column to the file.",
        )


def _underlying(spec: Spec, month: Month, series: str | None) -> Month | None:
    for day in (month.first_day, month.last_day, spec.date):
        with suppress(Refusal):
            schedule = spec.afresh().on(day).schedule
            return schedule.underlying(schedule.expiry(month, series))
    return None


def _from_store(spec: Spec, month: Month, series: str | None, start: dt.date | None) -> StrikeHistory:
    underlying = _underlying(spec, month, series)
    if not underlying or not stored_days(spec, underlying):
        store = f" Or store the settlements of the {underlying.in_words} future." if underlying else ""
        raise Invalid(f"Choose a file, or paste its rows.{store}", "file")
    then = spec.on(min(month.first_day, spec.date))
    with suppress(Refusal):
        then = spec.on(min(spec.on(month.last_day).schedule.expiry(month, series).day, spec.date))
    expiry = then.schedule.expiry(month, series)
    found = listed_strikes(then, expiry, expiry.day, start)
    if not found.additions:
        raise Invalid("No stored settlement could have listed a strike of that option. Choose a file.", "file")
    working = [
        f"{expiry.name} is on the {underlying.in_words} future, and stops trading on {day_in_words(expiry.day)}.",
        f"This uses its stored settlements from {day_in_words(found.settlements[0][0])} through "
        f"{day_in_words(found.settlements[-1][0])}{f', because {found.why_then}' * (not start)}.",
        "Each may add strikes on the business day after it, by that day's rule and referencing index.",
    ]
    prices = [DailyPrice(*row) for row in found.settlements]
    return StrikeHistory(expiry.name, underlying, expiry.day, found.additions, found.strikes, prices, working)


def strike_history(
    spec: Spec, month: Month, series: str | None, start: dt.date | None, reference: Decimal | None, table: Table | None
) -> StrikeHistory:
    if not table and reference:
        raise Invalid("With a typed referencing index no stored price is used. Choose a file, or clear it.", "file")
    if not table:
        return _from_store(spec, month, series, start)
    wanted = wanted_future(spec, partial(_underlying, spec, month, series))
    every = read_settlements(table, spec.parts(), spec.product.example_price, wanted)
    # This calendar knows every holiday in the file. It is of no listing day, so it is not cited.
    calendar = Spec(spec.book.on(max(spec.date, every[-1].date)).afresh(), spec.version).calendar
    earlier = [row for row in every if start and row.date < start]
    if not (rows := on_business_days(every[len(earlier) :], calendar, table)):
        message = f"There is no settlement on a business day to start from. The file ends on {every[-1].date}."
        raise Invalid(message, "start" if earlier else "file")
    known = reference or rows[0].reference or next((row.reference for row in reversed(earlier) if row.reference), None)
    ladder, days, used, index, uses_index = GrowingLadder(), [], [], known or rows[0].price, False
    for row, day, expiry, rule in _listing_days(spec, calendar, month, series, rows):  # noqa: B007
        index, uses_index = row.reference or index, uses_index or bool(rule.index)
        added, why = ladder.add(rule, row.price, index)
        days += [Addition(day, added, row.price, why)] * bool(added)
        used.append(row)
    if uses_index:
        _notice_reference(spec, None if known else rows[0].price, not any(row.reference for row in every))
    expected = [day for day in calendar.business_days(used[0].date, used[-1].date) if day not in calendar.closures]
    notice_missing_days(spec.book, expected, used, "A strike may have been added sooner than is shown.")
    if unused := len(earlier) + len(rows) - len(used):
        table.note(f"Rows before the start, or too late to add a strike, are not used: {unused:,}.")
    working = [
        f"{expiry.name} is on the {rule.underlying.in_words} future, and stops trading on {day_in_words(expiry.day)}.",
        f"The settlement of {day_in_words(used[0].date)} opens the ladder on the next business day.",
        f"Each later one, through {day_in_words(used[-1].date)}, may add strikes on the business day after it, "
        "by the rule in force that day. None is ever removed.",
    ]
    prices = [DailyPrice(row.date, row.price) for row in used]
    return StrikeHistory(expiry.name, rule.underlying, expiry.day, days, ladder.strikes, prices, working)


def as_csv(spec: Spec | None, answer: Answer) -> bytes:
    rows = ((day.date, strike, day.settlement) for day in answer.result.days for strike in day.added)
    return csv_bytes([("date", "strike", "previous_settlement"), *rows])


def _example_option(spec: Spec) -> Expiry:
    """A repealed chapter has none left on its last day."""
    try:
        return next_standard(spec)
    except NotListed:
        return next_standard(spec.on(spec.version.effective))


def _sample(spec: Spec) -> str:
    last = _example_option(spec).day
    start = max(last - dt.timedelta(days=100), spec.version.effective, spec.exchange.opens_date)
    return settlements_sample(spec, min(start, spec.date), last)


STRIKE_HISTORY = Calculator(
    name="strike-history",
    title="Strike history",
    question="Which strikes were added, day by day, as the future moved?",
    group=groups.LISTING,
    terms=(Ladder, SharedLadder, ReferencingIndex),
    params=(
        MONTH,
        SERIES,
        Param("start", "First row to use", parse_date, help="The file's first, unless given."),
        replace(REFERENCE, help="The first settlement, unless given."),
    ),
    run=strike_history,
    example=lambda spec: {"month": str(_example_option(spec).month)},
    product="358A",
    file=SETTLEMENTS,
    sample=_sample,
    dated=False,
    stored_for_file=True,
    downloads={"csv": Download("CSV", CSV, as_csv)},
)
