from django.urls import include, path

from calculators.declared import CALCULATORS
from calculators.web import api, following, pages, prices, product_page

urlpatterns = [
    path("api/v1/calculators/", include([path(f"{name}/", api.endpoint_of(c)) for name, c in CALCULATORS.items()])),
    path("api/v1/products/", api.Products.as_view()),
    path("api/v1/products/<str:code>/", api.OneProduct.as_view()),
    path("api/v1/prices/", prices.Prices.as_view()),
    path("api/v1/calendar/", following.Following.as_view()),
    path("calendar/", following.calendar_page),
    path("prices/", prices.prices_page),
    path("prices/uploads/<slug:batch>/", prices.upload_page),
    path("products/<str:code>/", product_page.product_page, name="product"),
    path("calculators/", pages.index_page),
    path("calculators/<slug:name>/", pages.calculator_page),
    path("calculators/<slug:name>/sample.csv", pages.sample),
]
