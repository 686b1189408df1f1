"""A run of weeklies, such as every Monday. It stands for one series for each week of the month."""

import datetime as dt
import re
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from products.basics.values import day_in_words, listing
from products.terms.base import Term, Time, Weekday, choice_name, figure
from products.terms.calendar import Series
from products.terms.days import ON_HOLIDAY, WEEKS, OnHoliday
from products.terms.months import Months, months_in_brief, months_in_words


def _pattern(typed: Any) -> Any:
    if not isinstance(typed, str) or not typed.strip():
        return typed
    pattern = re.sub(r"\{\w*\}|[?*]", "#", typed.strip().upper())
    if not re.fullmatch(r"(?=.{2,12}$)[0-9A-Z]*#[0-9A-Z]*", pattern):
        raise ValueError("Write # where the week's number goes, as in E#A.")
    return pattern


class Weeklies(Term):
    title = "Run of weeklies"
    only_for = "option"

    kind: Literal["weeklies"]
    weekday: Weekday = figure("Every")
    symbol: Annotated[str | None, BeforeValidator(_pattern)] = figure(
        "Symbol", None, about="With # for the week of the month: E#A gives E1A to E5A."
    )
    time: Time | None = figure("Stops at", None, about="The exchange's local time.")
    shortened_time: Time | None = figure("On a shortened day", None)
    on_holiday: OnHoliday = figure("On a holiday", "earlier")
    first_expiry: dt.date | None = figure("First expiry", None, about="None expires before this day.")
    listed: int | None = figure(
        "Listed at a time",
        None,
        about="Of this run alone. Leave empty if the exchange chooses.",
        ge=1,
        le=100,
        form_unit="contracts",
    )
    weeks: tuple[Annotated[int, Field(ge=1, le=5)], ...] = figure(
        "Weeks of the month", (), about="Such as 1, 2, 4. Leave empty for every week.", rare=True, max_length=5
    )
    months: Months = figure("Months", (), about="Leave empty for every month.", rare=True, max_length=12)
    gives_way_to: tuple[Literal["quarterly", "serial", "eom"], ...] = figure(
        "Not listed on the last day of a", ("eom",), rare=True, max_length=3
    )
    moves_on_closure: bool = figure("An unscheduled closure moves it later", True, rare=True)

    @property
    def label(self) -> str:
        weeks = f", week{'s' * (len(self.weeks) > 1)} {listing(map(str, self.weeks))}" if self.weeks else ""
        return f"{self.shown('weekday')} weeklies{weeks}"

    @property
    def gist(self) -> dict[str, str]:
        return super().gist | {"weekday": "", "weeks": ""}

    @property
    def sentence(self) -> str:
        weeks = f"the {listing(WEEKS[week - 1] for week in self.weeks)}" if self.weeks else "every"
        months = f" of {months_in_words(self.months)}" if self.weeks or self.months else ""
        time = f" at {self.shown('time')}" if self.time else ""
        start = f", from {day_in_words(self.first_expiry)}" if self.first_expiry else ""
        others = listing(map(choice_name, self.gives_way_to), "or")
        sentences = [
            f"A weekly stops trading{time} on {weeks} {self.shown('weekday')}{months}{start}.",
            f"On a holiday {ON_HOLIDAY[self.on_holiday]}.",
            others and f"None is listed on a day when a {others} option expires.",
            self.listed and f"The nearest {self.listed} trade at a time.",
            self.symbol and f"The symbols are {listing(week.root for week in self.implied)}.",
        ]
        return " ".join(sentence for sentence in sentences if sentence)

    def shown(self, name: str) -> str:
        return months_in_brief(self.months) if name == "months" else super().shown(name)

    @property
    def implied(self) -> tuple["Weekly", ...]:
        return _weeks_of(self)


class Weekly(Series):
    """One week of a run. It is never stored."""

    run: Weeklies
    root: str | None


@lru_cache(maxsize=512)
def _weeks_of(run: Weeklies) -> tuple[Weekly, ...]:
    is_friday = run.weekday == "friday"
    shared = {name: value for name, value in run if name in Series.model_fields and name != "kind"}
    return tuple(
        Weekly.model_construct(
            kind="series",
            series=f"{'weekly' if is_friday else run.weekday}{week}",
            name=f"{WEEKS[week - 1].capitalize()} {'' if is_friday else run.shown('weekday') + ' '}weekly",
            family="weekly",
            day="nth_weekday",
            nth=week,
            skip_if_month_before=True,
            run=run,
            root=run.symbol and run.symbol.replace("#", str(week)),
            **shared,
        )
        for week in sorted(set(run.weeks or range(1, len(WEEKS) + 1)))
    )
