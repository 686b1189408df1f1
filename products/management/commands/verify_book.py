import sys
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.audit.verify import verify
from products.upkeep.preparation import ensure_prepared


class Command(BaseCommand):
    help = "Checks the ledger against the stored rules. Exits with 1, naming what was altered, if they differ."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--head", default="", metavar="DIGEST", help="Also check a head digest noted earlier.")

    def handle(self, head: str, **options: Any) -> None:
        ensure_prepared()
        found = verify(head)
        lines = found.faults or [f"The book matches its ledger of {found.head and found.head.number} entries."]
        if found.noted:
            lines.append(f"The digest that you noted is that of entry {found.noted.number}.")
        if found.lapses:
            lines += [*found.lapses, "`prepare` puts the database's append-only triggers back."]
        self.stdout.write("\n".join([*lines, f"Head: {found.head.digest if found.head else 'none'}"]))
        if found.faults or found.lapses:
            sys.exit(1)
