"""Adding a product on one page: to a draft, or with an amendment and perhaps an exchange of its own."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect

from products.accounts.access import requires
from products.amendments.copying import copy_product
from products.amendments.drafting import Details, Draft, editing, fetch
from products.amendments.new_exchange import ExchangeChoice, NewAmendment
from products.amendments.new_product import MAIN_TERMS, STANDARD_SERIES, ProductOutline, from_nothing
from products.amendments.trying import tried
from products.basics.dates import today
from products.basics.refusals import Conflict, Invalid
from products.models import Amendment, Role, User
from products.pages.editing.forms import state_of
from products.pages.editing.live import LiveForm
from products.terms.contents import RuleContent

# So that the terms can be previewed before the rest is typed.
_STAND_INS = {"code": "NEW", "name": "the new product", "example_price": 100}
_DETAILS = {
    "exchange_name": "New",
    "time_zone": "UTC",
    "holidays": "none",
    "reference": "-",
    "title": "-",
    "reason": "-",
}


class _WithAmendment(ProductOutline, NewAmendment):
    pass


def _add(draft: Draft, asked: ProductOutline) -> str:
    """Says what is left to do."""
    if asked.sibling:
        copy_product(draft, asked.as_a_copy)
        return "The product is in the draft. Go through its rules: their wording is still its sibling's."
    for content in from_nothing(tried(draft.amendment, []), draft.amendment.exchange, asked):
        draft.put(content)
    return "The product is in the draft. Its rule is worded from its terms, and you can reword it."


def _save(form: LiveForm[Any], user: User, pk: int | None) -> HttpResponse:
    asked = form.content()
    with editing(pk, user) if pk else asked.started(user) as draft:
        left = _add(draft, asked)
    messages.success(form.request, left)
    return HttpResponseRedirect(draft.amendment.get_absolute_url())


def _preview(form: LiveForm[Any], amendment: Amendment | None) -> None:
    asked = form.so_far(_STAND_INS | ({} if amendment else _DETAILS | {"effective": today()}))
    if not asked or asked.sibling:
        return
    try:
        opening = [] if amendment else asked.opening()
        amendment = amendment or asked.details().write_to(Amendment())
        contents = from_nothing(tried(amendment, opening), amendment.exchange, asked)
    except Invalid as invalid:
        form.clashes = invalid.fields
        return
    assert isinstance(contents[-1], RuleContent)
    form.preview(tried(amendment, [*opening, *contents]), amendment.exchange, contents[-1])


def _section_of(name: str) -> str:
    if name in ExchangeChoice.model_fields:
        return "exchange"
    return "details" if name in Details.model_fields else "terms" if name == "terms" else "product"


@requires(Role.EDITOR)
def new_product_page(request: HttpRequest, user: User, pk: int | None = None) -> HttpResponse:
    amendment, initial = fetch(pk) if pk else None, {"exchange": "cme", "terms": MAIN_TERMS}
    form: LiveForm[Any] = LiveForm(request, ProductOutline if amendment else _WithAmendment, initial)
    for term in form.state["terms"]:
        if any(standard.items() <= term.items() for standard in STANDARD_SERIES.values()):
            term |= STANDARD_SERIES.get(form.state["kind"], {})
    if form.wants_saving:
        try:
            return _save(form, user, pk)
        except (Invalid, Conflict) as refusal:
            form.refusal = refusal
    # They are not posted while it is a copy.
    form.state["terms"] = form.state["terms"] or state_of(ProductOutline, initial)["terms"]
    _preview(form, amendment)
    for row in form.term_rows:
        row.is_open = True
    form.term_rows[0].fold("series", "name", "family")
    sections: dict[str, list[Any]] = {}
    for control in form.controls:
        sections.setdefault(_section_of(control.name), []).append(control)
    return form.response("amendments/new_product.html", {"amendment": amendment, "sections": sections})
