"""Published amendments: the list, each one's page, and the feeds."""

import datetime as dt
import uuid
from typing import Any

from django.contrib.syndication.views import Feed
from django.core.paginator import Paginator
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.feedgenerator import Atom1Feed
from django.utils.html import escape

from products.accounts.access import check_role
from products.amendments.drafting import fetch
from products.amendments.outline import edition_showing, outline
from products.audit.events import Event, entry_event
from products.basics.dates import parse_date
from products.basics.encoding import writable
from products.basics.params import Param, read_params
from products.basics.references import titled
from products.basics.refusals import Invalid, NotFound
from products.book.edition import current_edition
from products.book.exchanges import exchange_named
from products.models import Amendment, Entry, Record, Role, Status
from products.pages.header import book_of, header_of
from products.pages.search import CHAPTER, EXCHANGE
from products.web.api import PAGE
from products.web.downloads import attachment

FILTERS = (
    Param("q", "Reference or title"),
    EXCHANGE,
    CHAPTER,
    Param("from", "Effective from", parse_date),
    Param("to", "Effective through", parse_date),
)


def published(head: int, asked: dict[str, Any]) -> QuerySet[Amendment]:
    """The latest to take effect first; those since withdrawn included."""
    found = Amendment.objects.filter(publication__lte=head).select_related("publication", "withdrawal")
    if asked.get("exchange"):
        found = found.filter(exchange=asked["exchange"])
    if asked.get("from") or asked.get("to"):
        within = Q(effective_date__range=(asked.get("from") or dt.date.min, asked.get("to") or dt.date.max))
        found = found.filter(within | Q(pk__in=Record.objects.filter(within).values("amendment")))
    if text := asked.get("q"):
        found = found.filter(Q(reference__icontains=text) | Q(title__icontains=text))
    if chapter := asked.get("chapter"):
        found = found.filter(pk__in=Record.objects.filter(chapter__in=[chapter, chapter.upper()]).values("amendment"))
    return found.defer("publication__manifest", "withdrawal__manifest").order_by("-effective_date", "-pk")


def visible_amendment(user: Any, pk: int) -> Amendment:
    amendment = fetch(pk)
    if amendment.status not in Amendment.PUBLIC:
        check_role(user, Role.AUDITOR)
    return amendment


def publication_for(user: Any, amendment: Amendment) -> Event | None:
    """Who wrote and approved it, and its digest: for those who may see the trail."""
    is_shown = user.is_authenticated and amendment.status in Amendment.PUBLIC
    return entry_event(amendment.publication.number) if is_shown else None


def amendments_page(request: HttpRequest) -> HttpResponse:
    head = book_of(request).edition.head
    context: dict[str, Any] = {"filters": FILTERS, "head": head}
    if request.user.is_authenticated:
        context["drafts"] = Amendment.objects.filter(
            Q(status__in=Amendment.OPEN) | Q(awaiting__isnull=False, status=Status.PUBLISHED)
        ).order_by("-pk")
    try:
        asked = read_params((*FILTERS, PAGE), request.GET)
    except Invalid as invalid:
        return render(request, "amendments/list.html", context | {"errors": invalid.fields}, status=400)
    page = Paginator(published(head, asked), 50).get_page(asked["page"])
    return render(
        request,
        "amendments/list.html",
        context | {"page": page} | header_of(request).pager(page.number, page.has_next()),
    )


def _later(amendment: Amendment, head: int) -> QuerySet[Amendment]:
    """That change any of the same rules, chapters or products."""
    same = Record.objects.filter(exchange=amendment.exchange, number__in=amendment.approved.values("number"))
    date = amendment.effective_date
    after = Q(effective_date__gt=date) | Q(effective_date=date, place__gt=amendment.place)
    return Amendment.objects.in_edition(head).filter(after, pk__in=same.values("amendment")).order_by("effective_date")


def published_page(request: HttpRequest, amendment: Amendment, more: dict[str, Any], status: int) -> HttpResponse:
    edition = book_of(request).edition
    if amendment.publication.number > edition.head:
        raise NotFound("That amendment had not been published here by that moment.")
    withdrawal = amendment.withdrawal if amendment.status != Status.PUBLISHED else None
    context = {
        "amendment": amendment,
        "event": publication_for(request.user, amendment),
        "withdrawal": withdrawal if withdrawal and withdrawal.number <= edition.head else None,
        "chapters": outline(amendment, edition_showing(amendment, edition)),
        # A filing that was attached again is sealed in both entries.
        "documents": {(one.name, one.sha256): one for one in amendment.documents.defer("data")}.values(),
        "replacements": amendment.replacements.filter(status__in=Amendment.OPEN),
        "later": _later(amendment, edition.head),
    }
    return render(request, "amendments/published.html", context | more, status=status)


def document(request: HttpRequest, pk: int, document: int) -> HttpResponse:
    """Always as a download of plain bytes: an uploaded file is never rendered."""
    if not (found := visible_amendment(request.user, pk).documents.filter(pk=document).first()):
        raise NotFound("That amendment has no such document.")
    return attachment(bytes(found.data), found.name)


def _feed_id(entry: Entry, name: str) -> str:
    """From the ledger, so that it is the same under any host name, and after a restore."""
    return uuid.uuid5(uuid.NAMESPACE_URL, f"rulebook:{entry.digest}:{name}").urn


class AmendmentFeed(Feed):
    feed_type = Atom1Feed
    author_name = "Rulebook"

    def feed_guid(self, asked: dict[str, str]) -> str:
        return _feed_id(Entry.objects.only("digest").get(number=1), f"{asked['exchange']}/{asked['chapter'].upper()}")

    def item_guid(self, item: Amendment) -> str:
        return _feed_id(item.publication, "amendment")

    def get_object(self, request: HttpRequest, exchange: str = "", number: str = "") -> dict[str, str]:
        asked = {"exchange": exchange and exchange_named(exchange).code, "chapter": number}
        if (
            number
            and not {(asked["exchange"], number), (asked["exchange"], number.upper())}
            & current_edition().chapters.keys()
        ):
            raise NotFound(f"Chapter {number} is not on file.")
        return asked

    def title(self, asked: dict[str, str]) -> str:
        return f"Amendments to chapter {asked['chapter']}" if asked["chapter"] else "Rulebook amendments"

    def link(self, asked: dict[str, str]) -> str:
        return "/amendments/" + ("?exchange={exchange}&chapter={chapter}".format(**asked) if asked["chapter"] else "")

    def items(self, asked: dict[str, str]) -> QuerySet[Amendment]:
        return published(current_edition().head, asked).order_by("-publication")[:100]

    def item_title(self, item: Any) -> str:
        status = "" if item.status == Status.PUBLISHED else f" ({item.status})"
        return writable(titled(item.reference, item.title) + status)

    def item_description(self, item: Any) -> str:
        return escape(writable(f"Effective {item.when}. {item.reason}"))

    def item_pubdate(self, item: Amendment) -> dt.datetime:
        return item.publication.at

    def item_updateddate(self, item: Amendment) -> dt.datetime:
        return (item.publication if item.status == Status.PUBLISHED else item.withdrawal).at
