"""What every API route shares: tokens, roles, paging and the schema."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, TypeVar

from django.conf import settings
from django.http import HttpResponse
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.utils import OpenApiParameter, extend_schema
from pydantic import BaseModel
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import FormParser, JSONParser, MultiPartParser
from rest_framework.request import Request
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from products.accounts.access import check_role
from products.basics.params import Param, parse_id, refuse_unknown
from products.basics.refusals import NotFound
from products.models import Role

T = TypeVar("T")
PAGE_SIZE = 100
PAGE = Param("page", "Page", parse_id, default=1, example="1")


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = "products.web.authentication.TokenAuthentication"
    name = "token"
    priority = 1

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "apiKey", "in": "header", "name": "Authorization", "description": "`Token …`"}


class RefusalBody(BaseModel):
    code: str
    message: str
    fields: dict[str, list[str]] = {}


class Paged(BaseModel, Generic[T]):
    count: int
    next: str | None
    previous: str | None
    results: list[T]


class _AlwaysJSON(DefaultContentNegotiation):
    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


class Endpoint(APIView):
    """`roles` names the least role for each method; without one, the method is open to readers."""

    roles: dict[str, str] = {}
    content_negotiation_class = _AlwaysJSON
    parser_classes = (JSONParser, FormParser, MultiPartParser)
    metadata_class = None

    def check_permissions(self, request: Request) -> None:
        method = "GET" if request.method == "HEAD" else request.method or ""
        if role := self.roles.get(method, Role.AUDITOR if settings.REQUIRE_LOGIN else None):
            check_role(request.user, role)


def query(request: Request, params: Iterable[Param]) -> Any:
    refuse_unknown(request.query_params, [param.name for param in params])
    return request.query_params


def reply(body: BaseModel, status: int = 200) -> HttpResponse:
    return HttpResponse(body.model_dump_json(), status=status, content_type="application/json")


def paged(request: Request, items: Any, page: int, count: int | None = None, size: int = PAGE_SIZE) -> dict[str, Any]:
    """The fields of `Paged`. Given `count`, the items are already this page's."""

    def link(number: int) -> str | None:
        exists = number >= 1 and (number - 1) * size < total
        return replace_query_param(request.build_absolute_uri(), "page", number) if exists else None

    total = len(items) if count is None else count
    if page > 1 and (page - 1) * size >= total:
        raise NotFound(f"There is no page {page}.")
    results = items[(page - 1) * size : page * size] if count is None else items
    return {"count": total, "next": link(page + 1), "previous": link(page - 1), "results": results}


def param_schema(param: Param) -> dict[str, Any]:
    schema: dict[str, Any] = {"type": "boolean" if param.widget == "checkbox" else "string"}
    return (
        schema
        | ({"enum": list(param.choices)} if param.choices else {})
        | ({"examples": [param.example]} if param.example else {})
    )


def documented(
    operation: str,
    summary: str,
    response: Any,
    params: Sequence[Param] = (),
    status: int = 200,
    downloads: Iterable[str] = (),
    **more: Any,
) -> Callable[[T], T]:
    parameters = [
        OpenApiParameter(p.name, param_schema(p), required=p.required, description=f"{p.label}. {p.help}".strip())
        for p in params
    ]
    responses: dict[Any, Any] = {status: response} if response else {}
    responses |= {(status, media): {"type": "string"} for media in downloads}
    responses |= dict.fromkeys((400, 401, 403, 404, 408, 409, 413, 422, 429, 503), RefusalBody)
    more = {"request": None} | more
    return extend_schema(operation, parameters, summary=summary, responses=responses, **more)  # type: ignore[return-value]
