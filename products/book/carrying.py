"""An amendment is what it changed. When the version under it changes, it is merged with that one instead."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, NamedTuple

from products.basics.refusals import Invalid
from products.book.versions import Order, Timeline, Version, carried_over
from products.models import Subject
from products.terms.merging import Clash, Merged, merge

if TYPE_CHECKING:
    from products.book.edition import Edition


class Thing(NamedTuple):
    """A rule, chapter, product or exchange, as `Edition.timeline` asks for it."""

    subject: str
    exchange: str
    chapter: str
    number: str

    @property
    def name(self) -> str:
        return f"{self.subject.capitalize()} {self.number}"


@dataclass(frozen=True)
class Carried:
    """A later version, and what becomes of it."""

    thing: Thing
    version: Version[Any]
    content: Any
    conflicts: list[Clash] = field(default_factory=list)
    fault: str = ""  # why it cannot be merged

    @property
    def merged(self) -> Version[Any]:
        return replace(self.version, content=self.content)

    @property
    def differs(self) -> bool:
        return self.content != self.version.content


def _content(version: Version[Any] | None) -> Any:
    return version and version.content


def _life(chapter: Timeline[Any] | None, order: Order) -> str:
    """Of the chapter that holds something, at its turn."""
    if chapter is None:
        return "open"
    version = chapter.before((order[0], order[1] + 1))
    return "absent" if not version else "repealed" if version.content.repealed else "open"


def _chapter_of(edition: "Edition", thing: Thing, version: Version[Any]) -> Timeline[Any] | None:
    chapter = getattr(version.content, "chapter", None)
    return edition.timeline(Subject.CHAPTER, version.exchange, chapter, chapter) if chapter else None


def _merged(thing: Thing, version: Version[Any], found: Any, now: Any, approved: Any, life: str) -> Merged:
    if approved.repealed:
        return Merged(approved, [])
    if life == "absent":
        raise Invalid(f"Chapter {approved.chapter} would not be in the book by then.")
    if thing.subject == Subject.CHAPTER and found and now and found.repealed != now.repealed:
        if found.repealed:
            raise Invalid("It uses the number afresh, which needs the old chapter to have been repealed.")
        life = "repealed"
    if life == "repealed":
        fall = Clash("The whole", "its chapter is repealed", "amended, but it ends with its chapter")
        return Merged(approved.model_copy(update={"repealed": True}), [fall])
    content, conflicts = merge(found, now, approved)
    if not (thing.subject == Subject.RULE and found and version.amendment and version.amendment.bundled):
        return Merged(content, conflicts)
    # A bundled version states its own basis. It has no official wording until that is attached, and an earlier
    # amendment's would lack its changes.
    own = {"basis": approved.basis, "source": approved.source}
    conflicts = [conflict for conflict in conflicts if conflict.where != "Basis"]
    if content.text and not approved.text and approved.summary != found.summary:
        own["text"] = ""
        conflicts.append(Clash("Official wording", "given", "not on file"))
    return Merged(content.model_copy(update=own), conflicts)


class Intentions:
    """What each published version of these things meant to change."""

    def __init__(self, edition: "Edition", things: Iterable[Thing]) -> None:
        self.edition = edition
        self._only = frozenset(name for thing in things for name in (thing.chapter, thing.number))

    def timeline_at(self, entry: int, thing: Thing) -> Timeline[Any]:
        return self.edition.at_entry(entry, self._only).timeline(*thing)

    def approved(self, thing: Thing, version: Version[Any]) -> tuple[Any, Any]:
        """What it found when it was published, and what it left."""
        then = self.timeline_at(version.entry, thing)
        return _content(then.before(version.order)), next(v.content for v in then if v.order == version.order)

    def merged(self, thing: Thing, version: Version[Any], found: Any, now: Any, approved: Any) -> Merged:
        life = _life(_chapter_of(self.edition, thing, version), version.order)
        return _merged(thing, version, found, now, approved, life)

    def change(self, thing: Thing, version: Version[Any]) -> tuple[Any, Any]:
        """As approved. One that was once left whole instead of merged is taken as it stands, and so stays as it was."""
        found, approved = self.approved(thing, version)
        now = _content(self.edition.timeline(*thing).before(version.order))
        try:
            is_in_step = self.merged(thing, version, found, now, approved).content == version.content
        except Invalid:
            is_in_step = False
        return (found, approved) if is_in_step else (now, version.content)


def carry_through(before: "Edition", unmerged: "Edition", things: list[Thing]) -> Iterator[Carried]:
    """The versions that follow something other in `unmerged` than they do in `before`. Give chapters first."""
    intentions, chapters = Intentions(before, things), dict[tuple[str, str], Timeline[Any]]()
    for thing in things:
        was, versions = before.timeline(*thing), list[Version[Any]]()
        # A revision known only from a footnote has nothing of its own.
        for version in (v for v in unmerged.timeline(*thing) if v.amendment or thing.subject != Subject.RULE):
            last, holder = versions[-1] if versions else None, getattr(version.content, "chapter", "")
            chapter = chapters.get((version.exchange, holder)) or _chapter_of(unmerged, thing, version)
            life = _life(chapter, version.order)
            if version.record and (
                carried_over(last) != carried_over(was.before(version.order))
                or life != _life(_chapter_of(before, thing, version), version.order)
            ):
                version = next(v for v in was if v.record == version.record)
                found, approved = intentions.change(thing, version)
                try:
                    carried = Carried(thing, version, *_merged(thing, version, found, _content(last), approved, life))
                except Invalid as invalid:
                    carried = Carried(thing, version, version.content, fault=invalid.message)
                yield carried
                version = carried.merged
            versions.append(version)
        if thing.subject == Subject.CHAPTER:
            chapters[thing.exchange, thing.number] = Timeline(versions)
