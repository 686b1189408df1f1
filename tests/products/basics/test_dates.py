import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from products.basics.dates import parse_date, parse_effective, parse_instant, parse_month, parse_time
from products.basics.values import Month, day_in_words


@pytest.mark.parametrize(
    "text",
    [
        "2010-07-06",
        "2010/7/6",
        "20100706",
        "7/6/2010",
        "07/06/10",
        "6 Jul 2010",
        "6-JUL-10",
        "July 6th, 2010",
        " Tue, 6 July 2010 ",
    ],
)
def test_a_date_as_people_type_it(text):
    assert parse_date(text) == dt.date(2010, 7, 6)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2010-02-30", "has no day 30"),
        ("13/6/2010", "month first"),
        ("06.07.2010", "not a date"),
        ("July 2010", "not a date"),
        ("9999-01-01", "outside the calendar"),
        ("0001-01-01", "outside the calendar"),
        ("6 Jux 2010", "no month"),
    ],
)
def test_a_bad_date_names_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_date(text)


@given(st.dates(dt.date(1900, 1, 1), dt.date(2099, 12, 31)))
def test_dates_are_read_as_they_are_written(day):
    assert {parse_date(text) for text in (str(day), day_in_words(day), f"{day.month}/{day.day}/{day.year}")} == {day}


@pytest.mark.parametrize(
    "text", ["2010-09", "201009", "Sep10", "SEP 2010", "Sep-10", "September 2010", "9/2010", "2010-09-17"]
)
def test_a_month(text):
    assert parse_month(text) == Month(2010, 9)


def test_an_effective_date_may_be_a_month():
    assert (parse_effective("Jan 2014"), parse_effective("1/27/2014")) == (Month(2014, 1), dt.date(2014, 1, 27))


def test_times():
    assert [parse_time(text).isoformat("minutes") for text in ("13:30", "1:30 PM", "12 am", "0720")] == [
        "13:30",
        "13:30",
        "00:00",
        "07:20",
    ]


def test_an_instant_is_chicago_time_unless_it_says_otherwise():
    forms = ("2026-01-31 09:00", "2026-01-31T15:00:00Z", "2026-01-31T15:00:00 00:00", "2026-01-31T16:00:00.0 01:00")
    assert {parse_instant(text) for text in forms} == {dt.datetime(2026, 1, 31, 15, tzinfo=dt.UTC)}
