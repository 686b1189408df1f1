"""A reference to a dead product does not pass to its number's next owner."""

import datetime as dt

import pytest

from products.book.edition import current_edition
from products.book.on_date import Book
from products.terms.prices import SettlementSource
from tests.drafts import body, post, published, rule, step
from tests.support import calculate, result

pytestmark = pytest.mark.usefixtures("filed_book")
REUSED = "2019-05-06"
MICRO = {"code": "353", "chapter": "353", "name": "Micro S&P 500 futures", "kind": "future", "index": "S&P 500"}


def settles_to(date):
    book = Book(current_edition(), dt.date.fromisoformat(date))
    return (term := book.find(book.product("353"), SettlementSource)) and term.source


def dangling_after(editor, admin, **details):
    made = post(editor, "amendments/", **body(**details))
    step(editor, made["id"], "submit")
    assert step(admin, made["id"], "publish", acknowledge=True)["status"] == "published"
    return " ".join(warning["message"] for warning in made["warnings"] if warning["code"] == "broken_reference")


def test_a_repeal_and_a_reuse_list_what_dangles_and_nothing_passes_on(editor, admin):
    repeal = {"chapters": [{"number": "353", "repealed": True}]}
    reuse = {"chapters": [{"number": "353", "title": "Micro"}], "products": [MICRO | {"example_price": "2900"}]}
    for listed in (dangling_after(editor, admin, **repeal), dangling_after(editor, admin, **reuse, effective=REUSED)):
        for named in ("Rule 813", "Rule 353A01.F", "Product 353A"):
            assert f"{named} names product 353 in its" in listed
    assert (settles_to("2014-01-26"), settles_to(REUSED)) == ("362", None)
    assert calculate("expiries", product="353A", date=REUSED)["code"] == "not_in_force"
    held = result("positions", "product,month,type,quantity\n353,2019-06,future,9000", date=REUSED)
    assert (held["groups"], [row["product"] for row in held["unchecked"]]) == ([], ["353"])

    published(editor, admin, {"rule": "813", "title": "Settlement"}, effective="2020-01-02")
    terms = [term | {"source": "358"} if term["products"] == ["353"] else term for term in rule("813")["terms"]]
    published(editor, admin, {"rule": "813", "terms": terms}, effective="2021-01-04")
    assert (settles_to("2020-01-02"), settles_to("2021-01-04")) == (None, "358")
