"""The import pages and command: progress, corrections, many files, and what a publisher must acknowledge."""

import json
import re
from io import StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from products.models import Amendment, Change, Upload
from tests.drafts import rule, step
from tests.pages import filled, tree, words
from tests.products.filings.read.test_heavy_files import rulebook
from tests.products.filings.test_importing import LETTER, send

pytestmark = pytest.mark.django_db
OATS = "Chapter 700 Oat Futures\n\n70000. SCOPE\n\nOats’ rules.\n\n"
OATS += "70001. LOTS\n\nA lot is 50 tons.\n\n70002. FEES\n\nNone."
RYE = "Chapter 701 Rye Futures\n\n70100. SCOPE\n\nRye only."
DETAILS = {"exchange": "cme", "effective": "2014-01-27"}
FORM = "//main//form"
TABLE = "| Crop | Lots |\n| Oats | 5 |\n| Rye | 6 |\n| Corn | 7 |"


def upload(client, *contents, **fields):
    files = [
        SimpleUploadedFile(f"{n}.txt", one.encode() if isinstance(one, str) else one) for n, one in enumerate(contents)
    ]
    return client.post("/filings/", {"file": files} | fields).url


def drafted(subject="rule"):
    latest = Amendment.objects.latest("pk")
    return {one.number: one.content for one in Change.objects.filter(amendment=latest, subject=subject)}


def publish(editor, admin, pk, **body):
    step(editor, pk, "submit")
    return step(admin, pk, "publish", **body)


def standing(editor, admin, text):
    """Publishes it as rule 70001, of a chapter with no product whose answers a review would try."""
    made = send(editor, f"It is effective on January 3, 2012.\n\nChapter 700 Oats\n\n70001. PRICE\n\n{text}")
    assert publish(editor, admin, made["id"])["http"] == 200


def test_the_source_is_coloured_beside_the_result(editor):
    text = "Dear Sir,\n\n501. ONE\n\nTake [<four>] five.\n\nPage 1 of 2\n\n(End Chapter 5)\n\nA stray remark."
    page = editor.get(upload(editor, text))
    fates = ("deleted", "furniture", "unplaced")
    coloured = [words(page, f"//*[@class='as-printed']//*[@class='fate-{fate}']") for fate in fates]
    assert coloured == ["[<four>]", "Page 1 of 2", "A stray remark."]
    assert words(page, "//*[@class='wording']") == "Take five."


def test_a_rule_is_left_out_joined_or_renumbered(editor):
    url = upload(editor, f"{OATS}\n\n70003. FALSE\n\nMore fees.")
    form = filled(editor.get(url), FORM) | DETAILS | {"action-70000": "leave", "action-70003": "join"}
    clash = editor.post(url, form | {"number-70001": "70002"})
    assert (clash.status_code, words(clash, "//*[@class='error']")) == (400, "Another rule here is numbered 70002.")
    applied = editor.post(url, form | {"number-70001": "70001.a.", "page": "1"})
    assert "Oats’ rules." in words(applied, "//*[@class='fate-unplaced']")
    editor.post(url, filled(applied, FORM))
    assert {number: content["text"] for number, content in drafted().items()} == {
        "70001.A": "A lot is 50 tons.",
        "70002": "None.\n\n70003 FALSE\n\nMore fees.",
    }
    assert sum(found["code"] == "corrected" for found in Amendment.objects.latest("pk").findings) == 3


def test_a_long_pdf_is_read_and_drafted_over_several_requests(editor, admin, monkeypatch):
    monkeypatch.setattr("products.filings.uploads.STEP", 0)
    url, seen = upload(editor, rulebook(4, 2)), []
    while (page := editor.get(url)).get("Refresh"):
        seen += tree(page).xpath("//progress/@value")
    assert (seen, words(page, "//h1")[:12]) == (["40", "60", "80"], "4 rules read")
    assert editor.post(url, filled(page, FORM) | DETAILS).url == url
    pk = Amendment.objects.latest("pk").pk
    assert "import is not finished" in publish(editor, admin, pk, acknowledge=True)["message"]
    assert [editor.get(url).status_code for _ in range(4)] == [200, 200, 302, 404]
    assert (len(drafted()), publish(editor, admin, pk)["http"]) == (4, 200)


def test_many_files_make_one_draft_and_a_bad_one_loses_nothing(editor, admin):
    url = upload(editor, OATS, b"%PDF-1.4 broken", "501. ONE\n\nUnwanted.")
    assert upload(editor, RYE, batch=url.split("/")[-2]) == url
    assert "1.txt was not read. The PDF is damaged" in words(editor.get(url))
    assert admin.get(url).status_code == 404
    oats, _, unwanted, _ = Upload.objects.order_by("pk")
    editor.post(url, {"drop": unwanted.pk})
    assert editor.post(f"/filings/{oats.pk}/", {"action-70002": "leave"}).url == url
    made = editor.post(url, filled(editor.get(url), FORM) | DETAILS)
    assert (sorted(drafted()), sorted(drafted("chapter"))) == (["70000", "70001", "70100"], ["700", "701"])
    assert "1.txt was not read" in words(editor.get(made.url))
    assert (Amendment.objects.latest("pk").documents.count(), Upload.objects.count()) == (2, 0)


def test_a_folder_drafts_only_what_differs(editor, admin, tmp_path):
    publish(editor, admin, send(editor, LETTER + OATS)["id"], acknowledge=True)
    again = OATS.replace("’", "'").replace("SCOPE", "Scope").replace("50", "60").partition("\n\n70002")[0]
    for name, text in {"oats.txt": again, "more/rye.txt": RYE, "bad.txt": "Hello.", ".DS_Store": "x"}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    call_command("import_filing", tmp_path, stdout=(out := StringIO()), stderr=(progress := StringIO()))
    assert sorted(drafted()) == ["70001", "70100"]
    assert "Read 2 of 3 files. Of their 3 rules, 2 differ" in out.getvalue()
    assert "Reading 3 of 3: oats.txt" in progress.getvalue()
    assert "The book also has 70002" in json.dumps(Amendment.objects.latest("pk").findings)
    call_command("import_filing", tmp_path, "--json", stdout=(out := StringIO()), stderr=progress)
    assert [one["file"] for one in json.loads(out.getvalue())] == ["more/rye.txt", "oats.txt", "bad.txt"]


def test_a_rule_that_is_now_reserved_loses_its_wording(editor, admin):
    standing(editor, admin, "Pay.")
    send(editor, f"{LETTER}70001. [RESERVED]")
    assert (drafted()["70001"]["title"], drafted()["70001"].get("text", "")) == ("[RESERVED]", "")


def test_two_files_that_word_one_rule_differently(editor, admin):
    url = upload(editor, RYE, RYE.replace("only", "too"))
    editor.post(url, filled(editor.get(url), FORM) | DETAILS)
    assert "0.txt words this rule differently" in publish(editor, admin, Amendment.objects.latest("pk").pk)["message"]


@pytest.mark.parametrize(
    ("filed", "place"),
    [
        ("Deletions are struck through.\n\n70001. PRICE\n\nPay in two three days.", "line 7"),
        ("70001. PRICE\n\nPay in 9045 days.", "Pay in 9045 days"),
        ("70001. PRICE\n\nPay for 1520 lots.", "Pay for 1520 lots"),
    ],
)
def test_a_doubtful_reading_needs_acknowledging(editor, admin, filed, place):
    standing(editor, admin, "Pay for 15 lots.")
    made = send(editor, f"It is\n\neffective\n\non January 27, 2014.\n\n{filed}")
    refused = publish(editor, admin, made["id"])
    assert (refused["http"], place.lower() in refused["message"].lower()) == (409, True)
    assert step(admin, made["id"], "publish", acknowledge=True)["http"] == 200


@pytest.mark.parametrize(
    ("shown", "table", "remarked"),
    [
        ("| Crop | Lots |\n| Rye | [6] 9 |", TABLE.replace("6", "9"), True),
        ("| Rye | 9 |\n| Spelt | 1 |", TABLE.replace("6 |", "9 |\n| Spelt | 1 |"), True),
        ("| Crop | Lots |\n| Oats | 4 |\n\n* * *\n\n| Corn | 7 |", TABLE.replace("5", "4"), True),
        (TABLE.replace("| Rye | 6 |", "| [Rye | 6] |"), TABLE.replace("| Rye | 6 |\n", ""), False),
        (TABLE.replace("| Rye | 6 |\n", ""), TABLE.replace("| Rye | 6 |\n", ""), True),
    ],
)
def test_rows_that_a_filing_does_not_show(editor, admin, shown, table, remarked):
    standing(editor, admin, f"The caps:\n\n{TABLE}")
    made = send(editor, f"It is effective on January 27, 2014.\n\n70001. PRICE\n\nThe caps:\n\n{shown}")
    assert rule("70001", client=editor, draft=made["id"])["text"] == f"The caps:\n\n{table}"
    assert publish(editor, admin, made["id"])["http"] == (409 if remarked else 200)


def test_a_new_chapter_is_checked_through_its_filing(editor):
    send(editor, LETTER + OATS)
    assert drafted("chapter")["700"]["checked_through"] == "2014-01-06"
    made = send(editor, f"{RYE} See Rule 79999.\n\n358A01.J. Caps\n\nNone.")
    assert drafted("chapter")["701"]["checked_through"]
    pages = [editor.get(made["url"] + part).content.decode() for part in ("", "rule/70100/", "chapter/701/")]
    assert re.findall(r".{0,80}\b9999\b.{0,20}", " ".join([json.dumps(made), *pages])) == []
    details = f"{made['url']}details/"
    editor.post(details, filled(editor.get(details), FORM) | DETAILS)
    assert drafted("chapter")["701"]["checked_through"] == "2014-01-27"


def test_the_book_knows_a_chapter_that_the_filing_does_not_name(editor, admin):
    publish(
        editor, admin, send(editor, f"{LETTER}Chapter 64 Millet\n\n64100. SCOPE\n\nMillet.")["id"], acknowledge=True
    )
    send(editor, "64106. CLOSING\n\nIt is priced.")
    assert (drafted()["64106"]["chapter"], drafted("chapter")) == ("64", {})
