from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.upkeep.backup import restore
from products.upkeep.preparation import prepare


class Command(BaseCommand):
    help = "Fills a new database, of either kind, from a backup. Refuses to overwrite a book in use."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, file: Path, **options: Any) -> None:
        prepare(book=False)
        head = restore(file)
        self.stdout.write(f"Restored and verified {head.number} ledger entries.\nHead: {head.digest}")
