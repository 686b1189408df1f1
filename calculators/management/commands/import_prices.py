from collections import Counter
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from calculators.bridge.price_import import PARAMS, REASON, PriceImport
from calculators.management.commands.calculate import upload_at
from calculators.web.prices import summary
from products.basics.params import read_params
from products.basics.refusals import Invalid
from products.basics.values import first_few, listing
from products.upkeep.preparation import ensure_prepared

_TABLES, _WIDTH = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"), 30


def _tables_at(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = (file for file in path.iterdir() if file.is_file() and not file.name.startswith((".", "~$")))
    if not (tables := sorted(file for file in files if file.suffix.lower() in _TABLES)):
        raise Invalid(f"{path} has no file that ends in {', '.join(_TABLES)}.")
    return tables


class Command(BaseCommand):
    help = "Stores the prices in a file or a folder: all of them, or none. Repeating it changes nothing."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("path", type=Path)
        for param in (*PARAMS, REASON):
            parser.add_argument(f"--{param.name.replace('_', '-')}", default="", help=f"{param.label}. {param.help}")

    def _progress(self, doing: str, share: float) -> None:
        """Only at a terminal, so that a nightly job's log stays short."""
        if self.stderr.isatty():
            bar = f"\r{doing:<9}[{'#' * int(_WIDTH * share):<{_WIDTH}}] {share:.0%}"
            self.stderr.write(bar, style_func=str, ending="\n" * (share == 1))

    def handle(self, path: Path, **options: Any) -> None:
        files, reason = map(upload_at, _tables_at(path)), read_params([REASON], options)["reason"]
        ensure_prepared()
        read = PriceImport(files, options, self._progress)
        contracts, saved = read.save("", reason or "")
        skipped = sum((Counter(file.reading.skipped_by_reason) for file in read.files), Counter[str]())
        lines = [f"{file.name}: {notice}" for file in read.files for notice in file.notices]
        lines += [f"Rows skipped: {count:,} ({why})." for why, count in skipped.items() if saved]
        for contract in contracts:
            said = [
                f"The {found.figure} of {found.date} {'stays' if found.kept else 'was'} {found.stored}; "
                f"the file has {found.read}.{' To go back to that, give a --reason.' * found.kept}"
                for found in contract.differences
            ]
            lines += [f"{contract.product} {contract.month}: {line}" for line in (*said, *contract.warnings)]
        if gaps := [f"{c.product} {c.month} (from {c.missing[0]})" for c in contracts if c.missing and c.added]:
            lines.append(f"Some business days have no price in {listing(first_few(gaps, 5))}.")
        self.stdout.write("\n".join([*lines, summary(contracts, saved)]))
