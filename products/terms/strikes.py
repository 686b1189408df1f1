"""Which strikes are listed."""

from collections.abc import Mapping
from typing import Any, Literal, Self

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
    reads = (
        "every {interval:point}, for {reach}[, once its future is among the nearest {from_rank}][, from "
        "{from_days:day} before expiry][, filled out around a strike within {extra_within}]"
    )

    interval: Amount = figure("Interval", about="Strikes are multiples of this many points.", form_unit="points")
    range: Amount = figure("Range", about="Each side of the settlement.")
    measure: Literal["points", "percent", "percent_of_settlement", "strikes", "strikes_from_nearest"] = figure(
        "Measured in", about="Plain percent is of the referencing index."
    )
    range_below: Amount | None = figure("Range below", None, about="Only if it differs from the range above.")
    from_rank: Count | None = figure(
        "From rank", None, about="2: once its future is one of the nearest two.", rare=True, form_unit="nearest futures"
    )
    from_days: Count | None = figure("From days to expiry", None, about="Calendar days.", form_unit="days")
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

    @property
    def reach(self) -> str:
        of = {"percent": " of the referencing index", "percent_of_settlement": " of the settlement"}.get(
            self.measure, ""
        )
        sides = f"above and {self.shown('range_below')} below" if self.range_below else "either side"
        return f"{self.shown('range')}{of} {sides}{' of the nearest strike' * (self.measure == 'strikes_from_nearest')}"

    @classmethod
    def unit_in_form(cls, name: str, values: Mapping[str, Any]) -> str:
        if name in ("range", "range_below"):
            return _UNITS.get(values.get("measure", ""), "").strip()
        return super().unit_in_form(name, values)

    def unit_of(self, name: str) -> str:
        return _UNITS[self.measure] if name in ("range", "range_below") else super().unit_of(name)


class Ladder(SeriesTerm):
    title = "Strike ladder"
    only_for = "option"
    if_absent = NotOnFile
    reads = (
        "Each {families} option has strikes {tiers}. More are added {grows}[, when the market reaches strike {edge} "
        "from either end]."
    )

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
        form_unit="from the end",
    )

    @model_validator(mode="after")
    def _edge_is_given(self) -> Self:
        if self.grows != "when_a_strike_is_touched" and not self.edge:
            raise ValueError("Say which strike from the end triggers new ones.")
        return self


class SharedLadder(SeriesTerm):
    title = "Shared strikes"
    only_for = "option"
    reads = "Each {families} option has the strikes of the {same_as} option on the same future."

    kind: Literal["shared_ladder"]
    same_as: Family = figure("Same strikes as", about="The option of this family on the same future.")


class ReferencingIndex(Term):
    title = "Referencing index"
    if_absent = NotOnFile
    reads = (
        "Ranges in percent are of the future's settlement {days_before:business day} before each final settlement, "
        "rounded {rounding}."
    )

    kind: Literal["referencing_index"]
    days_before: BusinessDayCount = figure("Business days before final settlement", form_unit="business days")
    rounding: Literal["down", "to_nearest"] = figure("Ranges are rounded", about="To whole points.")
