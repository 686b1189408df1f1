from django.urls import include, path

from config import errors, views

urlpatterns = [
    path("healthz", views.healthz),
    path("", include("calculators.urls")),
    path("", include("products.urls")),
    path("api/v1/schema/", views.Schema.as_view()),
    path("api/docs/", views.api_docs),
]
handler400, handler404, handler500 = errors.bad_request, errors.not_found, errors.failure
