from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render

from products.accounts.access import requires
from products.amendments.leftovers import leftovers
from products.audit.trail import AMENDMENT, EXCHANGE, FILTERS, Trail
from products.audit.verify import verify
from products.basics.dates import parse_date, parse_instant, today
from products.basics.params import Param, read_params
from products.basics.redline import redline
from products.basics.refusals import Invalid
from products.models import Role, User
from products.pages.audit.export import export
from products.pages.audit.then_and_now import words_at
from products.pages.header import header_of
from products.web.api import PAGE

PER_PAGE = 30
FORMAT = Param("format", "Format", choices={"csv": "CSV", "json": "JSON"}, help="Downloads all that match.")
_HEAD = Param("head", "A head digest that you noted earlier", default="")
_MOMENT = (
    Param("page", "Page", required=True, help="Paste its address."),
    Param("date", "Date asked about", parse_date),
    Param("moment", "As known at", parse_instant, required=True, help="Such as 2026-01-31 09:00, Chicago time."),
)


@requires(Role.AUDITOR)
def trail_page(request: HttpRequest, user: User) -> HttpResponseBase:
    header, context = header_of(request), {"filters": FILTERS}
    try:
        asked = read_params((*FILTERS, AMENDMENT, EXCHANGE, PAGE, FORMAT), request.GET)
    except Invalid as invalid:
        return render(request, "audit/trail.html", context | {"errors": invalid.fields}, status=400)
    trail, page = Trail(asked), asked["page"]
    if asked["format"]:
        return export(trail, asked["format"])
    count = len(trail)
    found = {
        "count": count,
        "events": trail[(page - 1) * PER_PAGE : page * PER_PAGE],
        "exports": {label: header.here(format=kind) for kind, label in (FORMAT.choices or {}).items()},
    }
    return render(request, "audit/trail.html", context | found | header.pager(page, page * PER_PAGE < count))


@requires(Role.AUDITOR)
def integrity_page(request: HttpRequest, user: User) -> HttpResponse:
    try:
        found, errors = verify(read_params([_HEAD], request.GET)["head"]), {}
    except Invalid as invalid:
        found, errors = verify(), invalid.fields
    return render(
        request,
        "audit/integrity.html",
        {"found": found, "param": _HEAD, "errors": errors, "leftovers": [] if found.faults else leftovers()},
        status=400 if errors else 200,
    )


@requires(Role.AUDITOR)
def known_at_page(request: HttpRequest, user: User) -> HttpResponse:
    data = {"page": "/products/358A/"} | request.GET.dict()
    context: dict[str, Any] = {"params": _MOMENT, "data": data}
    try:
        path, query = _split(data["page"])
        # A pasted address may carry its own date and moment.
        data |= {
            "date": data.get("date") or query.get("date", ""),
            "moment": data.get("moment") or query.get("known_at", ""),
        }
        if data["moment"] or "moment" in request.GET:
            asked = read_params(_MOMENT, data)
            query = {k: v for k, v in query.items() if k not in ("known_at", "draft")} | {
                "date": asked["date"] or today()
            }
            now, then = (
                f"{path}?{urlencode(query | more)}" for more in ({}, {"known_at": asked["moment"].isoformat()})
            )
            blocks = redline(words_at(request, then), words_at(request, now))
            differs = any(block.kind != "same" for block in blocks)
            context |= {"then": then, "now": now, "moment": asked["moment"], "blocks": blocks, "differs": differs}
    except Invalid as invalid:
        return render(request, "audit/known_at.html", context | {"errors": invalid.fields}, status=400)
    return render(request, "audit/known_at.html", context)


def _split(address: str) -> tuple[str, dict[str, Any]]:
    try:
        parts = urlsplit(address.strip())
    except ValueError:
        raise Invalid("That is not an address.", "page") from None
    return parts.path, dict(parse_qsl(parts.query))
