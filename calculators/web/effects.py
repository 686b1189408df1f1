"""What a draft would do to each affected product's answers, and whether it would break one."""

import logging
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from calculators.bridge.declaration import Calculator
from calculators.bridge.position_groups import position_groups
from calculators.bridge.spec import Spec
from calculators.declared import CALCULATORS
from calculators.declared.expiries import EXPIRIES, expiries
from calculators.declared.price_limits import PRICE_LIMITS
from calculators.declared.strikes import STRIKES, strikes
from calculators.web.api import upload_in
from products.amendments.review import Caution, Effect
from products.basics.refusals import Invalid, NotInForce, NotListed, Refusal
from products.basics.values import clock, day_in_words, grouped, listing
from products.book.edition import current_edition
from products.book.on_date import Book
from products.models import Subject
from products.search.find import referring_to
from products.terms.positions import PositionLimit

log = logging.getLogger("rulebook.effects")
# A general rule can touch every product; this many are enough to show whether its terms work.
_MOST_PRODUCTS, _MOST_ROWS = 60, 6
Answers = dict[str, str]


def _affected(book: Book, before: Book) -> list[str]:
    draft = book.edition.draft
    assert draft
    keys = [(c.subject, c.chapter, c.number) for c in book.edition.changes]
    keys += draft.replaces.records.values_list("subject", "chapter", "number") if draft.replaces else []
    chapters = dict.fromkeys(chapter for _, chapter, _ in keys)
    for subject, chapter, number in keys[: _MOST_ROWS * 10]:
        versions = book.edition.timeline(subject, draft.exchange, chapter, number).versions
        for other, _ in referring_to(before, versions[0]) if versions and subject == Subject.RULE else ():
            chapters |= {v.content.chapter: None for v in book.edition.rule(draft.exchange, other) or ()}
    codes = [
        p.content.code
        for side in (book, before)
        for chapter in chapters
        for p in side.products(draft.exchange, chapter)
    ]
    codes += [option.content.code for code in list(codes) for option in book.products("underlying", code)]
    if any((draft.exchange, chapter) in book.edition.general for chapter in chapters):
        codes += [product.content.code for product in book.products() if product.exchange == draft.exchange]
    return list(dict.fromkeys(codes))[:_MOST_PRODUCTS]


def _expiries(spec: Spec) -> Answers:
    def described(c: Any) -> str:
        time, future = (
            c.last_trading_time and clock(c.last_trading_time),
            c.underlying and f"on {c.underlying.in_words}",
        )
        return ", ".join(
            filter(
                None,
                [
                    day_in_words(c.last_trading_day),
                    time,
                    future,
                    c.style and c.style.capitalize(),
                    "not listed yet" * (c.listed is False),
                ],
            )
        )

    return {contract.name: described(contract) for contract in expiries(spec).contracts}


def _strikes(spec: Spec) -> Answers:
    """For the nearest contract of each series. The others are worked out too, to see that they can be."""
    found: dict[str, tuple[str, str]] = {}
    price = spec.product.example_price
    for contract in expiries(spec).contracts:
        ladder = strikes(spec, contract.month, price, contract.series).strikes
        span = f", {grouped(ladder[0])} to {grouped(ladder[-1])}" if ladder else ""
        found.setdefault(
            contract.series, (f"Strikes at {grouped(price)}: {contract.name}", f"{len(ladder)} strikes{span}")
        )
    return dict(found.values())


def _example(calculator: Calculator, spec: Spec) -> Any:
    data = calculator.example_for(spec) | {"product": spec.product.code}
    return calculator.ask(spec.book, data, upload_in(data))[1].result


def _price_limits(spec: Spec) -> Answers:
    result = _example(PRICE_LIMITS, spec)
    prices = [" to ".join(map(grouped, filter(None, [limit.price, limit.upper]))) for limit in result.limits]
    if band := result.overnight:
        prices.append(f"overnight {grouped(band.low)} to {grouped(band.high)}")
    return {f"Price limits at {grouped(result.settlement)}": ", ".join(prices)}


def _position_limits(spec: Spec) -> Answers:
    def counted(group: PositionLimit) -> str:
        return listing(c.with_weight for c in group.counts)

    return {group.label: f"{grouped(group.level)}, counting {counted(group)}" for group in position_groups(spec)}


def _worked_example(calculator: Calculator, spec: Spec) -> Answers:
    return {f"{calculator.title}, its example": " ".join(_example(calculator, spec).working)}


def _questions() -> Iterator[tuple[Calculator | None, Callable[[Spec], Answers]]]:
    shown = {EXPIRIES.name: _expiries, STRIKES.name: _strikes, PRICE_LIMITS.name: _price_limits}
    yield from ((CALCULATORS[name], ask) for name, ask in shown.items())
    yield None, _position_limits
    for calculator in CALCULATORS.values():
        if calculator.product and calculator.dated and calculator.name not in shown:
            yield calculator, partial(_worked_example, calculator)


def _try(
    book: Book, code: str, calculator: Calculator | None, ask: Callable[[Spec], Answers]
) -> Answers | Refusal | None:
    """None if the question does not arise for the product that day."""
    with suppress(Refusal):
        spec = Spec(book.afresh(), book.product(code))
        if calculator and not calculator.applies_to(spec):
            return None
        try:
            return ask(spec)
        except Refusal as refusal:
            return refusal
        except (ArithmeticError, ValueError, LookupError, AssertionError, StopIteration, RecursionError):
            log.exception("a draft's terms broke %s for %s", calculator and calculator.name, code)
            return Invalid("Its terms cannot be worked with.")
    return None


def _rows(old: Answers, new: Answers, is_expiries: bool) -> list[tuple[str, str, str]]:
    rows = [(what, old.get(what, "None"), new.get(what, "None")) for what in new | old]
    if not is_expiries:
        return rows
    changed = [row for row in rows if row[1] != row[2]]
    total = ("Expiries in the year that follows", f"{len(old)} contracts", f"{len(new)} contracts")
    more = [(f"And {len(changed) - _MOST_ROWS} more that differ", "", "")] * (len(changed) > _MOST_ROWS)
    return [total, *changed[:_MOST_ROWS], *more]


def _effect(book: Book, before: Book, code: str, repeals: bool) -> Effect:
    timeline = book.edition.products.get(code) or before.edition.products[code]
    effect = Effect(code, timeline.at_or_first(book.date).content.name)
    for calculator, ask in _questions():
        old, new = _try(before, code, calculator, ask), _try(book, code, calculator, ask)
        title, is_core = calculator.title if calculator else "Position limits", calculator in (EXPIRIES, STRIKES)
        if isinstance(new, Refusal) and not isinstance(old, Refusal):
            # A contract that has run out is no fault, and a repeal is meant to take answers away.
            is_meant = isinstance(new, NotListed | NotInForce) or (repeals and not isinstance(new, Invalid))
            blocks = not is_meant and (is_core or old is not None or isinstance(new, Invalid))
            message = f"{title} for {code} would give no answer. {new.message}"
            effect.cautions.append(Caution("breaks_calculator", message, "blocks" if blocks else "advice"))
        elif new is None and isinstance(old, dict) and old and timeline.in_force(book.date):
            message = f"{title} for {code} would have no terms to work from."
            effect.cautions.append(
                Caution("breaks_calculator", message, "blocks" if is_core and not repeals else "advice")
            )
        was, now = (found if isinstance(found, dict) else {} for found in (old, new))
        if (was or now) and (is_core or calculator in (None, PRICE_LIMITS) or (was and was != now)):
            effect.rows += _rows(was, now, calculator is EXPIRIES)
    return effect


def effects_of(book: Book) -> list[Effect]:
    """`book` holds the draft, on its effective date. Products whose answers change come first."""
    before = Book(current_edition(), book.date)
    repeals = any(change.content.get("repealed") for change in book.edition.changes)
    found = [_effect(book, before, code, repeals) for code in _affected(book, before)]
    return sorted(found, key=lambda effect: not effect.changes_answers)
