"""The audit trail with a long history, against a short one and against writing the same rows."""

import csv
import io
import subprocess
import sys
from statistics import median

from tests.benchmarks.measures import client, medians, row, timed
from tests.benchmarks.sites import copied
from tests.support import ROOT

FEW, MANY = 100, 10_000
WORK = {
    "The audit page": ("/audit/", 2),
    "A page of the audit API": ("/api/v1/audit/", 2),
    "A page of one person's events, API": ("/api/v1/audit/?user=editor", None),
}


def auditing(site, count):
    site = copied(site, f"history-{count}")
    command = [sys.executable, "-m", "tests.benchmarks.history", str(count)]
    env = site.env | {"DJANGO_SETTINGS_MODULE": "config.settings"}
    session, token = subprocess.run(command, env=env, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout.split()
    return site, client(site.start(), {"Cookie": b"sessionid=" + session, "Authorization": b"Token " + token})


def trail(site):
    (short, get_few), (long, get_many) = auditing(site, FEW), auditing(site, MANY)
    for work, (path, aim) in WORK.items():
        times = medians((get_many, [path] * 60), (get_few, [path] * 60))
        yield row(f"{work}, at {MANY:,} amendments", *times, f"at {FEW}", aim)

    csv.field_size_limit(2**24)
    rows = list(csv.reader(io.StringIO(get_many("/audit/?format=csv").decode("utf-8-sig"))))
    pairs = [
        (timed(lambda: get_many("/audit/?format=csv")), timed(lambda: csv.writer(io.StringIO()).writerows(rows)))
        for _ in range(3)
    ]
    yield row(f"The full audit export: {len(rows):,} rows", *map(median, zip(*pairs, strict=True)), "`csv.writer`", 20)
    short.stop(), long.stop()
