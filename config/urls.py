from django.urls import include, path

from products.api import service
from products.web import errors

urlpatterns = [
    path("healthz", service.healthz),
    path("", include("calculators.web.urls")),
    path("", include("products.urls")),
    path("api/v1/schema/", service.Schema.as_view()),
    path("api/docs/", service.api_docs),
]
handler400, handler404, handler500 = errors.bad_request, errors.not_found, errors.failure
