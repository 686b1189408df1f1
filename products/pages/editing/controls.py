"""The labelled fields and rows that show a form's state."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel, ValidationError

from products.pages.editing.forms import Shape, editable, row_model, shape_of, values_of
from products.pages.search import EXCHANGE
from products.terms import KINDS
from products.terms.base import Term, choice_name
from products.terms.contents import MAX_WORDING
from products.terms.figures import in_brief

_SCOPE = tuple(name for name in Term.model_fields if name != "kind")


@dataclass
class Control:
    name: str
    label: str
    help: str
    widget: str  # text, textarea, select, checkbox, checkboxes or rows
    value: Any
    errors: list[str]
    choices: list[tuple[str, str]] = field(default_factory=list)
    rows: list["Row"] = field(default_factory=list)
    noun: str = ""  # what one row is

    @property
    def is_nested(self) -> bool:
        return "." in self.name

    @property
    def has_one_term(self) -> bool:
        return bool(self.choices) and len(self.rows) == 1

    @property
    def width(self) -> str:
        """The stylesheet's class for a field that needs more room than most."""
        if self.widget == "textarea" or self.name == "title":
            return "wide"
        return "grow" if self.name == "name" else ""


@dataclass
class Row:
    name: str
    marker: str
    legend: str
    brief: str  # what it says, shown while it is folded
    has_errors: bool
    errors: list[str]
    controls: list[Control]
    scope: list[Control]  # seldom needed, so folded away

    @property
    def scope_matters(self) -> bool:
        return any(
            control.errors or (control.value and not control.name.endswith("paragraph")) for control in self.scope
        )


def _noun(model: type[BaseModel]) -> str:
    return re.sub(r"(?<=.)([A-Z])", r" \1", model.__name__).lower().replace("counted", "product")


def _rows(shape: Shape, rows: list[dict[str, Any]], key: str, errors: dict[str, list[str]]) -> Iterator[Row]:
    for index, row in enumerate(rows):
        model, name = row_model(shape, row), f"{key}.{index}"
        legend = model.title if issubclass(model, Term) else f"{_noun(model).capitalize()} {index + 1}"
        with suppress(ValidationError, AttributeError):
            # A term's name needs only its words, so it keeps it while a row is unfinished.
            values = values_of(model, row, "", {})
            part: Any = model.model_construct(**values) if issubclass(model, Term) else model.model_validate(values)
            legend = part.label.rstrip(", ")
        brief = row.get("text", "")
        with suppress(ValidationError):
            brief = in_brief(model.model_validate(values_of(model, row, "", {}))) if issubclass(model, Term) else brief
        found = controls(model, row, errors, f"{name}.")
        scope = [control for control in found if shape.base is Term and control.name.rpartition(".")[2] in _SCOPE]
        yield Row(
            name,
            row["kind"] if shape.base is Term else "row",
            legend,
            brief,
            any(f"{at}.".startswith(f"{name}.") for at in errors),
            errors.get(name, []),
            [control for control in found if control not in scope],
            scope,
        )


def controls(
    model: type[BaseModel], state: dict[str, Any], errors: dict[str, list[str]], prefix: str = ""
) -> list[Control]:
    found = []
    for name, info in editable(model).items():
        shape, key, extra = shape_of(model, name), f"{prefix}{name}", info.json_schema_extra
        unit = f" ({str(extra['unit']).strip()})" if isinstance(extra, dict) else ""
        own = [
            text
            for at, texts in errors.items()
            if at == key or (at.startswith(f"{key}.") and not shape.has_rows)
            for text in texts
        ]
        control = Control(key, f"{info.title}{unit}", info.description or "", "text", state[name], own[:1])
        if shape.has_rows:
            control.widget, control.noun, control.rows = (
                "rows",
                _noun(shape.base),
                list(_rows(shape, state[name], key, errors)),
            )
            control.choices = sorted(
                ((kind, cls.title) for kind, cls in KINDS.items() if shape.base is Term), key=lambda c: c[1]
            )
            control.errors = [] if control.rows and own == ["Give at least one."] else own
        elif name == "exchange":
            known = dict(EXCHANGE.options(None))
            control.widget, control.choices = "select", list(({state[name]: state[name]} | known).items())
        elif shape.choices:
            control.widget = "checkboxes" if shape.many else "select"
            blank = [("", "")] * (not shape.many and (info.default is None or not state[name]))
            control.choices = blank + [
                (choice, (words := choice_name(choice))[:1].upper() + words[1:]) for choice in shape.choices
            ]
        elif shape.base is bool:
            control.widget = "checkbox"
        elif any(getattr(limit, "max_length", 0) == MAX_WORDING for limit in info.metadata):
            control.widget = "textarea"
        found.append(control)
    return found
