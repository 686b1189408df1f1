from typing import Any

from django.core.management.base import BaseCommand

from config.preparation import prepare


class Command(BaseCommand):
    help = "Prepares the secret key, the database and the bundled book. Safe to repeat."
    requires_system_checks = []

    def handle(self, **options: Any) -> None:
        published = prepare()
        self.stdout.write(
            f"Ready. Loaded {published} bundled amendments." if published else "Ready. Nothing to change."
        )
