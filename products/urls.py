from django.urls import include, path

from products.api import book
from products.pages import amendments, compare, home, reading, search

api = [
    path("chapters/", book.Chapters.as_view()),
    path("chapters/<slug:exchange>/<str:number>/", book.OneChapter.as_view()),
    path("rules/<slug:exchange>/<str:number>/", book.OneRule.as_view()),
    path("rules/<slug:exchange>/<str:number>/versions/", book.Versions.as_view()),
    path("compare/<slug:exchange>/<str:number>/", book.Compare.as_view()),
    path("search/", book.Search.as_view()),
]
urlpatterns = [
    path("api/v1/", include(api)),
    path("", home.home),
    path("chapters/", reading.chapters_page),
    path("chapters/<slug:exchange>/<str:number>/", reading.chapter_page),
    path("chapters/<slug:exchange>/<str:number>/feed/", amendments.AmendmentFeed()),
    path("rules/<slug:exchange>/<str:number>/", reading.rule_page),
    path("compare/<slug:exchange>/<str:number>/", compare.compare_page),
    path("search/", search.search_page),
    path("glossary/", reading.glossary_page),
    path("amendments/", amendments.amendments_page),
    path("amendments/feed/", amendments.AmendmentFeed()),
    path("amendments/<int:pk>/documents/<int:document>/", amendments.document),
]
