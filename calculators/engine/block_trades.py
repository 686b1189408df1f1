"""Whether a block trade is large enough, and who may make one."""

import datetime as dt
from decimal import Decimal
from typing import NamedTuple

from calculators.engine.checks import Finding
from products.basics.values import grouped
from products.terms.trading import BlockMinimum, BlockTrade


class Adviser(NamedTuple):
    """None is what was not said."""

    kind: str | None
    assets: Decimal | None
    suitable: bool | None


def is_daytime(terms: BlockTrade, time: dt.time) -> bool:
    return terms.daytime_from <= time.replace(second=0) <= terms.daytime_through


def size(terms: BlockTrade, sizes: BlockMinimum, minimum: int, legs: list[int], are_options: bool) -> Finding:
    smallest, total, floor = min(legs), sum(legs), terms.option_leg_minimum

    def against(contracts: int, what: str, paragraph: str = "") -> Finding:
        verb = "meets" if contracts >= minimum else "is under"
        reason = f"{what} {grouped(contracts)}, which {verb} the minimum of {grouped(minimum)}."
        return Finding("size", contracts >= minimum, reason, sizes, paragraph)

    if len(legs) == 1:
        return against(total, "The trade is for")
    if smallest >= minimum:
        return against(smallest, "The smallest leg is")
    if not are_options:
        return against(smallest, "Futures legs are not added together. The smallest is", "(f)(ii)")
    if smallest < floor:
        return against(smallest, f"Legs are added only if each has {grouped(floor)}. The smallest is", "(f)(iii)")
    if len(legs) == terms.qualifying_legs:
        reason = f"{len(legs)} option legs of {grouped(floor)} or more qualify, whatever their total."
        return Finding("size", True, reason, sizes, "(f)(iii)")
    return against(total, f"Each leg has {grouped(floor)} or more, so they are added up to", "(f)(iii)")


def _advised(terms: BlockTrade, adviser: Adviser) -> tuple[bool | None, str]:
    least = terms.shown("adviser_assets")
    if adviser.kind == "none":
        return False, "There is no adviser who is registered, exempt or regulated abroad."
    if adviser.assets is not None and adviser.assets <= terms.adviser_assets:
        return False, f"The adviser must manage more than {least}, and manages ${grouped(adviser.assets)}."
    if adviser.kind == "exempt" and adviser.suitable is False:
        return False, "With an exempt adviser the trade must be suitable for every customer."
    if not adviser.kind or adviser.assets is None:
        return None, "Give the kind of adviser and the assets that it manages."
    if adviser.kind == "exempt" and adviser.suitable is None:
        return None, "The adviser is exempt, so say whether the trade is suitable for every customer."
    return True, f"The adviser qualifies, and manages more than {least}."


def member(terms: BlockTrade, is_eligible: bool | None) -> Finding:
    reason = {
        None: "Say whether the member is an eligible contract participant.",
        True: "The member is an eligible contract participant.",
        False: "The member must be an eligible contract participant.",
    }
    return Finding("member", is_eligible, reason[is_eligible], terms, "(a)")


def customer(terms: BlockTrade, kind: str | None, adviser: Adviser) -> Finding:
    passed, reason = {
        None: (None, "Say what kind of customer the trade is with, or for."),
        "none": (True, "No customer takes part."),
        "eligible": (True, "The customer is an eligible contract participant."),
    }.get(kind) or _advised(terms, adviser)
    return Finding("customer", passed, reason, terms, "(b)")


def combining(terms: BlockTrade, is_combined: bool | None, adviser: Adviser) -> Finding:
    passed, reason = {
        None: (None, "Say whether several customers' orders are combined."),
        False: (True, "No orders are combined to reach the minimum."),
    }.get(is_combined) or _advised(terms, adviser)
    return Finding("combining", passed, reason, terms, "(f)(i)")
