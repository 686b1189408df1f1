import datetime as dt
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Annotated, Any

from pydantic import Field

from calculators.bridge.declaration import Answer, Calculator, Download
from calculators.bridge.listed import listed_strikes
from calculators.bridge.params import MONTH, REFERENCE, SERIES, SETTLEMENT
from calculators.bridge.spec import Spec
from calculators.bridge.stored import FromStore, StoredPrice, previous, referencing_index
from calculators.declared import groups
from calculators.declared.examples import next_standard
from calculators.engine.schedule import Expiry
from calculators.engine.strikes import LadderRule, Rungs, ladder_rule, reference_date, rungs, union
from products.basics.values import Exact, Month, day_in_words, grouped, plain
from products.terms.strikes import Ladder, ReferencingIndex, SharedLadder, Tier
from products.web.downloads import CSV, csv_bytes


@dataclass(frozen=True)
class Strikes:
    name: str
    series: str
    last_trading_day: dt.date
    underlying: Month
    rank: int
    settlement: Exact
    strikes: list[Exact]
    tiers: list[Rungs]
    reference_date: dt.date | None
    working: list[str]
    # From stored prices only: every strike added so far, from when they count, and those new on the date.
    listed: list[Exact] | None = None
    listed_from: dt.date | None = None
    added: list[Exact] | None = None
    month: Month | None = None
    history: Annotated[Any, Field(exclude=True)] = None  # for drawing


def _reach(tier: Tier, found: Rungs) -> str:
    above, below = tier.shown("range"), tier.range_below and tier.shown("range_below")
    if tier.measure.startswith("percent") and found.points_above is not None and found.points_below is not None:
        above += f"{' of the referencing index' * (tier.measure == 'percent')} ({grouped(found.points_above)} points)"
        below = below and f"{below} ({grouped(found.points_below)} points)"
    centre = "the nearest strike" if tier.measure == "strikes_from_nearest" else "the settlement"
    return f"{above} above and {below} below {centre}" if below else f"{above} either side of {centre}"


def _working(spec: Spec, expiry: Expiry, rule: LadderRule, tiers: list[Rungs]) -> Iterator[str]:
    place = "the nearest" if rule.rank == 1 else f"number {rule.rank} among those still trading"
    yield f"{expiry.name} is on the {rule.underlying.in_words} future, {place}."
    if rule.shared:
        yield "It takes the strikes of the quarterly option on that future."
    for tier, found in zip(rule.tiers, tiers, strict=True):
        span = f"{spec.priced(found.low)} to {spec.priced(found.high)}" if found.count else "none"
        extra = ", filled out because the settlement is close to a strike" if found.filled_out else ""
        yield f"{tier.label}, {_reach(tier, found)}: {span}{extra}."
    for tier in (tier for tier in rule.ladder.tiers if tier not in rule.tiers):
        rank = (
            tier.from_rank
            and f"its future is {f'one of the nearest {tier.from_rank}' if tier.from_rank > 1 else 'the nearest'}"
        )
        days = tier.from_days and f"expiry is within {tier.from_days} days"
        yield f"{tier.label} start once {' and '.join(filter(None, [rank, days]))}."  # type: ignore[list-item]


def strikes(
    spec: Spec, month: Month, settlement: Decimal, series: str | None = None, reference: Decimal | None = None
) -> Strikes:
    spec.book.check_month(spec.version, month)
    expiry = spec.schedule.trading(month, series, spec.date)
    rule = ladder_rule(spec.schedule, expiry, spec.date)
    index_date = reference_date(spec.schedule, rule.index, spec.date) if rule.index else None
    if index_date and not reference:
        spec.book.notice(
            "reference_assumed",
            "The settlement stands in for the referencing index. For exact ranges, give the nearest future's "
            f"settlement on {day_in_words(index_date)}.",
        )
    tiers = rungs(rule, settlement, reference or settlement)
    ladder = union(tiers, "reference" if reference and rule.index else "settlement")
    working = list(_working(spec, expiry, rule, tiers))
    return Strikes(
        expiry.name,
        expiry.series.series,
        expiry.day,
        rule.underlying,
        rule.rank,
        settlement,
        ladder,
        tiers,
        index_date,
        working,
        month=month,
    )


def _with_listed(spec: Spec, result: Strikes) -> Strikes:
    assert result.month
    found = listed_strikes(spec, spec.schedule.expiry(result.month, result.series), spec.date)
    if not found.additions:
        result.working.append(f"No strike is counted as listed{found.why_then and ': '}{found.why_then}.")
        return replace(result, listed=[], added=[])
    first, last = found.additions[0], found.additions[-1]
    result.working.append(
        f"The listed strikes count from {day_in_words(first.date)}, because {found.why_then}. Each day since has added "
        "strikes by its own rule and referencing index, and none is removed."
    )
    added = last.added if last.date == spec.date else []
    return replace(result, listed=found.strikes, listed_from=first.date, added=added, history=found)


def _option(spec: Spec, asked: Mapping[str, Any]) -> Expiry:
    spec.book.check_month(spec.version, asked["month"])
    return spec.schedule.trading(asked["month"], asked["series"], spec.date)


def _stored_settlement(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice | None:
    underlying = spec.schedule.underlying(_option(spec, asked))
    return underlying and previous(spec, underlying)


def _stored_reference(spec: Spec, asked: Mapping[str, Any]) -> StoredPrice | None:
    index = ladder_rule(spec.schedule, _option(spec, asked), spec.date).index
    return referencing_index(spec, index, spec.date) if index else None


def as_csv(spec: Spec | None, answer: Answer) -> bytes:
    result = answer.result
    coarsest = {
        strike: tier.interval for tier in sorted(result.tiers, key=lambda t: t.interval) for strike in tier.strikes
    }
    if result.listed:
        days = {strike: day.date for day in result.history.additions for strike in day.added}
        rows = ((strike, coarsest.get(strike), days.get(strike)) for strike in sorted(days.keys() | coarsest.keys()))
        return csv_bytes([("strike", "interval", "listed"), *rows])
    return csv_bytes([("strike", "interval"), *((strike, coarsest[strike]) for strike in result.strikes)])


STRIKES = Calculator(
    name="strikes",
    title="Strikes",
    question="Which strikes must be listed around a settlement?",
    group=groups.LISTING,
    terms=(Ladder, SharedLadder, ReferencingIndex),
    params=(
        MONTH,
        SERIES,
        replace(SETTLEMENT, stored=FromStore(_stored_settlement)),
        replace(REFERENCE, stored=FromStore(_stored_reference, needed=False)),
    ),
    with_history=_with_listed,
    run=strikes,
    example=lambda spec: {"month": str(next_standard(spec).month), "settlement": plain(spec.product.example_price)},
    product="358A",
    downloads={"csv": Download("CSV", CSV, as_csv)},
)
