"""What one amendment does, whether it is a draft, in force or withdrawn."""

from dataclasses import dataclass, field
from typing import Any

from products.basics.numbers import order
from products.book.comparison import RuleChange, by_amendment, versions_by
from products.book.edition import Edition, current_edition
from products.book.versions import Version
from products.models import Amendment, Status, Subject
from products.terms.contents import stored


@dataclass
class DetailChange:
    """To a chapter's or a product's own details."""

    subject: str
    number: str
    old: Version[Any] | None
    new: Version[Any]

    @property
    def verb(self) -> str:
        return (
            "repealed"
            if self.new.content.repealed
            else "changed"
            if self.old and not self.old.content.repealed
            else "added"
        )

    @property
    def name(self) -> str:
        return getattr(self.new.content, "title", "") or self.new.content.name

    @property
    def fields(self) -> list[tuple[str, Any, Any]]:
        if self.verb != "changed" or not self.old:
            return []
        old, new = stored(self.old.content), stored(self.new.content)
        return [
            (name.replace("_", " "), old.get(name), new.get(name))
            for name in old | new
            if old.get(name) != new.get(name)
        ]


@dataclass
class ChapterOutline:
    number: str
    details: list[DetailChange] = field(default_factory=list)
    rules: list[RuleChange] = field(default_factory=list)


def edition_showing(amendment: Amendment, edition: Edition | None = None) -> Edition:
    """One that holds the amendment: with it laid over, or from just before it was withdrawn."""
    if amendment.status in (Status.WITHDRAWN, Status.REPLACED):
        return Edition(amendment.withdrawal.number - 1)
    if amendment.status == Status.PUBLISHED:
        return (
            edition
            if edition and not edition.draft and edition.head >= amendment.publication.number
            else current_edition()
        )
    return current_edition().with_draft(amendment)


def outline(amendment: Amendment, edition: Edition) -> list[ChapterOutline]:
    rows = amendment.records if amendment.status in Amendment.PUBLIC else amendment.changes
    chapters: dict[str, ChapterOutline] = {}
    for subject, chapter, number in sorted(
        rows.values_list("subject", "chapter", "number"), key=lambda r: (order(r[1]), r[0], order(r[2]))
    ):
        timeline = edition.timeline(subject, amendment.exchange, chapter, number)
        found = chapters.setdefault(chapter, ChapterOutline(chapter))
        if subject == Subject.RULE:
            found.rules += by_amendment([timeline], amendment.pk)
        else:
            found.details += [DetailChange(subject, number, *pair) for pair in versions_by(timeline, amendment.pk)]
    return list(chapters.values())
