import datetime as dt

from django.db.models import Q
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render

from products.models import Amendment
from products.pages.header import header_of

_MOST, _SOON = 12, 14  # amendments, and days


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
    published = Amendment.objects.in_edition(book.edition.head).defer("reason", "findings")
    # The bundled book moves its example prices by amendment too, which is no news.
    published = published.exclude(~Q(bundled_digest=""), reference__startswith="Example price")
    recent = list(published.filter(effective_date__lte=book.date).order_by("-effective_date", "-place")[:_MOST])
    upcoming = list(published.filter(effective_date__gt=book.date).order_by("effective_date", "place")[:_MOST])
    soon = (book.date + dt.timedelta(days) for days in range(_SOON))
    context = {
        "groups": groups.items(),
        "stopped": stopped,
        "picked": picked or "358A",
        "taking_effect": [a for day in soon for a in (*recent, *upcoming) if a.effective_date == day],
        "recent": recent[:5],
        "upcoming": upcoming[:5],
    }
    return render(request, "home.html", context, status=400 if header.fault else 200)
