"""A new product, started from a copy of a sibling's chapter."""

import datetime as dt
from typing import Any

from products.amendments.drafting import Draft
from products.basics.refusals import Invalid, Refusal
from products.book.comparison import renamed_terms, renamer
from products.book.on_date import Book
from products.book.versions import Product
from products.terms import KINDS, dump_terms
from products.terms.base import Amount, Code, Name, figure
from products.terms.contents import ChapterContent, Content, ProductContent, RuleContent, validated


class NewProduct(Content):
    sibling: Code = figure("Copy of", about="The code of the product that it is most like, such as 358A.")
    code: Code = figure("New code", about="Also the number of its chapter.")
    name: Name = figure("Name")
    index: Name | None = figure("Index or market", None, about="The sibling's, unless given.")
    underlying: Code | None = figure(
        "Underlying future", None, about="The sibling's, unless given. Add a new one first."
    )
    example_price: Amount | None = figure("Example price", None, about="The sibling's, unless given.", lt=10**6)


def _own(term: dict[str, Any], new: ProductContent, book: Book, future: Product | None) -> dict[str, Any]:
    """A copy must not share its sibling's symbols or position limit, nor go on borrowing from its future."""
    term = {name: value for name, value in term.items() if name not in ("products", "symbol")}
    if term["kind"] == "position_limit":
        counts = [{"product": code} for code in (new.code, new.underlying) if code]
        term |= {"group": f"p{new.code}".lower(), "name": new.name, "counts": counts, "shared_with": []}
    if term["kind"] == "borrowed" and future and (stated := book.stated(future, KINDS[term["kinds"][0]])):
        term["rule"] = stated[0].sources[-1][0].content.number
    return term


def copy_product(draft: Draft, asked: NewProduct) -> None:
    book, exchange = Book(draft.edition, draft.amendment.effective_date or dt.date.max), draft.amendment.exchange

    def named(code: str, field: str, prefer: str) -> Product:
        try:
            found = book.product(code, prefer)
        except Refusal as refusal:
            raise Invalid(refusal.message, field) from None
        if found.exchange != exchange or (prefer == "future" and found.content.kind != prefer):
            raise Invalid(f"Give {'a future' if prefer == 'future' else 'a product'} of this exchange.", field)
        return found

    old = named(asked.sibling, "sibling", "option").content
    taken = book.edition.products.get(asked.code), book.edition.chapters.get((exchange, asked.code))
    if any(timeline and (timeline.in_force(book.date) or timeline.after(book.date)) for timeline in taken):
        raise Invalid(f"{asked.code} is already a product or a chapter.", "code")
    future = named(asked.underlying or old.underlying, "underlying", "future") if old.underlying else None
    given = asked.model_dump(include={"code", "name", "index", "example_price"}, exclude_none=True)
    given |= {"chapter": asked.code, "underlying": future.content.code if future else "", "symbols": ()}
    new = validated(ProductContent, dict(old) | given | {"last_traded": None, "last_traded_source": ""})
    rename = renamer([old.code, old.underlying], [new.code, new.underlying], [])
    shares_chapter = len(book.products(exchange, old.chapter)) > 1
    copies = []
    for rule in (rule.content for rule in book.rules(exchange, old.chapter)):
        terms = [term for term in rule.terms if old.code in (term.products or [old.code])]
        if terms or not shares_chapter:
            number = rule.number.removeprefix(old.chapter) if not shares_chapter else f"-{rule.number}"
            fields = {
                "chapter": new.code,
                "number": f"{new.code}{number}",
                "title": rule.title,
                "summary": rename(rule.summary or rule.text),
                "terms": [_own(term, new, book, future) for term in renamed_terms(dump_terms(terms), rename)],
                "basis": "assumed" if rule.basis == "assumed" else "filed",
            }
            copies.append(validated(RuleContent, fields))
    draft.put(ChapterContent(number=new.code, title=new.name))
    draft.put(new)
    for copy in copies:
        draft.put(copy)
