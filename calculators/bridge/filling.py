"""Reads a calculator's parameters, and takes the prices that were left out from the store."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calculators.bridge.params import Price
from calculators.bridge.spec import Spec
from calculators.bridge.stored import StoredPrice, priced_as
from products.basics.params import Param, read_params
from products.basics.refusals import Invalid, Refusal


def storable(params: Sequence[Param], spec: Spec | None) -> list[Price]:
    return [param for param in params if isinstance(param, Price) and param.stored and param.applies(spec)]


def not_required(param: Param) -> Param:
    return replace(param, required=False) if isinstance(param, Price) and param.stored else param


def read_with_stored(
    params: Sequence[Param], data: Mapping[str, Any], spec: Spec | None, has_file: bool = False
) -> tuple[dict[str, Any], dict[str, StoredPrice]]:
    """The values, and the stored prices among them. If one price is typed, no stored price is mixed in."""
    prices = storable(params, spec)
    if not spec or not prices or has_file or any(str(data.get(param.name, "")).strip() for param in prices):
        return read_params(params, data, spec), {}
    try:
        values = read_params(map(not_required, params), data, spec)
        found = {p: price for p in prices if p.stored and (price := p.stored.find(spec, values))}
    except Refusal:
        if priced_as(spec):
            raise
        return read_params(params, data, spec), {}
    missing = {
        param.name: [f"This is needed. Type it, or add {price.words} to the stored prices."]
        for param, price in found.items()
        if price.price is None and param.stored and param.stored.needed
    }
    missing |= {p.name: ["This is needed."] for p in prices if p.required and p not in found}
    if missing:
        raise Invalid.of(missing)
    used = {
        param.name: replace(price, parameter=param.name) for param, price in found.items() if price.price is not None
    }
    return values | {name: price.price for name, price in used.items()}, used
