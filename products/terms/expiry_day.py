"""Fixing, exercise, assignment and final settlement."""

from typing import Literal

from products.basics.refusals import NotOnFile
from products.terms.base import Amount, BusinessDayCount, Code, Count, Few, SeriesTerm, Term, Time, figure


class ExerciseStyle(SeriesTerm):
    title = "Exercise style"
    only_for = "option"
    if_absent = NotOnFile
    reads = "Each {families} option is {style} style."

    kind: Literal["exercise_style"]
    style: Literal["american", "european"] = figure("Style")


class Exercise(SeriesTerm):
    title = "Exercise at expiry"
    only_for = "option"
    reads = (
        "At expiry, each {families} option that is in the money by the {price} price is exercised.[ Contrary "
        "instructions are taken until {deadline}.][ That is {days_after:business day} after its last trading day.]"
    )

    kind: Literal["exercise"]
    price: Literal["fixing", "final_settlement", "daily_settlement"] = figure("In the money by the")
    deadline: Time | None = figure("Contrary instructions by", None, about="Leave empty if none is accepted.")
    days_after: BusinessDayCount = figure("Business days after the last trading day", 0, form_unit="business days")


class Fixing(Term):
    title = "Fixing price"
    only_for = "option"
    reads = (
        "The fixing price comes from the trades or quotes of {market} in the {seconds} before {ends} "
        "({shortened_ends} on a shortened day), or else the trades of {fallback_market}, rounded to {step}. Quotes "
        "wider than {widest_spread} do not count. An interruption matters in the last {interruption_minutes}."
    )

    kind: Literal["fixing"]
    ends: Time = figure("Window ends")
    shortened_ends: Time = figure("On a shortened day")
    seconds: Count = figure("Window", unit=" seconds", le=3600)
    market: Code = figure("Trades and quotes of")
    fallback_market: Code = figure("Failing that, trades of")
    widest_spread: Amount = figure("Widest spread counted", unit=" points")
    interruption_minutes: Few = figure("An interruption matters in the last", unit=" minutes")
    step: Amount = figure("Rounded to", unit=" points")


class Assignment(Term):
    title = "Assignment"
    only_for = "option"
    if_absent = NotOnFile
    reads = "Exercises are assigned at {method}, with notice at least {notice_minutes} before the next open."

    kind: Literal["assignment"]
    method: Literal["random"] = figure("Method")
    notice_minutes: Few = figure("Notice before the next open", unit=" minutes")


class SpecialQuotation(Term):
    title = "Final settlement price"
    only_for = "future"
    reads = "The final settlement price is a special quotation of the index, rounded to {step}."

    kind: Literal["special_quotation"]
    step: Amount = figure("Rounded to", unit=" points")


class CashSettlement(Term):
    title = "Final settlement"
    only_for = "future"
    reads = "Final settlement is in cash, paid as {method}."

    kind: Literal["cash_settlement"]
    method: Literal["variation_margin"] = figure("Paid as")
