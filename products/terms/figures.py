"""Terms in the reader's words: as a table, and as the figures that changed between two versions."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from products.terms.base import Part, Term, written

P = TypeVar("P", bound=Part)
_NOT_FIGURES = ("kind", "paragraph")


def _is_table(value: Any) -> bool:
    return isinstance(value, tuple) and bool(value) and isinstance(value[0], Part)


def _title(part: Part, name: str) -> str:
    return type(part).model_fields[name].title or name


def _lower(title: str) -> str:
    return title[:1].lower() + title[1:]


def figures(part: Part) -> dict[str, str]:
    """Each field that is set, as it is shown; tables apart."""
    return {
        name: part.shown(name)
        for name, field in type(part).model_fields.items()
        if name not in _NOT_FIGURES and (value := getattr(part, name)) != field.default and not _is_table(value)
    }


def tables(part: Part) -> dict[str, tuple[Part, ...]]:
    return {name: rows for name, rows in part if _is_table(rows)}


def term_name(term: Term) -> str:
    months = (
        f"from {term.first_month.in_words}"
        if term.first_month
        else term.last_month and f"through {term.last_month.in_words}"
    )
    scope = ", ".join(filter(None, [*term.products, months]))
    return f"{term.label} ({scope})" if scope else term.label


@dataclass(frozen=True)
class TermTable:
    name: str
    paragraph: str
    figures: list[tuple[str, str]]
    tables: list[tuple[list[str], list[list[str]]]]  # each its header and rows


def term_table(term: Term) -> TermTable:
    def table(rows: tuple[Part, ...]) -> tuple[list[str], list[list[str]]]:
        cells = [figures(row) for row in rows]
        names = [name for name in type(rows[0]).model_fields if any(name in row for row in cells)]
        return [_title(rows[0], name) for name in names], [[row.get(name, "") for name in names] for row in cells]

    in_the_name = ("products", "families", "name", "series")
    shown = [(_title(term, name), text) for name, text in figures(term).items() if name not in in_the_name]
    return TermTable(term_name(term), term.paragraph, shown, [table(rows) for rows in tables(term).values()])


@dataclass(frozen=True)
class FigureChange:
    term: str
    row: str | None
    figure: str | None  # None when the whole term or row is added or removed
    old: str | None
    new: str | None

    @property
    def subject(self) -> str:
        return f"{self.row or self.term}: {_lower(self.figure or '')}".strip()

    @property
    def text(self) -> str:
        if self.figure:
            return f"{self.subject} {self.old or 'not set'} → {self.new or 'not set'}"
        return f"{self.subject} {'removed' if self.new is None else 'added'} ({self.old or self.new})"


def in_brief(part: Part) -> str:
    def said(name: str, text: str) -> str:
        return _lower(_title(part, name)) + f" {text}" * (getattr(part, name) is not True)

    own = filter(None, (part.gist.get(name, said(name, text)) for name, text in figures(part).items()))
    rows = [f"{row.label}: {in_brief(row)}" for rows in tables(part).values() for row in rows]
    return "; ".join(filter(None, [", ".join(own), *rows]))


def _paired(old: Sequence[P], new: Sequence[P], name: Callable[[P], str]) -> list[tuple[P | None, P | None]]:
    """Equal ones first, then by name, then those of a type that are left over, in order."""
    left = list(old)
    matched: dict[int, P] = {}
    for alike in (
        lambda a, b: a == b,
        lambda a, b: type(a) is type(b) and name(a) == name(b),
        lambda a, b: type(a) is type(b),
    ):
        for index, part in enumerate(new):
            if index not in matched and (match := next((other for other in left if alike(other, part)), None)):
                matched[index] = left.pop(left.index(match))
    return [*((matched.get(index), part) for index, part in enumerate(new)), *((part, None) for part in left)]


def _changes(old: Part | None, new: Part | None, term: str, row: str | None = None) -> Iterator[FigureChange]:
    if old is None or new is None:
        yield FigureChange(term, row, None, old and in_brief(old), new and in_brief(new))  # type: ignore[arg-type]
        return
    before, after = figures(old), figures(new)
    for name in type(new).model_fields:
        if before.get(name) != after.get(name):
            unset = written(False) if isinstance(getattr(new, name), bool) else None
            yield FigureChange(term, row, _title(new, name), before.get(name, unset), after.get(name, unset))
    for name in tables(old) | tables(new):
        for was, now in _paired(getattr(old, name), getattr(new, name), lambda part: part.label):
            yield from _changes(was, now, term, (was or now).label)  # type: ignore[union-attr]


def figure_changes(old: Sequence[Term], new: Sequence[Term]) -> list[FigureChange]:
    pairs = _paired(old, new, term_name)
    return [change for was, now in pairs for change in _changes(was, now, term_name(now or was))]  # type: ignore[arg-type]
