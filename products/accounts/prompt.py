"""Asking for a password on the command line."""

import sys
from getpass import getpass

from django.core.management.base import CommandError


def ask_password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    if (password := getpass("Password: ")) != getpass("The password again: "):
        raise CommandError("The two passwords differ.")
    return password
