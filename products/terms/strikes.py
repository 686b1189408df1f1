"""Which strikes are listed."""

from typing import Literal, Self

from pydantic import model_validator

from products.basics.refusals import NotOnFile
from products.basics.values import grouped
from products.terms.base import Amount, BusinessDayCount, Count, Family, Part, SeriesTerm, Term, figure

_UNITS = {
    "points": " points",
    "percent": "%",
    "percent_of_settlement": "%",
    "strikes": " strikes",
    "strikes_from_nearest": " strikes",
}


class Tier(Part):
    interval: Amount = figure("Interval", about="Strikes are multiples of this many points.")
    range: Amount = figure("Range", about="Each side of the settlement.")
    measure: Literal["points", "percent", "percent_of_settlement", "strikes", "strikes_from_nearest"] = figure(
        "Measured in", about="Plain percent is of the referencing index."
    )
    range_below: Amount | None = figure("Range below", None, about="Only if it differs from the range above.")
    from_rank: Count | None = figure(
        "From rank", None, about="2: once its future is one of the nearest two.", rare=True
    )
    from_days: Count | None = figure("From days to expiry", None, about="Calendar days.")
    extra_within: Amount | None = figure(
        "Extra strike within",
        None,
        unit=" points",
        about="Fills out the tier around a strike this near the settlement.",
        rare=True,
    )

    @model_validator(mode="after")
    def _strikes_are_counted_whole(self) -> Self:
        if self.measure.startswith("strikes") and (self.range % 1 or (self.range_below or 0) % 1):
            raise ValueError("A range in strikes must be a whole number.")
        return self

    @property
    def label(self) -> str:
        return f"{grouped(self.interval)}-point strikes"

    @property
    def gist(self) -> dict[str, str]:
        measure = {"strikes_from_nearest": "from the nearest strike", "percent_of_settlement": "of the settlement"}
        return {"interval": "", "measure": measure.get(self.measure, "")}

    def unit_of(self, name: str) -> str:
        return _UNITS[self.measure] if name in ("range", "range_below") else super().unit_of(name)


class Ladder(SeriesTerm):
    title = "Strike ladder"
    only_for = "option"
    if_absent = NotOnFile

    kind: Literal["ladder"]
    tiers: tuple[Tier, ...] = figure("Tiers", min_length=1, max_length=50)
    grows: Literal["when_a_strike_is_touched", "one_at_a_time", "around_the_settlement"] = figure(
        "Strikes are added", "when_a_strike_is_touched"
    )
    edge: Count | None = figure(
        "Trigger strike",
        None,
        about="6 is the sixth-highest or sixth-lowest.",
        when={"grows": ("one_at_a_time", "around_the_settlement")},
        le=1000,
    )

    @model_validator(mode="after")
    def _edge_is_given(self) -> Self:
        if self.grows != "when_a_strike_is_touched" and not self.edge:
            raise ValueError("Say which strike from the end triggers new ones.")
        return self


class SharedLadder(SeriesTerm):
    title = "Shared strikes"
    only_for = "option"

    kind: Literal["shared_ladder"]
    same_as: Family = figure("Same strikes as", about="The option of this family on the same future.")


class ReferencingIndex(Term):
    title = "Referencing index"
    if_absent = NotOnFile

    kind: Literal["referencing_index"]
    days_before: BusinessDayCount = figure("Business days before final settlement")
    rounding: Literal["down", "to_nearest"] = figure("Ranges are rounded", about="To whole points.")
