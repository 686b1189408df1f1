"""How a rule names a day: an anchor, in some month, moved off a holiday, then so many business days back."""

from typing import Literal, Self

from pydantic import model_validator

from products.terms.base import BusinessDayCount, Code, Term, Weekday, figure

Anchor = Literal[
    "nth_weekday", "last_weekday", "day_of_month", "nth_business_day", "last_business_day", "with_another_product"
]
OnHoliday = Literal["earlier", "later", "not_listed"]
WEEKS = ("first", "second", "third", "fourth", "fifth")
ON_HOLIDAY = {
    "earlier": "it is the business day before",
    "later": "it is the next business day",
    "not_listed": "none is listed",
}
_BY_WEEKDAY = ("nth_weekday", "last_weekday")
_BY_DATE = (*_BY_WEEKDAY, "day_of_month")


def ordinal(number: int) -> str:
    suffix = "th" if 10 < number < 14 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{suffix}"


def _apart(count: int, unit: str) -> str:
    return f"{abs(count)} {unit}{'s' * (abs(count) > 1)} {'before' if count > 0 else 'after'}"


class DayRule(Term):
    day: str
    nth: int | None = figure(
        "Which one",
        None,
        about="3 is the third of the month.",
        when={"day": ("nth_weekday", "nth_business_day")},
        ge=1,
        le=23,
    )
    weekday: Weekday | None = figure("Weekday", None, when={"day": _BY_WEEKDAY})
    day_of_month: int | None = figure(
        "Day of the month",
        None,
        about="In a shorter month, its last day.",
        when={"day": ("day_of_month",)},
        ge=1,
        le=31,
    )
    other_product: Code | None = figure(
        "Other product", None, about="Its code.", when={"day": ("with_another_product",)}
    )
    clear_days: BusinessDayCount = figure(
        "Business days left after it",
        0,
        about="How many must follow it in the month.",
        when={"day": ("last_weekday",)},
        le=10,
        form_unit="business days",
    )
    months_before: int = figure(
        "Months earlier",
        0,
        about="1 is the month before the contract month; -1 is the month after.",
        ge=-12,
        le=24,
        form_unit="months",
    )
    calendar_days_before: int = figure(
        "Calendar days earlier",
        0,
        about="Counted back from a day of the month as it is, and from any other day once it is off a holiday.",
        rare=True,
        ge=0,
        le=90,
        form_unit="days",
    )
    on_holiday: OnHoliday = figure("If that is no business day", "earlier", when={"day": _BY_DATE})
    days_before: int = figure(
        "Business days earlier",
        0,
        about="Counted last. A negative number counts forward.",
        ge=-60,
        le=60,
        form_unit="business days",
    )

    @model_validator(mode="after")
    def _day_is_complete(self) -> Self:
        if self.day == "nth_weekday" and not 0 < (self.nth or 0) <= len(WEEKS):
            raise ValueError("Say which week of the month it is, from 1 to 5.")
        if self.day == "nth_business_day" and not self.nth:
            raise ValueError("Say which business day of the month it is.")
        if self.day in _BY_WEEKDAY and not self.weekday:
            raise ValueError("Say which weekday it is.")
        if (self.day == "day_of_month") != bool(self.day_of_month):
            raise ValueError("A day of the month needs its number, and no other kind of day takes one.")
        if (self.day == "with_another_product") != bool(self.other_product):
            raise ValueError("Another product's day needs that product's code, and no other kind of day takes one.")
        return self

    @property
    def anchor(self) -> str:
        match self.day:
            case "nth_weekday":
                return f"the {WEEKS[(self.nth or 1) - 1]} {self.shown('weekday')}"
            case "last_weekday":
                return f"the last {self.shown('weekday')}"
            case "day_of_month":
                return f"the {ordinal(self.day_of_month or 1)}"
            case "nth_business_day":
                return f"the {ordinal(self.nth or 1)} business day"
            case "with_its_future":
                return "its future's last trading day"
            case "with_another_product":
                return f"{self.other_product}'s last trading day"
        return f"the {self.shown('day')}"

    @property
    def day_in_words(self) -> str:
        month = "the contract month"
        if self.months_before:
            month = f"the month {_apart(self.months_before, 'month').removeprefix('1 month ')} {month}"
        day = f"{self.anchor} of {month}"
        if self.clear_days and self.day == "last_weekday":
            day += f" that has {_apart(-self.clear_days, 'business day')} it in that month"
        if self.calendar_days_before:
            day = f"{_apart(self.calendar_days_before, 'calendar day')} {day}"
        if self.day in _BY_DATE:
            day += f" (if that is no business day, {ON_HOLIDAY[self.on_holiday]})"
        return f"{_apart(self.days_before, 'business day')} {day}" if self.days_before else f"on {day}"

    @property
    def gist(self) -> dict[str, str]:
        return (
            super().gist | dict.fromkeys(("nth", "weekday", "day_of_month", "other_product"), "") | {"day": self.anchor}
        )
