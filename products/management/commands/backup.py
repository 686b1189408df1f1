from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.upkeep.backup import back_up
from products.upkeep.preparation import ensure_prepared


class Command(BaseCommand):
    help = "Writes everything to one file, history and uploads included. Safe while serving."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, file: Path, **options: Any) -> None:
        ensure_prepared()
        head = back_up(file)
        self.stdout.write(f"Backed up {head.number} ledger entries to {file}.\nHead: {head.digest}")
