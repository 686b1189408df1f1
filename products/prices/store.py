"""Reading and appending stored prices."""

import datetime as dt
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Literal, get_args

from django.db import connection
from django.utils import timezone

from products.basics.values import Month
from products.book.edition import Edition, current_edition, edition_at
from products.book.on_date import PricesHead
from products.models import PriceRun, PriceUpload

Figure = Literal["settlement", "reference", "index"]
FIGURES: tuple[Figure, ...] = get_args(Figure)
FIGURE_NAMES = {"settlement": "settlement", "reference": "reference price", "index": "index close"}
Days = dict[str, str]  # as `PriceRun.days`
Contract = tuple[str, Month]  # a future's code, and its month
_HEADS = """
    SELECT number, digest, upload.id, upload.at FROM products_entry
    LEFT JOIN (SELECT id, at FROM products_priceupload ORDER BY id DESC LIMIT 1) upload ON 1 = 1
    ORDER BY number DESC LIMIT 1
"""


def unpacked(day: str) -> list[str]:
    """A day's three figures, each blank if it has none."""
    return f"{day}||".split("|")[:3]


def packed(figures: list[str]) -> str:
    return "|".join(figures).rstrip("|")


def figure_of(day: str, figure: Figure) -> Decimal | None:
    return Decimal(text) if (text := unpacked(day)[FIGURES.index(figure)]) else None


def heads(known_at: dt.datetime | None = None) -> tuple[Edition, PricesHead | None]:
    """The book and the prices, now or at a past moment. Now takes one query."""
    if known_at:
        last = PriceUpload.objects.filter(at__lte=known_at).order_by("-pk").values_list("pk", "at").first()
        return current_edition(known_at), last
    with connection.cursor() as cursor:
        cursor.execute(_HEADS)
        number, digest, upload, at = cursor.fetchone() or (0, "", None, None)
    return edition_at(number, digest), (upload, at) if upload else None


@lru_cache(maxsize=1024)
def days_of(head: PricesHead | None, product: str, month: Month) -> Days:
    """In date order. Shared between requests, so never changed."""
    days: Days = {}
    runs = PriceRun.objects.filter(upload__lte=head[0], product=product, month=str(month)) if head else None
    for run in runs.order_by("pk").values_list("days", flat=True) if runs is not None else ():
        days |= run
    return dict(sorted(days.items()))


@lru_cache(maxsize=4)
def products_priced(head: PricesHead | None) -> frozenset[str]:
    runs = PriceRun.objects.filter(upload__lte=head[0]) if head else PriceRun.objects.none()
    return frozenset(runs.values_list("product", flat=True).distinct())


def append(changed: Mapping[Contract, tuple[Days, int]], username: str, reason: str) -> PriceUpload:
    """Each contract's days, with how many are new. Call inside `writing()`."""
    at, last = timezone.now(), PriceUpload.objects.order_by("-pk").first()
    # Servers' clocks may differ, and `known_at` needs the uploads in time order.
    at = max(at, last.at + dt.timedelta(microseconds=1)) if last else at
    upload = PriceUpload.objects.create(at=at, username=username, reason=reason)
    runs = (
        PriceRun(
            upload=upload,
            product=product,
            month=str(month),
            first_date=min(days),
            last_date=max(days),
            added=added,
            days=days,
        )
        for (product, month), (days, added) in changed.items()
    )
    PriceRun.objects.bulk_create(runs, batch_size=100)
    return upload
