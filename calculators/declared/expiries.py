import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field

from calculators.bridge.declaration import Answer, Calculator, Download
from calculators.bridge.feeds import expiry_calendar
from calculators.bridge.params import SERIES, parse_dates
from calculators.bridge.period import PeriodChange, changes_in_period
from calculators.bridge.spec import Spec
from calculators.declared import groups
from calculators.engine.calendar import months_on
from calculators.engine.expiries import Contract, Unlisted, contracts, unlisted
from products.basics.dates import YEARS, parse_date
from products.basics.params import Param
from products.basics.refusals import Invalid
from products.basics.values import clock, day_in_words
from products.terms.calendar import BusinessDays, FinalSettlementDay, Listing, Series, Underlying
from products.terms.expiry_day import ExerciseStyle
from products.terms.weeklies import Weeklies
from products.web.downloads import CSV, csv_bytes

MAX_YEARS = 50
_VIEWS = {"month": "A list by month", "week": "A list by week", "calendar": "A calendar"}


@dataclass(frozen=True)
class Expiries:
    until: dt.date
    contracts: list[Contract]
    not_listed: list[Unlisted]
    working: list[str]
    changes: list[PeriodChange] = field(default_factory=list)


@dataclass(frozen=True)
class SomeSeries(Param):
    """With commas between. A code without its week, such as monday, means every week's."""

    blank: str = "All"

    def read(self, text: str, context: Spec) -> set[str]:
        stated = {found.term.series for found in context.book.stated(context.version, Series)}
        codes: set[str] = set()
        for name in filter(None, map(str.strip, text.split(","))):
            codes |= {code for code in stated if _run_of(code) == name.lower()} or {SERIES.read(name, context)}
        return codes

    def options(self, context: Spec | None) -> Mapping[str, str]:
        stated = [found.term for found in context.book.stated(context.version, Series)] if context else []
        return {
            _run_of(s.series): f"{s.shown('weekday')} weeklies" if s.family == "weekly" and s.weekday else s.name
            for s in stated
        }


def _run_of(code: str) -> str:
    return code.rstrip("12345")


def expiries(
    spec: Spec,
    until: dt.date | None = None,
    closed: list[dt.date] | None = None,
    series: set[str] | None = None,
    view: str | None = None,
) -> Expiries:
    """`view` is for the page alone."""
    until = until or min(months_on(spec.date, 12), dt.date(YEARS[-1], 12, 31))
    if until < spec.date:
        raise Invalid(f"It is before the date asked about, {day_in_words(spec.date)}.", "until")
    if until > months_on(spec.date, 12 * MAX_YEARS):
        raise Invalid(f"Ask for at most {MAX_YEARS} years at a time.", "until")
    spec = Spec(spec.book, spec.version, closed or ())
    found = spec.expiries(until)
    working = [
        f"These are the last trading days from {day_in_words(spec.date)} through {day_in_words(until)}, "
        f"by the rules in force on the first of those days. Times are {spec.exchange.time_name}.",
        "A scheduled holiday moves an expiry to the business day before, unless its rule says otherwise.",
    ]
    if closures := sorted(day for day in spec.calendar.closures if spec.date <= day <= until):
        working.append(
            f"Unscheduled closures: {', '.join(map(day_in_words, closures))}. "
            "Where a series' rule says so, an expiry on such a day moves to the next open day."
        )
    listed, left_out = contracts(spec.schedule, found, spec.date, spec.product.symbols), unlisted(found)
    if series:
        listed, left_out = [c for c in listed if c.series in series], [u for u in left_out if u.series in series]
    return Expiries(until, listed, left_out, working, changes_in_period(spec, until, EXPIRIES.terms, EXPIRIES.path))


def as_csv(spec: Spec | None, answer: Answer) -> bytes:
    header = (
        "product",
        "month",
        "series",
        "last_trading_day",
        "last_trading_time",
        "underlying",
        "style",
        "listed",
        "root",
    )
    rows = (
        (
            answer.product,
            c.month,
            c.series,
            c.last_trading_day,
            c.last_trading_time and clock(c.last_trading_time),
            c.underlying,
            c.style,
            c.listed,
            c.root,
        )
        for c in answer.result.contracts
    )
    return csv_bytes([header, *rows])


EXPIRIES = Calculator(
    name="expiries",
    title="Expiries",
    question="When does each contract stop trading, and which future is it on?",
    group=groups.LISTING,
    terms=(Series, Weeklies, Underlying, Listing, FinalSettlementDay, ExerciseStyle, BusinessDays),
    params=(
        Param("until", "Through", parse_date, help="A year on, unless given."),
        SomeSeries("series", "Series"),
        Param("view", "Shown as", choices=_VIEWS, blank="A list"),
        Param("closed", "Unscheduled closures", parse_dates, help="Dates to treat as closed, with commas between."),
    ),
    run=expiries,
    example=lambda spec: {},
    product="358A",
    downloads={
        "csv": Download("CSV", CSV, as_csv),
        "ics": Download("Calendar (iCalendar)", "text/calendar; charset=utf-8", expiry_calendar),
    },
)
