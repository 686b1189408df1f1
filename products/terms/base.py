"""What every kind of term shares.

Terms are stored without their defaults, so a released default is part of the stored format and never changes.
"""

import datetime as dt
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StringConstraints, model_validator

from products.basics.numbers import NUMBER
from products.basics.refusals import Refusal
from products.basics.values import Clock, Exact, Month, clock, day_in_words, grouped, listing
from products.terms.holiday_calendars import CALENDARS
from products.terms.sentences import read_back


def _on_the_minute(time: dt.time) -> dt.time:
    if time.tzinfo or time.second or time.microsecond:
        raise ValueError("Give a local time in hours and minutes, such as 15:00.")
    return time


Amount = Annotated[Exact, Field(gt=0, le=10**12, decimal_places=10)]
Percent = Annotated[Exact, Field(gt=0, le=100, decimal_places=6)]
Count = Annotated[int, Field(ge=1, le=10**9)]
Few = Annotated[int, Field(ge=0, le=1000)]
BusinessDayCount = Annotated[int, Field(ge=0, le=20)]
Time = Annotated[Clock, AfterValidator(_on_the_minute)]
Code = Annotated[str, StringConstraints(strip_whitespace=True, to_upper=True, pattern=r"^[0-9A-Za-z]{1,12}$")]
RuleNumber = Annotated[str, StringConstraints(strip_whitespace=True, max_length=40, pattern=f"^{NUMBER}$")]
Slug = Annotated[str, StringConstraints(strip_whitespace=True, to_lower=True, pattern=r"^[A-Za-z][\w-]{0,29}$")]
Name = Annotated[
    str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200, pattern=r"^[^\x00-\x1f]*$")
]
Family = Literal["future", "quarterly", "serial", "weekly", "eom", "flex"]
Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday"]

# The reader's words for stored choices that do not speak for themselves.
CHOICE_NAMES = {
    "eom": "month-end",
    "flex": "flexible",
    "cme": "CME",
    "eurex-us": "Eurex US",
    "american": "American",
    "european": "European",
    "with_sp500": "with the S&P 500 future's limit",
    "day_of_month": "day of the month",
    "percent_of_settlement": "percent of the settlement",
    "average_close": "the average close",
    "index_close": "the index's previous close",
    "previous_settlement": "the previous settlement",
    "fixed_points": "a fixed number of points",
    **CALENDARS,
    **{day: day.capitalize() for day in ("monday", "tuesday", "wednesday", "thursday", "friday")},
}


def choice_name(choice: str) -> str:
    return CHOICE_NAMES.get(choice, choice.replace("_", " "))


def figure(
    title: str,
    default: Any = ...,
    *,
    about: str | None = None,
    unit: str = "",
    form_unit: str = "",
    when: Mapping[str, tuple[Any, ...]] | None = None,
    rare: bool = False,
    **limits: Any,
) -> Any:
    """A field with its label, a line of business meaning, and the unit shown with it ("$" goes in front).

    A `form_unit` is shown only beside the input, for a figure that is written bare elsewhere.
    `when` gives the choices of other fields under which it matters. A `rare` one is seldom needed.
    """
    extra: dict[str, Any] = {"unit": unit, "form_unit": form_unit, "when": when or {}, "rare": rare}
    return Field(
        default, title=title, description=about, json_schema_extra=extra if any(extra.values()) else None, **limits
    )


def written(value: Any, unit: str = "") -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case Decimal() | int():
            return f"${grouped(value)}" if unit == "$" else f"{grouped(value)}{unit}"
        case Month():
            return value.in_words
        case tuple():
            return ", ".join(written(item, unit) for item in value)
        case dt.time():
            return clock(value)
        case dt.date():
            return day_in_words(value)
    return choice_name(value)


def check_months(first: Month | None, last: Month | None) -> None:
    if first and last and last < first:
        raise ValueError("The last contract month is before the first.")


class Figures(BaseModel):
    """Fields declared with `figure`, from which a form is made."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    @classmethod
    def _declared(cls, name: str) -> dict[str, Any]:
        extra = cls.model_fields[name].json_schema_extra
        return extra if isinstance(extra, dict) else {}

    @classmethod
    def matters(cls, name: str, values: Mapping[str, Any]) -> bool:
        """Under the choices made so far. A row's `values` include its term's."""
        return all(values.get(other) in choices for other, choices in cls._declared(name).get("when", {}).items())

    @classmethod
    def is_rare(cls, name: str) -> bool:
        return bool(cls._declared(name).get("rare"))

    @classmethod
    def for_form(cls, stored: dict[str, Any]) -> dict[str, Any]:
        """What a form starts from, where that is not just what is stored."""
        return stored

    @classmethod
    def from_form(cls, values: dict[str, Any]) -> dict[str, Any]:
        """Puts back what `for_form` left out."""
        return values

    @classmethod
    def unit_in_form(cls, name: str, values: Mapping[str, Any]) -> str:
        return str(cls._declared(name).get("unit") or cls._declared(name).get("form_unit", "")).strip()


class Part(Figures):
    """A term, or one row of a term's table."""

    reads: ClassVar[str] = ""  # the pattern of its sentence, as sentences.py describes

    @property
    def sentence(self) -> str:
        """Read back in full."""
        return read_back(self, self.reads)

    @property
    def label(self) -> str:
        """What tells this part from its neighbours, in the reader's words."""
        raise NotImplementedError

    @property
    def gist(self) -> dict[str, str]:
        """Words that stand in for fields when the part is described in a line. Empty ones go unsaid."""
        return dict.fromkeys(("families", "name", "products"), "")

    def unit_of(self, name: str) -> str:
        return str(self._declared(name).get("unit", ""))

    def shown(self, name: str) -> str:
        return written(getattr(self, name), self.unit_of(name))


class Term(Part):
    title: ClassVar[str]
    # Asking the other kind of product for this term is `not_applicable`.
    only_for: ClassVar[Literal["future", "option"] | None] = None
    # The refusal when a product has no such term. By default it depends on whether its rules are on file whole.
    if_absent: ClassVar[type[Refusal] | None] = None

    kind: str
    paragraph: str = figure(
        "Paragraph",
        "",
        about="Where the rule states this, such as 4 or (b)(ii).",
        rare=True,
        pattern=r"^[\w.()]{0,20}$",
    )
    products: tuple[Code, ...] = figure(
        "Only for products", (), about="Leave empty for all that the chapter governs.", rare=True, max_length=100
    )
    first_month: Month | None = figure("From contract month", None, rare=True)
    last_month: Month | None = figure("Through contract month", None, rare=True)
    revised_date: dt.date | None = figure(
        "Since revised on", None, about="If this term alone changed that day, in a way that is not on file.", rare=True
    )

    @model_validator(mode="after")
    def _months_in_order(self) -> Self:
        check_months(self.first_month, self.last_month)
        return self

    @property
    def label(self) -> str:
        return self.title

    @property
    def implied(self) -> tuple["Term", ...]:
        """The plainer terms that it stands for."""
        return ()

    def doubts(self) -> Iterator[str]:
        """What is allowed, but probably not meant. Review shows these."""
        return iter(())

    def covers(self, month: Month) -> bool:
        return (self.first_month or month) <= month <= (self.last_month or month)


class SeriesTerm(Term):
    """A term that applies to some families of series, so that a new weekly needs no change to it."""

    families: tuple[Family, ...] = figure("Series", min_length=1, max_length=6)

    @property
    def label(self) -> str:
        return f"{self.title}, {listing(map(choice_name, self.families))}"


class Borrowed(Term):
    title = "Borrowed terms"
    reads = "The terms for {titles} are those of Rule {rule}, as it stands on the day asked about."

    kind: Literal["borrowed"]
    rule: RuleNumber = figure("From rule", about="A rule of the same exchange, as it stands on the day asked about.")
    kinds: tuple[Slug, ...] = figure("Kinds of term", about="Such as price_limits, halts.", min_length=1, max_length=50)

    @property
    def label(self) -> str:
        return f"Terms borrowed from {self.rule}"

    @property
    def titles(self) -> str:
        return listing(map(choice_name, self.kinds))
