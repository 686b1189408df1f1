import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import IntegrityError, transaction
from django.utils import timezone

from products.audit.verify import verify
from products.book.edition import current_edition
from products.models import PriceRun, PriceUpload
from products.models.database import unguarded
from tests.pages import words

JULY = "Date,Settle\n2010-07-01,1021.75\n2010-07-02,1014.25\n2010-07-06,1024.25\n"
WRONG = JULY.replace("1014.25", "1041.25")


def stored(client, *fields, **query):
    rows = client.get("/api/v1/prices/", query).json()["results"]
    return [tuple(row[field] for field in fields or ("date", "settlement")) for row in rows]


@pytest.mark.parametrize(
    ("name", "text", "fields"),
    [
        ("ESU2010.csv", JULY, {}),
        ("cme_esu0 (1).csv", JULY, {}),
        ("prices.csv", JULY, {"product": "ES", "month": "Sep10"}),
        ("NQZ2010.csv", JULY, {"product": "358A", "month": "2010-09"}),
        ("x.csv", "Symbol;Date;Settle\nESU10;2.7.2010;1.014,25\nCLQ10;2.7.2010;72,14\nESU0 C1100;2.7.2010;12,5", {}),
        ("x.csv", "Product,Month,Trade Date,Prior Settle,Settle\n358,SEP 10,20100702,1021.75,1014.250", {}),
    ],
)
def test_a_contract_is_named_by_the_rows_the_name_or_the_fields(send, client, name, text, fields):
    assert send({name: text}, **fields)["status"] == 201
    assert stored(client, "product", "month", "settlement", **{"from": "2010-07-02", "to": "2010-07-02"}) == [
        ("358", "2010-09", "1014.25")
    ]


def test_a_file_may_hold_many_contracts_and_figures(send, client):
    rows = "ESU10,2010-07-02,1014.25,1014.5,1022.58\nESZ10,2010-07-02,1009.75,,\nFTN2 MAR05,2005-02-01,104-16+,,"
    assert send({"day.csv": f"Contract,Date,Settlement,Reference Price,Index Close\n{rows}"})["added"] == 3
    assert stored(client, "product", "settlement", "reference", "index") == [
        ("358", "1014.25", "1014.5", "1022.58"),
        ("358", "1009.75", None, None),
        ("FTN2", "104.515625", None, None),
    ]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("prices.csv", JULY, "which future"),
        ("ES.csv", JULY, "which contract month"),
        ("ESQ2010.csv", JULY, "August 2010"),
        ("ESM2010.csv", JULY, "another contract month"),
        ("ESZ2010.csv", JULY + "2010-07-07,abc", "Row 5"),
        ("ESZ2010.csv", JULY + "2010-07-06,1025", "Row 4 gives another price"),
        ("ESU10.csv", WRONG, "Another file gives another price"),
        ("front.csv", "Symbol,Date,Close\nES1!,2010-07-02,1014.25", "at the front"),
    ],
)
def test_one_bad_file_saves_nothing(send, client, name, text, cause):
    refusal = send({"ESU2010.csv": JULY, name: text})
    assert (refusal["status"], name in refusal["message"], cause in refusal["message"]) == (400, True, True)
    assert not stored(client)


def test_a_correction_is_a_new_row_and_known_at_gives_the_old(send, client, auditor):
    edition = current_edition()
    send({"ESU2010.csv": WRONG})
    before = timezone.now().isoformat()
    assert send({"ESU2010.csv": JULY}, reason="Digits swapped.")["corrected"] == 1
    assert stored(client, "settlement", "user", "reason", "corrected")[1] == (
        "1014.25",
        "edith",
        "Digits swapped.",
        True,
    )
    assert stored(client, known_at=before)[1] == ("2010-07-02", "1041.25")
    assert client.get("/api/v1/prices/").json()["count"] == 3
    (event, _) = auditor.api.get("/api/v1/audit/", {"action": "add_prices"}).json()["results"]
    assert (event["user"], event["changes"][0]["old"], event["changes"][0]["new"]) == ("edith", "1041.25", "1014.25")
    assert current_edition() is edition


def test_repeating_an_upload_changes_nothing_even_after_a_correction(send, client):
    assert [send({"ESU2010.csv": text})["saved"] for text in (WRONG, WRONG, JULY, WRONG)] == [True, False, True, False]
    assert (stored(client)[1], PriceUpload.objects.count()) == (("2010-07-02", "1014.25"), 2)
    assert send({"ESU2010.csv": WRONG}, reason="It was right after all.")["saved"]


def test_a_preview_shows_gaps_jumps_and_off_tick_prices_and_saves_nothing(send, client):
    send({"ESZ2010.csv": JULY})
    read = send({"ESU2010.csv": "Date,Settle\n2010-06-30,1026.5\n2010-07-05,1\n2010-07-06,1734.1"}, preview="true")
    (contract,) = read["contracts"]
    assert (contract["days"], contract["missing"]) == (2, ["2010-07-01", "2010-07-02"])
    assert all(sign in " ".join(contract["warnings"]) for sign in ("tick of 0.25", "jumps", "December 2010 is 1024.25"))
    assert not stored(client, month="2010-09")


def test_the_page_shows_what_differs_and_needs_a_reason(send, editor, client):
    send({"ESU2010.csv": WRONG})
    page = editor.post("/prices/", {"file": SimpleUploadedFile("ESU2010.csv", JULY.encode())})["Location"]
    assert "Settlement, 2 July 2010 1,041.25 1,014.25" in words(editor.get(page))
    assert (editor.post(page).status_code, stored(client)[1][1]) == (400, "1041.25")
    assert "Days corrected: 1" in words(editor.post(page, {"reason": "<b>Typo</b>"}, follow=True), "//body")
    assert "edith: <b>Typo</b>" in words(client.get("/prices/", {"product": "ES", "month": "2010-09"}))
    assert editor.get(page).status_code == 404


def test_the_command_takes_a_folder_and_passes_over_other_files(db, tmp_path, client):
    (tmp_path / "ESU2010.csv").write_text(JULY)
    (tmp_path / "LICENSE").write_text("Terms.")
    said = [io.StringIO(), io.StringIO()]
    for out in said:
        call_command("import_prices", tmp_path, stdout=out)
    assert ("Days added: 3" in said[0].getvalue(), "Nothing is new" in said[1].getvalue()) == (True, True)
    assert len(stored(client)) == 3


def test_prices_cannot_be_edited_unseen(send):
    send({"ESU2010.csv": JULY})
    with pytest.raises(IntegrityError), transaction.atomic():
        PriceRun.objects.update(month="2010-12")
    assert not verify(sealed_only=True).faults
    with unguarded():
        PriceRun.objects.update(days={"2010-07-02": "1"})
    assert "Altered: the prices of upload" in verify(sealed_only=True).faults[0]
