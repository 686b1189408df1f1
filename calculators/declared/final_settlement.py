import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import MONTH, Price, count
from calculators.bridge.spec import Spec
from calculators.bridge.stored import (
    FromStore,
    StoredPrice,
    open_day_before,
    stored_price,
)
from calculators.declared import groups
from calculators.declared.examples import next_standard
from calculators.engine.final_settlement import Component, market_value
from calculators.engine.rounding import nearest
from calculators.inputs.components import COMPONENTS, read_components
from calculators.inputs.prices import checked_price, parse_size
from calculators.inputs.tables.table import Table
from products.basics.params import Param
from products.basics.refusals import Invalid
from products.basics.values import Exact, Month, day_in_words, dollars, grouped, plain
from products.terms.expiry_day import CashSettlement, SpecialQuotation
from products.terms.prices import TradingUnit


@dataclass(frozen=True)
class FinalSettlement:
    day: dt.date
    final: Exact
    payment: Exact  # less than 0 if the holder pays
    not_at_open: list[Component]
    working: list[str]


def _quotation(terms: SpecialQuotation, table: Table, divisor: Decimal | None) -> tuple[Decimal, list[Component], str]:
    if not divisor:
        raise Invalid("A file of stocks needs the index's divisor, which is more than 0.", "divisor")
    value, unusual = market_value(read_components(table))
    final = nearest(value / divisor, terms.step)
    try:
        checked_price(final)
    except ValueError:
        raise Invalid(f"That gives an index of {grouped(final)}. Check it, and the shares.", "divisor") from None
    how = (
        f"Shares times price adds up to {grouped(value)}. Divided by {grouped(divisor)} and rounded to "
        f"{grouped(terms.step)}, that gives the special quotation, {grouped(final)}."
    )
    return final, unusual, how


def final_settlement(
    spec: Spec,
    month: Month,
    quantity: int,
    previous: Decimal,
    final: Decimal | None,
    divisor: Decimal | None,
    table: Table | None,
) -> FinalSettlement:
    spec.book.check_month(spec.version, month)
    day = spec.schedule.final_settlement_day(spec.schedule.future(month).month)
    spec.need(CashSettlement, month)
    working, unusual = [f"{month.in_words} settles on {day_in_words(day)}."], list[Component]()
    if table:
        final, unusual, how = _quotation(spec.need(SpecialQuotation, month), table, divisor)
        working.append(how)
    assert final
    point = spec.need(TradingUnit, month).point_value
    payment = quantity * (final - previous) * point
    working.append(
        f"{grouped(quantity)} × ({grouped(final)} − {grouped(previous)}) × {dollars(point)} = {dollars(payment)}, "
        "as variation margin."
    )
    return FinalSettlement(day, final, payment, unusual, working)


def _stored_previous(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice:
    month = spec.schedule.future(asked["month"]).month
    return stored_price(spec, month, open_day_before(spec.calendar, spec.schedule.final_settlement_day(month)))


def _example(spec: Spec) -> dict[str, str]:
    price = spec.product.example_price
    prices = {"previous": plain(price), "final": plain(price + Decimal("2.17"))}
    return {"month": str(next_standard(spec).month), "quantity": "10", "divisor": "260"} | prices


_SAMPLE = """symbol,shares,open,last,next_open,status
AAA,1000,50.10,49.80,,
BBB,2500,,20.00,19.40,market closed
CCC,400,,75.25,80.00,no trade
DDD,900,,31.00,33.35,deferred
"""
FINAL_SETTLEMENT = Calculator(
    name="final-settlement",
    title="Final settlement",
    question="What does an open future pay or collect when it settles?",
    group=groups.EXPIRY_DAY,
    terms=(CashSettlement, SpecialQuotation),
    params=(
        MONTH,
        count("quantity", "Futures held", least=None, help="Short is negative."),
        Price("previous", "Previous settlement", stored=FromStore(_stored_previous)),
        Price("final", "Final settlement price", required=False, help="Or give a file of the index's stocks."),
        Param("divisor", "Index divisor", parse_size, help="Used only with a file."),
    ),
    run=final_settlement,
    example=_example,
    product="355B",
    file=COMPONENTS,
    sample=lambda spec: _SAMPLE,
    instead_of_file="final",
)
