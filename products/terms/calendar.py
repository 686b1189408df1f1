"""Business days, and the days on which contracts stop trading and settle."""

import datetime as dt
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from products.basics.refusals import NotOnFile
from products.basics.values import Month, day_in_words
from products.terms.base import Family, Name, Part, SeriesTerm, Slug, Term, Time, figure
from products.terms.days import Anchor, DayRule
from products.terms.holiday_calendars import CALENDARS, calendar_code
from products.terms.months import Months, months_in_brief, months_in_words
from products.terms.sentences import read_back, with_article

Nth = Annotated[int, Field(ge=1, le=5)]
Holidays: Any = Annotated[Literal[*CALENDARS], BeforeValidator(calendar_code)]


class SpecialDay(Part):
    reads = "{date} is {status_in_words}[ ({name})]"

    date: dt.date = figure("Date")
    status: Literal["holiday", "unscheduled_closure", "shortened", "ordinary"] = figure(
        "Kind of day", about="A holiday moves expiries earlier. An unscheduled closure moves some of them later."
    )
    name: Name | None = figure("Name", None)

    @property
    def label(self) -> str:
        return day_in_words(self.date)

    @property
    def status_in_words(self) -> str:
        return with_article(self.shown("status") + " day" * (self.status in ("shortened", "ordinary")))


class BusinessDays(Term):
    title = "Business days"
    if_absent = NotOnFile
    reads = (
        "A business day is a weekday on which this calendar is open: {holidays}.[ This one must be open too: "
        "{also_closed}.][ Besides, {days}.]"
    )

    kind: Literal["business_days"]
    holidays: Holidays = figure("Scheduled holidays and shortened days")
    also_closed: Holidays | None = figure(
        "Also closed with", None, about="Where a business day must be one in a second market too.", rare=True
    )
    days: tuple[SpecialDay, ...] = figure("Other holidays and closures", (), max_length=1000)


class FinalSettlementDay(DayRule):
    title = "Final settlement day"
    only_for = "future"

    kind: Literal["final_settlement_day"]
    day: Literal[Anchor, "last_trading_day"] = figure("Day", "nth_weekday")

    @model_validator(mode="after")
    def _every_month_has_one(self) -> Self:
        if self.on_holiday == "not_listed":
            raise ValueError("A listed future must settle, so a holiday moves this day earlier or later.")
        if (self.nth or 0) > (4 if self.day == "nth_weekday" else 15):
            raise ValueError("Not every month has such a day.")
        return self

    @property
    def sentence(self) -> str:
        return f"Final settlement is {self.day_in_words}."


class _Named(Term):
    """Declared apart, so that these fields come before the day's."""

    series: Slug = figure("Code", about="As used in addresses and the API, such as weekly4.")
    name: Name = figure("Name", about="As people say it, such as Fourth weekly.")
    family: Family = figure("Family", about="Decides which strike, underlying and exercise terms apply.")
    months: Months = figure(
        "Months", (), about="Such as Mar Jun, H K N U Z or quarterly. Leave empty for every month.", max_length=12
    )


class Series(DayRule, _Named):
    """One run of contracts, and when each stops trading."""

    title = "Last trading day"
    if_absent = NotOnFile

    kind: Literal["series"]
    day: Literal[Anchor, "final_settlement_day", "with_its_future"] = figure("Day")
    time: Time | None = figure("Stops at", None, about="The exchange's local time. Leave empty if the rule gives none.")
    shortened_time: Time | None = figure("On a shortened day", None, rare=True)
    skip_if_month_before: bool = figure("Not listed if it would fall in the month before", False, rare=True)
    skip_on_last_business_day: bool = figure(
        "Not listed if it falls on the month's last business day", False, rare=True
    )
    moves_on_closure: bool = figure("An unscheduled closure moves it later", False, rare=True)

    @model_validator(mode="after")
    def _future_has_its_own_day(self) -> Self:
        if self.day == "with_its_future" and self.family == "future":
            raise ValueError("A future needs a day of its own.")
        return self

    @property
    def label(self) -> str:
        return self.name

    @property
    def gist(self) -> dict[str, str]:
        return super().gist | {"series": "", "family": ""}

    @property
    def sentence(self) -> str:
        time = f" at {self.shown('time')}," if self.time else ""
        return f"There is a contract for {months_in_words(self.months)}. It stops trading{time} {self.day_in_words}."

    def lists(self, month: Month) -> bool:
        return (not self.months or month.month in self.months) and self.covers(month)

    def shown(self, name: str) -> str:
        return months_in_brief(self.months) if name == "months" else super().shown(name)


class Underlying(SeriesTerm):
    title = "Underlying future"
    only_for = "option"
    if_absent = NotOnFile
    reads = "Each {families} option is on the {future_in_words}."

    kind: Literal["underlying"]
    future: Literal["same_month", "next_delivery_month", "first_still_to_settle"] = figure("Future")

    @property
    def future_in_words(self) -> str:
        return {
            "same_month": "future of its own month",
            "next_delivery_month": "first future after its own month",
            "first_still_to_settle": "first future that settles after it expires",
        }[self.future]


class Listing(SeriesTerm):
    """How many contracts trade at a time. Without this term the exchange chooses."""

    title = "Contracts listed"

    kind: Literal["listing"]
    nearest: Annotated[int, Field(ge=1, le=1000)] | None = figure(
        "Nearest contracts",
        None,
        about="Leave empty for options listed through the month before the farthest future.",
        form_unit="contracts",
    )

    @property
    def sentence(self) -> str:
        if self.nearest:
            return read_back(self, "The nearest {nearest} {families} contracts are listed at a time.")
        return read_back(self, "The {families} options are listed through the month before the farthest future.")
