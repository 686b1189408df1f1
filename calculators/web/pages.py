"""The calculators' pages."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculators.bridge.declaration import Calculator
from calculators.bridge.filling import storable
from calculators.bridge.spec import Spec
from calculators.bridge.stored import priced_as
from calculators.declared import CALCULATORS
from calculators.inputs.tables.reading import Misread
from calculators.web.api import download, upload_in
from calculators.web.file_form import preview, take_menus, to_carry
from products.basics.refusals import Invalid, NotFound, Refusal
from products.book.on_date import Book
from products.book.versions import Product
from products.pages.header import CLOCKS, book_of, header_of
from products.pages.reading import Shown
from products.web.asking import DATE
from products.web.downloads import CSV, attachment

# Past this many products, checking each one's terms would load the whole book.
_MOST_TO_CHECK = 100


def _named(name: str) -> Calculator:
    if name not in CALCULATORS:
        raise NotFound(f"There is no calculator called {name[:40]}.")
    return CALCULATORS[name]


def index_page(request: HttpRequest) -> HttpResponse:
    book_of(request)
    return render(request, "calculators/index.html", {"calculators": CALCULATORS.values()})


def _products(calculator: Calculator, book: Book) -> list[Product]:
    found = [p for p in book.products() if calculator.terms[0].only_for in (None, p.content.kind)]
    return found if len(found) > _MOST_TO_CHECK else [p for p in found if calculator.applies_to(Spec(book, p))]


def _code(calculator: Calculator, data: Mapping[str, Any], products: list[Product]) -> str:
    codes = [product.content.code for product in products]
    return str(data.get("product") or (calculator.product if calculator.product in codes or not codes else codes[0]))


def _example(calculator: Calculator, book: Book, data: Mapping[str, Any], products: list[Product]) -> dict[str, str]:
    book = book.afresh()
    if not calculator.product:
        return calculator.example_for(book)
    code = _code(calculator, data, products)
    with suppress(Refusal):
        spec = calculator.spec(book, code)
        return _with_stored_prices(calculator, spec, {"product": code} | calculator.example_for(spec))
    return {"product": code}


def _with_stored_prices(calculator: Calculator, spec: Spec, example: dict[str, str]) -> dict[str, str]:
    """An example does without invented prices where stored ones serve."""
    invented = {param.name for param in storable(calculator.params, spec)} | (
        {"text"} if calculator.stored_for_file else set()
    )
    if invented and priced_as(spec):
        real = {name: value for name, value in example.items() if name not in invented}
        with suppress(Refusal):
            answer = calculator.ask(spec.book.afresh(), real, upload_in(real))[1]
            return real if answer.prices or calculator.stored_for_file else example
    return example


def leading_rule(calculator: Calculator, book: Book) -> Shown | None:
    """The cited rule that states the calculator's main term, at its paragraph if only one was used."""
    read = book.trace.read
    stating = (r for kind in calculator.terms for r, _ in read if any(type(t) is kind for t in r.content.terms))
    if not (rule := next(stating, next(iter(book.trace.rules), None))):
        return None
    used = [(paragraph, date) for (cited, paragraph), date in read.items() if cited is rule]
    paragraphs = tuple(paragraph for paragraph, _ in used)
    return Shown(book.on(used[0][1]), rule, "" if paragraphs[1:] else paragraphs[0], paragraphs)


def _addressable(data: Mapping[str, Any]) -> dict[str, str]:
    """What belongs in the page's address. A user's rows never do."""
    return {k: v for k, v in data.items() if v and isinstance(v, str) and k not in ("text", "file", "format")}


def _links(calculator: Calculator, typed: dict[str, str], book: Book) -> dict[str, Any]:
    """A download's address has a date only if one was typed, so that a calendar feed follows today."""
    api, dated = f"/api/v1{calculator.path}", urlencode(typed | {"date": book.date} if calculator.dated else typed)
    files = [(d.label, f"{api}?{urlencode(typed | {'format': kind})}") for kind, d in calculator.downloads.items()]
    return {
        "download_links": [*files, ("JSON", f"{api}?{dated}")],
        "sample_url": f"{calculator.path}sample.csv?{dated}",
    }


def calculator_page(request: HttpRequest, name: str) -> HttpResponse:
    calculator, header = _named(name), header_of(request)
    data: dict[str, Any] = request.GET.dict() | request.POST.dict() | request.FILES.dict()
    data.pop("csrfmiddlewaretoken", None)
    if not calculator.dated:
        data.pop("date", None)
    rewritten = "columns" * take_menus(calculator, data)
    header.path = request.path
    header.query = request.GET.dict() | _addressable(data)
    if header.fault and not header.date_error:
        raise header.fault
    book = header.shown
    products = _products(calculator, book) if calculator.product else []
    is_example = not set(data) - {"product", *CLOCKS}
    # An address cannot carry a file, so a link opens on the sample. Its `columns` are kept for the user's own.
    is_link = request.method != "POST" and calculator.needs_file and not data.get("text")
    if is_link and calculator.stored_for_file:
        with suppress(Refusal):
            is_link = not priced_as(calculator.spec(book.afresh(), str(data.get("product", ""))))
    if is_example:
        data = _example(calculator, book, data, products) | {key: value for key, value in data.items() if value}
    elif is_link:
        example, is_example = _example(calculator, book, data, products), True
        data = {name: example[name] for name in ("unknown", "text") if name in example} | _addressable(data)
    context: dict[str, Any] = {"calculator": calculator, "products": products, "data": data, "is_example": is_example}
    context |= {"params": (*[DATE] * calculator.dated, *calculator.params), "rewritten": rewritten}
    if calculator.dated and is_example:
        data.setdefault("date", str(book.date))
    spec, status = None, 200
    with suppress(Refusal):
        spec = calculator.spec(book.afresh(), str(data.get("product", "")))
    try:
        calculator.check_names(data)
        upload = upload_in(data)
        context["carried"] = to_carry(upload) if data.get("file") and "HX-Request" not in request.headers else ""
        asked = data | {param.name: "" for param in calculator.file_params if is_link}
        answered, answer = calculator.ask(header.book, asked, upload)
        if data.get("format") in calculator.downloads:
            return download(calculator, answered, answer, data["format"])
        context |= {"answer": answer, "result": answer.result, "shown": leading_rule(calculator, book)}
        context |= preview(calculator.file, answer.file)
    except Refusal as refusal:
        errors = refusal.fields if isinstance(refusal, Invalid) else {}
        beside = {
            "file",
            *(param.name for param in calculator.all_params if param.name not in ("known_at", "draft", "format")),
        }
        context |= {"refusal": refusal, "errors": errors, "all_beside": errors and errors.keys() <= beside}
        if isinstance(refusal, Misread):
            context |= preview(calculator.file, refusal.reading, refusal.doubted)
        status = refusal.status
    typed, context["takes_file"] = _addressable(data), calculator.takes_file(spec)
    context |= {"spec": spec, "result_template": f"calculators/results/{name}.html"} | _links(calculator, typed, book)
    response = render(request, "calculators/calculator.html", context, status=status)
    response.headers["HX-Replace-Url"] = f"{request.path}?{urlencode(typed)}"
    return response


def sample(request: HttpRequest, name: str) -> HttpResponse:
    calculator, book = _named(name), book_of(request)
    if not calculator.sample:
        raise NotFound(f"{calculator.title} takes no file.")
    code = calculator.product and _code(calculator, request.GET, _products(calculator, book))
    return attachment(
        calculator.sample(calculator.spec(book, code) if code else book).encode(), f"{name}-sample.csv", CSV
    )
