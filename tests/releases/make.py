"""`python -m tests.releases.make VERSION` leaves this release's database and backup for later releases to open."""

import json
import lzma
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from tests.drafts import body, publish_on
from tests.servers import Site

HERE = Path(__file__).parent
FIGURES = ("strikes", "listed", "underlying", "contracts", "valid", "below", "above", "value")
FILING = b"358A01.G. Accumulation\n\nAccounts are added up."


PRICES = b"Contract,Date,Settle\nESH14,2014-01-24,1782\nESH14,2014-01-27,%b\n"
CORN = {
    "exchange": "cbot",
    "exchanges": [{"code": "cbot", "name": "CBOT", "time_zone": "America/Chicago"}],
    "chapters": [{"number": "10", "title": "Corn futures"}],
    "products": [
        {
            "code": "ZC",
            "name": "Corn futures",
            "chapter": "10",
            "kind": "future",
            "index": "Corn",
            "example_price": "425",
        }
    ],
}
CORN_TERMS = [
    {"kind": "business_days", "holidays": "nyse"},
    {"kind": "series", "series": "future", "name": "Future", "family": "future", "months": [3, 5, 7, 9, 12]}
    | {"day": "day_of_month", "day_of_month": 15, "on_holiday": "later", "days_before": 1},
]
# Their results are kept too. They are of what the book has amended, so no upgrade may change them.
QUESTIONS = [
    *(
        f"strikes/?product=358A&settlement=1801&reference=1800&date={date}&month={date[:4]}-12&series={series}"
        for date in ("2010-07-06", "2014-01-26", "2014-01-27", "2019-03-18", "2026-06-01")
        for series in ("weekly1", "quarterly")
    ),
    *(f"expiries/?product=358A&date={year}-06-01&until={year}-07-10" for year in (2010, 2014, 2017, 2026)),
    "ticks/?product=358A&date=2026-10-01&price=5.25",
]
SINCE_1_1 = [
    "strikes/?product=358A&date=2014-01-28&month=2014-02&series=weekly1",
    "expiries/?product=ZC&date=2014-02-03",
]


def keep_answers(site, version, questions):
    asked = {question: site.request(f"/api/v1/calculators/{question}")[1]["result"] for question in questions}
    figures = {question: {k: v for k, v in result.items() if k in FIGURES} for question, result in asked.items()}
    with (HERE / f"{version}.answers.xz").open("xb") as kept:
        kept.write(lzma.compress(json.dumps(figures).encode()))


def fill(site):
    admin = site.token("adam", "admin")
    terms = site.request("/api/v1/rules/cme/358A01.E/?date=2010-07-06")[1]["terms"]
    # Back-dated, so that it is merged into the later bundled versions.
    terms[0]["tiers"][0]["range"] = "60"
    publish_on(site, admin, {"rule": "358A01.E", "terms": terms}, effective="2011-01-03")
    corn = {"rule": "10102", "title": "Trading", "terms": CORN_TERMS}
    publish_on(site, admin, corn, reference="14-020", **CORN)
    for price, reason in ((b"1757.75", ""), (b"1775.75", "Digits swapped.")):
        assert site.request("/api/v1/prices/", {"reason": reason}, admin, file=PRICES % price)[0] == 201
    mistake = publish_on(site, admin, {"rule": "358A01.G", "title": "A mistake"}, reference="14-013")
    site.request(f"/api/v1/amendments/{mistake}/withdraw/", {"reason": "Entered in error."}, admin)
    publish_on(site, admin, {"rule": "358A01.G", "summary": "A quokka’s words."}, reference="14-014")
    editor = site.token("edith", "editor")
    site.request("/api/v1/amendments/", body({"rule": "353A01.G", "title": "Drafted"}, reference="14-015"), editor)
    site.request("/api/v1/filings/", {"exchange": "cme"}, editor, file=FILING)


def main(version):
    with tempfile.TemporaryDirectory() as folder:
        site = Site(Path(folder)).start()
        try:
            fill(site)
            keep_answers(site, version, QUESTIONS + SINCE_1_1)
        finally:
            site.stop()
        with closing(sqlite3.connect(site.database)) as database:
            database.execute("VACUUM INTO ?", [f"{folder}/database"])
        (HERE / f"{version}.head").write_text(site.run("backup", "backup").stdout.split()[-1] + "\n")
        for name in ("database", "backup"):
            with (HERE / f"{version}.{name}.xz").open("xb") as kept:
                kept.write(lzma.compress(Path(folder, name).read_bytes()))


if __name__ == "__main__":
    main(sys.argv[1])
