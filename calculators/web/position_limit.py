"""A position limit, as someone who holds one product would put it."""

from decimal import Decimal
from typing import NamedTuple

from calculators.bridge.position_groups import position_groups
from calculators.bridge.spec import Spec
from products.basics.values import grouped
from products.terms.positions import Counted, PositionLimit


class OwnLimit(NamedTuple):
    group: PositionLimit
    in_own_contracts: Decimal  # of the future; an option counts by its delta
    counted: list[str]


def _in_words(spec: Spec, counted: Counted) -> str:
    timeline = spec.book.edition.products.get(counted.product)
    name = f"{timeline.at_or_first(spec.date).content.name} ({counted.product})" if timeline else counted.product
    return f"{name}{f' at {grouped(counted.weight)} each' * (counted.weight != 1)}{' as embedded' * counted.embedded}"


def own_limits(spec: Spec) -> list[OwnLimit]:
    def own(group: PositionLimit) -> OwnLimit:
        weight = next((c.weight for c in group.counts if c.product == spec.product.code), Decimal(1))
        return OwnLimit(group, group.level // weight, [_in_words(spec, counted) for counted in group.counts])

    return list(map(own, position_groups(spec) or [spec.need(PositionLimit)]))
