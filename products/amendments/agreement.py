"""Whether a changed rule's figures, wording and notes still agree."""

import re
from collections.abc import Iterator
from typing import Any

from products.amendments.cautions import Caution
from products.amendments.numerals import counted_in, figures_in
from products.basics.values import listing
from products.book.comparison import RuleChange
from products.book.slips import Slips
from products.terms.base import Term
from products.terms.contents import RuleContent
from products.terms.figures import FigureChange, figure_changes, figures, tables

_WORDINGS = {"text": "official wording", "summary": "restatement"}


def _worded(content: RuleContent) -> list[Term]:
    """Its terms without their lists of days, which no wording is expected to repeat."""
    return [
        term.model_copy(update={name: () for name, rows in tables(term).items() if hasattr(rows[0], "date")})
        for term in content.terms
    ]


def _stated(content: RuleContent) -> str:
    terms = _worded(content)
    parts = [*terms, *(row for term in terms for rows in tables(term).values() for row in rows)]
    return " ; ".join(text for part in parts for text in figures(part).values())


def _outdated(text: str, changes: list[FigureChange], stated: str) -> list[str]:
    """The replaced figures that it still gives. One that other terms also have counts only with its unit."""
    found = []
    for change in (change for change in changes if change.figure and change.old):
        old = figures_in(change.old or "") - figures_in(change.new or "") - {"0", "1"}
        unit = next(iter(re.findall(r"^[\d.,]+ ?(%|[a-z]+)", change.old or "")), "")
        if old & ((figures_in(text) - figures_in(stated)) | (counted_in(text, unit) if unit else set())):
            found.append(f"{change.old}, which is now {change.new or 'not set'}")
    return list(dict.fromkeys(found))


def outdated_notes(old: RuleContent, new: RuleContent) -> Iterator[Caution]:
    """Of those that were left as they were, the title among them."""
    changes, stated = figure_changes(_worded(old), _worded(new)), _stated(new)
    kept = [("a note", note.text) for note in new.notes if note in old.notes]
    for what, text in [*kept, *([("its title", new.title)] * (new.title == old.title))]:
        if stale := _outdated(text, changes, stated):
            start = f"“{text[:70]}{'…' * (len(text) > 70)}”"
            yield Caution("note_outdated", f"Rule {new.number}: {what} still says {listing(stale)}: {start}")


def _of_one_wording(which: str, old: RuleContent, new: RuleContent, changes: list[FigureChange]) -> Iterator[Caution]:
    name, label, wording, stated = f"Rule {new.number}", _WORDINGS[which], getattr(new, which), _stated(new)
    held, before = figures_in(wording), figures_in(getattr(old, which) or f"{old.text} {old.summary}")
    changed = {n for figure in changes for n in figures_in(figure.new or "") - figures_in(figure.old or "")}
    if missing := sorted((changed - held) - {"0", "1"}):
        yield Caution("figure_not_in_wording", f"{name}: the {label} does not contain the new {listing(missing)}.")
    elif stale := _outdated(wording, [change for change in changes if (change.old or "") not in stated], stated):
        yield Caution("figure_not_in_wording", f"{name}: the {label} still says {listing(stale)}.")
    if dropped := sorted((figures_in(stated) - changed) & before - held):
        brought = sorted(held - before - figures_in(stated))[:8]
        instead = f" It now has {listing(brought)}." if brought else ""
        message = f"{name}: the terms have {listing(dropped)}, which the {label} no longer does.{instead}"
        yield Caution("figures_differ", message)


def _of_wording(old: RuleContent, new: RuleContent, any_figure: bool) -> Iterator[Caution]:
    name, changes = f"Rule {new.number}", figure_changes(_worded(old), _worded(new))
    reworded = [which for which in _WORDINGS if getattr(new, which).split() != getattr(old, which).split()]
    if changes and not reworded:
        yield Caution("wording_unchanged", f"{name}: a figure changed, but the wording did not.")
    elif reworded and new.terms and not any_figure:
        message = f"{name}: the wording changed, but no figure did, so calculators will answer as before."
        yield Caution("figures_unchanged", message)
    if len(reworded) == 1 and new.text and new.summary:
        other = next(label for which, label in _WORDINGS.items() if which not in reworded)
        yield Caution("one_wording_changed", f"{name}: the {_WORDINGS[reworded[0]]} changed, but the {other} did not.")
    for which in (which for which in _WORDINGS if getattr(new, which)):
        yield from _of_one_wording(which, old, new, changes)


def disagreements(change: RuleChange) -> Iterator[Caution]:
    new: Any = change.rule.content
    for term in new.terms:
        yield from (Caution(f"doubtful_{term.kind}", f"Rule {new.number}: {doubt}") for doubt in term.doubts())
    for slip in Slips(new.text, new.notes).unplaced if new.text else ():
        place = f"“{slip.words}”" if slip.words else f"paragraph {listing(slip.paragraphs)}"
        message = f"Rule {new.number}: the official wording has no {place}, so the slip about it is listed at the end."
        yield Caution("slip_unplaced", message)
    if change.old and new.on_file:
        yield from _of_wording(change.old.content, new, bool(change.figures))
        yield from outdated_notes(change.old.content, new)
