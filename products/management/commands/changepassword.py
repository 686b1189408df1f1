from getpass import getuser
from typing import Any

from django.core.management.base import CommandParser

from products.management.commands import reset_password


class Command(reset_password.Command):
    """Takes the place of Django's own, which leaves the lock on and says nothing of the password in the trail."""

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username", nargs="?")
        parser.add_argument("--database", choices=["default"])

    def handle(self, *args: Any, **options: Any) -> None:
        super().handle(options["username"] or getuser(), activate=False)
