import datetime as dt
from heapq import nsmallest
from typing import NamedTuple

from django.db.models import Q
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render

from products.basics.dates import effective_in_words
from products.book.on_date import Book
from products.models import Amendment
from products.pages.header import header_of

_MOST, _SOON = 12, 14  # amendments, and days


class Step(NamedTuple):
    """A day on which an amendment, or a change in it that has a date of its own, takes effect."""

    date: dt.date
    month_only: bool
    amendment: Amendment

    @property
    def when(self) -> str:
        in_part = "" if self.date == self.amendment.effective_date else ", in part"
        return effective_in_words(self.date, self.month_only) + in_part


def _around(book: Book) -> tuple[list[Step], list[Step]]:
    """Those up to the date and those after it, each nearest first."""
    published = Amendment.objects.in_edition(book.edition.head).defer("reason", "findings")
    # The bundled book moves its example prices by amendment too, which is no news.
    published = published.exclude(~Q(bundled_digest=""), reference__startswith="Example price")
    before = published.filter(effective_date__lte=book.date).order_by("-effective_date", "-place")[:_MOST]
    after = published.filter(effective_date__gt=book.date).order_by("effective_date", "place")[:_MOST]
    steps = {Step(a.effective_date, a.month_only, a) for a in (*before, *after) if a.effective_date}
    own = nsmallest(2 * _MOST, book.edition.own_dates, key=lambda row: abs(row[0] - book.date))
    owners = published.in_bulk([pk for _, _, pk in own])
    steps |= {Step(date, month_only, owners[pk]) for date, month_only, pk in own if pk in owners}
    ordered = sorted(steps, key=lambda step: (step.date, step.amendment.place))
    return [s for s in reversed(ordered) if s.date <= book.date], [s for s in ordered if s.date > book.date]


def home(request: HttpRequest) -> HttpResponse:
    header = header_of(request)
    book, picked = header.shown, request.GET.get("product", "")
    if picked and not header.fault and (codes := book.codes_for(picked)):
        return HttpResponseRedirect(f"/products/{codes[0]}/{header.keep}")
    if header.fault and not header.date_error:
        raise header.fault
    groups: dict[tuple[str, str], list[object]] = {}
    stopped: dict[str, list[object]] = {}
    for timeline in book.edition.products.values():
        product, in_force = timeline.at_or_first(book.date), timeline.in_force(book.date)
        if product.content.has_stopped(book.date) or (timeline.at(book.date) and not in_force):
            stopped.setdefault(product.exchange, []).append((product, in_force))
        else:
            groups.setdefault((product.content.index, product.exchange), []).append((product, in_force))
    recent, upcoming = _around(book)
    soon = (step for step in (*recent, *upcoming) if 0 <= (step.date - book.date).days < _SOON)
    context = {
        "groups": groups.items(),
        "stopped": stopped,
        "picked": picked or "358A",
        "taking_effect": list(soon),
        "recent": recent[:5],
        "upcoming": upcoming[:5],
    }
    return render(request, "home.html", context, status=400 if header.fault else 200)
