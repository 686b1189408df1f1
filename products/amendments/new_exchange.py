"""An exchange, opened together with the rule that gives its business days."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.utils.text import slugify

from products.amendments.drafting import Details, Draft, dated, starting
from products.amendments.ledger import AnyContent
from products.basics.refusals import Invalid
from products.book.edition import current_edition
from products.models import User
from products.terms.base import Name, figure
from products.terms.calendar import BusinessDays, Holidays
from products.terms.contents import (
    ChapterContent,
    Content,
    ExchangeCode,
    ExchangeContent,
    RuleContent,
    TimeZone,
    validated,
)

NEW_EXCHANGE = "new-exchange"
_IF_NEW = {"exchange": (NEW_EXCHANGE,)}


class ExchangeChoice(Content):
    """Declared apart, so that these fields come first."""

    exchange: ExchangeCode = figure("Exchange")
    exchange_name: Name | None = figure("Exchange's name", None, about="Such as CBOT.", when=_IF_NEW)
    time_zone: TimeZone | None = figure("Time zone", None, about="Or its city, such as Chicago.", when=_IF_NEW)
    holidays: Holidays | None = figure(
        "Holidays", None, about="Most US futures stop on the New York Stock Exchange's.", when=_IF_NEW
    )
    exchange_code: ExchangeCode | None = figure(
        "Exchange's code", None, about="For addresses. Made from its name, unless given.", when=_IF_NEW, rare=True
    )


class NewAmendment(Details, ExchangeChoice):
    """Of an exchange that is in the book, or of one that it opens."""

    exchange: ExchangeCode = figure("Exchange")

    def opening(self) -> list[AnyContent]:
        if self.exchange != NEW_EXCHANGE:
            return []
        if missing := [name for name in ("exchange_name", "time_zone", "holidays") if not getattr(self, name)]:
            raise Invalid.of({name: ["This is needed."] for name in missing})
        if self.details().exchange in current_edition().exchanges:
            raise Invalid("That exchange is in the book already. Choose it from the list.", "exchange_name")
        days = BusinessDays(kind="business_days", holidays=self.holidays)
        rule = {"chapter": "calendar", "number": "business-days", "title": "Business Days", "basis": "assumed"}
        return [
            ExchangeContent(code=self.details().exchange, name=self.exchange_name, time_zone=self.time_zone),
            ChapterContent(number="calendar", title="Business days", general=True),
            validated(RuleContent, rule | {"summary": days.sentence, "terms": [days]}),
        ]

    def details(self) -> Details:
        code = self.exchange
        if code == NEW_EXCHANGE:
            code = self.exchange_code or slugify(self.exchange_name or "").replace("_", "-")[:20].strip("-")
            if not code[:1].isalpha():
                raise Invalid("Give a code of letters, such as cbot.", "exchange_code")
        return Details(**{name: getattr(self, name) for name in Details.model_fields} | {"exchange": code})

    @contextmanager
    def started(self, user: User) -> Iterator[Draft]:
        opening = self.opening()
        with starting(dated(self.details()), user) as draft:
            for content in opening:
                draft.put(content)
            yield draft
