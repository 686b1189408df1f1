"""The pages and the route for stored prices."""

import datetime as dt
import secrets
from collections.abc import Mapping
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.utils import timezone
from django_htmx.http import HttpResponseClientRedirect
from pydantic import BaseModel
from rest_framework.request import Request

from calculators.bridge.declaration import Upload
from calculators.bridge.price_import import PARAMS, REASON, ContractRead, FileRead, PriceImport
from calculators.inputs.price_files import PRICES
from products import models
from products.accounts.access import check_role, requires
from products.amendments.drafting import file_name
from products.basics.dates import parse_date, parse_month
from products.basics.params import Param, flag, read_params, refuse_unknown
from products.basics.refusals import Invalid, NotFound, TooLarge
from products.book.on_date import Book
from products.models import Role, User
from products.models.database import writing
from products.pages.header import book_of, header_of
from products.prices.listing import PriceList, StoredContract, StoredDay
from products.web.api import PAGE, Endpoint, Paged, documented, paged, param_schema, query, reply
from products.web.asking import KNOWN_AT, open_book

FILTERS = (
    Param("product", "Future", help="Its code or symbol.", example="358"),
    Param("month", "Contract month", parse_month, example="2010-09"),
    Param("from", "From", parse_date, example="2010-07-01"),
    Param("to", "Through", parse_date, example="2010-07-31"),
)
_SENT = (*PARAMS, REASON, flag("preview", "Preview", "Only say what was read. Nothing is saved."))
_KEPT = dt.timedelta(days=1)


def _listed(book: Book, data: Mapping[str, Any]) -> PriceList:
    asked = read_params(FILTERS, data)
    codes = book.codes_for(asked["product"], "future") if asked["product"] else [""]
    if not codes:
        raise Invalid("There is no product with that code or symbol.", "product")
    future = codes[0] and (book.edition.products[codes[0]].at_or_first(book.date).content.underlying or codes[0])
    return PriceList(book.prices, future, asked["month"], asked["from"], asked["to"])


def _sent(request: Any) -> list[Upload]:
    return [Upload(file_name(file.name), file.read()) for file in request.FILES.getlist("file")]


def _stage(request: HttpRequest, user: User) -> HttpResponse:
    """The files wait in the database while their reading is looked over."""
    if not (files := _sent(request)):
        raise Invalid("Choose a file.", "file")
    batch = f"prices-{secrets.token_hex(4)}"
    with writing():
        models.Upload.objects.filter(batch__startswith="prices-", at__lt=timezone.now() - _KEPT).delete()
        for file in files:
            models.Upload.objects.create(user=user, batch=batch, name=file.name, data=file.data)
    redirect = HttpResponseClientRedirect if request.headers.get("HX-Request") else HttpResponseRedirect
    return redirect(f"/prices/uploads/{batch}/")


def _by_product(contracts: list[StoredContract]) -> dict[str, list[StoredContract]]:
    found: dict[str, list[StoredContract]] = {}
    for contract in contracts:
        found.setdefault(contract.product, []).insert(0, contract)
    return found


def prices_page(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        return _stage(request, check_role(request.user, Role.EDITOR))
    context: dict[str, Any] = {"filters": FILTERS, "layout": PRICES}
    try:
        prices, number = _listed(book_of(request), request.GET), read_params([PAGE], request.GET)["page"]
    except Invalid as invalid:
        return render(request, "prices/list.html", context | {"errors": invalid.fields}, status=400)
    if any(request.GET.get(param.name) for param in FILTERS[1:]):
        page: Any = Paginator(prices, 100).get_page(number)  # type: ignore[arg-type]
        context |= {"page": page} | header_of(request).pager(page.number, page.has_next())
    else:
        context["products"] = _by_product(prices.contracts)
    return render(request, "prices/list.html", context)


def summary(contracts: list[ContractRead], saved: bool) -> str:
    if not saved:
        return "Nothing is new: these prices are already stored."
    added, corrected = sum(c.added for c in contracts), sum(c.corrected for c in contracts)
    return f"Stored. Days added: {added:,}. Days corrected: {corrected:,}. Contracts read: {len(contracts):,}."


@requires(Role.EDITOR)
def upload_page(request: HttpRequest, user: User, batch: str) -> HttpResponse:
    """What was read, before anything is saved."""
    staged = models.Upload.objects.filter(batch=batch, batch__startswith="prices-", user=user).order_by("pk")
    if not (files := [Upload(name, bytes(data)) for name, data in staged.values_list("name", "data")]):
        raise NotFound("Those files have been saved, or are over a day old. Add them again.")
    context: dict[str, Any] = {"params": PARAMS, "reason": REASON, "names": [file.name for file in files]}
    try:
        read = PriceImport(files, request.GET)
        contracts = read.preview()
        corrected = sum(contract.corrected for contract in contracts)
        context |= {"files": read.files, "contracts": contracts, "corrected": corrected}
        if request.method == "POST":
            if not (reason := read_params([REASON], request.POST)["reason"]) and corrected:
                raise Invalid("Say why the stored prices are wrong.", "reason")
            with writing():
                messages.success(request, summary(*read.save(user.username, reason or "")))
                staged.delete()
            return HttpResponseRedirect("/prices/")
    except (Invalid, TooLarge) as refusal:
        context["errors"] = getattr(refusal, "fields", None) or {"file": [refusal.message]}
        return render(request, "prices/upload.html", context, status=refusal.status)
    return render(request, "prices/upload.html", context)


class PricePage(Paged[StoredDay]):
    pass


class PricesRead(BaseModel):
    saved: bool
    added: int
    corrected: int
    contracts: list[ContractRead]
    files: list[FileRead]


_FORM: dict[str, Any] = {
    "type": "object",
    "properties": {"file": {"type": "string", "format": "binary"}, **{p.name: param_schema(p) for p in _SENT}},
    "required": ["file"],
}


class Prices(Endpoint):
    roles = {"POST": Role.EDITOR}

    @documented("prices", "Stored prices", PricePage, (*FILTERS, KNOWN_AT, PAGE))
    def get(self, request: Request) -> HttpResponse:
        data = query(request, (*FILTERS, KNOWN_AT, PAGE))
        prices = _listed(open_book(data, request.user), data)
        return reply(PricePage(**paged(request, prices, read_params([PAGE], data)["page"])))

    @documented("add-prices", "Add or correct prices", PricesRead, status=201, request={"multipart/form-data": _FORM})
    def post(self, request: Request) -> HttpResponse:
        data = query(request, _SENT).copy()
        data.update(request.POST)
        refuse_unknown(data, _FORM["properties"])
        asked, read = read_params(_SENT[-2:], data), PriceImport(_sent(request), data)
        if asked["preview"]:
            contracts, saved = read.preview(bool(asked["reason"])), False
        else:
            contracts, saved = read.save(request.user.get_username(), asked["reason"] or "")
        added, corrected = sum(c.added for c in contracts), sum(c.corrected for c in contracts)
        return reply(
            PricesRead(saved=saved, added=added, corrected=corrected, contracts=contracts, files=read.files), 201
        )
