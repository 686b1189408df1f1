"""Labelled forms generated from pydantic models, with rows to add and remove.

A form's state is the model's JSON shape with every value as typed, so nothing is lost when it does not validate.
"""

import datetime as dt
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from django.http import QueryDict
from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from products.contents import MAX_WORDING, M, validated
from products.dates import parse_date, parse_month, parse_time
from products.refusals import Invalid
from products.terms import KINDS
from products.terms.base import Part, Term, choice_name
from products.values import Month

_PARSERS: dict[Any, Any] = {dt.date: parse_date, dt.time: parse_time, Month: parse_month}
_SCOPE = tuple(name for name in Term.model_fields if name != "kind")


class Shape(NamedTuple):
    base: Any  # of the value, or of each item
    many: bool
    choices: tuple[str, ...]

    @property
    def has_rows(self) -> bool:
        return isinstance(self.base, type) and issubclass(self.base, BaseModel)


@cache
def shape_of(model: type[BaseModel], name: str) -> Shape:
    annotation, many = model.model_fields[name].annotation, False
    while True:
        origin, members = get_origin(annotation), [arg for arg in get_args(annotation) if arg is not NoneType]
        if origin is Literal:
            return Shape(str, many, tuple(members))
        if origin in (Union, UnionType) and Month in members and len(members) > 1:
            return Shape(str, many, ())  # a day or a month, which the model reads for itself
        if origin not in (Annotated, Union, UnionType, tuple):
            return Shape(
                Term if isinstance(annotation, type) and issubclass(annotation, Term) else annotation, many, ()
            )
        annotation, many = members[0], many or origin is tuple


def _editable(model: type[BaseModel]) -> dict[str, FieldInfo]:
    return {name: info for name, info in model.model_fields.items() if info.title}


def _row_model(shape: Shape, row: dict[str, Any]) -> type[BaseModel]:
    return KINDS[row["kind"]] if shape.base is Term else shape.base


def state_of(model: type[BaseModel], values: dict[str, Any]) -> dict[str, Any]:
    """From stored JSON; from nothing, it gives a blank form with one row wherever one is needed."""
    state: dict[str, Any] = {"kind": values["kind"]} if issubclass(model, Term) else {}
    for name, info in _editable(model).items():
        shape, value = shape_of(model, name), values.get(name, None if info.is_required() else info.default)
        if shape.has_rows:
            state[name] = [state_of(_row_model(shape, row), row) for row in ([{}] if value is None else value)]
        elif shape.base is bool or (shape.many and shape.choices):
            state[name] = list(value or ()) if shape.many else bool(value)
        else:
            state[name] = ", ".join(map(str, value or ())) if shape.many else "" if value is None else str(value)
    return state


def state_in(model: type[BaseModel], data: QueryDict, prefix: str = "") -> dict[str, Any]:
    """From a posted form."""
    state: dict[str, Any] = {}
    for name in _editable(model):
        shape, key = shape_of(model, name), f"{prefix}{name}"
        if shape.has_rows:
            # Each row posts one marker under the table's name: its kind, for a term.
            kinds = [
                (i, kind) for i, kind in enumerate(data.getlist(key)[:1000]) if shape.base is not Term or kind in KINDS
            ]
            rows = [({"kind": kind} if shape.base is Term else {}, f"{key}.{i}.") for i, kind in kinds]
            state[name] = [row | state_in(_row_model(shape, row), data, path) for row, path in rows]
        elif shape.base is bool:
            state[name] = key in data
        else:
            state[name] = data.getlist(key) if shape.many and shape.choices else data.get(key, "")
    return state


def rearrange(model: type[BaseModel], state: dict[str, Any], data: QueryDict) -> bool:
    """Adds or removes the row that a button named; False if none did."""
    verb = next((verb for verb in ("add", "remove") if data.get(verb)), None)
    with suppress(KeyError, IndexError, ValueError, TypeError):
        steps = str(data[verb or ""]).split(".")
        while len(steps) > 2:
            name, index, *steps = steps
            model, state = _row_model(shape_of(model, name), state[name][int(index)]), state[name][int(index)]
        shape, rows = shape_of(model, steps[0]), state[steps[0]]
        if verb == "remove" and shape.has_rows:
            del rows[int(steps[1])]
        elif shape.has_rows:
            row = {"kind": data["new_kind"]} if shape.base is Term else {}
            rows.append(state_of(_row_model(shape, row), row))
    return verb is not None


def _value(base: Any, text: str) -> Any:
    if base in (int, Decimal):
        text = text.strip(" $%")
        return text.replace(",", "") if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text) else text
    return _PARSERS[base](text) if base in _PARSERS else text


def _values(model: type[BaseModel], state: dict[str, Any], prefix: str, errors: dict[str, list[str]]) -> dict[str, Any]:
    values = {}
    for name, typed in state.items():
        shape = shape_of(model, name)
        try:
            if shape.has_rows:
                values[name] = [
                    _values(_row_model(shape, r), r, f"{prefix}{name}.{i}.", errors) for i, r in enumerate(typed)
                ]
            elif not isinstance(typed, str):
                values[name] = typed
            elif typed.strip():
                items = filter(None, map(str.strip, typed.split(",")))
                values[name] = [_value(shape.base, item) for item in items] if shape.many else _value(shape.base, typed)
        except ValueError as error:
            errors[f"{prefix}{name}"] = [str(error)]
    return values


def content_of(model: type[M], state: dict[str, Any], fixed: dict[str, Any] | None = None) -> M:
    """Refuses with every fault, each under the name of its form field."""
    errors: dict[str, list[str]] = {}
    values = _values(model, state, "", errors) | (fixed or {})
    try:
        content = validated(model, values)
    except Invalid as invalid:
        errors = {re.sub(r"^(terms\.\d+)\.\w+", r"\1", name): texts for name, texts in invalid.fields.items()} | errors
    if errors:
        raise Invalid.of(errors)
    return content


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


@dataclass
class Row:
    name: str
    marker: str
    legend: str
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
        model, name = _row_model(shape, row), f"{key}.{index}"
        legend = model.title if issubclass(model, Term) else f"{_noun(model).capitalize()} {index + 1}"
        with suppress(ValidationError):
            legend = model.model_validate(_values(model, row, "", {})).label if issubclass(model, Part) else legend
        found = controls(model, row, errors, f"{name}.")
        scope = [control for control in found if shape.base is Term and control.name.rpartition(".")[2] in _SCOPE]
        yield Row(
            name,
            row["kind"] if shape.base is Term else "row",
            legend,
            errors.get(name, []),
            [c for c in found if c not in scope],
            scope,
        )


def controls(
    model: type[BaseModel], state: dict[str, Any], errors: dict[str, list[str]], prefix: str = ""
) -> list[Control]:
    found = []
    for name, info in _editable(model).items():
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
