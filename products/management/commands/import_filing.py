from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.api.filings import FilingOut, imported
from products.filings.attach import attach, read_path
from products.filings.read.reader import read_filing
from products.upkeep.preparation import ensure_prepared


class Command(BaseCommand):
    help = "Reads a filing and makes a draft amendment of it."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--exchange", type=str.lower, help="Its code. Needed if the filing does not show it.")
        instead = parser.add_mutually_exclusive_group()
        instead.add_argument("--json", action="store_true", help="Only print what was read.")
        instead.add_argument("--attach", action="store_true", help="Give bundled versions their official wording.")

    def handle(self, file: Path, exchange: str | None, **options: Any) -> None:
        data = read_path(file)
        filing = read_filing(data)
        if options["json"]:
            self.stdout.write(FilingOut.model_validate(filing).model_dump_json(indent=2, ensure_ascii=True))
            return
        ensure_prepared()
        if options["attach"]:
            self.stdout.write(attach(filing, file.name, data, None))
            return
        made = imported(filing, file.name, data, exchange, None)
        for finding in made.findings:
            self.stdout.write(f"{finding.rule or 'The filing'}: {finding.message}")
        self.stdout.write(f"Read {len(made.rules)} rules into draft {made.id}. Review it at {made.url}")
