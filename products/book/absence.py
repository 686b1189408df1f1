"""Why something is not in the book on a date, in words that name the dates."""

import datetime as dt
from collections.abc import Iterable
from typing import Any

from products.basics.refusals import NotApplicable, NotInForce, NotOnFile, Refusal
from products.book.versions import Product, Timeline
from products.terms import KIND_OF
from products.terms.base import Borrowed, Term, choice_name
from products.terms.calendar import BusinessDays
from products.terms.contents import ChapterContent, ProductContent, RuleContent


def _not_in_force(name: str, timeline: Timeline[Any], date: dt.date) -> str:
    repeal = timeline.at(date)
    start = next((version for version in timeline.after(date) if not version.content.repealed), None)
    ended = f" It was repealed on {repeal.effective}." if repeal else ""
    starts = f" It takes effect{' again' if repeal else ''} on {start.effective}." if start else ""
    return f"{name} is not in force on {date}.{ended}{starts}"


def chapter_absent(timeline: Timeline[ChapterContent], date: dt.date) -> Refusal:
    repeal = timeline.at(date)
    chapter = (repeal or timeline.versions[0]).content
    other, role = (chapter.successor, "successor") if repeal else (chapter.predecessor, "predecessor")
    message = _not_in_force(f"Chapter {chapter.number}", timeline, date)
    return NotInForce(f"{message} Its {role} is Chapter {other}." if other else message)


def product_absent(timeline: Timeline[ProductContent], date: dt.date) -> Refusal:
    return NotInForce(_not_in_force(timeline.versions[0].content.code, timeline, date))


def rule_absent(timeline: Timeline[RuleContent], date: dt.date) -> Refusal:
    first = timeline.versions[0]
    # A footnoted revision shows that the rule is older than its first version here.
    if date < first.effective and any(month.first_day <= first.effective for month in first.content.revised):
        return NotOnFile(f"Rule {first.content.number} is on file from {first.effective}. Its earlier wording is not.")
    return NotInForce(_not_in_force(f"Rule {first.content.number}", timeline, date))


def term_absent(
    product: Product, kind: type[Term], family: str | None, date: dt.date, timelines: Iterable[Timeline[RuleContent]]
) -> Refusal:
    code, name = product.content.code, f"{product.content.name} ({product.content.code})"
    what = kind.title.lower() + (f" ({choice_name(family)})" if family else "")
    if kind.only_for not in (None, product.content.kind):
        return NotApplicable(f"Only {kind.only_for}s have terms for {what}, so there are none for {name}.")

    def gives_it(term: Term) -> bool:
        gives = KIND_OF[kind] in term.kinds if isinstance(term, Borrowed) else isinstance(term, kind)
        return (
            gives
            and code in (term.products or [code])
            and (not family or family in getattr(term, "families", [family]))
        )

    later = (rule for timeline in timelines for rule in timeline.after(date) if any(map(gives_it, rule.content.terms)))
    if first := min(later, key=lambda rule: rule.order, default=None):
        return NotOnFile(
            f"For {name}, the terms for {what} are on file from {first.effective}, in Rule {first.content.number}. "
            f"None are on file for {date}."
        )
    if (kind.if_absent or (NotApplicable if product.content.complete else NotOnFile)) is NotApplicable:
        return NotApplicable(f"The rules of {name} have no terms for {what}.")
    remedy = " Give the exchange a general chapter with a “Business days” term." * (kind is BusinessDays)
    return NotOnFile(f"For {name}, no rule on file gives the {what} on {date}.{remedy}")
