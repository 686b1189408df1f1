"""One calendar that follows several products: their expiries, and the days on which their rules change."""

import re
from contextlib import suppress

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from rest_framework.request import Request

from calculators.bridge.feeds import CALENDAR, Occasion, calendar_file, change_events, expiry_events
from calculators.bridge.spec import Spec
from calculators.declared.expiries import EXPIRIES
from calculators.engine.calendar import months_on
from products.basics.dates import CHICAGO
from products.basics.params import Param, parse_flag, read_params
from products.basics.refusals import Invalid, NotInForce, NotOnFile
from products.pages.addresses import address
from products.pages.header import book_of
from products.web.api import Endpoint, documented, query
from products.web.asking import ASKING, open_book
from products.web.downloads import attachment

MAX_PRODUCTS = 50


def _parse_names(text: str) -> list[str]:
    if len(names := list(dict.fromkeys(re.findall(r"[^,; ]+", text)))) > MAX_PRODUCTS or not names:
        raise ValueError(f"Name from 1 to {MAX_PRODUCTS} products.")
    return names


_PARAMS = (
    Param("products", "Products", _parse_names, required=True, help="With commas between.", example="358A,359A"),
    Param("amendments", "Amendments", parse_flag, default=True, help="False leaves them out.", widget="checkbox"),
)


class Following(Endpoint):
    @documented(
        "calendar",
        "A year of expiries and rule changes of several products",
        None,
        (*_PARAMS, *ASKING),
        downloads=["text/calendar"],
    )
    def get(self, request: Request) -> HttpResponse:
        data = query(request, (*_PARAMS, *ASKING))
        asked, book = read_params(_PARAMS, data), open_book(data, request.user)
        if unknown := [name[:20] for name in asked["products"] if not book.codes_for(name)]:
            raise Invalid(f"There is no product with the code or symbol {', '.join(unknown)}.", "products")
        codes = list(dict.fromkeys(book.codes_for(name)[0] for name in asked["products"]))
        specs, events = [], list[Occasion]()
        # A subscription outlives its products, and one that has ended must not stop the others.
        for code in codes:
            with suppress(NotInForce, NotOnFile):
                spec = Spec(book.afresh(), book.product(code))
                specs += [spec, spec.future]
                if not spec.product.has_stopped(book.date):
                    events += expiry_events(spec, EXPIRIES.answer(spec))
        if asked["amendments"]:
            events += change_events(specs, months_on(book.date, -12))
        zones = {spec.exchange.zone for spec in specs} or {CHICAGO}
        feed = calendar_file(", ".join(codes), events, zones, book.date, months_on(book.date, 12))
        return attachment(feed, "rulebook.ics", CALENDAR)


def calendar_page(request: HttpRequest) -> HttpResponse:
    """Builds the address to subscribe to."""
    book = book_of(request)
    products = [product.content for product in book.products() if not product.content.has_stopped(book.date)]
    chosen = [product.code for product in products if product.code in request.GET.getlist("follow")][:MAX_PRODUCTS]
    path = address("/api/v1/calendar/", products=",".join(chosen)).replace("%2C", ",")
    url = f"{settings.PUBLIC_URL}{path}" if settings.PUBLIC_URL else request.build_absolute_uri(path)
    return render(request, "calendar.html", {"products": products, "chosen": chosen, "path": path, "url": url})
