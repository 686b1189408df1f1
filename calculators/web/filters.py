"""Filters and tags for showing answers."""

from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from calculators.bridge.declaration import Answer, Calculator
from calculators.bridge.spec import Spec
from calculators.declared import CALCULATORS
from calculators.declared.verdict import Check
from calculators.engine.expiries import Contract
from calculators.web.drawings.headroom import headroom_svg
from calculators.web.drawings.history import history_svg
from calculators.web.drawings.ladder import ladder_svg, strike_list
from products.basics.dates import parse_date
from products.basics.numbers import is_unnumbered
from products.basics.params import Param
from products.basics.values import Month, day_in_words, grouped
from products.basics.wording import anchor_of
from products.book.citations import Citation, Notice, rule_path
from products.book.on_date import Book
from products.book.versions import Rule
from products.pages.addresses import dated
from products.terms import KINDS
from products.terms.base import Borrowed

_TONES = {"passed": "good", "within": "good", "accountable": "warn", "failed": "bad", "over_limit": "bad"}

register = template.Library()
for drawing in (headroom_svg, history_svg, ladder_svg, strike_list):
    register.filter(drawing)


@register.filter
def priced(price: Decimal, spec: Spec) -> str:
    return spec.priced(price)


@register.filter
def premium(price: Decimal, spec: Spec) -> str:
    return spec.priced(price, premium=True)


@register.filter
def or_blank(price: Decimal | None) -> str:
    return "" if price is None else grouped(price)


@register.filter
def month_code(month: Month) -> str:
    return str(month)


@register.filter
def tone(outcome: str) -> str:
    """The style of a check's outcome or a position's status."""
    return _TONES.get(outcome, "")


@register.filter
def is_quiet(notice: Notice) -> bool:
    quiet = ("may_be_outdated", "carried_back", "recovered_wording", "reported")
    return notice.code in quiet or "reference_" in notice.code


@register.filter
def comma_or_stop(forloop: dict[str, Any]) -> str:
    """What follows an item of a list that ends its sentence."""
    return "." if forloop["last"] else ","


@register.simple_tag(takes_context=True)
def strikes_address(context: template.Context, answer: Answer, contract: Contract) -> str:
    page = dated(context, "product", answer.product, date=answer.date, month=contract.month, series=contract.series)
    return f"{page}#strikes"


def _link(url: str, paragraph: str | None, title: str, words: str) -> SafeString:
    """Opens in the pane beside the answer; without scripts, it leads to the rule's page."""
    anchor = f"#{anchor_of(paragraph)}" if paragraph else ""
    attributes = 'class="cite" href="{0}{1}" hx-get="{4}" hx-target="#rule-pane" hx-swap="innerHTML" title="{2}"'
    pane = f"{url}&{urlencode({'paragraph': paragraph})}" if paragraph else url
    return format_html(f"<a {attributes}>{{3}}</a>", url, anchor, title, words, pane)


@register.simple_tag(takes_context=True)
def cite_rule(context: template.Context, rule: Rule, paragraph: str = "") -> SafeString:
    header, number = context["header"], rule.content.number
    numbered = f"{number}{'.' * paragraph[:1].isalnum()}{paragraph}"
    words = rule.content.basis.capitalize() if is_unnumbered(number) else numbered
    return _link(f"{rule_path(rule)}{header.keep_on(header.date)}", paragraph, rule.content.title, words)


@register.simple_tag(takes_context=True)
def cite_check(context: template.Context, check: Check) -> SafeString:
    spec = context["spec"]
    return cite_rule(context, spec.book.rule(spec.version.exchange, check.rule), check.paragraph or "")


@register.simple_tag(takes_context=True)
def cite(context: template.Context, citations: list[Citation]) -> SafeString:
    """A link for each version of each rule, with its basis unless it is filed."""
    versions: dict[tuple[str, Any], list[Citation]] = {}
    for citation in sorted(citations, key=lambda citation: is_unnumbered(citation.rule)):
        versions.setdefault((citation.rule, citation.effective), []).append(citation)

    def one(first: Citation, *more: Citation) -> tuple[SafeString, SafeString | str]:
        words = first.rule.replace("-", " ")
        link = _link(first.url + context["header"].undated, None if more else first.paragraph, first.title, words)
        return link, "" if first.basis == "filed" else format_html(" <small>{}</small>", first.basis)

    return format_html_join(" ", '<span class="cited">{}{}</span>', (one(*found) for found in versions.values()))


@register.simple_tag
def calculators_driven_by(rule: Rule, book: Book) -> list[tuple[Calculator, str]]:
    """Each with a product that the rule governs."""
    terms = rule.content.terms
    kinds = {KINDS[kind] for term in terms for kind in (term.kinds if isinstance(term, Borrowed) else [term.kind])}
    named = {code for term in terms for code in (*term.products, *getattr(term, "eligible", ()))}
    chapter = book.products(rule.exchange, rule.content.chapter)
    products = [
        p
        for code in sorted(named)
        if code in book.edition.products and (p := book.edition.products[code].in_force(book.date))
    ]
    specs = [Spec(book, product) for product in products or chapter]
    found = []
    for calculator in (c for c in CALCULATORS.values() if kinds & set(c.terms)):
        code = next((spec.product.code for spec in specs if calculator.applies_to(spec)), "")
        if code or not specs or not calculator.product:
            found.append((calculator, code if calculator.product else ""))
    return found


def _is_unused(context: template.Context, param: Param) -> bool:
    """By the rules of this date. What says how to read a file goes with the file."""
    calculator = context.get("calculator")
    if calculator and param in calculator.file_params:
        return not context["takes_file"]
    return not param.applies(context.get("spec"))


@register.inclusion_tag("parts/param.html", takes_context=True)
def field(context: template.Context, param: Param, data: Any) -> dict[str, Any]:
    value, options = str(data.get(param.name, "")), param.options(context.get("spec"))
    if options is not None:
        value = value.lower() if value.lower() in options else value
        blank = {} if param.required else {"": param.blank if param.default is None else options[param.default]}
        options = blank | {key: label for key, label in options.items() if key != param.default or value == key}
        options |= {} if value in options else {value: value}
    echo, checked = "", False
    try:
        checked = param.widget == "checkbox" and param.parse(value)
        echo = day_in_words(parse_date(value)) if param.parse is parse_date else ""
    except ValueError:
        pass
    errors = (context.get("errors") or {}).get(param.name)
    return {
        "param": param,
        "value": value,
        "options": options,
        "checked": checked,
        "is_rewritten": param.name == context.get("rewritten"),
        "errors": errors,
        "is_unused": not errors and _is_unused(context, param),
        "label": param.label_in(context.get("spec")),
        "help": echo or param.help_in(context.get("spec")),
    }
