import datetime as dt
from dataclasses import dataclass, replace
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import MONTH, Price
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import next_standard, typed
from calculators.declared.verdict import Verdict, judged
from calculators.engine import delivery as conditions
from calculators.engine.calendar import federal_reserve_holiday
from calculators.engine.rounding import nearest
from calculators.engine.treasury import accrued_interest, clean_price, coupon_period, whole_months
from calculators.inputs.prices import parse_percent
from products.basics.dates import parse_date
from products.basics.params import Param
from products.basics.refusals import Invalid
from products.basics.values import Exact, Month, day_in_words, dollars, grouped
from products.terms.trading import Delivery

_CENT = Decimal("0.01")


@dataclass
class DeliveryVerdict(Verdict):
    conversion_factor: Exact | None  # None for a note that matures before the month
    last_delivery_day: dt.date
    principal: Exact | None = None
    accrued: Exact | None = None
    invoice: Exact | None = None


def _add_invoice(
    verdict: DeliveryVerdict, face: Decimal, coupon: Decimal, maturity: dt.date, price: Decimal, day: dt.date
) -> None:
    factor, (last, following) = verdict.conversion_factor, coupon_period(maturity, day)
    assert factor is not None
    verdict.principal = nearest(face * price / 100 * factor, _CENT)
    verdict.accrued = nearest(accrued_interest(face, coupon, maturity, day), _CENT)
    verdict.invoice = verdict.principal + verdict.accrued
    verdict.working += [
        f"The principal is {dollars(face)} × {grouped(price)} ÷ 100 × {grouped(factor)} "
        f"= {dollars(verdict.principal)}.",
        f"Interest has accrued for {(day - last).days} of the {(following - last).days} days from the coupon of "
        f"{day_in_words(last)}: {dollars(verdict.accrued)}.",
    ]


def delivery(
    spec: Spec,
    month: Month,
    coupon: Decimal,
    issued: dt.date,
    maturity: dt.date,
    price: Decimal | None,
    day: dt.date | None,
) -> DeliveryVerdict:
    if maturity <= issued:
        raise Invalid(f"It is not after the issue date, {day_in_words(issued)}.", "maturity")
    spec.book.check_month(spec.version, month)
    terms, future = spec.need(Delivery, month), spec.schedule.future(month)
    last_day = conditions.last_delivery_day(terms, future, spec.calendar)
    if last_day < spec.date:
        spec.book.notice("expired_month", f"Delivery on {month.in_words} ended on {day_in_words(last_day)}.")
    if day and day < issued:
        spec.book.notice(
            "not_yet_issued", "The note is issued after that delivery day, so it cannot be delivered then."
        )
    findings = (
        conditions.original_term(terms, issued, maturity),
        conditions.remaining_term(terms, month, maturity),
        conditions.issue_date(terms, future, issued),
        conditions.delivery_day(terms, future, spec.calendar, day, issued),
    )
    verdict = DeliveryVerdict(*judged(spec, findings), [], None, last_day)
    if (months := whole_months(month.first_day, maturity)) >= 0:
        verdict.conversion_factor = nearest(clean_price(coupon, terms.notional_yield, months), terms.factor_step)
        verdict.working.append(
            f"The conversion factor is the clean price of $1 of a {grouped(coupon)}% note with {months} months to run, "
            f"at a yield of {terms.shown('notional_yield')}: {grouped(verdict.conversion_factor, 4)}."
        )
    if verdict.ok and price and day and months >= 0:
        _add_invoice(verdict, terms.face, coupon, maturity, price, day)
    return verdict


def _example(spec: Spec) -> dict[str, str]:
    terms, month = spec.need(Delivery), next_standard(spec).month
    days = spec.calendar.business_days(month.first_day, month.last_day)
    return {
        "month": str(month),
        "coupon": "3.125",
        "issued": str(month.plus(-2).last_day),
        "maturity": str(month.plus(terms.shortest_remaining + 4).last_day),
        "price": typed(spec, spec.product.example_price),
        "day": str(next(day for day in reversed(days) if not federal_reserve_holiday(day))),
    }


DELIVERY = Calculator(
    name="delivery",
    title="Treasury delivery",
    question="May this note be delivered, and what is the invoice?",
    group=groups.EXPIRY_DAY,
    terms=(Delivery,),
    params=(
        replace(MONTH, label="Delivery month"),
        Param("coupon", "Coupon", parse_percent, required=True, help="In percent: 3.125 or 3 1/8.", example="3.125"),
        Param("issued", "Issued", parse_date, required=True, example="2005-01-31"),
        Param("maturity", "Matures", parse_date, required=True, example="2007-01-31"),
        Price("price", "Futures price", required=False, heading="For the invoice"),
        Param("day", "Delivery day", parse_date),
    ),
    run=delivery,
    example=_example,
    product="FTN2",
)
