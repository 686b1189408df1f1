from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.accounts.people import add_user, issue_token
from products.accounts.prompt import ask_password
from products.models import Role
from products.models.database import writing
from products.upkeep.preparation import ensure_prepared


class Command(BaseCommand):
    help = "Creates an account. Its password is asked for, or read from standard input."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument("--role", required=True, choices=Role.values)
        parser.add_argument("--token", action="store_true", help="Set no password, and print an API token.")

    def handle(self, name: str, role: str, token: bool, **options: Any) -> None:
        password = None if token else ask_password()
        ensure_prepared()
        with writing():
            user = add_user(name, role, password, None)
            key = issue_token(user, "Issued with the account", None) if token else None
        self.stdout.write(
            f"Added the {role} {user.username}." + (f" This token is not shown again:\n{key}" if key else "")
        )
