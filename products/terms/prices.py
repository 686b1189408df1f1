"""What a price is worth, how it may move, and how far."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from itertools import combinations
from typing import Any, Literal, Self

from pydantic import model_validator

from products.basics.refusals import NotOnFile
from products.basics.values import clock, grouped
from products.terms.base import Amount, Code, Few, Part, Percent, Term, Time, choice_name, figure
from products.terms.sentences import read_back

_IN_PERCENT = {"set_from": ("average_close", "index_close", "previous_settlement")}
_FROM_AVERAGE = {"set_from": ("average_close",)}


class TradingUnit(Term):
    title = "Trading unit"
    if_absent = NotOnFile
    reads = "A point is worth {point_value} a contract."

    kind: Literal["trading_unit"]
    point_value: Amount = figure("Value of a point", unit="$")


class TickBand(Part):
    reads = "{tick}[ up to {up_to}][ for a {trade}][ whose net premium is at most {net_premium_up_to}]"

    tick: Amount = figure("Tick", form_unit="points")
    up_to: Amount | None = figure("At prices up to", None, about="That price included.", form_unit="points")
    trade: Literal["calendar_spread", "combination"] | None = figure("Only for", None)
    net_premium_up_to: Amount | None = figure(
        "Net premium up to",
        None,
        about="Debit or credit.",
        when={"trade": ("calendar_spread", "combination")},
        form_unit="points",
    )

    @property
    def is_for_any_trade(self) -> bool:
        return not self.trade and not self.net_premium_up_to

    @property
    def label(self) -> str:
        return f"{grouped(self.tick)} ticks" + (f" for {choice_name(self.trade)}s" if self.trade else "")


class Ticks(Term):
    title = "Minimum fluctuation"
    if_absent = NotOnFile

    kind: Literal["ticks"]
    tick: Amount = figure("Tick", about="Above the highest band, if there are any.", form_unit="points")
    bands: tuple[TickBand, ...] = figure("Other ticks", (), max_length=50)
    exclusive: bool = figure(
        "Each band has only its own tick",
        False,
        about="A band then starts where the one below ends. Unticked, a price may also be on any higher band's tick.",
    )
    extra_prices: tuple[Amount, ...] = figure(
        "Single prices also allowed", (), rare=True, max_length=50, form_unit="points"
    )

    @model_validator(mode="after")
    def _bands_are_apart(self) -> Self:
        tops = [band.up_to for band in self.bands if band.is_for_any_trade]
        if self.exclusive and (None in tops or len(set(tops)) < len(tops)):
            raise ValueError("Give each band a different price that it runs up to. The tick applies above them all.")
        return self

    @classmethod
    def for_form(cls, stored: dict[str, Any]) -> dict[str, Any]:
        return stored if stored.get("bands") else stored | {"exclusive": True}

    @classmethod
    def matters(cls, name: str, values: Mapping[str, Any]) -> bool:
        return name != "exclusive" or bool(values.get("bands"))

    @property
    def sentence(self) -> str:
        bands = "[, except for {bands}]" if self.exclusive else "[, or also {bands}]"
        return read_back(self, "Prices move in ticks of {tick:point}" + bands + ".[ Also allowed: {extra_prices}.]")

    def starts_above(self, band: TickBand) -> Decimal | None:
        """None for a band that runs up from 0."""
        if not self.exclusive or not band.is_for_any_trade:
            return None
        tops = (other.up_to for other in self.bands if other.is_for_any_trade and other.up_to)
        return max((top for top in tops if not band.up_to or top < band.up_to), default=None)

    def doubts(self) -> Iterator[str]:
        bands = sorted((b for b in self.bands if b.is_for_any_trade and b.up_to), key=lambda band: band.up_to or 0)
        for low, high in combinations([*bands, TickBand(tick=self.tick)], 2):
            if not self.exclusive and high.tick % low.tick:
                yield (
                    f"the tick bands overlap, so multiples of {grouped(high.tick)} are valid in the band of "
                    f"{low.label} too. If they should not be, tick “Each band has only its own tick”."
                )
                return


class PriceLimit(Part):
    reads = "[{percent}][{points:point}][ ({multiple} times the base)][, rounded down to {step:point}]"

    percent: Percent | None = figure("Limit", None, unit="%", when=_IN_PERCENT)
    points: Amount | None = figure("Points", None, when={"set_from": ("fixed_points",)}, form_unit="points")
    multiple: Amount | None = figure(
        "Times the base",
        None,
        about="Only if it does not follow from the percentages.",
        when=_FROM_AVERAGE,
        rare=True,
        le=100,
        form_unit="times",
    )
    step: Amount | None = figure("Rounded down to", None, unit=" points", when=_IN_PERCENT)

    @property
    def label(self) -> str:
        return f"{grouped(self.percent)}% limit" if self.percent else f"{grouped(self.points or 0)}-point limit"


class PriceLimits(Term):
    title = "Price limits"
    if_absent = NotOnFile

    kind: Literal["price_limits"]
    set_from: Literal["average_close", "index_close", "previous_settlement", "fixed_points"] = figure(
        "Set from", "average_close", about="An average holds for a month or a quarter. The others are daily."
    )
    resets: Literal["monthly", "quarterly"] | None = figure("Reset", None, when=_FROM_AVERAGE)
    base_percent: Percent | None = figure(
        "Base",
        None,
        unit="%",
        about="If the limits are multiples of one rounded share of the average close in the month before the period.",
        when=_FROM_AVERAGE,
    )
    base_step: Amount | None = figure(
        "Rounded down to", None, unit=" points", about="The base; without one, each limit.", when=_IN_PERCENT
    )
    reference_step: Amount | None = figure(
        "Reference price rounded down to",
        None,
        unit=" points",
        about="The limits are measured from it.",
        when={"set_from": ("index_close",)},
    )
    direction: Literal["down", "up_and_down"] | None = figure(
        "Direction", None, about="Unless given: down for a percentage, up and down for points."
    )
    limits: tuple[PriceLimit, ...] = figure("Daytime limits", (), max_length=50)
    overnight: Percent | None = figure("Overnight limit", None, unit="%", about="Either side.", when=_IN_PERCENT)
    overnight_step: Amount | None = figure(
        "Overnight limit rounded down to",
        None,
        unit=" points",
        about="Unless it is a daytime limit too.",
        when=_FROM_AVERAGE,
    )
    last_only_from: Time | None = figure("Only the last limit applies from", None, when=_IN_PERCENT, rare=True)
    next_band_from: Time | None = figure(
        "The next overnight band applies from",
        None,
        about="Around the new reference price, but not below the day's last limit.",
        when={"set_from": ("index_close",)},
        rare=True,
    )
    next_band_until: Time | None = figure("Until", None, when={"set_from": ("index_close",)}, rare=True)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        in_points = self.set_from == "fixed_points"
        if not self.limits and not self.overnight:
            raise ValueError("Give at least one limit.")
        if any((bool(row.points), bool(row.percent)) != (in_points, not in_points) for row in self.limits):
            raise ValueError(f"Give each limit {'in points' if in_points else 'as a percentage'}, and only so.")
        if in_points and self.overnight:
            raise ValueError("An overnight limit is a percentage, so it cannot go with limits in points.")
        if self.set_from == "average_close" and not self.resets:
            raise ValueError("Say how often the limits are reset.")
        if self.set_from != "average_close" and self.base_percent:
            raise ValueError("Only limits set from an average have a base.")
        if not self.base_percent and any(row.multiple for row in self.limits):
            raise ValueError("A limit can be so many times the base only if there is a base.")
        if bool(self.next_band_from) != bool(self.next_band_until):
            raise ValueError("Say both when the next overnight band starts and when it ends.")
        return self

    @classmethod
    def for_form(cls, stored: dict[str, Any]) -> dict[str, Any]:
        """The percentage is asked for once, so a multiple that only repeats it is left out."""

        def repeats(row: dict[str, Any]) -> bool:
            return "multiple" in row and Decimal(row["multiple"]) * Decimal(stored["base_percent"]) == Decimal(
                row["percent"]
            )

        rows = stored.get("limits", [] if "overnight" in stored else [{}])
        return stored | {"limits": [row | {"multiple": None} if repeats(row) else row for row in rows]}

    @classmethod
    def from_form(cls, values: dict[str, Any]) -> dict[str, Any]:
        def with_multiple(row: dict[str, Any]) -> dict[str, Any]:
            with suppress(KeyError, ArithmeticError):
                multiple = Decimal(row["percent"]) / Decimal(values["base_percent"])
                return {"multiple": multiple} | row if multiple == round(multiple, 4) <= 100 else row
            return row

        return values | {"limits": list(map(with_multiple, values["limits"]))}

    @property
    def sentence(self) -> str:
        plain = self.model_validate(self.for_form(self.model_dump(mode="json", exclude_defaults=True)))
        way = "up or down" if self.is_both_ways else "down"
        source = "" if self.set_from == "fixed_points" else " Each is a share of {set_from}[, reset {resets}]."
        return read_back(
            plain,
            f"[By day, prices may move {way} by {{limits}}.][ Overnight they may move {{overnight}} either way.]"
            f"{source}[ The base is {{base_percent}}.][ It is rounded down to {{base_step}}.]"
            "[ The overnight limit is rounded down to {overnight_step:point}.]"
            "[ The reference price is rounded down to {reference_step:point}.]"
            "[ From {last_only_from} only the last limit applies.]"
            "[ The next overnight band applies from {next_band_from} to {next_band_until}.]",
        ).strip()

    @property
    def is_both_ways(self) -> bool:
        return self.direction == "up_and_down" if self.direction else self.set_from == "fixed_points"

    @property
    def ascending(self) -> list[PriceLimit]:
        return sorted(self.limits, key=lambda row: row.percent or row.points or 0)


class HaltStep(Part):
    reads = (
        "at the {label}, it lifts {lifts_in_words}[, after a wait of {wait_minutes}][, and the {next_limit} limit "
        "follows]"
    )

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

    @property
    def lifts_in_words(self) -> str:
        words = {"stock_market_reopens": "when the stock market reopens", "ten_minutes": "after a short halt"}
        return "only with the day's end" if self.lifts == "never" else words.get(self.lifts, self.shown("lifts"))


class Halts(Term):
    title = "Trading halts"
    if_absent = NotOnFile
    reads = (
        "When the future is offered at a limit: {steps}. A short halt lasts {halt_minutes}. After a stock market "
        "halt, {reopen_percent} of the stocks must reopen, and a second day's limit is {second_day_reopens_at}. "
        "Second-day limits lapse {before_close_minutes} before the close, and the upper limit {pre_open_minutes} "
        "before the open."
    )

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
    reads = "A new month's settlement is implied from the two months before it, by {method}."

    kind: Literal["implied_settlement"]
    method: Literal["simple_carry"] = figure("Method", about="Carries on the rate between the two months before.")


class SettlementSource(Term):
    title = "Daily settlement"
    reads = "The daily settlement is that of {source}."

    kind: Literal["settlement_source"]
    source: Code = figure("Taken from product")
