import datetime as dt
import re
from dataclasses import dataclass, replace
from decimal import Decimal

from calculators.bridge.declaration import Calculator
from calculators.bridge.params import HIGH, LOW, LocalTime, Price, YesOrNo
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.declared.examples import days_range
from calculators.declared.verdict import Verdict, judged
from calculators.engine import block_trades
from calculators.engine.checks import Finding, check_range, in_band
from calculators.inputs.prices import parse_count, parse_size
from products.basics.dates import parse_time
from products.basics.params import Param
from products.basics.values import clock, grouped, listing
from products.terms.trading import BlockMinimum, BlockTrade, LargeBlock, PriceBand


@dataclass
class BlockVerdict(Verdict):
    legs: list[int]
    minimum: int
    confirm_minutes: int


def parse_legs(text: str) -> list[int]:
    """600,600 is two legs and 1,000 is one. Beside a semicolon or a space, a bare comma marks thousands."""
    if re.search("[; ]", text):
        return [parse_count(part) for part in re.split(r" ?[;,] | ?;| ", text.strip(";, "))]
    joined = re.sub(r",(?=0\d\d(,|$))", "", text.strip(","))
    if found := re.search(r"(?<!\d)(\d),(\d{3})(?!\d)", joined):
        raise ValueError(
            f"{found[0]} could be one leg or two. "
            f"Write {found[1]}{found[2]} for one, or {found[1]}; {found[2]} for two."
        )
    return [parse_count(part) for part in joined.split(",")]


def block_trade(
    spec: Spec,
    time: dt.time,
    legs: list[int],
    price: Decimal | None,
    low: Decimal | None,
    high: Decimal | None,
    member_eligible: bool | None,
    customer: str | None,
    combined: bool | None,
    adviser: str | None,
    assets: Decimal | None,
    suitable: bool | None,
) -> BlockVerdict:
    check_range(low, high)
    sizes, terms, is_option = spec.need(BlockMinimum), spec.need(BlockTrade), bool(spec.product.underlying)
    is_daytime, who = block_trades.is_daytime(terms, time), block_trades.Adviser(adviser, assets, suitable)
    minimum = sizes.daytime if is_daytime else sizes.other_times
    findings = (
        block_trades.size(terms, sizes, minimum, legs, is_option),
        Finding("price", None, "An option's price needs a pricing model, so we do not check it.", terms, "(h)(ii)")
        if is_option
        else in_band(spec.need(PriceBand, where=lambda band: band.trade == "block"), price, low, high),
        block_trades.member(terms, member_eligible),
        block_trades.customer(terms, customer, who),
        block_trades.combining(terms, combined, who),
    )
    large = spec.find(LargeBlock, where=lambda large: sum(legs) >= large.contracts)
    confirm = (large or terms).confirm_minutes
    working = [
        f"{clock(time)} is {'inside' if is_daytime else 'outside'} the daytime hours, {clock(terms.daytime_from)} "
        f"through {clock(terms.daytime_through)}, so the minimum is {grouped(minimum)} contracts.",
        f"The trade has {f'{len(legs)} legs' if legs[1:] else 'one leg'}, of {listing(map(grouped, legs))}.",
        f"{f'It is for {grouped(large.contracts)} contracts or more, so the' if large else 'The'} seller confirms "
        f"within {confirm} minutes of the buyer's report.",
    ]
    return BlockVerdict(*judged(spec, findings), working, legs, minimum, confirm)


def _example(spec: Spec) -> dict[str, str]:
    trade = {"time": "09:00", "legs": str(spec.need(BlockMinimum).daytime)}
    who = {"member_eligible": "true", "customer": "eligible", "combined": "false"}
    return trade | who | ({} if spec.product.underlying else days_range(spec))


_CUSTOMERS = {"none": "No customer", "eligible": "Eligible", "other": "Not eligible"}
_ADVISERS = {"none": "None", "registered": "Registered", "exempt": "Exempt", "foreign": "Regulated abroad"}
BLOCK_TRADE = Calculator(
    name="block-trade",
    title="Block trades",
    question="Is this trade large enough, and fairly priced, to be a block?",
    group=groups.TRADES,
    terms=(BlockMinimum, BlockTrade, LargeBlock),
    params=(
        LocalTime("time", "Time", parse_time, example="09:00"),
        Param("legs", "Size of each leg", parse_legs, required=True, help="With commas between.", example="600,600"),
        Price("price", "Price", required=False, premium=True),
        replace(LOW, required=False),
        replace(HIGH, required=False),
        YesOrNo(
            "member_eligible", "Member is eligible", help="An eligible contract participant.", heading="Who trades"
        ),
        Param("customer", "Customer", choices=_CUSTOMERS, blank="Not said"),
        YesOrNo("combined", "Orders are combined", help="Several customers', to reach the minimum."),
        Param(
            "adviser", "Adviser", choices=_ADVISERS, blank="Not said", help="For other customers, or combined orders."
        ),
        Param("assets", "Assets it manages", parse_size, help="In dollars."),
        YesOrNo("suitable", "Trade is suitable", help="For each customer of an exempt adviser."),
    ),
    run=block_trade,
    example=_example,
    product="FTN2",
)
