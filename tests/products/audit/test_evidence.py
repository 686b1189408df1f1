import csv
import io
import json
import subprocess
import sys
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from lxml import html

from products.audit import verify_pack
from products.models import Entry, Record
from products.models.database import unguarded
from tests.drafts import draft, published, step, weekly_strikes
from tests.pages import tree, words

pytestmark = pytest.mark.usefixtures("filed_book")
MARKUP = '=1+1 <script>alert("x")</script>'


def unzipped(response):
    assert response["Content-Type"] == "application/zip", response.content[:500]
    with zipfile.ZipFile(io.BytesIO(response.content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def saved(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return folder


def run(folder, *arguments):
    """With neither Rulebook nor anything else installed."""
    done = subprocess.run([sys.executable, "-I", "-S", folder / "verify.py", *arguments], capture_output=True, cwd="/")
    return done.returncode, done.stdout.decode()


def text(page, path="//main"):
    return " ".join(" ".join(found.text_content() for found in html.fromstring(page).xpath(path)).split())


def with_new_sums(files):
    return files | {"SHA256SUMS": verify_pack.sums({name: verify_pack.sha256(data) for name, data in files.items()})}


@pytest.fixture
def filed(editor, admin):
    change = weekly_strikes(75) | {"title": MARKUP, "summary": MARKUP}
    pk = draft(editor, change, reference="../=14 <b>é", title=MARKUP, reason=MARKUP)
    for name in ("-rf <i>Béta; $(x).tar.txt", "CON", "..."):
        editor.post(f"/amendments/{pk}/documents/", {"documents": SimpleUploadedFile(name, name.encode())})
    step(editor, pk, "submit"), step(admin, pk, "publish")
    return pk


def test_an_amendments_pack_is_read_and_checked_without_rulebook(auditor, admin, client, filed, tmp_path):
    step(admin, filed, "withdraw", reason="Never filed.")
    (link,) = tree(auditor.get(f"/amendments/{filed}/")).xpath("//a[.='Evidence pack']/@href")
    response, entry = auditor.get(link), Entry.objects.get(publishes=filed)
    files = unzipped(response)
    summary = text(files["summary.html"])
    for fact in ("Written by edith", "Approved by adam", entry.digest, "27 January 2014", "Never filed.", MARKUP):
        assert fact in summary
    assert "10 strikes → 75 strikes" in text(files["redlines.html"])
    assert MARKUP in text(files["redlines.html"], "//ins")

    status, said = run(saved(tmp_path, files), "--head", entry.digest[:12])
    assert status == 0, said
    assert "by adam, written by edith, effective 2014-01-27" in said
    assert f"that of entry {entry.number}." in said
    assert run(tmp_path, "--head", "0" * 12)[0] == 1
    assert (client.get(link).status_code, client.get(f"/api/v1/amendments/{filed}/evidence/").status_code) == (302, 401)

    # What users typed stays text.
    assert response["Content-Disposition"] == 'attachment; filename="Evidence-Amendment-.-14-b-e.zip"'
    sources = {name.partition("-")[2]: data for name, data in files.items() if name.startswith("sources/")}
    assert list(sources) == ["rf-i-Beta-x-.tar.txt", "CON", "document"]
    assert sources["CON"] == b"CON"
    for page in ("summary.html", "redlines.html"):
        assert not html.fromstring(files[page]).xpath("//script | //b | //i")
    rows = list(csv.reader(io.StringIO(files["trail.csv"].decode("utf-8-sig"))))
    assert f"'{MARKUP}" in rows[-1]
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "-", "+", "@"))]


def test_the_script_names_any_file_that_was_altered_removed_or_added(auditor, filed, tmp_path):
    files = unzipped(auditor.api.get(f"/api/v1/amendments/{filed}/evidence/"))

    def faults(files):
        with zipfile.ZipFile(tmp_path / "pack.zip", "w") as archive:
            for name, data in files.items():
                archive.writestr(name, data)
        return " ".join(verify_pack.check(tmp_path / "pack.zip", "")[0])

    assert not faults(files)
    for name, data in files.items():
        assert name in faults(files | {name: data + b"\n"})
        assert name in faults({other: files[other] for other in files if other != name})
    assert "Added: notes.txt" in faults(files | {"notes.txt": b""})
    assert run(saved(tmp_path / "pack", files | {"summary.html": b""})) == (1, "Altered: summary.html\n")

    # The ledger still tells, where the list of digests was made afresh.
    source = next(name for name in files if name.startswith("sources/"))
    for name, old, new, fault in [
        (source, b"rf", b"fr", "is not the file that ledger entry"),
        ("sealed.json", b'"75"', b'"76"', "rule cme 358A01.E is not as"),
        ("sealed.json", b'"edith"', b'"edna"', "Altered: event"),
        ("sealed.json", b'"2014-01-27"', b'"2014-01-28"', f"amendment {filed} is not as"),
        ("ledger.json", b'"adam"', b'"eve"', "does not match its own digest"),
    ]:
        assert fault in faults(with_new_sums(files | {name: files[name].replace(old, new)}))
    assert "is in no ledger entry" in faults(with_new_sums(files | {"sources/9-forged.txt": b""}))


def test_a_rules_pack_holds_its_period_with_what_was_withdrawn_and_merged(auditor, editor, admin, tmp_path):
    rule = {"rule": "358A01.G"}
    first = published(editor, admin, rule | {"title": "First"}, reference="A", effective="2014-01-27")
    published(editor, admin, rule | {"summary": "Second."}, reference="B", effective="2015-01-05")
    published(editor, admin, rule | {"summary": "Third."}, reference="C", effective="2016-01-04")
    published(editor, admin, {"rule": "351A01.G", "title": "Another rule"}, reference="D", effective="2015-01-05")
    step(admin, first, "withdraw", reason="Never filed.")

    def pack(**period):
        return unzipped(auditor.get("/audit/evidence.zip", {"exchange": "cme", "rule": "358a01.g"} | period))

    def amendments(files):
        return [h.text.split(":")[0] for h in html.fromstring(files["summary.html"]).xpath("//section[dl/div]/h2")]

    files = pack(**{"from": "2014-06-01", "to": "2016-01-03"})
    assert amendments(files) == ["cme-opening", "A", "B"]
    assert amendments(pack(**{"from": "2015-01-05", "to": "2016-01-04"})) == ["B", "C"]
    assert "Withdrawn on" in text(files["summary.html"])
    assert "merged again in entry" in text(files["summary.html"], "//table")
    assert b"Another rule" not in b"".join(files.values())
    assert any("merged for amendment" in item["name"] for item in json.loads(files["sealed.json"]))
    assert run(saved(tmp_path, files))[0] == 0
    assert unzipped(auditor.api.get("/api/v1/rules/cme/358A01.G/evidence/")).keys() == files.keys()

    for query, message in [
        ({"rule": "358A99"}, "has never been in the book"),
        ({"from": "2015-01-01", "to": "2014-01-01"}, "ends before it starts"),
        ({"to": "1999-01-01"}, "no version on file in that period"),
    ]:
        refused = auditor.get("/audit/evidence.zip", {"exchange": "cme", **rule, **query})
        assert (refused.status_code, message in words(refused)) == (400, True)
    assert auditor.get(f"/amendments/{draft(editor, rule | {'title': 'Draft'})}/evidence.zip").status_code == 409


def test_a_pack_from_an_altered_database_says_so_and_fails(auditor, filed, tmp_path):
    connection.check_constraints()
    with unguarded():
        record = Record.objects.get(amendment=filed)
        Record.objects.filter(pk=record.pk).update(content=record.content | {"title": "Forged"})
    files = unzipped(auditor.get(f"/amendments/{filed}/evidence.zip"))
    assert "did not match its ledger. Altered: rule cme 358A01.E" in text(files["summary.html"])
    assert verify_pack.check(saved(tmp_path, files), "")[0]
