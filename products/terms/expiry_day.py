"""Fixing, exercise, assignment and final settlement."""

from typing import Literal

from products.basics.refusals import NotOnFile
from products.terms.base import Amount, BusinessDayCount, Code, Count, Few, SeriesTerm, Term, Time, figure


class ExerciseStyle(SeriesTerm):
    title = "Exercise style"
    only_for = "option"
    if_absent = NotOnFile

    kind: Literal["exercise_style"]
    style: Literal["american", "european"] = figure("Style")


class Exercise(SeriesTerm):
    title = "Exercise at expiry"
    only_for = "option"

    kind: Literal["exercise"]
    price: Literal["fixing", "final_settlement", "daily_settlement"] = figure("In the money by the")
    deadline: Time | None = figure("Contrary instructions by", None, about="Leave empty if none is accepted.")
    days_after: BusinessDayCount = figure("Business days after the last trading day", 0)


class Fixing(Term):
    title = "Fixing price"
    only_for = "option"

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

    kind: Literal["assignment"]
    method: Literal["random"] = figure("Method")
    notice_minutes: Few = figure("Notice before the next open", unit=" minutes")


class SpecialQuotation(Term):
    title = "Final settlement price"
    only_for = "future"

    kind: Literal["special_quotation"]
    step: Amount = figure("Rounded to", unit=" points")


class CashSettlement(Term):
    title = "Final settlement"
    only_for = "future"

    kind: Literal["cash_settlement"]
    method: Literal["variation_margin"] = figure("Paid as")
