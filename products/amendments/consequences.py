"""What a draft or a withdrawal would do to later amendments and to answers."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django.conf import settings
from django.utils.module_loading import import_string

from products.amendments.agreement import outdated_notes
from products.amendments.cautions import Caution, Effect
from products.amendments.dangling import dangling
from products.amendments.ledger import sha256
from products.amendments.opening import stranded
from products.amendments.outline import field_changes
from products.basics.numbers import order
from products.basics.references import reference_in_words
from products.book.carrying import Carried
from products.book.comparison import RuleChange
from products.book.edition import Edition
from products.book.on_date import Book
from products.book.versions import Version
from products.models import Subject
from products.terms.contents import stored

_WEIGHTS = ("blocks", "acknowledge", "advice")


@dataclass(frozen=True)
class Later(Carried):
    """As a reader is shown it."""

    @cached_property
    def change(self) -> RuleChange | None:
        """To a rule's title, wording and terms."""
        if self.thing.subject != Subject.RULE or self.content.repealed or self.version.content.repealed:
            return None
        return change if (change := RuleChange(self.version, self.merged, "changed")).is_real else None

    @property
    def fields(self) -> list[tuple[str, str, str]]:
        """To all else."""
        in_the_redline = ("title", "text", "summary", "terms") if self.thing.subject == Subject.RULE else ()
        return field_changes(self.version.content, self.content, in_the_redline)


def _name(version: Version[Any]) -> str:
    return f"{reference_in_words(version.reference or '')}, effective {version.when}"


class Consequences:
    def __init__(self, edition: Edition) -> None:
        assert edition.proposal
        self.edition, self.proposal = edition, edition.proposal
        about: Any = edition.draft or self.proposal.removed
        self.book = Book(edition, min(self.proposal.dates, default=about.effective_date or dt.date.max))

    @cached_property
    def later(self) -> list[Later]:
        """The versions that it would change, or conflicts with, in the order that they take effect."""
        found = [Later(**vars(c)) for c in self.proposal.carried if c.differs or c.conflicts or c.fault]
        return sorted(found, key=lambda later: (later.version.order, later.thing.subject, order(later.thing.number)))

    @property
    def stamp(self) -> str:
        """Changes whenever what would be merged does."""
        return sha256([(later.thing, later.version.record, stored(later.content)) for later in self.later])

    @cached_property
    def effects(self) -> list[Effect]:
        return import_string(settings.DRAFT_EFFECTS)(self.book)

    def _of_later(self, later: Later) -> Iterator[Caution]:
        name = f"{later.thing.name} in {_name(later.version)}"
        if later.fault:
            ways = "Withdraw or correct that amendment first, or leave later amendments whole."
            yield Caution("cannot_merge", f"{name}, cannot be merged. {later.fault} {ways}", "blocks")
        yield from (Caution("conflict", f"{name}, changes the same thing. {clash}") for clash in later.conflicts)
        if later.change:
            notes = outdated_notes(later.version.content, later.content)
            yield from (replace(caution, message=f"From {later.version.when}: {caution.message}") for caution in notes)

    def _cautions(self) -> Iterator[Caution]:
        if self.proposal.removed:
            yield from (Caution("no_exchange", message, "blocks") for message in stranded(self.edition))
        yield from (caution for later in self.later for caution in self._of_later(later))
        yield from dangling(self.proposal)
        yield from (caution for effect in self.effects for caution in effect.cautions)

    @cached_property
    def cautions(self) -> list[Caution]:
        """The weightiest first."""
        return sorted(dict.fromkeys(self._cautions()), key=lambda c: (_WEIGHTS.index(c.weight), c.code))

    @property
    def blockers(self) -> list[Caution]:
        return [caution for caution in self.cautions if caution.weight == "blocks"]

    @property
    def to_acknowledge(self) -> list[Caution]:
        return [caution for caution in self.cautions if caution.weight == "acknowledge"]
