"""Files as people save them."""

import datetime as dt
import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from tests.support import calculate, faults, result

pytestmark = pytest.mark.django_db
DAY = {"date": "2010-07-06"}
CLEAN = """owner,product,month,type,strike,quantity,delta
Zoë,358,2010-09,future,,1500,
Zoë,358A,2010-09,put,1100,-500,0.45
"""
HISTORY = {"product": "358A", "month": "2010-09"}


def nets(file):
    return [(group["owner"], group["net"]) for group in result("positions", file, **DAY)["groups"]]


def workbook(*sheets):
    book, out = Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


SAME = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252")},
    "tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n"),
    "a bare total": f"{CLEAN},,,,,1000,\nPositions: 2",
    "old line ends": CLEAN.replace("\n", "\r"),
    "European": "sep=;\n" + CLEAN.replace(",", ";").replace(".", ",").replace("1500", "1.500"),
    "title and footer": f"Positions, 6 July\n\n{CLEAN}\n,,,,,,\nTotal,,,,,1000,\nDownloaded on July 6, 2010",
    "other names": "ACCOUNT,Note,Root,Expiry,Put/Call,Qty,Risk factor\n"
    'Zoë,x,es,Sep-10,,"+1,500",\nZoë,,ES,9/17/2010,P,(500),45%',
    "long and short": "owner,product,month,type,Long,Short,delta\n"
    "Zoë,358,201009,F,1600,100,\nZoë,358A,SEP 2010,Put,,500,-0.45",
    "a side": "Owner,Symbol,Side,Position,Delta\nZoë,/ESU10,Long,1500,\nZoë,ES 17SEP10 1100 P,Short,-500,.45",
    "an owner given once": "owner,account,symbol,qty,delta\nZoë,1,ESU0,1500,\n,1,ESU0 P1100,-500,0.45",
    "a workbook": workbook(
        [["Read me"]],
        [
            ["Positions"],
            [],
            ["Owner", "Product", "Month", "Type", "Qty", "Delta"],
            ["Zoë", 358, dt.datetime(2010, 9, 1), "future", 1500.0],
            ["Zoë", "358A", 201009, "put", -500, 0.45],
            ["Total", None, None, None, "=SUM(E4:E5)"],
        ],
    ),
}


@pytest.mark.parametrize("form", SAME)
def test_each_form_gives_the_same_answer(form):
    assert nets(SAME[form]) == [("Zoë", "345")]


def test_the_answer_says_how_the_file_was_read():
    file = calculate("positions", SAME["title and footer"].replace("strike", "colour"), **DAY)["file"]
    assert (file["header_row"], file["rows"], file["columns"][4]) == (3, 2, {"heading": "colour", "read_as": None})
    assert file["skipped"] == [{"row": 8, "reason": "a total"}, {"row": 9, "reason": "a remark"}]


def test_with_no_owner_or_account_there_is_one_owner():
    assert nets("symbol,qty\nSPU0,1\nSPZ0,2") == [("All accounts", "3")]


@pytest.mark.parametrize("owner", ["Source Capital Fund 2 LP", "Total Return Fund", "The Very Old Mutual Pension Fund"])
def test_an_owner_is_never_taken_for_a_remark(owner):
    assert nets(CLEAN.replace("Zoë", owner)) == [(owner, "345")]
    assert len(faults("positions", CLEAN.replace("Zoë", owner).replace("1500", "many"), **DAY)["file"]) == 1


def test_every_bad_row_is_reported_together():
    rows = (
        "A,358A,2010-09,call,1100,5,\nA,358A,2010-09,call,1100,5,1.2\nA,XYZ,2010-09,future,,5,\n"
        "A,358,Smarch,future,,5,\nA,358,2010-09,future,,1.5,\nA,358,2010-09,future,,1,500,\nA,358A,2010-09,,,5,0.5"
    )
    assert [fault.partition(":")[0] for fault in faults("positions", CLEAN + rows, **DAY)["file"]] == [
        "Row 4, column “delta”",
        "Row 5, column “delta”",
        "Row 6, column “product”",
        "Row 7, column “month”",
        "Row 8, column “quantity”",
        "Row 9",
        "Row 10, column “type”",
    ]


@pytest.mark.parametrize(
    "rows",
    [
        "Date,Last,Prior Settle,Settle,Close\n2010-07-13,1,1,1095.25,1\n2010-07-12,1,1,1076.5,1",
        'Trade Date,Close\n07/12/2010,"1,076.50"\n07/13/2010,"1,095.25"\n07/14/2010,null',
        "date;settle\n12.07.2010;1.076,50\n13.07.2010;1.095,25",
        "date\tsettle\n12/07/2010\t1076.5\n13/07/2010\t1095.25",
        "date  settlement\n12-Jul-10  1076.5\n13-Jul-10  1095.25",
        workbook([["Date", "Settle"], [dt.date(2010, 7, 12), 1076.5], [40372, 1095.25]]),
    ],
)
def test_files_of_settlements(rows):
    assert result("strike-history", rows, **HISTORY)["settlements"] == [
        {"date": "2010-07-12", "settlement": "1076.5"},
        {"date": "2010-07-13", "settlement": "1095.25"},
    ]


def test_dates_that_read_both_ways_are_refused_until_their_order_is_given():
    rows = "date,settle\n07/06/2010,1024\n07/08/2010,1025"
    assert ["day-first" in fault for fault in faults("strike-history", rows, **HISTORY)["file"]] == [True, True]
    assert result("strike-history", rows, **HISTORY, date_order="month_first")["days"][0]["date"] == "2010-07-07"


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        ("date,Prior Settle\n2010-07-06,1", "no column for: settlement"),
        ("date,settle\n2010-07-06,1000\n2010-07-06,1001", "another price"),
        ("date,settle,settle\n2010-07-06,1000,1001", "could each be"),
        ('date,settle\n2010-07-06,"1000\n2010-07-07,1001\n2010-07-08,1002', "quotation mark"),
        ("date,settle\n", "no rows"),
        (b"%PDF-1.7 ...", "not a CSV"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0", ".xls"),
    ],
)
def test_a_file_that_cannot_be_read_is_told_why(file, cause):
    assert cause in faults("strike-history", file, **HISTORY)["file"][0]


def test_files_past_a_limit_are_too_large():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * (200 * 2**20 + 1))
    files = (b"symbol,qty\n" + b"SPU0,1\n" * 1_000_001, b"x" * (50 * 2**20 + 1), packed.getvalue())
    assert [calculate("positions", file, **DAY)["code"] for file in files] == ["too_large"] * 3


@settings(max_examples=150)
@given(st.lists(st.tuples(st.integers(0, len(CLEAN)), st.text(',;"\n\t-.%()/0159eEPC \x00é', max_size=4)), max_size=4))
def test_a_mangled_file_gets_an_answer_or_a_refusal(edits):
    text = CLEAN
    for at, inserted in edits:
        text = text[:at] + inserted + text[at + 1 :]
    assert calculate("positions", text, **DAY)["status"] in (200, 400)
