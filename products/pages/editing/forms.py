"""Labelled forms generated from pydantic models, with rows to add and remove.

A form's state is the model's JSON shape with every value as typed, so nothing is lost when it does not validate.
"""

import datetime as dt
import re
from collections.abc import Mapping
from contextlib import suppress
from copy import deepcopy
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, TypeVar, Union, get_args, get_origin

from django.http import QueryDict
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from products.basics.dates import parse_date, parse_month, parse_time
from products.basics.refusals import Invalid
from products.basics.values import Month
from products.terms import KINDS
from products.terms.base import Figures, Term
from products.terms.contents import validated
from products.terms.months import months_in_brief, parse_months

F = TypeVar("F", bound=Figures)
State = dict[str, Any]
KEPT = "kept"  # in a state: the fields that show although no choice calls for them
_LEFT_OUT = "left-out"  # among those: that `for_form` left stored figures out, which saving puts back
_PARSERS: dict[Any, Any] = {dt.date: parse_date, dt.time: parse_time, Month: parse_month}


class Shape(NamedTuple):
    base: Any  # of the value, or of each item
    many: bool
    choices: tuple[str, ...]

    @property
    def has_rows(self) -> bool:
        return isinstance(self.base, type) and issubclass(self.base, BaseModel)

    @property
    def is_number(self) -> bool:
        return self.base in (int, Decimal)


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


@cache
def editable(model: type[BaseModel]) -> dict[str, FieldInfo]:
    return {name: info for name, info in model.model_fields.items() if info.title}


def row_model(shape: Shape, row: dict[str, Any]) -> type[Figures]:
    return KINDS[row["kind"]] if shape.base is Term else shape.base


def is_months(model: type[BaseModel], name: str) -> bool:
    return any(getattr(step, "func", None) is parse_months for step in model.model_fields[name].metadata)


def is_needed(model: type[Figures], name: str, state: State, outer: State) -> bool:
    """By the choices so far. `outer` is the state of what a row belongs to."""
    return name in state.get(KEPT, ()) or model.matters(name, outer | state)


def as_typed(model: type[BaseModel], name: str, values: Mapping[str, Any]) -> Any:
    """One stored value, or its default, as its field holds it."""
    shape, info = shape_of(model, name), model.model_fields[name]
    value = values.get(name, None if info.is_required() else info.default)
    if shape.base is bool or (shape.many and shape.choices):
        return list(value or ()) if shape.many else bool(value)
    if is_months(model, name):
        return months_in_brief(value)
    return ", ".join(map(str, value or ())) if shape.many else "" if value is None else str(value)


def state_of(model: type[Figures], values: dict[str, Any], outer: State | None = None) -> State:
    """From stored JSON; from nothing, it gives a blank form with one row wherever one is needed."""
    shown, outer = model.for_form(values), outer or {}
    state: State = {"kind": values["kind"]} if issubclass(model, Term) else {}
    tables = [name for name in editable(model) if shape_of(model, name).has_rows]
    state |= {name: as_typed(model, name, shown) for name in editable(model) if name not in tables}
    for name in tables:
        rows = shown.get(name, [{}] if model.model_fields[name].is_required() else [])
        state[name] = [state_of(row_model(shape_of(model, name), row), row, state) for row in rows]
    # What is stored is never dropped unseen, whatever the other choices are.
    kept = [name for name in editable(model) if values.get(name) and not model.matters(name, outer | state)]
    if shown != values and shown.keys() == values.keys():
        kept.append(_LEFT_OUT)
    return state | ({KEPT: kept} if kept else {})


def state_in(model: type[Figures], data: QueryDict, prefix: str = "") -> State:
    """From a posted form."""
    state: State = {KEPT: kept} if (kept := data.getlist(f"{prefix}{KEPT}")) else {}
    for name in editable(model):
        shape, key = shape_of(model, name), f"{prefix}{name}"
        if shape.has_rows:
            # Each row posts one marker under the table's name: its kind, for a term.
            kinds = [
                (i, kind) for i, kind in enumerate(data.getlist(key)[:1000]) if shape.base is not Term or kind in KINDS
            ]
            rows = [({"kind": kind} if shape.base is Term else {}, f"{key}.{i}.") for i, kind in kinds]
            state[name] = [row | state_in(row_model(shape, row), data, path) for row, path in rows]
        elif shape.base is bool:
            state[name] = key in data
        elif shape.many and shape.choices:
            state[name] = data.getlist(key)
        else:
            state[name] = data.get(key, as_typed(model, name, {}))
    return state


def rearrange(model: type[Figures], state: State, data: QueryDict) -> bool:
    """Adds, copies or removes the row that a button named; False if none did."""
    verb = next((verb for verb in ("add", "copy", "remove") if data.get(verb)), None)
    with suppress(KeyError, IndexError, ValueError, TypeError):
        steps = str(data[verb or ""]).split(".")
        while len(steps) > 2:
            name, index, *steps = steps
            model, state = row_model(shape_of(model, name), state[name][int(index)]), state[name][int(index)]
        shape, rows = shape_of(model, steps[0]), state[steps[0]]
        if verb == "remove" and shape.has_rows:
            del rows[int(steps[1])]
        elif verb == "copy" and shape.has_rows:
            rows.append(deepcopy(rows[int(steps[1])]))
        elif shape.has_rows:
            row = {"kind": data["new_kind"]} if shape.base is Term else {}
            rows.append(state_of(row_model(shape, row), row))
    return verb is not None


def _value(base: Any, text: str) -> Any:
    if base in (int, Decimal):
        text = text.strip(" $%")
        return text.replace(",", "") if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text) else text
    return _PARSERS[base](text) if base in _PARSERS else text


def values_of(
    model: type[Figures], state: State, prefix: str, errors: dict[str, list[str]], outer: State | None = None
) -> dict[str, Any]:
    """Of the fields that are needed. What was typed before a choice changed is left behind."""
    values = {}
    for name, typed in state.items():
        if name == KEPT or not is_needed(model, name, state, outer or {}):
            continue
        shape = shape_of(model, name)
        try:
            if shape.has_rows:
                values[name] = [
                    values_of(row_model(shape, row), row, f"{prefix}{name}.{i}.", errors, state)
                    for i, row in enumerate(typed)
                ]
            elif not isinstance(typed, str):
                values[name] = typed
            elif typed.strip():
                items = filter(None, map(str.strip, typed.split(",")))
                values[name] = [_value(shape.base, item) for item in items] if shape.many else _value(shape.base, typed)
        except ValueError as error:
            errors[f"{prefix}{name}"] = [str(error)]
    return model.from_form(values) if _LEFT_OUT in state.get(KEPT, ()) else values


def content_of(model: type[F], state: State, fixed: dict[str, Any] | None = None) -> F:
    """Refuses with every fault, each under the name of its form field."""
    errors: dict[str, list[str]] = {}
    values = values_of(model, state, "", errors) | (fixed or {})
    try:
        content = validated(model, values)
    except Invalid as invalid:
        errors = {re.sub(r"^(terms\.\d+)\.\w+", r"\1", name): texts for name, texts in invalid.fields.items()} | errors
    if errors:
        raise Invalid.of(errors)
    return content
