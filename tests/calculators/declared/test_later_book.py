"""The bundled book after the filings, against a second working of what was reported."""

import datetime as dt
from collections import Counter
from functools import cache

import pytest
from holidays.financial.ny_stock_exchange import NewYorkStockExchange

from tests.drafts import published, rule
from tests.support import calculate, notices, result

pytestmark = [pytest.mark.django_db, pytest.mark.either_database]
DAY, ON = dt.timedelta(1), dt.date.fromisoformat
UNSCHEDULED = {ON(day) for day in ("2012-10-29", "2012-10-30", "2018-12-05", "2025-01-09")}
HOLIDAYS = set(NewYorkStockExchange(years=range(2010, 2030))) - UNSCHEDULED
SHORTENED = set(NewYorkStockExchange(years=range(2010, 2030), categories="half_day"))
# The first day that each kind of option could expire on. `daily` is when holidays stopped moving them.
STARTS = {
    "358A": {"fri": "2010-07-06", "eom": "2010-07-06", "third": "2016-06-01", "quarter": "2021-06-01"}
    | {"mon": "2017-04-17", "wed": "2016-10-05", "tue": "2022-04-26", "thu": "2022-04-28", "daily": "2022-04-26"},
    "359A": {"fri": "2010-10-18", "eom": "2012-05-21", "third": "2016-08-01", "quarter": "2022-03-01"}
    | {"mon": "2021-04-19", "wed": "2021-04-14", "tue": "2022-10-03", "thu": "2022-10-03", "daily": "2022-10-03"},
}
ROOTS = {"358A": ("ES", "EW", "EW", "E"), "359A": ("NQ", "QNE", "QN", "Q")}


def open_day(day, step=-DAY):
    while day.weekday() > 4 or day in HOLIDAYS:
        day += step
    return day


@cache
def third_friday(year, month):
    return next(day for n in range(15, 22) if (day := dt.date(year, month, n)).weekday() == 4)


def future_after(day):
    months = ((year, month) for year in (day.year, day.year + 1) for month in (3, 6, 9, 12))
    return "{}-{:02}".format(*next(month for month in months if open_day(third_friday(*month)) > day))


def is_month_end(day):
    return day == open_day(day) and open_day(day + DAY, DAY).month != day.month


def named_for(code, day):
    """The options that take their name from this day: when each stops, its symbol and its future."""
    has = {kind: day >= ON(start) for kind, start in STARTS[code].items()}
    standard, month_end, friday, other = ROOTS[code]
    week, weekday, is_quarter = (day.day + 6) // 7, day.weekday(), day.month % 3 == 0

    def european(stops, root):
        return str(stops), "12:00" if stops in SHORTENED else "15:00", root, future_after(stops)

    if day == third_friday(day.year, day.month) and (is_quarter or not has["third"]):
        yield str(open_day(day)), "08:30" if is_quarter else None, standard, future_after(day - 7 * DAY)
    if has["eom"] and is_month_end(day):
        yield european(day, month_end)
    if weekday > 4 or not has[("mon", "tue", "wed", "thu", "fri")[weekday]] or (has["daily"] and day in HOLIDAYS):
        return
    stops = open_day(day, DAY if weekday == 0 else -DAY)
    is_listed = weekday < 4 or week in (1, 2, 4) or (week == 3 and has["quarter" if is_quarter else "third"])
    if is_listed and not (has["eom"] and is_month_end(stops)):
        yield european(stops, f"{friday}{week}" if weekday == 4 else f"{other}{week}{'ABCD'[weekday]}")


@pytest.mark.parametrize("code", STARTS)
def test_every_expiry_through_2027(code):
    first, last, found = ON(STARTS[code]["fri"]), ON("2027-12-31"), []
    days = (first + n * DAY for n in range((last - first).days + 1))
    expected = [option for day in days for option in named_for(code, day)]
    start = str(first)
    while start:
        answer = result("expiries", product=code, date=start, until=str(last))
        start = next((change["date"] for change in answer["changes"]), None)
        found += [c for c in answer["contracts"] if not start or c["last_trading_day"] < start]
    keys = ("last_trading_day", "last_trading_time", "root", "underlying")
    assert Counter(tuple(c[key] for key in keys) for c in found) == Counter(expected)


def test_each_run_of_weeklies_has_its_own_count():
    contracts = result("expiries", product="358A", date="2017-04-03", until="2017-06-30")["contracts"]
    assert [c["root"] for c in contracts if c["listed"]] == ["E1C", "EW1", "E2C", "EW2", "E3A", "E4A", "EW1", "EW2"]
    assert {c["listed"] for c in result("expiries", product="358A", date="2025-09-02")["contracts"]} == {None}


def test_a_month_without_a_standard_option_means_its_third_weekly():
    asked = {"product": "358A", "settlement": "2100"}
    assert result("strikes", date="2016-05-02", month="2016-05", **asked)["series"] == "serial"
    assert result("strikes", date="2016-06-01", month="2016-07", **asked)["series"] == "weekly3"


@pytest.mark.parametrize(
    ("date", "before", "after"), [("2013-05-01", 20, 100), ("2014-01-27", 100, 150), ("2014-10-20", 150, 200)]
)
@pytest.mark.parametrize("code", ["351A", "358A"])
def test_weekly_strikes(code, date, before, after):
    asked = {"product": code, "month": "2014-11", "series": "weekly1", "settlement": "1801"}
    counts = [len(result("strikes", date=str(day), **asked)["strikes"]) for day in (ON(date) - DAY, date)]
    assert counts == [before, after]


@pytest.mark.parametrize(
    ("code", "date", "points", "overnight"),
    [
        ("358", "2007-12-31", ["65", "130", "195", "260"], "65"),
        ("354A", "2007-12-31", ["67", "135", "202", "270"], "67"),
        ("359A", "2008-01-01", ["130", "260", "390"], "65"),
        ("362", "2013-04-07", ["135", "270", "405"], "67"),
        ("351A", "2013-04-08", ["96.5", "179.5", "276.5"], "69"),
        ("359", "2020-09-30", ["96.75", "179.75", "276.75"], "69"),
        ("359", "2020-10-01", ["96.75", "179.75", "276.75"], "96.75"),
        ("358", "2024-04-30", ["96.5", "179.5", "276.5"], "96.5"),
        ("358A", "2024-05-01", ["96.75", "179.75", "276.75"], "96.75"),
    ],
)
def test_price_limits(code, date, points, overnight):
    found = result("price-limits", product=code, date=date, average="1384", index="1384", settlement="1400")
    assert [limit["points"] for limit in found["limits"]] == points
    assert float(found["overnight"]["high"]) == 1400 + float(overnight)


def test_daily_limits_need_the_index_close():
    answer = calculate("price-limits", product="358", date="2014-02-03", settlement="1776", average="1800")
    assert list(answer["fields"]) == ["index"]


def test_halts_say_that_their_steps_have_changed():
    def halt(date, limit, time="09:00"):
        return calculate("halts", product="358A", date=date, limit=limit, time=time)

    assert ["revision_not_on_file" in notices(halt(day, 10)) for day in ("2007-12-31", "2008-01-01")] == [False, True]
    assert [halt("2008-01-01", 30)["code"], halt("2014-02-03", 7, "14:24")["code"]] == ["not_on_file"] * 2
    assert halt("2014-02-03", 7, "14:25")["result"]["next_limit"] == "20"


@pytest.mark.parametrize(
    ("number", "date"),
    [
        ("359A01.E", "2010-10-18"),
        *((f"{code}02.I", "2013-04-08") for code in ("353", "354", "355B", "356B", "357", "361", "362")),
        *((f"{code}01.E", "2018-10-01") for code in ("351A", "358A")),
        *((f"{code}01.F", "2021-09-17") for code in ("351A", "358A")),
        ("358A01.E", "2023-08-01"),
        ("358A01.C", "2025-09-01"),
    ],
)
def test_a_revised_rule_keeps_the_version_before_and_says_so(number, date):
    before, after = rule(number, date=str(ON(date) - DAY)), rule(number, date=date)
    assert (after["terms"], after["basis"]) == (before["terms"], "reported")
    assert ["revision_not_on_file" in notices(found) for found in (before, after)] == [False, True]


@pytest.mark.parametrize(
    ("code", "last", "says"),
    [("361A", "2008-09-19", "19 September 2008"), ("353A", "2014-10-06", "Micro"), ("357", "2015-05-31", "June 2015")],
)
def test_a_product_that_stopped_trading_still_answers(code, last, says):
    def said(day):
        answer = calculate("expiries", product=code, date=str(day))
        return [notice["message"] for notice in answer["notices"] if notice["code"] == "no_longer_traded"]

    (message,) = said(ON(last) + DAY)
    assert (said(last), says in message) == ([], True)


def test_a_reported_revision_ends_the_official_wording(editor, admin):
    published(editor, admin, {"rule": "358A01.G", "text": "As filed."}, effective="2014-01-02")
    published(editor, admin, {"rule": "358A01.G", "on_file": False, "basis": "reported"}, effective="2014-01-03")
    assert [rule("358A01.G", date=day)["text"] for day in ("2014-01-02", "2014-01-03")] == ["As filed.", None]


def test_the_position_limit_counts_weeklies_by_their_symbols():
    def group(date, rows):
        (found,) = result("positions", f"symbol,qty,delta\n{rows}", date=date)["groups"]
        return found["level"], found["status"]

    assert group("2013-09-22", "ESZ3,140000,") == ("20000", "over_limit")
    assert group("2013-09-23", "ESZ3,140000,") == ("28000", "within")
    assert group("2019-06-03", "ESU9,140000,\nE3AM9 C2900,10,0.5") == ("28000", "over_limit")
