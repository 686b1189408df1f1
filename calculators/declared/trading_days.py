"""A file of daily prices against the calendar."""

import datetime as dt

from calculators.engine.calendar import Calendar
from calculators.inputs.settlements import Settlement
from calculators.inputs.tables.table import Table
from products.basics.values import day_in_words, first_few, listing
from products.book.on_date import Book

_MOST_NAMED = 5


def on_business_days(rows: list[Settlement], calendar: Calendar, table: Table) -> list[Settlement]:
    for row in (row for row in rows if not calendar.is_business_day(row.date)):
        table.skip(row.row, f"{day_in_words(row.date)} is {calendar.holiday(row.date) or 'on a weekend'}")
    return [row for row in rows if calendar.is_business_day(row.date)]


def notice_missing_days(book: Book, days: list[dt.date], rows: list[Settlement], effect: str) -> None:
    if missing := sorted(set(days) - {row.date for row in rows}):
        named = listing(first_few(list(map(day_in_words, missing)), _MOST_NAMED, "more business days"), "or")
        book.notice("days_missing", f"The file has no price for {named}. {effect}")
