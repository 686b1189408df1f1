"""Our export, saved again by LibreOffice Writer as PDF and as Word, imports as it went."""

import shutil
import subprocess

import pytest

from products.filings.read.reader import read_filing
from products.filings.write.marked import MarkedRule, word_document
from tests.products.filings.write.test_marked import amendment
from tests.support import unavailable

pytestmark = pytest.mark.either_database
LONG = " ".join(f"Lot {n} of oats is weighed at the well-lit gate, and its weight is written down." for n in range(60))
ROWS = "\n".join(["| Crop | Lots |", *(f"| Crop {n} | {n + 5} |" for n in range(45))])
RULES = [
    MarkedRule("8", "Clearing", "813", "Settlement price", "Settlement", "Pay in 90 days.", "Pay in 45 days [always]."),
    MarkedRule("8", "Clearing", "814", "Gone", "Gone", "Old words.", "", True),
    MarkedRule("700", "Oat Futures", "70001", "[Reserved]", "", "", ""),
    MarkedRule("700", "Oat Futures", "70002.A", "Lots", "Lots", LONG.replace("gate", "door"), f"{LONG}\n\n(a) Rye."),
    MarkedRule("700", "Oat Futures", "70003", "Caps", "Caps", ROWS.replace("| 7 |", "| 70 |"), f"{ROWS}\n\n502. TWO"),
    MarkedRule("general", "General", "business-days", "Business days", "", "", "Revised May 2001."),
]


@pytest.fixture(scope="module")
def saved_as(tmp_path_factory):
    if not (program := shutil.which("soffice")):
        unavailable("LibreOffice Writer (soffice) is not on PATH")
    folder = tmp_path_factory.mktemp("writer")

    def convert(data, kind):
        (folder / "ours.docx").write_bytes(data)
        options = [f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--outdir", folder / kind]
        subprocess.run(
            [program, "--convert-to", kind, *options, folder / "ours.docx"], capture_output=True, timeout=300
        )
        if not (made := folder / kind / f"ours.{kind}").exists():
            unavailable("LibreOffice could not convert a Word file: is Writer installed?")
        return made.read_bytes()

    return convert


@pytest.mark.parametrize("kind", ["pdf", "docx"])
def test_our_export_comes_back(saved_as, kind):
    sent = amendment(*RULES)
    back = read_filing(saved_as(word_document(sent), kind))
    for fact in ("exchange_name", "reference", "title", "filed", "effective"):
        assert getattr(back, fact) == getattr(sent, fact)
    assert [(r.chapter, r.number, r.title, r.text, r.repealed) for r in back.rules] == [
        (r.chapter, r.number, r.title, r.new, r.repealed) for r in RULES
    ]
    # The marked copy agrees with the clean one only if every strike was seen.
    assert (back.findings, back.words["unplaced"]) == ((), 0)
