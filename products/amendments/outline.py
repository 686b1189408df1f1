"""What one amendment does, whether it is a draft, in force or withdrawn."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from products.basics.numbers import order
from products.book.comparison import RuleChange, by_amendment, versions_by
from products.book.edition import Edition, current_edition
from products.book.versions import Version
from products.models import Amendment, Subject
from products.terms.contents import Content
from products.terms.merging import said


def field_changes(old: Content, new: Content, skip: Sequence[str] = ()) -> list[tuple[str, str, str]]:
    """Each field that differs, by its label, in the reader's words."""

    def shown(name: str, own: Content, other: Content) -> str:
        value = getattr(own, name)
        return (
            " ".join(n.text for n in value if n not in getattr(other, name)) or "none"
            if name == "notes"
            else said(value)
        )

    return [
        (info.title or name, shown(name, old, new), shown(name, new, old))
        for name, info in type(new).model_fields.items()
        if name not in skip and getattr(old, name) != getattr(new, name)
    ]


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
    def fields(self) -> list[tuple[str, str, str]]:
        return field_changes(self.old.content, self.new.content) if self.old and self.verb == "changed" else []


@dataclass
class ChapterOutline:
    number: str
    details: list[DetailChange] = field(default_factory=list)
    rules: list[RuleChange] = field(default_factory=list)


def edition_showing(amendment: Amendment, edition: Edition | None = None) -> Edition:
    """One that holds the amendment as it was approved: that of its own ledger entry, or with it laid over."""
    if amendment.status in Amendment.PUBLIC:
        entry = amendment.publication.number
        return (edition if edition and not edition.draft and edition.head >= entry else current_edition()).at_entry(
            entry
        )
    return current_edition().with_draft(amendment)


def outline(amendment: Amendment, edition: Edition) -> list[ChapterOutline]:
    rows = amendment.approved if amendment.status in Amendment.PUBLIC else amendment.changes
    chapters: dict[str, ChapterOutline] = {}
    for subject, chapter, number in sorted(
        set(rows.values_list("subject", "chapter", "number")), key=lambda r: (order(r[1]), r[0], order(r[2]))
    ):
        timeline = edition.timeline(subject, amendment.exchange, chapter, number)
        found = chapters.setdefault(chapter, ChapterOutline(chapter))
        if subject == Subject.RULE:
            found.rules += by_amendment([timeline], amendment.pk)
        else:
            found.details += [DetailChange(subject, number, *pair) for pair in versions_by(timeline, amendment.pk)]
    return list(chapters.values())
