from typing import Any

from django.core.management.base import BaseCommand, CommandParser

from products.accounts.people import account_to_reset, reset_password
from products.accounts.prompt import ask_password
from products.upkeep.preparation import ensure_prepared


class Command(BaseCommand):
    help = "Sets an account's password and lifts its lockout. The password is asked for, or read from standard input."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument("--activate", action="store_true", help="Also bring back a deactivated account.")

    def handle(self, name: str, activate: bool, **options: Any) -> None:
        ensure_prepared()
        user = account_to_reset(name, activate)
        reset_password(user.pk, ask_password(), activate)
        self.stdout.write(f"The {user.role} {user.username} can now sign in with that password. It is in the trail.")
