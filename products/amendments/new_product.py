"""A new product, started from nothing but its main terms."""

import datetime as dt
from collections.abc import Mapping
from typing import Any, Literal

from products.amendments.copying import NewProduct
from products.amendments.ledger import AnyContent
from products.amendments.opening import code_taken
from products.basics.refusals import Invalid
from products.book.on_date import Book
from products.book.versions import Timeline
from products.terms import Terms
from products.terms.base import Amount, Code, Name, RuleNumber, Term, figure
from products.terms.calendar import Series, Underlying
from products.terms.contents import ChapterContent, Content, ProductContent, RuleContent, validated
from products.terms.expiry_day import ExerciseStyle

_NO_COPY = {"sibling": ("",)}
_OPTION = _NO_COPY | {"kind": ("option",)}
STANDARD_SERIES = {
    "future": {"series": "future", "name": "Future", "family": "future"},
    "option": {"series": "quarterly", "name": "Standard option", "family": "quarterly"},
}
# What a product needs before it has expiries and prices.
MAIN_TERMS = [{"kind": "series"} | STANDARD_SERIES["future"], {"kind": "trading_unit"}, {"kind": "ticks"}]


class ProductOutline(Content):
    sibling: Code | None = figure(
        "Copy of", None, about="A product that it is like, such as 358A. Leave empty to start from nothing."
    )
    code: Code = figure("New code", about="Such as ZC, or its chapter's number.")
    name: Name = figure("Name")
    chapter: Code | None = figure("Chapter", None, about="The code, unless given.", when=_NO_COPY)
    example_price: Amount | None = figure(
        "Example price", None, about="A plausible level of the future.", form_unit="points", lt=10**6
    )
    kind: Literal["future", "option"] = figure("Kind", "future", when=_NO_COPY)
    underlying: Code | None = figure("Underlying future", None, about="Add a new one before its options.")
    future: Literal["same_month", "next_delivery_month", "first_still_to_settle"] = figure(
        "Each option's future", "first_still_to_settle", when=_OPTION
    )
    style: Literal["american", "european"] = figure("Exercise style", "american", when=_OPTION)
    index: Name | None = figure("Index or market", None, about="Products are grouped by this.", rare=True)
    rule: RuleNumber | None = figure(
        "Rule that gives its terms", None, about="Such as 10102.", when=_NO_COPY, rare=True
    )
    symbol: Code | None = figure("Symbol", None, when=_NO_COPY, rare=True)
    quotation: Literal["decimal", "treasury"] = figure(
        "Prices", "decimal", about="Treasury: in 32nds and 64ths.", when=_NO_COPY, rare=True
    )
    terms: Terms = figure("Its terms", (), when=_NO_COPY)

    @classmethod
    def matters(cls, name: str, values: Mapping[str, Any]) -> bool:
        if name == "underlying":
            return bool(values["sibling"]) or values["kind"] == "option"
        return super().matters(name, values)

    @property
    def as_a_copy(self) -> NewProduct:
        return NewProduct(**{name: getattr(self, name) for name in NewProduct.model_fields})


def _is_taken(timeline: Timeline[Any] | None, date: dt.date) -> bool:
    return bool(timeline and (timeline.in_force(date) or timeline.after(date)))


def _check(book: Book, exchange: str, asked: ProductOutline, chapter: str) -> None:
    edition, faults = book.edition, {}
    if taken := code_taken(edition, exchange, asked.code):
        faults["code"] = taken
    elif _is_taken(edition.products.get(asked.code), book.date):
        faults["code"] = f"{asked.code} is already a product."
    elif any(not term.products for rule in book.rules(exchange, chapter) for term in rule.content.terms):
        faults["chapter"] = f"The terms of chapter {chapter} would govern this product too. Give it one of its own."
    if asked.rule and _is_taken(edition.rule(exchange, asked.rule), book.date):
        faults["rule"] = f"Rule {asked.rule} is in the book already."
    future = (edition.products.get(asked.underlying or "") or Timeline([])).in_force(book.date)
    if asked.kind == "option" and not (future and (future.exchange, future.content.kind) == (exchange, "future")):
        faults["underlying"] = "Give the code of a future of this exchange."
    if not asked.example_price:
        faults["example_price"] = "This is needed."
    if faults:
        raise Invalid.of({name: [fault] for name, fault in faults.items()})


def _terms(asked: ProductOutline) -> list[Term]:
    """An option's series also need a future and a style."""
    if asked.kind == "future":
        return list(asked.terms)
    series = [one for term in asked.terms for one in (term, *term.implied) if isinstance(one, Series)]
    families = list(dict.fromkeys(one.family for one in series)) or ["quarterly"]
    return [
        *asked.terms,
        validated(Underlying, {"kind": "underlying", "families": families, "future": asked.future}),
        validated(ExerciseStyle, {"kind": "exercise_style", "families": families, "style": asked.style}),
    ]


def from_nothing(book: Book, exchange: str, asked: ProductOutline) -> list[AnyContent]:
    """Its chapter, unless it joins one; the product; and last, one rule that holds its terms."""
    chapter = asked.chapter or asked.code
    _check(book, exchange, asked, chapter)
    joins = (book.edition.chapters.get((exchange, chapter)) or Timeline([])).in_force(book.date)
    terms = [term.model_copy(update={"products": (asked.code,)}) if joins else term for term in _terms(asked)]
    product = asked.model_dump(include={"code", "name", "kind", "quotation", "example_price"}) | {
        "chapter": chapter,
        "index": asked.index or asked.name.removesuffix(" futures").removesuffix(" options"),
        "underlying": asked.underlying or "",
        "symbols": [{"root": asked.symbol}] if asked.symbol else [],
    }
    rule = {
        "chapter": chapter,
        "number": asked.rule or f"{chapter}-{asked.code.lower() if joins else 'specification'}",
        "title": f"Contract terms of {asked.name}",
        "summary": "\n\n".join(term.sentence for term in terms),
        "terms": terms,
    }
    own = [] if joins else [ChapterContent(number=chapter, title=asked.name)]
    return [*own, validated(ProductContent, product), validated(RuleContent, rule)]
