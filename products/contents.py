"""What an amendment can say about a rule, a chapter or a product. Everything stored passes through these."""

import datetime as dt
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    StringConstraints,
    ValidationError,
    model_validator,
)

from products.refusals import Invalid
from products.terms import Terms
from products.terms.base import Amount, Code, Name, RuleNumber, Slug
from products.values import Month

MAX_WORDING = 200_000


def _tidy(text: str) -> str:
    if any(char < " " and char not in "\r\n\t" for char in set(text)):
        raise ValueError("It holds a control character. Paste it as plain text.")
    return "\n".join(line.rstrip() for line in text.splitlines()).strip()


Wording = Annotated[
    str,
    Field(max_length=MAX_WORDING),
    BeforeValidator(lambda text: "" if text is None else text),
    AfterValidator(_tidy),
]
Line = Annotated[str, StringConstraints(strip_whitespace=True, max_length=300, pattern=r"^[^\x00-\x1f]*$")]
ChapterNumber = Annotated[str, StringConstraints(strip_whitespace=True, pattern=r"^[0-9A-Za-z]{1,12}$")]
Basis = Literal["filed", "inferred", "assumed"]


class Content(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Note(Content):
    """A reading is our choice where the wording is open; a slip is a mistake in the filing."""

    kind: Literal["reading", "slip", "note"]
    text: Wording = Field(min_length=1)
    affects: tuple[Slug, ...] = Field((), max_length=30, description="The calculators whose answers it bears on.")


class RuleContent(Content):
    chapter: ChapterNumber
    number: RuleNumber
    title: Line = Field(min_length=1)
    summary: Wording = Field("", description="Our restatement.")
    text: Wording = Field("", description="The official wording.")
    terms: Terms = ()
    basis: Basis = "filed"
    source: Line = Field("", description="The filing that holds this wording, if it is not the amendment itself.")
    notes: tuple[Note, ...] = Field((), max_length=100)
    revised: tuple[Month, ...] = Field((), max_length=200, description="Revision dates given in footnotes.")
    on_file: bool = Field(True, description="False when a revision is known but its wording is missing.")
    repealed: bool = False


class ChapterContent(Content):
    number: ChapterNumber
    title: Line = Field(min_length=1)
    general: bool = Field(False, description="Its terms apply to every product of the exchange.")
    first_month: Month | None = None
    last_month: Month | None = None
    predecessor: ChapterNumber | Literal[""] = ""
    successor: ChapterNumber | Literal[""] = ""
    checked_through: dt.date | None = Field(None, description="Empty if the chapter is kept current.")
    repealed: bool = False


class Symbol(Content):
    root: Code
    series: Slug | None = Field(None, description="The series it names, if only one.")


class ProductContent(Content):
    code: Code
    chapter: ChapterNumber
    name: Name
    kind: Literal["future", "option"]
    index: Name = Field(description="What it is on, such as S&P 500. Products are grouped by this.")
    underlying: Code | Literal[""] = ""
    symbols: tuple[Symbol, ...] = Field((), max_length=50)
    quotation: Literal["decimal", "treasury"] = "decimal"
    example_price: Amount = Field(description="A plausible level of the future, for examples.")
    complete: bool = Field(False, description="Its own rules are on file whole, so one that is absent does not apply.")
    repealed: bool = False

    @model_validator(mode="after")
    def _option_has_a_future(self) -> Self:
        if (self.kind == "option") != bool(self.underlying):
            raise ValueError("An option needs an underlying future, and a future has none.")
        return self


def stored(content: Content) -> dict[str, Any]:
    return content.model_dump(mode="json", exclude_defaults=True)


def carried_over(base: RuleContent | ChapterContent | ProductContent | None) -> dict[str, Any]:
    """What an amendment keeps of the version before it, unless it says otherwise."""
    if base is None or base.repealed:
        return {}
    return {name: value for name, value in stored(base).items() if name not in ("basis", "source", "on_file")}


M = TypeVar("M", bound=BaseModel)


def validated(model: type[M], data: Any, prefix: str = "") -> M:
    """Turns pydantic's errors into a refusal that names each field."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        fields: dict[str, list[str]] = {}
        for fault in error.errors()[:50]:
            name = ".".join(str(part) for part in (prefix, *fault["loc"]) if part != "") or "body"
            fields.setdefault(name, []).append(fault["msg"].removeprefix("Value error, ").rstrip(".") + ".")
        raise Invalid.of(fields) from None
