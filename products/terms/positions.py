"""How much one owner may hold."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, Literal

from products.basics.refusals import NotOnFile
from products.terms.base import Amount, Code, Count, Name, Part, RuleNumber, Slug, Term, figure
from products.terms.sentences import read_back, with_article


def _of_a_future(group: str) -> str:
    return f"of {with_article(f'{group} future'.strip())}"


class Counted(Part):
    product: Code = figure("Product")
    weight: Amount = figure("Each counts as", Decimal(1), le=1000)
    embedded: bool = figure("Embedded", False, about="Counts only for an owner who also holds one of the others.")

    @property
    def label(self) -> str:
        return self.product

    @property
    def with_weight(self) -> str:
        return self.product if self.weight == 1 else f"{self.product} at {self.shown('weight')}"

    @classmethod
    def unit_in_form(cls, name: str, values: Mapping[str, Any]) -> str:
        return _of_a_future(values.get("name", "")) if name == "weight" else ""

    def counted_in(self, group: str) -> str:
        worth = f"{self.shown('weight')} {_of_a_future(group)}"
        if self.weight >= 1:
            worth = f"{self.shown('weight')} {group} future{'s' * (self.weight > 1)}"
        return f"Each {self.product} counts as {worth}{', for an owner who holds one of the others' * self.embedded}."


class PositionLimit(Term):
    title = "Position limit"
    if_absent = NotOnFile

    kind: Literal["position_limit"]
    group: Slug = figure("Group code", about="Every rule in force with this code adds its products to one limit.")
    name: Name = figure("Group name")
    level: Amount = figure("Level", unit=" futures-equivalents", about="Net, over all months. Passed when exceeded.")
    effect: Literal["limit", "accountability"] = figure("Kind of level")
    option_level: Count | None = figure(
        "Options in one category", None, about="Gross, over all months.", form_unit="contracts"
    )
    counts: tuple[Counted, ...] = figure("Counts", min_length=1, max_length=100)
    shared_with: tuple[RuleNumber, ...] = figure(
        "One limit with rules", (), about="For the reader. It is the group code that joins them.", max_length=50
    )

    @property
    def label(self) -> str:
        return f"{self.name} position {'limit' if self.effect == 'limit' else 'accountability'}"

    @property
    def sentence(self) -> str:
        level = "Nobody may hold" if self.effect == "limit" else "An owner is accountable for holding"
        pattern = " more than {level} net[, or {option_level:option} in one category]."
        return " ".join([level + read_back(self, pattern), *(row.counted_in(self.name) for row in self.counts)])


class Exemption(Term):
    title = "Exempt positions"
    reads = "Exempt positions {allowed:are left out of|count towards} the limit."

    kind: Literal["exemption"]
    allowed: bool = figure("Left out of the limit")


class Reportable(Term):
    title = "Reportable positions"
    reads = "A position of {level} or more in one month must be reported."

    kind: Literal["reportable"]
    level: Count = figure("Level", unit=" contracts", about="At or above, in one month.")
