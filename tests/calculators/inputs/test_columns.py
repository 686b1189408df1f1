"""How columns are judged, said and put right."""

import io
import zipfile
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html

from tests.pages import words
from tests.support import calculate, faults, notices, result

pytestmark = [pytest.mark.django_db, pytest.mark.either_database]
DAY, FIXING = {"date": "2010-07-06"}, {"product": "358A", "date": "2010-07-23"}


def nets(file, **query):
    return {group["owner"]: group["net"] for group in result("positions", file, **DAY, **query)["groups"]}


def open_document(*rows):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(f"<table:table-row>{''.join(map(cell.format, row))}</table:table-row>" for row in rows)
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr(
            "content.xml", f'<office:body><table:table table:name="Book">{body}</table:table></office:body>'
        )
    return file.getvalue()


def test_old_and_open_workbooks_are_read():
    assert nets(Path(__file__).with_name("positions.xls").read_bytes()) == {"Zoë": "345"}
    assert nets(open_document(["Owner", "Symbol", "Qty"], ["Zoë", "SPU0", "7"])) == {"Zoë": "7"}


@pytest.mark.parametrize(
    ("file", "code"),
    [
        ("Firm,Account,Symbol,Qty\nK,A,SPU0,1", "column_chosen"),
        ("Account,Symbol,Qty,Xq\nA,SPU0,1,Short", "column_guessed"),
        ("Account,Symbol,Qty\nBöhm,SPU0,1".encode("cp1252"), "encoding_guessed"),
        ("Account,Symbol,Qty\nAsh LP,SPU0,1\nASH  LP,SPU0,1", "owners_joined"),
        ("Account,Symbol,Qty\nBöhm L.P.,SPU0,1\nBohm LP,SPU0,1", "owners_alike"),
        ("Level,Symbol,Qty\nSummary,SPU0,9\nLot,SPU0,1", "lots_differ"),
        ("Report Date,Symbol,Qty\n2010-07-02,SPU0,1", "another_day"),
        ("Symbol,Type,Qty\nSPU0,FUT,1\nXYZ,STK,1", "rows_not_checked"),
        ("Exec Time,Symbol,Qty\n09:31:02,SPU0,1", "kind_doubtful"),
    ],
)
def test_what_was_chosen_or_guessed_is_a_notice(file, code):
    assert code in notices(calculate("positions", file, **DAY))


def test_the_last_size_is_preferred_and_other_contracts_are_counted():
    rows = "Time,Symbol,Last,Last Size,Volume\n14:59:33,ESU0,1101,12,1500012\n14:59:34,ESZ0,1096,1,9001"
    assert {"column_chosen", "other_contracts"} <= notices(calculate("fixing", rows, **FIXING))


@pytest.mark.parametrize(
    ("columns", "cause"), [("quantity", "heading or its number"), ("colour:2", "Choose from"), ("owner:9", "no column")]
)
def test_columns_that_cannot_be_followed_are_refused(columns, cause):
    assert cause in faults("positions", "Symbol,Qty\nSPU0,1", **DAY, columns=columns)["columns"][0]


def test_what_comes_late_in_a_long_file_is_still_seen():
    rows = "A,SPU0,1,\n" * 5_000
    assert nets(f"Account,Symbol,Qty,Xq\n{rows}A,SPU0,500,Short") == {"A": "4500"}
    assert nets(f"Account,Symbol,Qty,Note\n{rows}Account,Symbol,Qty,Exec Time\nA,SPU0,7,09:31:02") == {"A": "5000"}
    rows = "SPU0,1,1020\n" * 5_000
    assert nets(f"Symbol,Qty,Px\nAccount: 1,,\n{rows}Account: 2,,\n{rows}") == {"1": "5000", "2": "5000"}


def test_unknown_products_are_listed_by_owner():
    found = result("positions", "Account,Symbol,Qty\nA,CLQ0,4\nA,CLQ0,-1\nB,SPU0,1", **DAY, unknown="skip")
    assert [(line["owner"], line["product"], line["quantity"]) for line in found["unchecked"]] == [("A", "CLQ0", 3)]


def test_the_lead_futures_closes_are_averaged():
    asked = {"product": "358", "date": "2010-08-02", "settlement": "1100"}
    rows = "Symbol,Date,Close\nESM0,2010-06-01,1200\nESU0,2010-06-01,1050"
    assert result("price-limits", rows, **asked)["average"] == "1050"
    assert "month is needed" in faults("price-limits", "Symbol,Date,Close\nES=F,2010-06-01,1200", **asked)["file"][0]


def test_only_short_positions_in_one_series_are_assigned():
    asked = {"product": "358A", "exercised": "0", **DAY}
    assert result("assignment", "Clearing Firm,L/S,Open Qty\n101,S,600\n202,L,300", **asked)["short"] == 600
    assert "several series" in faults("assignment", "Member,Strike,Short\n1,1100,6\n2,1105,3", **asked)["file"][0]


def test_without_scripts_a_menu_mends_the_file_that_was_sent(client):
    file = SimpleUploadedFile("book.csv", b"Mandant,Symbol,Qty\nAsh,SPU0,25\nBox,SPU0,-15")
    page = html.fromstring(client.post("/calculators/positions/", DAY | {"file": file}).content)
    [carried], [choice] = (
        page.xpath("//*[@name='carried']/@value"),
        page.xpath("//*[@id='column-1']/*[.='Owner']/@value"),
    )
    mended = client.post("/calculators/positions/", DAY | {"carried": carried, "column-1": choice, "column-2": ""})
    assert "Ash S&P 500 Within 25" in words(mended, "//*[@id='answer']")
    assert mended.headers["HX-Replace-Url"].endswith("columns=owner%3AMandant")
