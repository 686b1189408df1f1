"""Everything about one product on one date, with nothing typed."""

import datetime as dt
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any

from django.http import HttpRequest, HttpResponse

from calculators.bridge.declaration import Answer, Calculator
from calculators.bridge.params import REFERENCE, SETTLEMENT
from calculators.bridge.spec import Spec
from calculators.bridge.stored import priced_as, referencing_index, settlements_of, stored_days
from calculators.declared import CALCULATORS
from calculators.declared.expiries import EXPIRIES
from calculators.declared.price_limits import AVERAGE, INDEX, PRICE_LIMITS
from calculators.declared.strikes import STRIKES
from calculators.engine.expiries import root_of
from calculators.engine.schedule import STANDARD
from calculators.web.drawings.prices import prices_svg
from calculators.web.pages import leading_rule
from calculators.web.position_limit import own_limits
from products.basics.params import Param
from products.basics.refusals import Invalid, Refusal
from products.basics.values import Month, day_in_words, plain
from products.book.citations import Citation, Notice
from products.book.comparison import between_dates
from products.pages.addresses import address
from products.pages.header import Header, book_of, header_of
from products.pages.reading import page_or_absence
from products.pages.timeline import History
from products.terms.calendar import Series
from products.terms.contents import ProductContent
from products.terms.positions import Reportable
from products.terms.prices import PriceLimits, SettlementSource, Ticks, TradingUnit
from products.terms.strikes import ReferencingIndex

_NEXT_EXPIRIES = 6
_EXAMPLES = {"settlement", "average", "index"}
_LATELY, _DRAWN = dt.timedelta(days=14), dt.timedelta(days=100)
_SAID_AT_THE_TOP = ("may_be_outdated", "no_longer_traded")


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
        return [notice for notice in self.spec.book.trace.notices if notice.code not in _SAID_AT_THE_TOP]


def _next_expiries(spec: Spec) -> Answer:
    """A few, however far apart they are; and the next standard contract, which dailies would crowd out."""
    for days in (100, 600):
        found = [e for e in spec.afresh().expiries(spec.date + dt.timedelta(days)) if not e.skipped]
        if len(found) >= _NEXT_EXPIRIES:
            break
    standard = [e for e in found if e.series.family in STANDARD][:1]
    wanted = {(e.month, e.series.series): e.day for e in (*found[:_NEXT_EXPIRIES], *standard)}
    answer = EXPIRIES.answer(spec, until=max(wanted.values(), default=spec.date))
    answer.result.contracts[:] = [c for c in answer.result.contracts if (c.month, c.series) in wanted]
    # Those left out explain gaps among the first few, and no more.
    soon = max((e.day for e in found[:_NEXT_EXPIRIES]), default=spec.date)
    gaps = {(e.month, e.series.series) for e in spec.expiries(soon) if e.skipped}
    answer.result.not_listed[:] = [u for u in answer.result.not_listed if (u.month, u.series) in gaps]
    return answer


def _asking(calculator: Calculator, data: dict[str, str]) -> Callable[[Spec], Answer]:
    return lambda spec: calculator.ask(spec.book, data)[1]


def _has_prices(spec: Spec) -> bool:
    """Lately. A gap among them is then named; with none at all, the page shows its example."""
    with suppress(Refusal):
        spec = spec.afresh()
        months = (future.month for future in islice(spec.schedule.futures_trading(spec.date), 2))
        days = (stored_days(spec, month) for month in months) if priced_as(spec) else ()
        first, last = str(spec.date - _LATELY), str(spec.date)
        return any(found and next(iter(found)) < last and next(reversed(found)) >= first for found in days)
    return False


def _price_params(spec: Spec, example: dict[str, str], sections: list[Section | None]) -> list[Param]:
    # A future's page asks for it only for the limits, and daily limits run from the reference price.
    is_reference = INDEX.applies(spec) and not spec.product.underlying
    start = replace(SETTLEMENT, label="Reference price") if is_reference else SETTLEMENT
    params: list[Param] = [start, *[REFERENCE] * spec.has(ReferencingIndex)]
    params += [param for param in (AVERAGE, INDEX) if param.applies(spec)]
    if example:
        return [replace(p, help="An example: type the real one.") if p.name in example else p for p in params]
    answers = (section.value for section in reversed(sections) if section and section.value)
    stored = {price.parameter: price for answer in answers for price in answer.prices}
    # The contract in view may not use the referencing index today, though its listed strikes or its neighbours do.
    if stored and REFERENCE.name not in stored and (rule := (own := spec.afresh()).find(ReferencingIndex)):
        with suppress(Refusal):
            stored[REFERENCE.name] = referencing_index(own, rule, spec.date)

    def says(param: Param) -> str:
        if not (price := stored.get(param.name)) or not price.price:
            return "Only with a typed settlement." if stored else param.help
        when = Month.of(price.date).in_words if param is AVERAGE else day_in_words(price.date)
        return f"Stored: {spec.priced(round(price.price, 2) if param is AVERAGE else price.price)}, of {when}."

    return [replace(param, required=False, help=says(param)) for param in params]


def _drawing(spec: Spec, strikes: Section | None, limits: Section) -> dict[str, Any]:
    """The limits are the nearest future's, so they are drawn only on its prices."""
    ladder, bounds = (s.value if s and s.value and s.value.prices else None for s in (strikes, limits))
    if not (answer := ladder or bounds):
        return {}
    month = ladder.result.underlying if ladder else answer.prices[-1].month
    prices = settlements_of(stored_days(spec, month), spec.date - _DRAWN, spec.date - dt.timedelta(days=1))
    additions = ladder.result.history.additions if ladder and ladder.result.listed else []
    own = bounds.result if bounds and bounds.prices[-1].month == month else None
    return {"drawing": prices_svg(prices, additions, own), "drawn_month": month}


def _on_this_date(header: Header, path: str, **query: Any) -> str:
    return address(path, **query | header.clocks | {"date": header.date})


def _calculators(spec: Spec, header: Header) -> list[tuple[Calculator, str]]:
    return [
        (calculator, _on_this_date(header, calculator.path, product=calculator.product and spec.product.code))
        for calculator in CALCULATORS.values()
        if calculator.applies_to(spec)
    ]


def _sections(spec: Spec, header: Header) -> dict[str, Any]:
    code, typed = spec.product.code, {name: value for name, value in header.query.items() if value}
    data = typed | {"product": code}
    expiries = Section.of(spec, _next_expiries)
    contracts = expiries.value.result.contracts if expiries.value else []
    if contracts and "month" not in data:
        data |= {"month": str(contracts[0].month), "series": contracts[0].series}
    has_prices = _has_prices(spec)
    example = {} if has_prices else dict.fromkeys(_EXAMPLES - typed.keys(), plain(spec.product.example_price))
    has_strikes = spec.product.underlying and (contracts or "month" in data)
    strikes = Section.of(spec, _asking(STRIKES, example | data)) if has_strikes else None
    # A settlement typed for the strikes leaves the limits to the stored prices, until their own price is typed too.
    is_apart = strikes and has_prices and not typed.keys() & {"average", "index"}
    limits = Section.of(spec, _asking(PRICE_LIMITS, {"product": code} if is_apart else example | data))
    data = example | data
    rules = {stated.term.series: stated.sources[-1] for stated in reversed(spec.book.stated(spec.version, Series))}
    leading = (strikes and leading_rule(STRIKES, strikes.spec.book)) or leading_rule(EXPIRIES, expiries.spec.book)
    asked = {param.name: data[param.name] for param in STRIKES.params if param.name in data}
    return _drawing(spec, strikes, limits) | {
        "data": data,
        "is_example": "settlement" in example,
        "price_params": _price_params(spec, example, [strikes, limits]),
        "strikes_csv": _on_this_date(header, f"/api/v1{STRIKES.path}", **asked, product=code, format="csv"),
        "errors": limits.errors | (strikes.errors if strikes else {}),
        "expiries": expiries,
        "contracts": [(c, *rules[c.series], header.here(month=str(c.month), series=c.series)) for c in contracts],
        "unlisted": expiries.value.result.not_listed if contracts else [],
        "strikes": strikes,
        "limits": limits,
        "has_limits": spec.has(PriceLimits),
        "positions": Section.of(spec, own_limits),
        "reportable": Section.of(spec, lambda spec: spec.find(Reportable)),
        "unit": Section.of(spec, lambda spec: spec.need(TradingUnit)),
        "ticks": Section.of(spec, lambda spec: spec.need(Ticks)),
        "source": Section.of(spec, lambda spec: spec.find(SettlementSource)),
        "shown": leading,
    }


def _symbols(spec: Spec) -> list[str]:
    """Of the series that the rules list on this date. A run of weeklies is given by its first and last."""
    stated = [found.term for found in spec.book.stated(spec.version, Series)]
    runs: dict[str, dict[str, None]] = {}
    for series in stated:
        if root := root_of(series, spec.product.symbols):
            runs.setdefault(re.sub(r"\d", "#", root), {})[root] = None
    spans = (sorted(roots) for roots in runs.values())
    found = [f"{roots[0]}–{roots[-1]}" if len(roots) > 3 else ", ".join(roots) for roots in spans]
    unnamed = [symbol.root for symbol in spec.product.symbols if not symbol.series]
    return list(dict.fromkeys([*unnamed, *found]))


def _last_day(product: ProductContent) -> dt.date | None:
    """On which it is known to have traded."""
    last = product.last_traded
    return last.first_day - dt.timedelta(days=1) if isinstance(last, Month) else last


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
            "symbols": _symbols(spec),
            "options": book.products("underlying", codes[0]),
            "notices": [notice for notice in book.trace.notices if notice.code != "no_longer_traded"],
            "stopped": next((notice for notice in book.trace.notices if notice.code == "no_longer_traded"), None),
            "last_day": _last_day(spec.product),
            "changes": between_dates(timelines, book.date - dt.timedelta(days=1), book.date) if is_change_day else [],
            "calculators": _calculators(spec, header_of(request)),
        }

    context = {"name": f"{known.content.name} ({codes[0]})", "exchange": exchange, "history": history}
    return page_or_absence(request, "product.html", context, fill)
