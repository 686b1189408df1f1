"""Flexible options."""

from typing import Literal

from products.terms.base import Amount, Count, Few, Term, figure


class FlexTerm(Term):
    only_for = "option"


class FlexStandard(FlexTerm):
    title = "Flexible and standard options"
    reads = "A flexible option {must_differ:must differ from every|may match a} listed standard option."

    kind: Literal["flex_standard"]
    must_differ: bool = figure("Must differ from every listed standard option")


class FlexSize(FlexTerm):
    title = "Flexible option size"
    reads = "A flexible option trades in at least {minimum}, unless the trade closes out a position."

    kind: Literal["flex_size"]
    minimum: Count = figure("Minimum", unit=" contracts", about="Unless the trade closes out a position.")


class FlexStrike(FlexTerm):
    title = "Flexible option strikes"
    reads = "Flexible strikes are multiples of {interval}, up to {highest:point}."

    kind: Literal["flex_strike"]
    interval: Amount = figure("Interval", unit=" points")
    highest: Amount = figure("Highest strike", form_unit="points")


class FlexExpiry(FlexTerm):
    title = "Flexible option expiry"
    reads = (
        "A new flexible series {new_on_last_day:may|may not} open on its last trading day. An unscheduled closure "
        "{moves_on_closure:moves its expiry later|does not move its expiry}."
    )

    kind: Literal["flex_expiry"]
    new_on_last_day: bool = figure("A new series may open on its last trading day")
    moves_on_closure: bool = figure("An unscheduled closure moves it later")


class FlexRequest(FlexTerm):
    title = "Request for quote"
    reads = "A request for quote is refused in the last {cutoff_minutes} of trading."

    kind: Literal["flex_request"]
    cutoff_minutes: Few = figure("Refused in the last", unit=" minutes")


class FlexResponse(FlexTerm):
    title = "Response time"
    reads = "Trading waits {wait_minutes} after the first request for quote."

    kind: Literal["flex_response"]
    wait_minutes: Few = figure("Wait after the first request", unit=" minutes")
