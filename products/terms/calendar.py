"""Business days, and the days on which contracts stop trading and settle."""

import datetime as dt
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from products.basics.refusals import NotOnFile
from products.basics.values import MONTH_NAMES, day_in_words
from products.terms.base import BusinessDayCount, Family, Name, Part, SeriesTerm, Slug, Term, Time, Weekday, figure

_WEEKS = ("first", "second", "third", "fourth", "fifth")
Nth = Annotated[int, Field(ge=1, le=5)]


class SpecialDay(Part):
    date: dt.date = figure("Date")
    status: Literal["holiday", "unscheduled_closure", "shortened", "ordinary"] = figure(
        "Kind of day", about="A holiday moves expiries earlier. An unscheduled closure moves some of them later."
    )
    name: Name | None = figure("Name", None)

    @property
    def label(self) -> str:
        return day_in_words(self.date)


class BusinessDays(Term):
    title = "Business days"
    if_absent = NotOnFile

    kind: Literal["business_days"]
    holidays: Literal["nyse", "none"] = figure("Scheduled holidays and shortened days")
    days: tuple[SpecialDay, ...] = figure("Other holidays and closures", (), max_length=1000)


class FinalSettlementDay(Term):
    title = "Final settlement day"
    only_for = "future"

    kind: Literal["final_settlement_day"]
    nth: Nth = figure("Week", about="3 is the third such weekday. On a holiday it is the business day before.", le=4)
    weekday: Weekday = figure("Weekday")


class Series(Term):
    """One run of contracts, and when each stops trading."""

    title = "Last trading day"
    if_absent = NotOnFile

    kind: Literal["series"]
    series: Slug = figure("Code", about="As used in addresses and the API, such as weekly4.")
    name: Name = figure("Name", about="As people say it, such as Fourth weekly.")
    family: Family = figure("Family", about="Decides which strike, underlying and exercise terms apply.")
    months: tuple[Annotated[int, Field(ge=1, le=12)], ...] = figure(
        "Months", (), about="By number, such as 3, 6, 9, 12. Leave empty for every month.", max_length=12
    )
    day: Literal["nth_weekday", "last_weekday", "last_business_day", "final_settlement_day", "with_its_future"] = (
        figure("Day", about="A day that is a scheduled holiday becomes the business day before.")
    )
    nth: Nth | None = figure("Week", None, about="For “nth weekday”: 4 is the fourth such weekday of the month.")
    weekday: Weekday | None = figure("Weekday", None)
    clear_days: BusinessDayCount = figure(
        "Business days left after it", 0, about="For “last weekday”: how many must follow it in the month.", le=10
    )
    days_before: BusinessDayCount = figure("Business days earlier", 0, about="Counted back from that day.")
    time: Time | None = figure("Stops at", None, about="Chicago time. Leave empty if the rule gives none.")
    shortened_time: Time | None = figure("On a shortened day", None)
    skip_if_month_before: bool = figure("Not listed if it would fall in the month before", False)
    skip_on_last_business_day: bool = figure("Not listed if it falls on the month's last business day", False)
    moves_on_closure: bool = figure("An unscheduled closure moves it later", False)

    @model_validator(mode="after")
    def _day_is_complete(self) -> Self:
        if self.day == "nth_weekday" and not self.nth:
            raise ValueError("Say which week of the month it is.")
        if self.day in ("nth_weekday", "last_weekday") and not self.weekday:
            raise ValueError("Say which weekday it is.")
        if self.day == "with_its_future" and self.family == "future":
            raise ValueError("A future needs a day of its own.")
        return self

    @property
    def label(self) -> str:
        return self.name

    @property
    def gist(self) -> dict[str, str]:
        week = {"nth_weekday": _WEEKS[(self.nth or 1) - 1], "last_weekday": "last"}.get(self.day)
        day = f"the {week} {self.shown('weekday')}" if week else self.shown("day")
        return super().gist | dict.fromkeys(("series", "family", "nth", "weekday"), "") | {"day": day}

    def shown(self, name: str) -> str:
        return ", ".join(MONTH_NAMES[m - 1][:3] for m in self.months) if name == "months" else super().shown(name)


class Underlying(SeriesTerm):
    title = "Underlying future"
    only_for = "option"
    if_absent = NotOnFile

    kind: Literal["underlying"]
    future: Literal["same_month", "next_delivery_month", "first_still_to_settle"] = figure("Future")


class Listing(SeriesTerm):
    """How many contracts trade at a time. Without this term the exchange chooses."""

    title = "Contracts listed"

    kind: Literal["listing"]
    nearest: Annotated[int, Field(ge=1, le=100)] | None = figure(
        "Nearest contracts", None, about="Leave empty for options listed through the month before the farthest future."
    )
