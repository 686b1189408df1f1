"""The figures that search shows above its results."""

import datetime as dt
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any, get_args

from calculators.bridge.position_groups import position_groups
from calculators.bridge.spec import Spec
from calculators.declared import CALCULATORS
from calculators.declared.expiries import EXPIRIES
from products.basics.refusals import Refusal
from products.basics.values import clock, day_in_words, dollars, grouped
from products.book.on_date import Book
from products.book.versions import Product
from products.pages.addresses import address
from products.search.answers import Answer
from products.terms.base import Term
from products.terms.calendar import Series
from products.terms.figures import term_name
from products.terms.positions import PositionLimit
from products.terms.prices import Halts, Ticks, TradingUnit
from products.terms.trading import PriceBand
from products.terms.weeklies import Weeklies, Weekly

_MOST_FIGURES = 8
# The fields by which a question picks among the terms of a kind: "weekly", "swap", or the series of EW4.
_SERIES, _TRADE = ("family", "families", "series"), ("trade", "trades")
_TRADES = set(get_args(PriceBand.model_fields["trade"].annotation))


def _choices(term: Term, fields: tuple[str, ...]) -> set[str]:
    values: list[Any] = [getattr(term, name, None) for name in fields]
    return {choice for value in values if value for choice in (value if isinstance(value, tuple) else [value])}


def _is_picked(term: Term, picks: set[str]) -> bool:
    asked = ((_SERIES, picks - _TRADES), (_TRADE, picks & _TRADES))
    return all(not picked or not (own := _choices(term, fields)) or own & picked for fields, picked in asked)


def _prevailing(spec: Spec, kind: type[Term], picks: set[str]) -> list[Term]:
    """Cited. One that the product's own chapter or a later rule overrides is left out, as is one for past months."""
    chosen = []
    covered: set[tuple[Any, ...]] = set()
    for term, _ in spec.book.stated(spec.version, kind):
        covers = {(term.label, term.first_month, term.last_month, trade) for trade in _choices(term, _TRADE) or [""]}
        is_past = term.last_month and term.last_month.last_day < spec.date
        if _is_picked(term, picks) and not is_past and covers - covered:
            chosen.append(term)
            covered |= covers
    return spec.all(kind, lambda term: any(term is one for one in chosen))


def _next_expiry(spec: Spec, terms: list[Any]) -> Iterator[str]:
    codes = {term.series for term in terms}
    for days in (40, 400):
        contracts = EXPIRIES.answer(spec.afresh(), until=spec.date + dt.timedelta(days)).result.contracts
        if first := next((contract for contract in contracts if contract.series in codes), None):
            time = f", at {clock(first.last_trading_time)}" if first.last_trading_time else ""
            yield f"Next: {first.name}, on {day_in_words(first.last_trading_day)}{time}."
            return


def _last_trading_days(spec: Spec, terms: list[Any]) -> Iterator[str]:
    with suppress(Refusal):
        yield from _next_expiry(spec, terms)
    yield from (f"{term.label}: {term.sentence}" for term in terms if not isinstance(term, Weekly))
    runs = spec.all(Weeklies, lambda run: set(run.implied) & set(terms))
    yield from (run.sentence for run in runs)


def _position_limits(spec: Spec) -> Iterator[str]:
    future = spec.product.underlying or spec.product.code
    for limit in position_groups(spec):
        weight = next((row.weight for row in limit.counts if row.product == future), 1)
        alone = f" In {future} alone, that is {grouped(limit.level // weight)} contracts." * (weight != 1)
        level, _, counting = limit.sentence.partition(". ")
        yield from (f"{level}.{alone}", counting)


def _figures(spec: Spec, kind: type[Term], picks: set[str]) -> Iterable[str]:
    if kind is PositionLimit:
        return _position_limits(spec)
    if kind is not Series:
        # EW4 has the strikes of any weekly.
        picks = picks | {term.family for term, _ in spec.book.stated(spec.version, Series) if term.series in picks}
    terms: list[Any] = _prevailing(spec, kind, picks) if spec.has(kind) else []
    if kind is Series and terms:
        return _last_trading_days(spec, terms)
    if kind is Halts:
        # Its steps take a page to tell, which the calculator does.
        return (f"A short halt at a price limit lasts {term.shown('halt_minutes')}." for term in terms)
    if kind is Ticks and terms and (unit := spec.find(TradingUnit)):
        return (f"{t.sentence} A tick of {t.shown('tick')} is {dollars(t.tick * unit.point_value)}." for t in terms)
    return (f"{term_name(t)}: {t.sentence}" if t.first_month or t.last_month else t.sentence for t in terms)


def _calculator(spec: Spec, kind: type[Term]) -> tuple[str | None, str | None]:
    """The title and address of the first that this kind of term drives."""
    for calculator in CALCULATORS.values():
        if kind in calculator.terms and (not calculator.product or calculator.applies_to(spec)):
            product = spec.product.code if calculator.product else None
            return calculator.title, address(calculator.path, product=product, date=spec.date)
    return None, None


def answer_for(book: Book, product: Product, kinds: list[type[Term]], picks: set[str]) -> Answer:
    """The product's terms of these kinds on the book's date, or why it has none."""
    content, refusal = product.content, None
    figures: dict[type[Term], list[str]] = {}
    try:
        spec = Spec(book, book.product(content.code))
        figures = {kind: found for kind in kinds if (found := list(_figures(spec, kind, picks)))}
        if not figures:
            spec.need(kinds[0], where=lambda term: False)
    except Refusal as refused:
        refusal = refused
    kind = next(iter(figures), kinds[0])
    sentences = list(dict.fromkeys(sentence for found in figures.values() for sentence in found))[:_MOST_FIGURES]
    link = _calculator(spec, kind) if figures else (None, None)
    return Answer(
        content.code, content.name, kind.title, sentences, refusal, book.trace.citations, book.trace.notices, *link
    )
