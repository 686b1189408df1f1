"""An amendment is what it changed. When the version under it changes, it is merged with that one instead."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from products.basics.refusals import Invalid
from products.book.references import reuses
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


class Setting(NamedTuple):
    """What a version comes after, at its turn."""

    now: Any  # the content before it, if any
    chapter: Literal["open", "absent", "repealed"]
    owners: int  # how often its chapter's number, or its own code, has changed hands

    @classmethod
    def of(cls, thing: Thing, order: Order, own: Iterable[Version[Any]], chapter: Timeline[Any] | None) -> "Setting":
        earlier = Timeline(version for version in own if version.order < order)
        now = _content(earlier.before(order))
        owners = len(reuses(earlier)) if thing.subject in (Subject.CHAPTER, Subject.PRODUCT) else 0
        if chapter is None:
            return cls(now, "open", owners)
        if not (held := [version for version in chapter if version.order <= order]):
            return cls(now, "absent", owners)
        return cls(now, "repealed" if held[-1].content.repealed else "open", owners + len(reuses(Timeline(held))))

    def is_like(self, other: "Setting") -> bool:
        return self[1:] == other[1:] and carried_over(self.now) == carried_over(other.now)


def _chapter_of(edition: "Edition", version: Version[Any]) -> Timeline[Any] | None:
    chapter = getattr(version.content, "chapter", None)
    return edition.timeline(Subject.CHAPTER, version.exchange, chapter, chapter) if chapter else None


def setting_in(edition: "Edition", thing: Thing, version: Version[Any]) -> Setting:
    return Setting.of(thing, version.order, edition.timeline(*thing), _chapter_of(edition, version))


def _lapsed(thing: Thing, was: Setting, setting: Setting, approved: Any) -> Merged | None:
    """A change to something that has ended under it falls away, and never passes to the number's next owner."""
    found, now = was.now, setting.now
    is_repealed = setting.chapter == "repealed"
    if thing.subject == Subject.CHAPTER and found and now and found.repealed != now.repealed:
        if found.repealed and not approved.repealed:
            raise Invalid("It uses the number afresh, which needs the old chapter to have been repealed.")
        is_repealed = now.repealed
    if setting.owners > was.owners and carried_over(now):
        return Merged(now, [Clash("The whole", "another has its number", "nothing: its change falls away")])
    if (is_repealed or setting.owners > was.owners) and not approved.repealed:
        ended = approved.model_copy(update={"repealed": True})
        return Merged(ended, [Clash("The whole", "its chapter is repealed", "nothing: its change falls away")])
    return None


@dataclass(frozen=True)
class Intention:
    """What one published version meant to change."""

    thing: Thing
    is_bundled: bool
    found: Setting
    left: Any

    def merged(self, setting: Setting) -> Merged:
        """Raises `Invalid` if it cannot be made there."""
        found, left = self.found.now, self.left
        if setting.chapter == "absent" and not left.repealed:
            raise Invalid(f"Chapter {left.chapter} would not be in the book by then.")
        if lapsed := _lapsed(self.thing, self.found, setting, left):
            return lapsed
        content, conflicts = merge(found, setting.now, left)
        if not (self.thing.subject == Subject.RULE and self.is_bundled and found):
            return Merged(content, conflicts)
        # A bundled version states its own basis. It has no official wording until that is attached, and an earlier
        # amendment's would lack its changes.
        own = {"basis": left.basis, "source": left.source}
        conflicts = [conflict for conflict in conflicts if conflict.where != "Basis"]
        if content.text and not left.text and left.summary != found.summary:
            own["text"] = ""
            conflicts.append(Clash("Official wording", "given", "not on file"))
        return Merged(content.model_copy(update=own), conflicts)


class Intentions:
    """Of the versions of these things."""

    def __init__(self, edition: "Edition", things: Iterable[Thing]) -> None:
        self.edition = edition
        self._only = frozenset(name for thing in things for name in (thing.chapter, thing.number))

    def at_entry(self, entry: int) -> "Edition":
        return self.edition.at_entry(entry, self._only)

    def approved(self, thing: Thing, version: Version[Any]) -> Intention:
        """By what it found when it was published, and what it left."""
        then = self.at_entry(version.entry)
        own = next(v for v in then.timeline(*thing) if v.order == version.order)
        return Intention(
            thing, bool(own.amendment and own.amendment.bundled), setting_in(then, thing, own), own.content
        )

    def standing(self, thing: Thing, version: Version[Any]) -> Intention:
        """As approved. One that was once left whole instead of merged is taken as it stands, and so stays as it was."""
        approved, setting = self.approved(thing, version), setting_in(self.edition, thing, version)
        with suppress(Invalid):
            if approved.merged(setting).content == version.content:
                return approved
        return replace(approved, found=setting, left=version.content)


def carry_through(before: "Edition", unmerged: "Edition", things: list[Thing]) -> Iterator[Carried]:
    """The versions that follow something other in `unmerged` than they do in `before`. Give chapters first."""
    intentions, chapters = Intentions(before, things), dict[tuple[str, str], Timeline[Any]]()
    for thing in things:
        versions = list[Version[Any]]()
        # A revision known only from a footnote has nothing of its own.
        for version in (v for v in unmerged.timeline(*thing) if v.amendment or thing.subject != Subject.RULE):
            chapter = chapters.get((version.exchange, getattr(version.content, "chapter", "")))
            setting = Setting.of(thing, version.order, versions, chapter or _chapter_of(unmerged, version))
            if version.record and not setting.is_like(setting_in(before, thing, version)):
                version = next(v for v in before.timeline(*thing) if v.record == version.record)
                try:
                    carried = Carried(thing, version, *intentions.standing(thing, version).merged(setting))
                except Invalid as invalid:
                    carried = Carried(thing, version, version.content, fault=invalid.message)
                yield carried
                version = carried.merged
            versions.append(version)
        if thing.subject == Subject.CHAPTER:
            chapters[thing.exchange, thing.number] = Timeline(versions)
