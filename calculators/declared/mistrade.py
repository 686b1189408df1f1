import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import Price
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import typed
from calculators.engine.mistrades import Leg, Outcome, judge
from calculators.inputs.prices import parse_size
from products.basics.params import Param, flag
from products.basics.refusals import Invalid
from products.basics.values import Exact, grouped, plain
from products.terms.prices import Ticks
from products.terms.trading import MistradeFee, MistradeNotice, MistradeRange

MAX_LEGS = 40


@dataclass(frozen=True)
class Fee:
    min: Exact
    max: Exact


@dataclass(frozen=True)
class Mistrade:
    range_ticks: int  # of the first leg
    outcome: Outcome  # stands only if every leg does
    tick: Exact
    legs: list[Leg]
    fee: Fee
    working: list[str]


@dataclass(frozen=True)
class Tick(Price):
    def read(self, text: str, context: Spec) -> Decimal:
        fraction = re.fullmatch(r"1 ?/ ?(2|4|8|16|32|64|128|256)", text)
        return 1 / Decimal(fraction[1]) if fraction else super().read(text, context)


@dataclass(frozen=True)
class Prices(Price):
    def read(self, text: str, context: Spec) -> list[Decimal]:
        if len(parts := re.split(r" ?; ?|, ", text.strip(";, "))) > MAX_LEGS:
            raise ValueError(f"Give at most {MAX_LEGS} legs.")
        return [Price.read(self, part, context) for part in parts]


def _tick(spec: Spec, given: Decimal | None) -> Decimal:
    if not (terms := spec.find(Ticks)):
        if not given:
            raise Invalid(f"No tick is on file for {spec.product.code}, so give it.", "tick")
        return given
    if given and given != terms.tick:
        spec.book.notice("tick_ignored", f"The tick on file, {grouped(terms.tick)}, is used in place of yours.")
    return terms.tick


def _check(
    spec: Spec, fair: Decimal, price: Decimal, fairs: list[Decimal], prices: list[Decimal], is_whole: bool
) -> None:
    if is_whole and not spec.product.underlying:
        raise Invalid("Only options trade in that book. A futures spread is judged leg by leg.", "combination_book")
    if is_whole and (fairs or prices):
        raise Invalid(
            "Such a spread is judged whole. Give its net prices above, and no other legs.", "combination_book"
        )
    if len(fairs) != len(prices):
        raise Invalid("Give one fair value and one price for each other leg.", "other_prices")
    # An option may be worthless, and a combination may be a credit.
    if not is_whole and (fair < 0 or not (fair or spec.product.underlying)):
        raise Invalid("A price must be more than 0.", "fair")
    if not is_whole and price <= 0:
        raise Invalid("A price must be more than 0.", "price")


def _working(spec: Spec, legs: list[Leg], tick: Decimal, is_whole: bool) -> Iterator[str]:
    if is_whole:
        yield "A spread in the option combination book is judged whole, so its legs stand or fall together."
    if len(legs) > 1:
        yield "A spread is judged leg by leg. Only a leg outside its range can be cancelled."
    for number, leg in enumerate(legs, 1):
        yield (
            f"{f'Leg {number}: the' if len(legs) > 1 else 'The'} range is {leg.range_ticks} ticks of {grouped(tick)} "
            f"either side of {spec.priced(leg.fair, premium=True)}. {spec.priced(leg.price, premium=True)} is "
            f"{'inside' if leg.outcome == 'stands' else 'outside'} it."
        )
    if len({leg.outcome for leg in legs}) > 1:
        yield "If that leaves the spread's owner with a loss, the member who erred takes on the leg that stands."


def mistrade(
    spec: Spec,
    fair: Decimal,
    price: Decimal,
    minutes: Decimal,
    tick: Decimal | None,
    other_fairs: list[Decimal] | None,
    other_prices: list[Decimal] | None,
    combination_book: bool,
) -> Mistrade:
    fairs, prices = other_fairs or [], other_prices or []
    _check(spec, fair, price, fairs, prices, combination_book)
    ranges, notice, fees = spec.need(MistradeRange), spec.need(MistradeNotice), spec.need(MistradeFee)
    tick, is_in_time = _tick(spec, tick), minutes <= notice.minutes
    legs = [judge(ranges, tick, *pair, is_in_time) for pair in zip([fair, *fairs], [price, *prices], strict=True)]
    outcome = next((leg.outcome for leg in legs if leg.outcome != "stands"), legs[0].outcome)
    working = list(_working(spec, legs, tick, combination_book))
    if outcome != "stands":
        working.append(
            f"The exchange was told {'within' if is_in_time else 'later than'} {notice.shown('minutes')} "
            + ("of the trade, so it must cancel." if is_in_time else "after the trade, so it may cancel but need not.")
        )
    fee = (
        Fee(fees.options_min, fees.options_max) if spec.product.underlying else Fee(fees.futures_min, fees.futures_max)
    )
    return Mistrade(legs[0].range_ticks, outcome, tick, legs, fee, working)


def _example(spec: Spec) -> dict[str, str]:
    terms = spec.find(Ticks)
    tick = terms.tick if terms else 1 / Decimal(64) if spec.parts() else Decimal("0.1")
    fair = 24 * tick if spec.product.underlying else spec.product.example_price
    prices = {"fair": typed(spec, fair, premium=True), "price": typed(spec, fair + 16 * tick, premium=True)}
    return prices | {"minutes": "5"} | ({} if terms else {"tick": plain(tick)})


MISTRADE = Calculator(
    name="mistrade",
    title="Mistrades",
    question="Does a trade at a mistaken price stand, or is it cancelled?",
    group=groups.PRICES,
    terms=(MistradeRange, MistradeNotice, MistradeFee),
    params=(
        Price("fair", "Fair value", premium=True, signed=True),
        Price("price", "Traded price", premium=True, signed=True),
        Param("minutes", "Minutes to report", parse_size, required=True),
        Tick("tick", "Tick", required=False, premium=True, help="If none is on file: 0.1 or 1/64."),
        Prices(
            "other_fairs",
            "Other legs' fair values",
            required=False,
            premium=True,
            help="With semicolons between.",
            heading="For a spread in this product",
        ),
        Prices("other_prices", "Other legs' prices", required=False, premium=True, help="In the same order."),
        flag("combination_book", "It traded in the option combination book", "Give its net prices above."),
    ),
    run=mistrade,
    example=_example,
    product="FTN2",
)
