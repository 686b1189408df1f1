"""`make bench`: each figure is a ratio of two things measured in the same run, on each database in turn."""

import argparse
import os
import platform
import subprocess
import sys
from pkgutil import resolve_name

import django

from tests.benchmarks import sites

DATABASES = {"sqlite": "SQLite", "postgresql": "PostgreSQL"}
# Each is a function from a prepared site to rows of the table.
PARTS = {
    "requests": "measures:requests",
    "expiries": "expiries:expiries",
    "in_process": "measures:in_process",
    "large_book": "measures:large_book",
    "prices": "prices:prices",
    "trail": "trail:trail",
    "readers": "measures:readers",
    "bombs": "bombs:bombs",
    "soak": "soak:soak",
}


def measure(on, parts, soak_seconds):
    with sites.prepared(on) as site:
        os.environ.update(site.env, DJANGO_SETTINGS_MODULE="config.settings")
        django.setup()
        print(f"\nPython {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}, {DATABASES[on]}\n")
        print("| Work | Measured | Against | Ratio | Aim |\n|---|---|---|---|---|", flush=True)
        for part in parts:
            options = {"seconds": soak_seconds} if part == "soak" else {}
            for row in resolve_name(f"tests.benchmarks.{PARTS[part]}")(site, **options):
                print(f"| {' | '.join(row)} |", flush=True)


def main():
    parser = argparse.ArgumentParser(prog="make bench ARGS=", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"Any of {', '.join(PARTS)}. By default all; on SQLite, not the soak.")
    parser.add_argument("--on", choices=DATABASES, help="Only this database.")
    parser.add_argument("--soak-seconds", type=int, default=600)
    given = parser.parse_args()
    if unknown := set(given.parts) - set(PARTS):
        parser.error(f"There is no part called {unknown.pop()}.")
    if not given.on:
        # Django is set up once in a process, so each database gets its own.
        runs = [subprocess.run([*sys.orig_argv, "--on", on], executable=sys.executable) for on in DATABASES]
        sys.exit(any(run.returncode for run in runs))
    if given.on == "postgresql" and not os.environ.get("TEST_POSTGRESQL_URL"):
        print("\nPostgreSQL was not measured: TEST_POSTGRESQL_URL names no server.")
        return
    usual = [part for part in PARTS if part != "soak" or given.on == "postgresql"]
    measure(given.on, given.parts or usual, given.soak_seconds)


if __name__ == "__main__":
    main()
