"""The calculators' API routes, and the products that they apply to."""

from collections.abc import Mapping
from typing import Any, Literal

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponse
from pydantic import BaseModel
from rest_framework.parsers import FormParser, MultiPartParser
from rest_framework.request import Request

from calculators.bridge.declaration import Answer, Calculator, Upload
from calculators.bridge.spec import Spec
from calculators.declared import CALCULATORS
from products.basics.params import read_params
from products.basics.refusals import Invalid
from products.web.api import PAGE, Endpoint, Paged, documented, paged, param_schema, query, reply
from products.web.asking import ASKING, open_book
from products.web.downloads import attachment


def upload_in(data: Mapping[str, Any]) -> Upload | None:
    """A chosen file prevails over pasted text."""
    file, text = data.get("file"), data.get("text")
    if isinstance(file, UploadedFile):
        return Upload(file.name or "file", file.read())
    if file:
        raise Invalid("Send it as a file in a multipart POST, or paste its rows as `text`.", "file")
    return Upload("pasted text", text.encode(errors="replace")) if isinstance(text, str) and text.strip() else None


def download(calculator: Calculator, spec: Spec | None, answer: Answer, kind: str) -> HttpResponse:
    name = "-".join(str(part) for part in (answer.product, calculator.name, answer.date) if part)
    found = calculator.downloads[kind]
    return attachment(found.write(spec, answer), f"{name}.{kind}", found.media_type)


def endpoint_of(calculator: Calculator) -> Any:
    def respond(request: Request, data: Mapping[str, Any]) -> HttpResponse:
        calculator.check_names(data)
        kind = read_params(calculator.all_params[-1:], data)["format"]
        spec, answer = calculator.ask(open_book(data, request.user), data, upload_in(data))
        return download(calculator, spec, answer, kind) if kind in calculator.downloads else reply(answer)

    def get(self: Endpoint, request: Request) -> HttpResponse:
        return respond(request, request.query_params)

    def post(self: Endpoint, request: Request) -> HttpResponse:
        data = request.query_params.copy()
        data.update(request.data)
        return respond(request, data)

    def describe(operation: str, params: Any = (), **more: Any) -> Any:
        media = [found.media_type.partition(";")[0] for found in calculator.downloads.values()]
        return documented(operation, calculator.question, calculator.answer_type, params, downloads=media, **more)

    members = {
        "get": describe(calculator.name, calculator.all_params)(get),
        "parser_classes": (MultiPartParser, FormParser),
    }
    if calculator.file:
        fields = {param.name: param_schema(param) for param in calculator.all_params}
        fields |= {
            "file": {"type": "string", "format": "binary"},
            "text": {"type": "string", "description": "Pasted rows."},
        }
        form = {
            "type": "object",
            "properties": fields,
            "required": [p.name for p in calculator.all_params if p.required],
        }
        members["post"] = describe(f"{calculator.name}-from-file", request={"multipart/form-data": form})(post)
    return type(calculator.answer_type.__name__, (Endpoint,), members).as_view()  # type: ignore[attr-defined]


class ProductOut(BaseModel):
    code: str
    name: str
    exchange: str
    kind: Literal["future", "option"]
    chapter: str
    index: str
    underlying: str | None
    symbols: list[str]
    calculators: list[str]
    last_traded: str | None = None  # a day, or a month

    @classmethod
    def of(cls, spec: Spec) -> "ProductOut":
        product = spec.product
        return cls(
            **product.model_dump(include={"code", "name", "kind", "chapter", "index"}),
            exchange=spec.version.exchange,
            underlying=product.underlying or None,
            symbols=[symbol.root for symbol in product.symbols],
            last_traded=str(product.last_traded) if product.last_traded else None,
            calculators=[name for name, calculator in CALCULATORS.items() if calculator.applies_to(spec)],
        )


class ProductPage(Paged[ProductOut]):
    pass


class Products(Endpoint):
    @documented("products", "The products in force on a date", ProductPage, (*ASKING, PAGE))
    def get(self, request: Request) -> HttpResponse:
        data = query(request, (*ASKING, PAGE))
        book = open_book(data, request.user)
        page = paged(request, book.products(), read_params([PAGE], data)["page"])
        return reply(ProductPage(**page | {"results": [ProductOut.of(Spec(book, p)) for p in page["results"]]}))


class OneProduct(Endpoint):
    @documented("product", "One product, by its code or symbol", ProductOut, ASKING)
    def get(self, request: Request, code: str) -> HttpResponse:
        book = open_book(query(request, ASKING), request.user, path={"code": code})
        return reply(ProductOut.of(Spec(book, book.product(code))))
