"""Filters and tags that every template has."""

import datetime as dt

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from products.basics import values
from products.basics.dates import CHICAGO, today
from products.basics.numbers import is_unnumbered
from products.basics.redline import redline
from products.basics.references import reference_in_words, submission_number, titled
from products.basics.wording import anchor_of
from products.book.citations import rule_path
from products.book.edition import current_edition
from products.book.on_date import Book
from products.book.versions import Rule
from products.models import Change, Subject
from products.pages.header import Header
from products.pages.markup import Linker, redline_html, wording_html
from products.terms.base import choice_name
from products.terms.figures import term_table

register = template.Library()
for function in (
    rule_path,
    term_table,
    choice_name,
    anchor_of,
    is_unnumbered,
    values.grouped,
    values.plain,
    values.clock,
):
    register.filter(function)
register.filter("named", reference_in_words)
register.filter(submission_number)
register.filter(titled)
register.filter("money", values.dollars)
register.filter("in_words", values.day_in_words)
register.filter("redline", redline_html)


@register.filter
def day(date: dt.date) -> str:
    return f"{date:%a} {date.day} {date:%b %Y}"


@register.filter
def instant(at: dt.datetime) -> str:
    local = at.astimezone(CHICAGO)
    return f"{local.day} {local:%b %Y, %H:%M:%S %Z}"


@register.filter
def redline_from(new: str | None, old: str | None) -> SafeString:
    return redline_html(redline(old or "", new or ""))


@register.filter
def unmarked(text: str) -> SafeString:
    return redline_html(redline(text, text), fold=False)


@register.filter
def exchange_name(code: str, header: Header | None = None) -> str:
    book = header.shown if header else Book(current_edition(), today())
    if code in book.edition.exchanges:
        return book.exchange(code).name
    # The amendment that opens it is a draft, or was withdrawn.
    opening = Change.objects.filter(subject=Subject.EXCHANGE, number=code).order_by("pk").last()
    return opening.content["name"] if opening else code


@register.filter
def product_name(code: str, header: Header) -> str:
    timeline = header.shown.edition.products.get(code)
    return timeline.at_or_first(header.date).content.name if timeline else code


@register.filter
def heading(rule: Rule) -> SafeString:
    number, title = rule.content.number, rule.content.title
    return (
        format_html("{}", title)
        if is_unnumbered(number)
        else format_html('<span class="number">{}</span> {}', number, title)
    )


def _linker(context: template.Context, exchange: str) -> Linker:
    return Linker(context["header"].shown.edition, exchange, context["header"].keep)


@register.simple_tag(takes_context=True)
def wording(context: template.Context, rule: Rule, which: str, prefix: str = "") -> SafeString:
    page = (
        f"{rule_path(rule)}{context['header'].keep_on(context['header'].date)}" if prefix not in ("", "plain-") else ""
    )
    notes = rule.content.notes if which == "text" else ()
    return wording_html(rule.wording(which), _linker(context, rule.exchange), prefix, page, notes)


@register.simple_tag(takes_context=True)
def linked(context: template.Context, text: str, exchange: str = "") -> SafeString:
    return _linker(context, exchange)(text, gloss=False)


@register.simple_tag(takes_context=True)
def glossed(context: template.Context, sentences: list[str]) -> list[SafeString]:
    return list(map(_linker(context, ""), sentences))
