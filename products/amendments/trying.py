"""The book as it would stand with something that has been typed but not saved."""

import datetime as dt
from collections.abc import Sequence

from products.amendments.ledger import AnyContent, identity
from products.book.edition import current_edition
from products.book.on_date import Book
from products.book.proposal import Proposal
from products.models import Amendment, Change
from products.terms.contents import stored


def tried(amendment: Amendment, contents: Sequence[AnyContent], on: dt.date | None = None) -> Book:
    """With its saved changes, on its effective date or the contents' own. The amendment need not be saved."""
    typed = [Change(content=stored(content), effective_date=on, **identity(content)) for content in contents]
    replaced = {(change.subject, change.number, on) for change in typed}
    saved = amendment.changes.order_by("id") if amendment.pk else []
    kept = [change for change in saved if (change.subject, change.number, change.effective_date) not in replaced]
    # Later versions are not in force on that date, so they need no merging.
    proposal = Proposal(current_edition(), amendment, amendment.replaces, carry=False)
    vars(proposal)["changes"] = [*kept, *typed]
    return Book(proposal.edition, on or amendment.effective_date or dt.date.max)
