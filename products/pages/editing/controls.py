"""The labelled fields and rows that show a form's state."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel, ValidationError

from products.basics.refusals import Invalid
from products.basics.values import listing
from products.pages.editing.choices import Group, choices_for, suggestions_for, term_kinds
from products.pages.editing.forms import (
    KEPT,
    Shape,
    State,
    as_typed,
    content_of,
    editable,
    is_months,
    is_needed,
    row_model,
    shape_of,
    values_of,
)
from products.terms.base import Figures, Term
from products.terms.contents import MAX_WORDING
from products.terms.figures import term_name
from products.terms.months import parse_months

Errors = dict[str, list[str]]
NEEDED = ("This is needed.", "Give at least one.")
_LONG_CHOICE = 26


@dataclass
class Control:
    name: str
    label: str
    help: str
    widget: str  # text, months, textarea, select, checkbox, checkboxes or rows
    value: Any
    errors: list[str]
    choices: list[tuple[str, str]] = field(default_factory=list)
    rows: list["Row"] = field(default_factory=list)
    noun: str = ""  # what one row is
    unit: str | None = None  # empty while a choice has yet to give it
    kinds: list[Group] = field(default_factory=list)  # of term that can be added
    suggestions: list[str] = field(default_factory=list)
    is_needed: bool = True
    is_set: bool = False
    is_folded: bool = False  # seldom needed, and not set

    @property
    def is_nested(self) -> bool:
        return "." in self.name

    @property
    def width(self) -> str:
        """The stylesheet's class for a field that needs more room than most."""
        if self.widget in ("textarea", "months"):
            return "wide"
        has_long_choice = any(len(words) > _LONG_CHOICE for _, words in self.choices)
        return "grow" if has_long_choice or self.name in ("name", "title", "sibling") else ""

    @property
    def ticked_months(self) -> str:
        with suppress(ValueError):
            return " ".join(map(str, parse_months(self.value)))
        return ""


@dataclass
class Row:
    name: str
    marker: str
    legend: str
    brief: str  # what it says; or for an unfinished term, what it lacks
    has_errors: bool
    errors: list[str]
    controls: list[Control]
    scope: list[Control]  # seldom needed, so folded away
    kept: list[str] = field(default_factory=list)
    term: Term | None = None  # once it is whole
    is_open: bool = False
    preview: str = ""

    @property
    def scope_matters(self) -> bool:
        return any(c.errors or (c.value and not c.name.endswith("paragraph")) for c in self.scope)

    def fold(self, *names: str) -> None:
        for control in self.controls:
            control.is_folded |= control.name.rpartition(".")[2] in names and not control.errors


def _noun(model: type[BaseModel]) -> str:
    return re.sub(r"(?<=.)([A-Z])", r" \1", model.__name__).lower().replace("counted", "product")


def _lacks(found: list[Control], prefix: str, invalid: Invalid) -> str:
    every = [*found, *(cell for control in found for row in control.rows for cell in row.controls)]
    faults = {c.label: invalid.fields[name][0] for c in every if (name := c.name[len(prefix) :]) in invalid.fields}
    if missing := [label for label, fault in faults.items() if fault in NEEDED]:
        return f"Still to fill in: {listing(missing)}."
    return next((f"{label}: {fault}" for label, fault in faults.items()), next(iter(invalid.fields.values()))[0])


def _rows(shape: Shape, state: State, field_name: str, key: str, errors: Errors) -> Iterator[Row]:
    for index, values in enumerate(state[field_name]):
        model, name = row_model(shape, values), f"{key}.{index}"
        found = controls(model, values, errors, f"{name}.", state)
        row = Row(
            name,
            values.get("kind", "row") if shape.base is Term else "row",
            f"{_noun(model).capitalize()} {index + 1}",
            values.get("text", ""),
            any(f"{at}.".startswith(f"{name}.") for at in errors),
            errors.get(name, []),
            [control for control in found if not control.is_folded],
            [control for control in found if control.is_folded],
            values.get(KEPT, []),
        )
        if issubclass(model, Term):
            try:
                row.term = content_of(model, values)
                row.legend, row.brief = term_name(row.term), row.term.sentence
            except Invalid as invalid:
                row.legend, row.brief = _unfinished_name(model, values), _lacks(found, f"{name}.", invalid)
        else:
            with suppress(ValidationError, AttributeError):
                row.legend = model.model_validate(values_of(model, values, "", {}, state)).label  # type: ignore[attr-defined]
        row.is_open = row.has_errors or not (row.term if shape.base is Term else row.brief)
        yield row


def _unfinished_name(model: type[Term], state: State) -> str:
    """A term's name needs only its words, so it keeps it while a row is unfinished."""
    with suppress(AttributeError, TypeError, IndexError):
        return model.model_construct(**values_of(model, state, "", {})).label.rstrip(", ")
    return model.title


def _control(model: type[Figures], name: str, state: State, errors: Errors, prefix: str, outer: State) -> Control:
    shape, info, key = shape_of(model, name), model.model_fields[name], f"{prefix}{name}"
    control = Control(key, info.title or name, info.description or "", "text", state[name], errors.get(key, []))
    control.is_needed = is_needed(model, name, state, outer)
    if shape.has_rows:
        control.widget, control.noun = "rows", _noun(shape.base)
        control.rows = list(_rows(shape, state, name, key, errors))
        control.kinds = term_kinds() if shape.base is Term else []
        control.errors = [] if control.rows and control.errors == [NEEDED[1]] else control.errors
        return control
    control.errors = [text for at, texts in errors.items() if f"{at}.".startswith(f"{key}.") for text in texts][:1]
    control.is_set = state[name] != as_typed(model, name, {})
    control.is_folded = model.is_rare(name) and not control.is_set and not control.errors
    control.choices, control.suggestions = choices_for(model, name, state), suggestions_for(name)
    if control.choices:
        control.widget = "checkboxes" if shape.many else "select"
    elif shape.base is bool:
        control.widget = "checkbox"
    elif is_months(model, name):
        control.widget = "months"
    elif any(getattr(limit, "max_length", 0) == MAX_WORDING for limit in info.metadata):
        control.widget = "textarea"
    elif shape.is_number:
        control.unit = model.unit_in_form(name, outer | state)
    return control


def controls(
    model: type[Figures], state: State, errors: Errors, prefix: str = "", outer: State | None = None
) -> list[Control]:
    """Those that are seldom needed come last."""
    names = sorted(editable(model), key=model.is_rare)
    return [_control(model, name, state, errors, prefix, outer or {}) for name in names]
