"""What an amendment can say about a rule, chapter, product or exchange. Everything stored passes through these."""

import datetime as dt
import re
from collections.abc import Collection
from typing import Annotated, Any, ClassVar, Literal, Self, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    Field,
    StringConstraints,
    ValidationError,
    model_validator,
)

from products.basics.refusals import Invalid
from products.basics.values import Month
from products.basics.zones import parse_zone
from products.terms import Terms
from products.terms.base import Amount, Code, Figures, Name, RuleNumber, Slug, check_months, figure

MAX_WORDING = 200_000


def tidy(text: str) -> str:
    if any((char < " " and char not in "\r\n\t\v\f") or "\ud800" <= char <= "\udfff" for char in set(text)):
        raise ValueError("It holds a control character. Paste it as plain text.")
    return "\n".join(line.rstrip() for line in text.splitlines()).strip()


def _not_blank(text: str) -> str:
    if not text:
        raise ValueError("This is needed.")
    return text


Wording = Annotated[
    str,
    Field(max_length=MAX_WORDING),
    BeforeValidator(lambda text: "" if text is None else text),
    AfterValidator(tidy),
]
Words = Annotated[Wording, AfterValidator(_not_blank)]
Line = Annotated[str, StringConstraints(strip_whitespace=True, max_length=300, pattern=r"^[^\x00-\x1f]*$")]
ChapterNumber = Annotated[str, StringConstraints(strip_whitespace=True, pattern=r"^[0-9A-Za-z]{1,12}$")]
ExchangeCode = Annotated[
    str, StringConstraints(strip_whitespace=True, to_lower=True, pattern=r"^[A-Za-z][A-Za-z0-9-]{0,19}$")
]
TimeZone = Annotated[Line, AfterValidator(parse_zone)]
Paragraph = Annotated[str, StringConstraints(strip_whitespace=True, pattern=r"^[\w.()]{1,20}$")]
Basis = Literal["filed", "inferred", "assumed", "reported"]


class Content(Figures):
    """What is stored or asked for whole, unlike a term."""


class Note(Content):
    kind: Literal["reading", "slip", "note"] = figure(
        "Kind", about="A reading is our choice where the wording is open. A slip is a mistake in the filing."
    )
    affects: tuple[Slug, ...] = figure(
        "Shown beside calculators", (), about="Such as strikes, expiries.", max_length=30
    )
    text: Words = figure("Note")
    paragraphs: tuple[Paragraph, ...] = figure(
        "About paragraphs", (), about="Such as 4 or (b)(ii). Leave empty for the whole rule.", max_length=30
    )
    words: Line = figure(
        "At the words", "", about="For a slip: a few words, exactly as the official wording has them. They are marked."
    )

    def bears_on(self, paragraphs: Collection[str]) -> bool:
        """No paragraph, or an empty one, stands for the whole rule."""

        def overlap(one: str, other: str) -> bool:
            return all(a == b for a, b in zip(re.findall(r"\w+", one), re.findall(r"\w+", other), strict=False))

        return any(overlap(own, other) for own in self.paragraphs or [""] for other in paragraphs or [""])


class RuleContent(Content):
    chapter: ChapterNumber
    number: RuleNumber
    title: Line = figure("Title", min_length=1)
    text: Wording = figure("Official wording", "", about="As the exchange filed it. Leave empty if you do not have it.")
    summary: Wording = figure("Our restatement", "", about="In plain words, with every figure and condition.")
    terms: Terms = figure("Terms that the calculators use", ())
    notes: tuple[Note, ...] = figure("Notes", (), max_length=100)
    basis: Basis = figure(
        "Basis", "filed", about="In a filing, worked out from one, market convention, or reported elsewhere.", rare=True
    )
    source: Line = figure("Source", "", about="Only if it is not this amendment.", rare=True)
    filed_from: dt.date | None = figure(
        "Known to be filed from", None, about="For inferred wording that a later copy confirms.", rare=True
    )
    revised: tuple[Month, ...] = figure(
        "Footnoted revisions", (), about="Months, with commas between.", max_length=200, rare=True
    )
    on_file: bool = figure(
        "The wording is on file", True, about="Untick to record a revision whose wording is missing.", rare=True
    )
    repealed: bool = figure("Repeal this rule", False)

    def basis_on(self, date: dt.date) -> Basis:
        return "filed" if self.basis == "inferred" and self.filed_from and self.filed_from <= date else self.basis


class ChapterContent(Content):
    number: ChapterNumber
    title: Line = figure("Title", min_length=1)
    first_month: Month | None = figure("From contract month", None)
    last_month: Month | None = figure("Through contract month", None)
    predecessor: ChapterNumber | Literal[""] = figure("Follows chapter", "")
    successor: ChapterNumber | Literal[""] = figure("Followed by chapter", "")
    checked_through: dt.date | None = figure("Checked through", None, about="Leave empty if it is kept current.")
    note: Line = figure("Note", "", about="Shown at the head of the chapter.")
    general: bool = figure("Its terms apply to every product of the exchange", False)
    repealed: bool = figure("Repeal this chapter", False, about="That ends its rules and products too.")

    @model_validator(mode="after")
    def _months_in_order(self) -> Self:
        check_months(self.first_month, self.last_month)
        return self


class Symbol(Content):
    root: Code = figure("Symbol")
    series: Slug | None = figure("Series that it names", None, about="Only if it names just one.")


class ProductContent(Content):
    code: Code
    name: Name = figure("Name")
    chapter: ChapterNumber = figure("Chapter")
    kind: Literal["future", "option"] = figure("Kind")
    index: Name = figure("Index or market", about="Such as S&P 500. Products are grouped by this.")
    underlying: Code | Literal[""] = figure("Underlying future", "")
    quotation: Literal["decimal", "treasury"] = figure("Prices", "decimal", about="Treasury: in 32nds and 64ths.")
    example_price: Amount = figure(
        "Example price", about="A plausible level of the future.", lt=10**6, form_unit="points"
    )
    symbols: tuple[Symbol, ...] = figure("Symbols", (), max_length=50)
    complete: bool = figure("Its rules are on file whole", False, about="Then a rule that is absent does not apply.")
    last_traded: Month | dt.date | None = figure(
        "Last traded", None, about="A day, or a month. Its rules stay, and later answers say that it has stopped."
    )
    last_traded_source: Line = figure("Source for that", "")
    repealed: bool = figure("Delist this product", False)

    @property
    def last_traded_date(self) -> dt.date | None:
        """The 1st, where only the month is known."""
        return self.last_traded.first_day if isinstance(self.last_traded, Month) else self.last_traded

    def has_stopped(self, date: dt.date) -> bool:
        if isinstance(self.last_traded, Month):
            return date >= self.last_traded.first_day
        return bool(self.last_traded and date > self.last_traded)

    @model_validator(mode="after")
    def _option_has_a_future(self) -> Self:
        if (self.kind == "option") != bool(self.underlying):
            raise ValueError("An option needs an underlying future, and a future has none.")
        return self


class ExchangeContent(Content):
    # An exchange ends by repealing its chapters.
    repealed: ClassVar[bool] = False

    code: ExchangeCode
    name: Name = figure("Name", about="As people say it, such as CBOT.")
    full_name: Name | None = figure("Full name", None, about="As it heads a filing, if that differs.")
    time_zone: TimeZone = figure("Time zone", about="Of the times in its rules, such as America/Chicago.")


def stored(content: Content) -> dict[str, Any]:
    return content.model_dump(mode="json", exclude_defaults=True)


M = TypeVar("M", bound=BaseModel)


_PLAIN_WORDS = {
    "missing": "This is needed.",
    "string_too_short": "This is needed.",
    "too_short": "Give at least one.",
    "extra_forbidden": "There is no such field.",
    "decimal_parsing": "That is not a number.",
    "int_parsing": "That is not a whole number.",
    "string_pattern_mismatch": "It is too long, or has characters that cannot be used here.",
}


def _in_plain_words(fault: Any) -> str:
    message = fault["msg"].removeprefix("Value error, ").replace("Input should be", "It must be")
    return _PLAIN_WORDS.get(fault["type"], f"{message.rstrip('.')}.")


def validated(model: type[M], data: Any, prefix: str = "") -> M:
    """Turns pydantic's errors into a refusal that names each field."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        fields: dict[str, list[str]] = {}
        for fault in error.errors()[:50]:
            name = ".".join(str(part) for part in (prefix, *fault["loc"]) if part != "") or "body"
            fields.setdefault(name, []).append(_in_plain_words(fault))
        raise Invalid.of(fields) from None
