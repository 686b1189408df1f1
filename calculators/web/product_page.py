"""Everything about one product on one date, with nothing typed."""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from django.http import HttpRequest, HttpResponse

from calculators.bridge.declaration import Answer, Calculator
from calculators.bridge.params import REFERENCE, SETTLEMENT
from calculators.bridge.position_groups import position_groups
from calculators.bridge.spec import Spec
from calculators.declared import CALCULATORS
from calculators.declared.expiries import EXPIRIES
from calculators.declared.price_limits import AVERAGE, PRICE_LIMITS
from calculators.declared.strikes import STRIKES
from calculators.web.pages import leading_rule
from products.basics.params import Param
from products.basics.refusals import Invalid, Refusal
from products.basics.values import plain
from products.book.citations import Citation, Notice
from products.book.comparison import between_dates
from products.pages.addresses import address
from products.pages.header import Header, book_of, header_of
from products.pages.reading import page_or_absence
from products.pages.timeline import History
from products.terms.calendar import Series
from products.terms.positions import PositionLimit, Reportable
from products.terms.prices import PriceLimits, SettlementSource, Ticks, TradingUnit
from products.terms.strikes import ReferencingIndex

_FEWEST_EXPIRIES, _MOST_EXPIRIES = 5, 8


@dataclass
class Section:
    """One part of the page. What is not on file says so in its place, and never hides the rest."""

    spec: Spec
    value: Any = None
    refusal: Refusal | None = None
    errors: dict[str, list[str]] = field(default_factory=dict)

    @classmethod
    def of(cls, spec: Spec, ask: Callable[[Spec], Any]) -> "Section":
        spec = spec.afresh()
        try:
            return cls(spec, ask(spec))
        except Refusal as refusal:
            return cls(spec, None, refusal, refusal.fields if isinstance(refusal, Invalid) else {})

    @property
    def citations(self) -> list[Citation]:
        return self.spec.book.trace.citations

    @property
    def notices(self) -> list[Notice]:
        """The book's age is said once, at the top."""
        return [notice for notice in self.spec.book.trace.notices if notice.code != "may_be_outdated"]


def _next_expiries(spec: Spec) -> Any:
    """A few, however far apart they are."""
    for days in (75, 200, 500):
        answer = EXPIRIES.answer(spec, until=spec.date + dt.timedelta(days))
        if len(answer.result.contracts) >= _FEWEST_EXPIRIES:
            break
    return answer


def _price_params(spec: Spec, is_example: bool) -> list[Param]:
    params: list[Param] = [replace(SETTLEMENT, help="An example: type the real one.") if is_example else SETTLEMENT]
    params += [REFERENCE] * spec.has(ReferencingIndex)
    return params + [AVERAGE] * spec.has(PriceLimits)


def _on_this_date(header: Header, path: str, **query: Any) -> str:
    return address(path, **query | header.clocks | {"date": header.date})


def _calculators(spec: Spec, header: Header) -> list[tuple[Calculator, str]]:
    return [
        (calculator, _on_this_date(header, calculator.path, product=calculator.product and spec.product.code))
        for calculator in CALCULATORS.values()
        if calculator.applies_to(spec)
    ]


def _sections(spec: Spec, header: Header) -> dict[str, Any]:
    query, example, code = header.query, plain(spec.product.example_price), spec.product.code
    data = {"product": code, "settlement": example, "average": example} | {k: v for k, v in query.items() if v}
    expiries = Section.of(spec, _next_expiries)
    contracts = expiries.value.result.contracts[:_MOST_EXPIRIES] if expiries.value else []
    if contracts and "month" not in data:
        data |= {"month": str(contracts[0].month), "series": contracts[0].series}

    def asking(calculator: Calculator) -> Callable[[Spec], Answer]:
        return lambda spec: calculator.ask(spec.book, data | {"product": code})[1]

    strikes = Section.of(spec, asking(STRIKES)) if spec.product.underlying and (contracts or "month" in data) else None
    limits = Section.of(spec, asking(PRICE_LIMITS))
    rules = {stated.term.series: stated.sources[-1] for stated in reversed(spec.book.stated(spec.version, Series))}
    leading = (strikes and leading_rule(STRIKES, strikes.spec.book)) or leading_rule(EXPIRIES, expiries.spec.book)
    asked = {param.name: data[param.name] for param in STRIKES.params if param.name in data}
    return {
        "data": data,
        "price_params": _price_params(spec, data["settlement"] == example),
        "strikes_csv": _on_this_date(header, f"/api/v1{STRIKES.path}", **asked, product=code, format="csv"),
        "errors": limits.errors | (strikes.errors if strikes else {}),
        "expiries": expiries,
        "contracts": [(c, *rules[c.series], header.here(month=str(c.month), series=c.series)) for c in contracts],
        "unlisted": [u for u in expiries.value.result.not_listed if u.month <= contracts[-1].month]
        if contracts
        else [],
        "strikes": strikes,
        "limits": limits,
        "has_limits": spec.has(PriceLimits),
        "positions": Section.of(spec, lambda spec: position_groups(spec) or [spec.need(PositionLimit)]),
        "reportable": Section.of(spec, lambda spec: spec.find(Reportable)),
        "unit": Section.of(spec, lambda spec: spec.need(TradingUnit)),
        "ticks": Section.of(spec, lambda spec: spec.need(Ticks)),
        "source": Section.of(spec, lambda spec: spec.find(SettlementSource)),
        "shown": leading,
    }


def product_page(request: HttpRequest, code: str) -> HttpResponse:
    book = book_of(request)
    codes = book.codes_for(code) or [book.product(code).content.code]
    timeline = book.edition.products[codes[0]]
    known = timeline.at_or_first(book.date)
    exchange, chapter = known.exchange, known.content.chapter
    timelines = list(book.edition.rules(exchange, chapter).values())
    history = History(timelines, book.date, f"/compare/{exchange}/{chapter}/")

    def fill() -> dict[str, Any]:
        spec = Spec(book, book.product(codes[0]))
        book.trace.asked_about(spec.version, book.date)
        is_change_day = book.date in history.dates[1:] and book.date > book.exchange(exchange).opens_date
        return _sections(spec, header_of(request)) | {
            "spec": spec,
            "product": spec.product,
            "options": book.products("underlying", codes[0]),
            "notices": book.trace.notices,
            "changes": between_dates(timelines, book.date - dt.timedelta(days=1), book.date) if is_change_day else [],
            "calculators": _calculators(spec, header_of(request)),
        }

    context = {"name": f"{known.content.name} ({codes[0]})", "exchange": exchange, "history": history}
    return page_or_absence(request, "product.html", context, fill)
