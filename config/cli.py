"""The `rulebook` command, which is also `manage.py`."""

import gc
import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import DatabaseError

from products.basics.refusals import Refusal


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    # Loading the book or a table makes many objects and few cycles. Python's default would keep looking for them.
    gc.set_threshold(20_000)
    try:
        execute_from_command_line()
    except (Refusal, OSError, ImproperlyConfigured) as error:
        sys.exit(str(error))
    except DatabaseError as error:
        sys.exit(f"The database cannot be used, and nothing was saved: {error}")
