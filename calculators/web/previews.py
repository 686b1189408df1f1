"""What each term of a rule gives, shown beside it as it is typed."""

import datetime as dt
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import cache
from itertools import islice
from typing import Any

from django.template.loader import render_to_string

from calculators.bridge.declaration import Calculator
from calculators.bridge.spec import Spec
from calculators.declared import CALCULATORS
from calculators.declared.price_limits import PRICE_LIMITS
from calculators.declared.strikes import strikes
from calculators.engine.calendar import Calendar
from calculators.engine.expiries import Contract, contracts
from calculators.engine.schedule import Expiry
from calculators.engine.strikes import ladder_rule
from calculators.engine.ticks import bands_for, neighbours
from calculators.web.api import upload_in
from products.basics.dates import YEARS
from products.basics.refusals import NotApplicable, Refusal
from products.basics.values import Month, grouped
from products.book.on_date import Book
from products.terms import KINDS
from products.terms.base import Borrowed, Term
from products.terms.calendar import BusinessDays, FinalSettlementDay, Listing, Series, Underlying
from products.terms.contents import RuleContent
from products.terms.expiry_day import ExerciseStyle
from products.terms.positions import PositionLimit
from products.terms.prices import PriceLimits, Ticks, TradingUnit
from products.terms.strikes import Ladder, SharedLadder
from products.terms.weeklies import Weeklies

DOZEN = 12
# Days to look ahead: further only if the nearer span holds less than a dozen.
_SPANS = (130, 400, 1_200, 4_500)
_LAST_DAY = dt.date(YEARS[-1], 12, 31)
_AROUND_AN_EDGE = 3
_OVERRIDDEN = "It gives nothing: another term covers the same contracts and prevails, or none is in its months."
Shown = dict[str, Any]
Found = list[tuple[Expiry, Contract | None]]  # None for an expiry that is not listed


def example_result(calculator: Calculator, spec: Spec) -> Any:
    data = calculator.example_for(spec) | {"product": spec.product.code}
    return calculator.ask(spec.book, data, upload_in(data))[1].result


def _days_on(date: dt.date, days: int) -> dt.date:
    return min(date + dt.timedelta(days), _LAST_DAY)


class _Product:
    """Its terms share one working-out of its contracts."""

    def __init__(self, spec: Spec) -> None:
        self.spec, self._within = spec, cache(self._contracts)

    def _contracts(self, days: int) -> Found:
        spec = self.spec
        expiries = spec.expiries(_days_on(spec.date, days))
        listed = {(c.month, c.series): c for c in contracts(spec.schedule, expiries, spec.date, spec.product.symbols)}
        return [(expiry, listed.get((expiry.month, expiry.series.series))) for expiry in expiries]

    def next(self, wanted: Callable[[Expiry], Any], count: int = DOZEN) -> Found:
        found: Found = []
        for days in _SPANS:
            try:
                found = list(islice((pair for pair in self._within(days) if wanted(pair[0])), count))
            except Refusal:
                # A holiday calendar may end before the dozen does.
                if found:
                    break
                raise
            if len(found) == count:
                break
        if not found:
            raise NotApplicable(_OVERRIDDEN)
        return found


def _last_days(product: _Product, term: Term) -> Shown:
    own = term.implied or (term,)
    return {"dates": product.next(lambda expiry: expiry.series in own)}


def _governed(product: _Product, term: Underlying | Listing | ExerciseStyle) -> Shown:
    def uses_it(expiry: Expiry) -> bool:
        return not expiry.skipped and product.spec.find(type(term), expiry.month, expiry.series.family) == term

    return {"dates": product.next(uses_it), "with_future": True}


def _settlement_days(product: _Product, term: FinalSettlementDay) -> Shown:
    spec = product.spec
    found = product.next(lambda expiry: not expiry.skipped and spec.find(FinalSettlementDay, expiry.month) == term)
    return {"days": [(e.month.in_words, spec.schedule.final_settlement_day(e.month)) for e, _ in found]}


def _holidays(date: dt.date, term: BusinessDays) -> Shown:
    calendar, days = Calendar(term), dict.fromkeys(_days_on(date, n) for n in range(_SPANS[1] * 2))
    named = (("Closed, unscheduled" if day in calendar.closures else calendar.holiday(day), day) for day in days)
    found = list(islice(((name, day) for name, day in named if name and day.weekday() < 5), DOZEN))
    return {"days": found} if found else {"says": ["No holiday falls in the two years that follow."]}


def _ladder(product: _Product, term: Ladder | SharedLadder) -> Shown:
    spec = product.spec

    def uses_it(expiry: Expiry) -> bool:
        if expiry.skipped or expiry.series.family not in term.families or not term.covers(expiry.month):
            return False
        rule = ladder_rule(spec.schedule, expiry, spec.date)
        return rule.shared if isinstance(term, SharedLadder) else rule.ladder == term

    ((expiry, _),) = product.next(uses_it, 1)
    return {"ladder": strikes(spec, expiry.month, spec.product.example_price, expiry.series.series)}


def _limits(product: _Product, term: PriceLimits) -> Shown:
    if product.spec.find(PriceLimits) != term:
        raise NotApplicable(_OVERRIDDEN)
    return {"limits": example_result(PRICE_LIMITS, product.spec)}


def _prices_around(term: Ticks, edge: Decimal) -> Iterator[Decimal]:
    bands, least = bands_for(term, "outright", None), Decimal("1e-11")
    price, below = edge, list[Decimal]()
    while len(below) < _AROUND_AN_EDGE and (lower := neighbours(term, bands, price, False)[0]):
        below.append(lower)
        price = lower - least
    yield from reversed(below)
    for _ in range(_AROUND_AN_EDGE):
        yield (edge := neighbours(term, bands, edge + least, False)[1])


def _valid_prices(product: _Product, term: Ticks) -> Shown:
    spec = product.spec
    edges = sorted({band.up_to for band in term.bands if band.up_to and band.is_for_any_trade})
    edges = edges or [term.tick * 10 if spec.product.underlying else spec.product.example_price]
    unit = spec.find(TradingUnit)
    prices = [(edge, list(_prices_around(term, edge))) for edge in edges[:DOZEN]]
    return {"prices": prices, "tick_value": unit and unit.point_value * term.tick}


def _worth(product: _Product, term: TradingUnit) -> Shown:
    price = Decimal(10) if product.spec.product.underlying else product.spec.product.example_price
    return {"price": price, "worth": price * term.point_value}


def _most_held(product: _Product, term: PositionLimit) -> Shown:
    return {"says": [f"Of {c.product} alone, {grouped(term.level // c.weight)} contracts." for c in term.counts]}


def _borrowed(product: _Product, term: Borrowed) -> Shown:
    spec = product.spec
    stated = (found for kind in term.kinds for found in spec.book.stated(spec.version, KINDS[kind]))
    lent = [one.sentence for one, sources in stated if term.rule in (rule.content.number for rule, _ in sources[1:])]
    if not lent:
        raise NotApplicable(f"It gives nothing: Rule {term.rule} has no such term that day.")
    return {"says": lent}


def _worked_example(product: _Product, term: Term) -> Shown:
    """Of the first calculator that the term drives."""
    spec = product.spec
    for calculator in CALCULATORS.values():
        if type(term) in calculator.terms and calculator.product and calculator.applies_to(spec):
            return {"example": calculator.title, "says": example_result(calculator, spec.afresh()).working}
    return {}


_VIEWS: dict[type[Term], Callable[[_Product, Any], Shown]] = {
    **dict.fromkeys((Series, Weeklies), _last_days),
    **dict.fromkeys((Underlying, Listing, ExerciseStyle), _governed),
    **dict.fromkeys((Ladder, SharedLadder), _ladder),
    FinalSettlementDay: _settlement_days,
    PriceLimits: _limits,
    PositionLimit: _most_held,
    Borrowed: _borrowed,
    Ticks: _valid_prices,
    TradingUnit: _worth,
}


def previews_of(book: Book, exchange: str, rule: RuleContent) -> list[str]:
    """For each of its terms, on the first product that the term governs. `book` holds the rule."""
    is_general = (exchange, rule.chapter) in book.edition.general
    versions = book.products() if is_general else book.products(exchange, rule.chapter)
    governed = [_Product(Spec(book, version)) for version in versions if version.exchange == exchange]

    def shown(term: Term) -> Shown:
        if isinstance(term, BusinessDays):
            return _holidays(book.date, term)
        if term.last_month and term.last_month < Month.of(book.date):
            return {"says": [f"Its last contract month, {term.last_month.in_words}, is past."]}
        for product in governed:
            content = product.spec.product
            if content.code in (term.products or [content.code]) and term.only_for in (None, content.kind):
                found = _VIEWS.get(type(term), _worked_example)(product, term)
                return found and found | {"spec": product.spec}
        raise NotApplicable(f"It governs no product: this chapter has no {term.only_for or 'such product'} that day.")

    def preview(index: int, term: Term) -> str:
        try:
            found = shown(term)
        except Refusal as refusal:
            found = {"refusal": refusal}
        doubts = [*term.doubts(), *["It repeats an earlier term."] * (term in rule.terms[:index])]
        return render_to_string("calculators/preview.html", found | {"doubts": doubts, "date": book.date})

    return [preview(index, term) for index, term in enumerate(rule.terms)]
