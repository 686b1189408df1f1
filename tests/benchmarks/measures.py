"""Each part yields rows of the results table. Inputs are seeded and varied, and no response is cached."""

import csv
import datetime as dt
import http.client
import io
import json
import random
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from statistics import median
from urllib.parse import quote_plus

from python_calamine import CalamineWorkbook

from calculators.bridge.declaration import Upload
from calculators.declared import CALCULATORS
from products.book.edition import current_edition
from products.book.on_date import Book
from tests.benchmarks.generate import CODES
from tests.benchmarks.sites import copied
from tests.drafts import publish_on
from tests.products.search.test_questions import QUESTIONS
from tests.support import ROOT
from tests.usage import children_of, megabytes
from tests.workbooks import rows_of, workbook

WORDS = [
    "strike",
    "expiry",
    "tick",
    "fixing",
    "position limit",
    "weekly",
    "assignment",
    "halt",
    "settlement",
    "delivery",
]
WORK = {
    "Strikes, API": (3, "/api/v1/calculators/strikes/?product={code}&date={date}&month={month}&settlement={price}"),
    "A year of expiries, API": (6, "/api/v1/calculators/expiries/?product={code}&date={date}"),
    "Search, API": (8, "/api/v1/search/?q={word}&date={date}"),
    "Search for a whole question, API": (8, "/api/v1/search/?q={question}&date={date}"),
    "The product page": (15, "/products/{code}/?date={date}&settlement={price}"),
}


def row(work, measured, against, name, aim=None):
    ratio = measured / against
    verdict = f"{aim}: {'met' if ratio <= aim else 'missed'}" if aim else "none"
    return work, f"{measured * 1000:.2f} ms", f"{name}, {against * 1000:.2f} ms", f"{ratio:.1f}", verdict


def timed(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def client(site, headers=None):
    connection = http.client.HTTPConnection(site.url.removeprefix("http://"), timeout=60)

    def get(path):
        connection.request("GET", path, headers=headers or {})
        reply = connection.getresponse()
        content = reply.read()
        assert reply.status == 200, (path, reply.status)
        return content

    return get


def paths(template, count, codes=("358A", "351A")):
    chance = random.Random(1)
    for _ in range(count):
        date = dt.date(2010, 7, 6) + dt.timedelta(chance.randrange(5000))
        word, month = chance.choice(WORDS).replace(" ", "+"), f"{date.year + 1}-03"
        question = quote_plus(chance.choice(list(QUESTIONS))) if "{question}" in template else ""
        yield template.replace("{question}", question).format(
            code=chance.choice(codes), date=date, month=month, price=chance.randrange(3200, 8000) / 4, word=word
        )


def medians(*streams):
    """Each stream is a client and its paths. They take turns, so noise falls on all alike. A tenth warms up."""
    turns = [
        [timed(lambda get=get, path=path: get(path)) for (get, _), path in zip(streams, turn, strict=True)]
        for turn in zip(*(found for _, found in streams), strict=True)
    ]
    return [median(times) for times in zip(*turns[len(turns) // 10 :], strict=True)]


@contextmanager
def serving(site, **options):
    try:
        yield client(site.start(**options))
    finally:
        site.stop()


def requests(site):
    with serving(site) as get:
        for work, (aim, template) in WORK.items():
            yield row(work, *medians((get, paths(template, 600)), (get, ["/healthz"] * 600)), "/healthz", aim)


def position_rows(count):
    chance, lines = random.Random(1), ["owner,account,product,month,type,strike,quantity,delta"]
    for _ in range(count):
        owner, month, quantity = (
            chance.randrange(200),
            chance.choice(["2010-09", "2010-12", "2011-03"]),
            chance.randrange(-5000, 5000),
        )
        product, rest = chance.choice(["351", "353", "358"]), f"future,,{quantity},"
        if chance.random() < 0.7:
            strike, delta = chance.randrange(160, 260) * 5, chance.randrange(1, 10_000) / 10_000
            product, rest = f"{product}A", f"{chance.choice(['call', 'put'])},{strike},{quantity},{delta}"
        lines.append(f"Owner {owner},A{owner}-{chance.randrange(25)},{product},{month},{rest}")
    return "\n".join(lines).encode()


def reading_positions(work, data, bare, name, aim):
    def positions():
        CALCULATORS["positions"].ask(Book(current_edition(), dt.date(2010, 7, 6)), {}, Upload("positions", data))

    pairs = [(timed(positions), timed(bare)) for _ in range(7)]
    return row(work, *map(median, zip(*pairs, strict=True)), name, aim)


def in_process(site):
    text, sheet = position_rows(100_000), workbook(rows_of(position_rows(50_000).decode()))

    def bare_text():
        for _ in csv.reader(io.StringIO(text.decode())):
            pass

    def bare_sheet():
        CalamineWorkbook.from_filelike(io.BytesIO(sheet)).get_sheet_by_index(0).to_python()

    yield reading_positions("100,000 position rows", text, bare_text, "`csv.reader`", 5)
    yield reading_positions("A workbook of 50,000 position rows", sheet, bare_sheet, "python-calamine", 3)
    with serving(site):
        assert (
            site.request("/api/v1/calculators/positions/", {"date": "2010-07-06"}, file=position_rows(1_000_000))[0]
            == 200
        )
        yield memory("A million position rows: a worker's peak memory", site, 300)


def memory(work, site, aim):
    peak = max(megabytes(pid, "VmHWM") for pid in children_of(site.process.pid))
    return work, f"{peak:.0f} MB", "", "", f"{aim} MB: {'met' if peak < aim else 'missed'}"


def large_book(site):
    large = copied(site, "large")
    env = large.env | {"DJANGO_SETTINGS_MODULE": "config.settings"}
    subprocess.run([sys.executable, "-m", "tests.benchmarks.generate"], env=env, cwd=ROOT, check=True)
    with serving(site) as get, serving(large) as get_large:
        for work, (_, template) in WORK.items():
            yield row(
                f"Large book: {work.lower().replace('api', 'API')}",
                *medians((get_large, paths(template, 200)), (get, paths(template, 200))),
                "bundled",
                3 if work.startswith("Search") else 1.5,
            )
        template = WORK["Strikes, API"][1]
        scattered = medians((get_large, paths(template, 1000, CODES)), (get, paths(template, 1000)))
        yield row("Large book: strikes, each for another chapter", *scattered, "bundled")
        yield memory("Large book: a worker's peak memory", large, 200)


def readers(site, seconds=60):
    """An answer is stale if it is older than a publication that had been confirmed before it was asked for."""
    site = copied(site, "readers")
    token, confirmed = site.token("adam", "admin"), [0]

    def read(reader):
        get, answers, stale, errors = client(site), 0, 0, 0
        for path in paths(list(WORK.values())[reader % len(WORK)][1], 10**6):
            if time.monotonic() > until:
                break
            try:
                get(path)
                least = confirmed[0]
                stale += int(json.loads(get("/api/v1/rules/cme/358A01.G/"))["title"]) < least
                answers += 2
            except (AssertionError, OSError, http.client.HTTPException):
                get, errors = client(site), errors + 1
        return answers, stale, errors

    with serving(site, workers=2), ThreadPoolExecutor(32) as pool:
        publish_on(site, token, {"rule": "358A01.G", "title": "0"})
        until = time.monotonic() + seconds
        results = pool.map(read, range(32))
        while time.monotonic() < until:
            publish_on(site, token, {"rule": "358A01.G", "title": str(confirmed[0] + 1)})
            confirmed[0] += 1
        answers, stale, errors = map(sum, zip(*results, strict=True))
    measured = f"{answers:,} answers, {confirmed[0]} publications: {errors} errors, {stale} stale"
    yield (
        f"32 readers for {seconds} seconds",
        measured,
        "",
        "",
        f"none of either: {'missed' if errors or stale else 'met'}",
    )
