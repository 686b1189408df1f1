"""What keeps exchanges apart, and keeps each one open for as long as it has amendments."""

from collections.abc import Iterator

from products.basics.values import listing
from products.book.edition import Edition
from products.models import Amendment


def code_taken(edition: Edition, exchange: str, code: str) -> str | None:
    """A product's address is its code alone, so two exchanges cannot share one."""
    for version in edition.products.get(code) or ():
        if version.exchange != exchange:
            other, own = edition.exchange(version.exchange).name, f"{exchange.upper().replace('-', '')}{code}"[-12:]
            return f"The code {code} belongs to another exchange, {other}. Give this one its own, such as {own}."
    return None


def stranded(edition: Edition) -> Iterator[str]:
    """Published amendments that this edition would leave before, or without, the opening of their exchange."""
    standing = Amendment.objects.in_edition(edition.head).order_by("effective_date", "pk")
    if edition.proposal and edition.proposal.removed:
        standing = standing.exclude(pk=edition.proposal.removed.pk)
    for code in standing.order_by("exchange").values_list("exchange", flat=True).distinct():
        early = standing.filter(exchange=code)
        if timeline := edition.exchanges.get(code):
            early = early.filter(effective_date__lt=timeline.dates[0])
        if references := list(early.values_list("reference", flat=True)[:10]):
            yield f"The exchange {code} would not be open for {listing(references)}, which must be withdrawn first."
