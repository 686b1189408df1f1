"""`make bench`: each figure is a ratio of two things measured in the same run. ARGS names the parts to run."""

import os
import platform
import sys
import tempfile
from pathlib import Path

import django

from tests.servers import Site

PARTS = ("requests", "expiries", "in_process", "large_book", "readers")


def main():
    with tempfile.TemporaryDirectory() as folder:
        site = Site(Path(folder, "bundled"))
        site.run("prepare")
        os.environ.update(site.env, DJANGO_SETTINGS_MODULE="config.settings")
        django.setup()
        from tests.benchmarks import expiries, measures

        print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}, SQLite\n")
        print("| Work | Measured | Against | Ratio | Aim |\n|---|---|---|---|---|")
        for part in sys.argv[1:] or PARTS:
            for row in getattr(expiries if part == "expiries" else measures, part)(site):
                print(f"| {' | '.join(row)} |", flush=True)


main()
