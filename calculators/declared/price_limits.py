from dataclasses import dataclass
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import SETTLEMENT, Price
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import settlements_sample
from calculators.declared.trading_days import notice_missing_days, on_business_days
from calculators.engine.price_limits import Limit, Overnight, base_points, limits, overnight
from calculators.engine.rounding import down_to
from calculators.inputs.settlements import SETTLEMENTS, read_settlements
from calculators.inputs.tables.table import Table
from products.basics.refusals import Invalid
from products.basics.values import Exact, Month, grouped, plain
from products.terms.prices import PriceLimits

_PLACES = Decimal("0.000001")


@dataclass(frozen=True)
class DailyLimits:
    average: Exact
    average_month: Month
    settlement: Exact
    limits: list[Limit]
    overnight: Overnight | None
    working: list[str]


def _average_month(spec: Spec) -> Month:
    is_quarterly = spec.need(PriceLimits).resets == "quarterly"
    return Month.of(spec.date).plus(-1 - (spec.date.month - 1) % 3 * is_quarterly)


def _closes(spec: Spec, table: Table, month: Month) -> list[Decimal]:
    rows = read_settlements(table, spec.parts(), spec.product.example_price)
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


def price_limits(spec: Spec, settlement: Decimal, average: Decimal | None, table: Table | None = None) -> DailyLimits:
    terms, month = spec.need(PriceLimits), _average_month(spec)
    closes = _closes(spec, table, month) if table else []
    # Rounding down, unlike rounding, cannot carry the average over a step.
    average = average or down_to(sum(closes, Decimal(0)) / len(closes), _PLACES)
    base = base_points(terms, average, "file" if table else "average")
    found = limits(terms, base, settlement)
    working = [
        f"The lead future's average close in {month.in_words} is {grouped(average)}"
        + (f", over {len(closes)} days." if closes else "."),
        f"{terms.shown('base_percent')} of that, rounded down to a multiple of {grouped(terms.base_step)}, "
        f"is {grouped(base)} points.",
        *(
            f"The {row.label} is {grouped(row.multiple)} times that"
            + (f", rounded down to a multiple of {grouped(row.step)}" if row.step else "")
            + f": {grouped(settlement)} − {grouped(limit.points)} = {grouped(limit.price)}."
            for row, limit in zip(sorted(terms.limits, key=lambda row: row.percent), found, strict=True)
        ),
    ]
    if spec.product.underlying:
        working.append("These are the future's limits. Its options stop trading while it is at one.")
    return DailyLimits(average, month, settlement, found, overnight(terms, found, settlement), working)


AVERAGE = Price("average", "Average close", required=False, help="Of the lead future, in the month before the quarter.")
PRICE_LIMITS = Calculator(
    name="price-limits",
    title="Price limits",
    question="How far may the future fall today?",
    group=groups.LIMITS,
    terms=(PriceLimits,),
    params=(AVERAGE, SETTLEMENT),
    run=price_limits,
    example=lambda spec: dict.fromkeys(("average", "settlement"), plain(spec.product.example_price)),
    product="355B",
    file=SETTLEMENTS,
    sample=lambda spec: settlements_sample(spec, _average_month(spec).first_day, _average_month(spec).last_day),
    instead_of_file="average",
)
