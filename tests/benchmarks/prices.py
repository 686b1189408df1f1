"""Twenty years of prices for 50 futures: a million rows, loaded and then read by the product page."""

import csv
import datetime as dt
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import django

from tests.benchmarks.sites import copied
from tests.support import ROOT

FIRST, LAST = dt.date(2006, 1, 1), dt.date(2025, 12, 31)
CODES = ["358", *(f"{700 + index}Z" for index in range(49))]


def _rows():
    """Each day has the four nearest months, as a random walk around a rising level."""
    from calculators.bridge.spec import Spec
    from products.book.edition import current_edition
    from products.book.on_date import Book

    book = Book(current_edition(), LAST)
    schedule, chance = Spec(book, book.product("358")).schedule, random.Random(1)
    days = schedule.calendar.business_days(FIRST, LAST)
    months = {day: [schedule.nth_future(day, nth).month for nth in (1, 2, 3, 4)] for day in days}
    for code in CODES:
        price = 1250.0
        for day in days:
            price *= 1 + chance.gauss(0.0003, 0.01)
            for place, month in enumerate(months[day]):
                settlement = round(price * 4 + place * 20) / 4
                yield code, month, day, settlement, settlement, round(price, 2)


def _add_futures():
    from products.amendments.ledger import release
    from products.book.edition import current_edition
    from products.book.on_date import Book
    from products.models import Amendment
    from products.models.database import writing

    book, contents = Book(current_edition(), FIRST), []
    for code in CODES[1:]:
        contents.append(book.chapter("cme", "358").content.model_copy(update={"number": code}))
        contents.append(book.product("358").content.model_copy(update={"code": code, "chapter": code, "symbols": ()}))
        for rule in (rule.content for rule in book.rules("cme", "358")):
            contents.append(rule.model_copy(update={"chapter": code, "number": rule.number.replace("358", code)}))
    details = {"exchange": "cme", "reference": "G-1", "title": "Generated", "reason": "Generated."}
    with writing():
        release(Amendment(**details, effective_date=FIRST), contents, None)


def _load():
    """In a process of the copied site's own. Prints the seconds of the load and of a bare pass."""
    from calculators.bridge.declaration import Upload
    from calculators.bridge.price_import import PriceImport
    from tests.benchmarks.measures import timed

    _add_futures()
    with tempfile.TemporaryDirectory() as folder:
        with (path := Path(folder, "prices.csv")).open("w", newline="") as file:
            header = ("Product", "Month", "Date", "Settlement", "Reference price", "Index close")
            csv.writer(file).writerows([header, *(row for row, _ in zip(_rows(), range(10**6), strict=False))])

        def bare():
            with path.open(newline="") as file:
                for _ in csv.reader(file):
                    pass

        load = timed(lambda: PriceImport([Upload(path.name, path.read_bytes())], {}).save(""))
        print(load, min(timed(bare) for _ in range(3)))


def prices(site):
    from tests.benchmarks.measures import medians, row, serving

    site, chance = copied(site, "prices"), random.Random(1)
    env = site.env | {"DJANGO_SETTINGS_MODULE": "config.settings"}
    said = subprocess.check_output([sys.executable, "-m", __name__], env=env, cwd=ROOT, text=True)
    yield row("Loading a million prices", *map(float, said.split()), "csv.reader", 30)
    days = [FIRST + dt.timedelta(chance.randrange(400, (LAST - FIRST).days)) for _ in range(400)]
    with serving(site) as get:
        pages = (f"/products/358A/?date={day}" for day in days)
        base, page = medians((get, ["/healthz"] * len(days)), (get, pages))
    yield row("The product page, from stored prices", page, base, "/healthz", 15)


if __name__ == "__main__":
    django.setup()
    _load()
