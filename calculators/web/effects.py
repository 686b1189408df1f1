"""What a draft or a withdrawal would do to each affected product's answers, and whether it would break one."""

import datetime as dt
import logging
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from calculators.bridge.declaration import Calculator
from calculators.bridge.position_groups import position_groups
from calculators.bridge.spec import Spec
from calculators.declared import CALCULATORS
from calculators.declared.expiries import EXPIRIES, expiries
from calculators.declared.price_limits import PRICE_LIMITS
from calculators.declared.strikes import STRIKES, strikes
from calculators.web.previews import example_result
from products.amendments.cautions import Caution, Effect
from products.amendments.trials import Trial, trials
from products.basics.refusals import Invalid, NotInForce, NotListed, Refusal
from products.basics.values import clock, day_in_words, grouped, listing
from products.book.on_date import Book
from products.book.proposal import Proposal
from products.models import Subject
from products.terms import KIND_OF, KINDS
from products.terms.base import Term
from products.terms.figures import figure_changes
from products.terms.positions import PositionLimit

log = logging.getLogger("rulebook.effects")
_MOST_ROWS = 6
Answers = dict[str, str]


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
    """For the nearest contract of each series. One of every month is worked out too, to see that it can be."""
    found: dict[str, tuple[str, str]] = {}
    price, tried = spec.product.example_price, set()
    for contract in expiries(spec).contracts:
        # The weeks of one run have the same terms.
        if (kind := (contract.month, contract.series.rstrip("12345"))) in tried and contract.series in found:
            continue
        tried.add(kind)
        ladder = strikes(spec, contract.month, price, contract.series).strikes
        span = f", {grouped(ladder[0])} to {grouped(ladder[-1])}" if ladder else ""
        found.setdefault(
            contract.series, (f"Strikes at {grouped(price)}: {contract.name}", f"{len(ladder)} strikes{span}")
        )
    return dict(found.values())


def _price_limits(spec: Spec) -> Answers:
    result = example_result(PRICE_LIMITS, spec)
    prices = [" to ".join(map(grouped, filter(None, [limit.price, limit.upper]))) for limit in result.limits]
    if band := result.overnight:
        prices.append(f"overnight {grouped(band.low)} to {grouped(band.high)}")
    return {f"Price limits at {grouped(result.settlement)}": ", ".join(prices)}


def _position_limits(spec: Spec) -> Answers:
    def counted(group: PositionLimit) -> str:
        return listing(c.with_weight for c in group.counts)

    return {group.label: f"{grouped(group.level)}, counting {counted(group)}" for group in position_groups(spec)}


def _worked_example(calculator: Calculator, spec: Spec) -> Answers:
    return {f"{calculator.title}, its example": " ".join(example_result(calculator, spec).working)}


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
        alike = defaultdict(list)
        for what, before, after in rows:
            alike[before, after].append(what)
        return [(names[0] + f", and {len(names) - 1} more" * bool(names[1:]), *pair) for pair, names in alike.items()]
    changed = [row for row in rows if row[1] != row[2]]
    total = ("Expiries in the year that follows", f"{len(old)} contracts", f"{len(new)} contracts")
    more = [(f"And {len(changed) - _MOST_ROWS} more that differ", "", "")] * (len(changed) > _MOST_ROWS)
    return [total, *changed[:_MOST_ROWS], *more]


def _term_rows(book: Book, before: Book, code: str) -> list[tuple[str, str, str]]:
    """For a change that none of the examples happens to show."""

    def terms(side: Book) -> list[Term]:
        product = side.edition.timeline(Subject.PRODUCT, "", "", code).in_force(side.date)
        found = [stated.term for kind in KINDS.values() for stated in side.stated(product, kind)] if product else []
        # One that another stands for is no term of its own.
        return [term for term in found if type(term) in KIND_OF]

    old, new = terms(before), terms(book)
    changes = figure_changes([term for term in old if term not in new], [term for term in new if term not in old])
    return [(change.subject.rstrip(":"), change.old or "None", change.new or "None") for change in changes[:_MOST_ROWS]]


def _loss(trial: Trial, calculator: Calculator | None, old: Any, new: Any, repeals: bool) -> Caution | None:
    """If an answer that is given now would not be."""
    title, is_core = calculator.title if calculator else "Position limits", calculator in (EXPIRIES, STRIKES)
    name = f"{title} for {trial.code}" + f" from {trial.date}" * (trial.cause != "drafted")
    if isinstance(new, Refusal) and not isinstance(old, Refusal):
        # A contract that has run out is no fault, and a repeal is meant to take answers away.
        is_meant = isinstance(new, NotListed | NotInForce) or (repeals and not isinstance(new, Invalid))
        blocks = not is_meant and (is_core or old is not None or isinstance(new, Invalid))
        message = f"{name} would give no answer. {new.message}"
    elif new is None and isinstance(old, dict) and old:
        blocks, message = is_core and not repeals, f"{name} would have no terms to work from."
    else:
        return None
    return Caution("breaks_calculator", message, "blocks" if blocks else "advice")


def _effect(proposal: Proposal, trial: Trial, repeals: bool) -> Effect:
    book, before = Book(proposal.edition, trial.date), Book(proposal.published, trial.date)
    code, timeline = trial.code, book.edition.products.get(trial.code)
    named = (timeline or before.edition.products[code]).at_or_first(book.date)
    effect = Effect(code, named.content.name, date=trial.date)
    for calculator, ask in _questions():
        # Where nothing was merged, it is enough to see that the answers can still be given.
        if isinstance(new := _try(book, code, calculator, ask), dict) and trial.cause == "later":
            continue
        old = _try(before, code, calculator, ask)
        if timeline and timeline.in_force(book.date) and (loss := _loss(trial, calculator, old, new, repeals)):
            # What a withdrawal or a repeal is meant to take away stays away under later versions.
            eve = Book(proposal.edition, trial.date - dt.timedelta(1))
            if trial.cause in ("drafted", "withdrawn") or not _is_lost(eve, code, calculator, ask, new):
                may_block = trial.cause == "drafted" or (trial.cause != "withdrawn" and proposal.carry)
                effect.cautions.append(loss if may_block else replace(loss, weight="advice"))
        was, now = (found if isinstance(found, dict) else {} for found in (old, new))
        if (was or now) and (calculator in (None, EXPIRIES, STRIKES, PRICE_LIMITS) or (was and was != now)):
            effect.rows += _rows(was, now, calculator is EXPIRIES)
    if not effect.changes_answers and trial.cause != "later":
        effect.rows += _term_rows(book, before, code)
    return effect


def _is_lost(eve: Book, code: str, calculator: Calculator | None, ask: Callable[[Spec], Answers], lost: Any) -> bool:
    """Whether the product already goes without that answer on the day before."""
    timeline = eve.edition.products[code]
    return bool(timeline.in_force(eve.date)) and type(_try(eve, code, calculator, ask)) is type(lost)


def effects_of(book: Book) -> list[Effect]:
    """`book` holds a draft or a withdrawal. In date order, and products whose answers change come first."""
    proposal = book.edition.proposal
    assert proposal
    repeals = any(version.content.repealed for _, version in proposal.drafted)
    found = [_effect(proposal, trial, repeals) for trial in trials(proposal)]
    own = {*proposal.dates, *(date for _, date in proposal.taken_out)}
    found = [effect for effect in found if effect.date in own or effect.changes_answers or effect.cautions]
    return sorted(found, key=lambda effect: (effect.date, not effect.changes_answers))
