from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.search.index import rebuild
from products.upkeep.preparation import about_held_back, prepare


class Command(BaseCommand):
    help = "Prepares the secret key, the database and the bundled book. Safe to repeat."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--reindex", dest="mend", action="store_true", help="Also mend the search index.")

    def handle(self, mend: bool, **options: Any) -> None:
        published = prepare()
        if mend:
            rebuild()
        if waiting := about_held_back():
            self.stdout.write(waiting)
        self.stdout.write(f"Ready. Loaded {published} bundled amendments." if published else "Ready.")
