"""How much one owner may hold."""

from decimal import Decimal
from typing import Literal

from products.basics.refusals import NotOnFile
from products.terms.base import Amount, Code, Count, Name, Part, RuleNumber, Slug, Term, figure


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


class PositionLimit(Term):
    title = "Position limit"
    if_absent = NotOnFile

    kind: Literal["position_limit"]
    group: Slug = figure("Group code", about="Every rule in force with this code adds its products to one limit.")
    name: Name = figure("Group name")
    level: Amount = figure("Level", unit=" futures-equivalents", about="Net, over all months. Passed when exceeded.")
    effect: Literal["limit", "accountability"] = figure("Kind of level")
    option_level: Count | None = figure("Options in one category", None, about="Gross, over all months.")
    counts: tuple[Counted, ...] = figure("Counts", min_length=1, max_length=100)
    shared_with: tuple[RuleNumber, ...] = figure(
        "One limit with rules", (), about="For the reader. It is the group code that joins them.", max_length=50
    )

    @property
    def label(self) -> str:
        return f"{self.name} position {'limit' if self.effect == 'limit' else 'accountability'}"


class Exemption(Term):
    title = "Exempt positions"

    kind: Literal["exemption"]
    allowed: bool = figure("Left out of the limit")


class Reportable(Term):
    title = "Reportable positions"

    kind: Literal["reportable"]
    level: Count = figure("Level", unit=" contracts", about="At or above, in one month.")
