import os
import socket
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from products.accounts.people import first_admin_path
from products.filings.attach import attach_folder
from products.upkeep.preparation import about_held_back, prepare, use_shared_key

_EVERYWHERE = ("0.0.0.0", "::")


def _free_address(host: str, port: int) -> str:
    """Granian shares a port that is in use without a word, which would split requests between two books."""
    try:
        family, *_, address = socket.getaddrinfo("127.0.0.1" if host == "localhost" else host, port)[0]
        with socket.create_server(address[:2], family=family) as probe:
            return probe.getsockname()[0]
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot serve on {host}, port {port}: {error}. Choose another with --port.") from None


class Command(BaseCommand):
    help = "Prepares everything, then serves."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=2)
        parser.add_argument("--filings", type=Path, metavar="DIR", help="First attach these filings' official wording.")
        parser.add_argument("--prices", type=Path, metavar="DIR", help="First store the prices in this folder.")

    def handle(self, host: str, port: int, workers: int, filings: Path | None, **options: Any) -> None:
        if workers < 1 or port < 1:
            raise CommandError("--workers and --port must be 1 or more.")
        address = _free_address(host, port)
        prepare()
        if waiting := about_held_back():
            self.stdout.write(waiting)
        use_shared_key()
        for line in attach_folder(filings) if filings else ():
            self.stdout.write(line)
        if options.get("prices"):
            call_command("import_prices", options["prices"], stdout=self.stdout)
        name = "127.0.0.1" if host in _EVERYWHERE else f"[{host}]" if ":" in host else host
        # Workers may be forked or started afresh, so both the settings and the environment are told.
        settings.ALLOWED_HOSTS += [name, socket.gethostname()]
        os.environ["RULEBOOK_HOSTS"] = ",".join(settings.ALLOWED_HOSTS)
        url = settings.PUBLIC_URL or f"http://{name}:{port}"
        self.stdout.write(f"Rulebook is at {url}/")
        if path := first_admin_path():
            self.stdout.write(f"Create the first admin with this one-time link: {url}{path}")
        self.stdout.flush()
        connection.close()
        Granian(
            "config.asgi:application",
            address=address,
            port=port,
            interface=Interfaces.ASGINL,
            workers=workers,
            websockets=False,
            respawn_failed_workers=True,
            workers_kill_timeout=5,
            log_level=LogLevels.warning,
        ).serve()
