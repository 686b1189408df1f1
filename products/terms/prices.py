"""What a price is worth, how it may move, and how far."""

from typing import Literal, Self

from pydantic import model_validator

from products.basics.refusals import NotOnFile
from products.basics.values import clock, grouped
from products.terms.base import Amount, Code, Few, Part, Percent, Term, Time, choice_name, figure


class TradingUnit(Term):
    title = "Trading unit"
    if_absent = NotOnFile

    kind: Literal["trading_unit"]
    point_value: Amount = figure("Value of a point", unit="$")


class TickBand(Part):
    tick: Amount = figure("Tick")
    up_to: Amount | None = figure("At prices up to", None, about="That price included.")
    trade: Literal["calendar_spread", "combination"] | None = figure("Only for", None)
    net_premium_up_to: Amount | None = figure("Net premium up to", None, about="Debit or credit.")

    @property
    def label(self) -> str:
        return f"{grouped(self.tick)} ticks" + (f" for {choice_name(self.trade)}s" if self.trade else "")


class Ticks(Term):
    title = "Minimum fluctuation"
    if_absent = NotOnFile

    kind: Literal["ticks"]
    tick: Amount = figure("Tick")
    bands: tuple[TickBand, ...] = figure("Finer ticks", (), max_length=50)
    extra_prices: tuple[Amount, ...] = figure("Single prices also allowed", (), max_length=50)


class PriceLimit(Part):
    percent: Percent = figure("Limit", unit="%")
    multiple: Amount = figure("Times the base", le=100)
    step: Amount | None = figure("Rounded down to", None, unit=" points")

    @property
    def label(self) -> str:
        return f"{grouped(self.percent)}% limit"


class PriceLimits(Term):
    title = "Price limits"
    if_absent = NotOnFile

    kind: Literal["price_limits"]
    base_percent: Percent = figure("Base", unit="%", about="Of the average close in the month before the period.")
    base_step: Amount = figure("Base rounded down to", unit=" points")
    resets: Literal["monthly", "quarterly"] = figure("Reset")
    limits: tuple[PriceLimit, ...] = figure("Limits", min_length=1, max_length=50)
    overnight: Percent | None = figure("Overnight limit", None, unit="%", about="One of the limits, either side.")

    @model_validator(mode="after")
    def _overnight_is_a_limit(self) -> Self:
        if self.overnight and self.overnight not in {limit.percent for limit in self.limits}:
            raise ValueError("The overnight limit must be one of the limits listed.")
        return self


class HaltStep(Part):
    limit: Percent = figure("Offered at", unit="%")
    second_day: bool = figure("On the day after a close at the last limit", False)
    from_time: Time | None = figure("From", None)
    before_time: Time | None = figure("Before", None)
    lifts: Literal["with_sp500", "stock_market_reopens", "ten_minutes", "never"] = figure("Lifts")
    wait_minutes: Few | None = figure("Waiting period", None, unit=" minutes")
    next_limit: Percent | None = figure("Next limit", None, unit="%")

    @property
    def label(self) -> str:
        start = f" from {clock(self.from_time)}" if self.from_time else ""
        end = f" before {clock(self.before_time)}" if self.before_time else ""
        return f"{grouped(self.limit)}% limit{start}{end}{', second day' if self.second_day else ''}"


class Halts(Term):
    title = "Trading halts"
    if_absent = NotOnFile

    kind: Literal["halts"]
    steps: tuple[HaltStep, ...] = figure("At each limit", min_length=1, max_length=50)
    halt_minutes: Few = figure("Short halt", unit=" minutes")
    reopen_percent: Percent = figure("Stocks that must reopen, by weight", unit="%")
    before_close_minutes: Few = figure("Second-day limits lapse before the close by", unit=" minutes")
    second_day_reopens_at: Percent = figure("Second-day limit after a stock market halt", unit="%")
    pre_open_minutes: Few = figure("Upper limit removed before the open by", unit=" minutes")


class ImpliedSettlement(Term):
    title = "Implied settlement of a new month"
    only_for = "future"
    if_absent = NotOnFile

    kind: Literal["implied_settlement"]
    method: Literal["simple_carry"] = figure("Method", about="Carries on the rate between the two months before.")


class SettlementSource(Term):
    title = "Daily settlement"

    kind: Literal["settlement_source"]
    source: Code = figure("Taken from product")
