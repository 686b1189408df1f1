"""Mistrades, trades away from the order book, and delivery."""

from typing import Literal

from products.basics.refusals import NotApplicable
from products.terms.base import Amount, BusinessDayCount, Code, Count, Few, Part, Percent, Term, Time, figure


class TradingTerm(Term):
    if_absent = NotApplicable


class MistradeBand(Part):
    reads = "{ticks}[ up to a fair value of {up_to}]"

    up_to: Count | None = figure("Fair value up to", None, unit=" ticks", about="Leave empty for the last band.")
    ticks: Count = figure("Range", unit=" ticks", about="Either side of fair value.")

    @property
    def label(self) -> str:
        return f"Fair value up to {self.up_to} ticks" if self.up_to else "Any other fair value"


class MistradeRange(TradingTerm):
    title = "Mistrade range"
    reads = "The mistrade range either side of fair value is {bands}."

    kind: Literal["mistrade_range"]
    bands: tuple[MistradeBand, ...] = figure("Bands", min_length=1, max_length=50)


class MistradeNotice(TradingTerm):
    title = "Mistrade notice"
    reads = "The exchange must be told of a mistrade within {minutes}."

    kind: Literal["mistrade_notice"]
    minutes: Few = figure("Tell the exchange within", unit=" minutes")


class MistradeFee(TradingTerm):
    title = "Mistrade fee"
    reads = (
        "A mistrade costs {futures_min} to {futures_max} for futures, and {options_min} to {options_max} for options."
    )

    kind: Literal["mistrade_fee"]
    futures_min: Amount = figure("Futures, least", unit="$")
    futures_max: Amount = figure("Futures, most", unit="$")
    options_min: Amount = figure("Options, least", unit="$")
    options_max: Amount = figure("Options, most", unit="$")


class PriceBand(TradingTerm):
    title = "Price band"
    reads = "The price of a {trade} trade may be up to {percent} beyond the day's high or low."

    kind: Literal["price_band"]
    trade: Literal["block", "physical", "swap", "volatility"] = figure("Kind of trade")
    percent: Percent = figure("Beyond the day's high or low by", unit="%")


class BlockMinimum(TradingTerm):
    title = "Block trade minimum"
    reads = "A block trade needs {daytime} in the daytime, and {other_times} at other times."

    kind: Literal["block_minimum"]
    daytime: Count = figure("In the daytime", unit=" contracts")
    other_times: Count = figure("At other times", unit=" contracts")


class BlockTrade(TradingTerm):
    title = "Block trades"
    reads = (
        "For block trades, daytime is from {daytime_from} through {daytime_through}. Option legs add up if each has "
        "{option_leg_minimum}, and {qualifying_legs:such leg} will always do. The seller confirms within "
        "{confirm_minutes}. An adviser must manage more than {adviser_assets}."
    )

    kind: Literal["block_trade"]
    daytime_from: Time = figure("Daytime from")
    daytime_through: Time = figure("Daytime through")
    option_leg_minimum: Count = figure("Option legs add up if each has", unit=" contracts")
    qualifying_legs: Count = figure("Number of such legs that always qualifies", form_unit="legs")
    confirm_minutes: Few = figure("Seller confirms within", unit=" minutes")
    adviser_assets: Amount = figure("An adviser must manage more than", unit="$")


class LargeBlock(TradingTerm):
    title = "Large block trades"
    reads = "For a block of {contracts} or more, the seller confirms within {confirm_minutes}."

    kind: Literal["large_block"]
    contracts: Count = figure("From", unit=" contracts", about="Over all legs.")
    confirm_minutes: Few = figure("Seller confirms within", unit=" minutes")


class FuturesExchange(TradingTerm):
    title = "Exchange of futures"
    reads = (
        "Futures may be exchanged for a {trade} position[ in {eligible}]. The seller confirms within {confirm_minutes}."
    )

    kind: Literal["futures_exchange"]
    trade: Literal["physical", "swap"] = figure("Exchanged for")
    eligible: tuple[Code, ...] = figure("Eligible futures", max_length=100)
    confirm_minutes: Few = figure("Seller confirms within", unit=" minutes")


class ExchangeDeadline(TradingTerm):
    """A product's own specification prevails over the general trading rule."""

    title = "Last day to exchange futures"
    reads = "Exchanges for {trades} positions end [{days_before} before ]the month's {counted_from}."

    kind: Literal["exchange_deadline"]
    trades: tuple[Literal["physical", "swap"], ...] = figure("Exchanged for", min_length=1, max_length=2)
    days_before: BusinessDayCount = figure("Earlier by", unit=" business days")
    counted_from: Literal["last_business_day", "last_delivery_day"] = figure(
        "Counted back from the month's", "last_business_day"
    )


class VolatilityTrade(TradingTerm):
    title = "Volatility trades"
    reads = "In a volatility trade[ in {eligible}], the futures leg may miss delta neutral by {tolerance}."

    kind: Literal["volatility_trade"]
    eligible: tuple[Code, ...] = figure("Eligible options", max_length=100)
    tolerance: Percent = figure("Futures leg may miss delta neutral by", unit="%")


class Delivery(Term):
    title = "Delivery"
    only_for = "future"
    reads = (
        "Notes of {face} face value are delivered, with an original term of at most {longest_original}, at least "
        "{shortest_remaining} left from the month's first day, and at most {longest_remaining} from its "
        "{longest_from}.[ Delivery ends {days_after:business day} after the last trading day.] The conversion factor "
        "is for a yield of {notional_yield}, rounded to {factor_step}."
    )

    kind: Literal["delivery"]
    face: Amount = figure("Face value", unit="$")
    longest_original: Few = figure("Original term at most", unit=" months")
    shortest_remaining: Few = figure("Remaining term at least", unit=" months", about="From the month's first day.")
    longest_remaining: Few = figure("Remaining term at most", unit=" months")
    longest_from: Literal["first_day", "last_day"] = figure("The longest is counted from the month's")
    days_after: BusinessDayCount | None = figure(
        "Business days after the last trading day",
        None,
        about="Leave empty if delivery ends with the month.",
        form_unit="business days",
    )
    notional_yield: Percent = figure("Conversion factor yield", unit="%")
    factor_step: Amount = figure("Conversion factor rounded to", form_unit="of par")
