from django.db import DatabaseError, InterfaceError, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from drf_spectacular.renderers import (
    OpenApiJsonRenderer,
    OpenApiJsonRenderer2,
    OpenApiYamlRenderer,
    OpenApiYamlRenderer2,
)
from drf_spectacular.views import SpectacularAPIView
from rest_framework.request import Request

from products.accounts.access import View
from products.basics.refusals import Unavailable
from products.web.api import Endpoint
from products.web.errors import as_refusal, refused


def healthz(request: HttpRequest) -> HttpResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except (DatabaseError, InterfaceError) as error:
        return refused(request, as_refusal(error) or Unavailable("The database cannot be reached."))
    return JsonResponse({"status": "ok"}, headers={"Cache-Control": "private, no-cache"})


def healthz_first(get_response: View) -> View:
    """Middleware. A load balancer asks by address and with no account, so it is answered before either is checked."""
    return lambda request: healthz(request) if request.path == "/healthz" else get_response(request)


def api_docs(request: HttpRequest) -> HttpResponse:
    return render(request, "api_docs.html")


class Schema(SpectacularAPIView):
    """JSON, unless YAML is asked for."""

    renderer_classes = [OpenApiJsonRenderer2, OpenApiJsonRenderer, OpenApiYamlRenderer, OpenApiYamlRenderer2]
    authentication_classes = Endpoint.authentication_classes

    def check_permissions(self, request: Request) -> None:
        Endpoint().check_permissions(request)
