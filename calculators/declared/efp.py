import datetime as dt
from dataclasses import dataclass, replace
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import HIGH, LOW, MONTH, Price
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import days_range, next_quarter_month, next_standard
from calculators.declared.verdict import Verdict, judged
from calculators.engine.checks import Finding, check_range, in_band
from calculators.engine.delivery import last_delivery_day
from products.basics.params import Param
from products.basics.values import Month, day_in_words, listing
from products.terms.calendar import Series
from products.terms.trading import Delivery, ExchangeDeadline, FuturesExchange, PriceBand


@dataclass
class ExchangeVerdict(Verdict):
    last_day: dt.date | None
    confirm_minutes: int


def _last_day(spec: Spec, deadline: ExchangeDeadline, month: Month) -> dt.date:
    end = spec.calendar.last_business_day(month)
    if deadline.counted_from == "last_delivery_day":
        end = last_delivery_day(spec.need(Delivery, month), spec.schedule.future(month), spec.calendar)
    return spec.calendar.plus(end, -deadline.days_before)


def _timing(spec: Spec, terms: FuturesExchange, month: Month) -> tuple[Finding, dt.date | None]:
    if spec.has(Series):
        spec.schedule.future(month)
    if deadline := spec.find(ExchangeDeadline, month, where=lambda deadline: terms.trade in deadline.trades):
        last = _last_day(spec, deadline, month)
        reason = (
            f"The last day is {day_in_words(last)}, {deadline.days_before} business days before the month's "
            f"{deadline.shown('counted_from')}."
        )
        found = Finding("timing", spec.date <= last, reason, deadline)
    else:
        if spec.date > month.last_day:
            spec.book.notice("expired_month", f"The {month.in_words} delivery month is over.")
        last, found = None, Finding("timing", None, "The rules fix no last day; the exchange decides it.", terms, "(h)")
    if not spec.calendar.is_business_day(spec.date):
        spec.book.notice("not_a_business_day", closed := f"{day_in_words(spec.date)} is not a business day.")
        found = found._replace(passed=False, reason=f"{closed} {found.reason}")
    return found, last


def efp(spec: Spec, kind: str, month: Month, price: Decimal, low: Decimal, high: Decimal) -> ExchangeVerdict:
    check_range(low, high)
    terms, code, last = spec.need(FuturesExchange, where=lambda terms: terms.trade == kind), spec.product.code, None
    if code in terms.eligible:
        timing, last = _timing(spec, terms, month)
        band = spec.need(PriceBand, where=lambda band: band.trade == kind)
        findings = [Finding("product", True, f"{code} is eligible.", terms), timing, in_band(band, price, low, high)]
    else:
        spec.book.notice("not_eligible", reason := f"{code} is not eligible. Only {listing(terms.eligible)} are.")
        findings = [Finding("product", False, reason, terms)]
        findings += [Finding(name, None, "The product is not eligible.", terms) for name in ("timing", "price")]
    working = [
        f"The seller confirms within {terms.shown('confirm_minutes')} of the buyer's report.",
        f"The {'swap' if kind == 'swap' else 'cash leg'} must also match the futures in size, move with them, "
        "and change hands at the same time. We do not check that.",
    ]
    return ExchangeVerdict(*judged(spec, findings), working, last, terms.confirm_minutes)


def _example(spec: Spec) -> dict[str, str]:
    month = next_standard(spec).month if spec.has(Series) else next_quarter_month(spec.date)
    return {"month": str(month)} | days_range(spec)


EFP = Calculator(
    name="efp",
    title="Exchange for physicals or swaps",
    question="May these futures be exchanged for notes, or for a swap?",
    group=groups.TRADES,
    terms=(FuturesExchange, ExchangeDeadline),
    params=(
        Param("kind", "Exchanged for", choices={"physical": "Physicals", "swap": "A swap"}, default="physical"),
        replace(MONTH, label="Delivery month"),
        Price("price", "Futures price"),
        LOW,
        HIGH,
    ),
    run=efp,
    example=_example,
    product="FTN2",
    applies=lambda spec: spec.find(FuturesExchange, where=lambda terms: spec.product.code in terms.eligible),
)
