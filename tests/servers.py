"""Real servers on loopback, each with a book of its own."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
import uuid
from contextlib import suppress
from urllib.parse import urlsplit

from tests.support import ROOT, unavailable

OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def postgresql(statement):
    if not (url := os.environ.get("TEST_POSTGRESQL_URL")):
        unavailable("TEST_POSTGRESQL_URL names no PostgreSQL server")
    import psycopg

    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(statement)
    return url


def new_postgresql_database():
    name = f"rulebook_{uuid.uuid4().hex}"
    return urlsplit(postgresql(f"CREATE DATABASE {name}"))._replace(path=f"/{name}").geturl()


class Site:
    """A data folder, perhaps a PostgreSQL database, and the commands and server that use them."""

    def __init__(self, folder, database_url=None, program=(sys.executable, str(ROOT / "manage.py")), **env):
        self.folder, self.database_url, self.program, self.process = folder, database_url, program, None
        folder.mkdir(parents=True, exist_ok=True)
        self.env = {k: v for k, v in os.environ.items() if k not in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL")}
        self.env |= {"RULEBOOK_DATA_DIR": str(folder), "DATABASE_URL": database_url or ""} | env

    @property
    def database(self):
        return self.folder / "rulebook.sqlite3"

    def copy_of(self, other):
        shutil.copy(other.database, self.database)
        return self

    def run(self, *arguments, check=True, **options):
        command = [*self.program, *map(str, arguments)]
        done = subprocess.run(command, env=self.env, cwd=self.folder, capture_output=True, text=True, **options)
        assert not check or done.returncode == 0, done.stdout + done.stderr
        return done

    def token(self, name, role):
        return self.run("add_user", name, "--role", role, "--token").stdout.split()[-1]

    def launch(self, *arguments, workers=1, **options):
        self.url = f"http://127.0.0.1:{(port := free_port())}"
        command = [*self.program, "serve", "--port", str(port), "--workers", str(workers), *map(str, arguments)]
        with (self.folder / "log").open("w") as log:
            self.process = subprocess.Popen(
                command, env=self.env, cwd=self.folder, stdout=log, stderr=log, start_new_session=True, **options
            )
        return self

    def wait(self):
        deadline = time.monotonic() + 120
        while self.process.poll() is None and time.monotonic() < deadline:
            with suppress(OSError):
                if self.request("/healthz")[0] == 200:
                    return self
            time.sleep(0.1)
        raise AssertionError(f"The server did not start:\n{self.log}")

    def start(self, *arguments, **options):
        return self.launch(*arguments, **options).wait()

    def stop(self):
        """Kills it outright, workers and all."""
        if self.process:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
            self.process = None

    @property
    def log(self):
        return (self.folder / "log").read_text()

    def request(self, path, body=None, token=None, file=None, headers=None):
        """The status, and the JSON or text. With `file`, the body is sent as form fields."""
        headers, data = dict(headers or {}), None
        if file is not None:
            edge = uuid.uuid4().hex
            parts = [(f'name="{name}"', str(value).encode()) for name, value in (body or {}).items()]
            parts.append(('name="file"; filename="file"', file))
            data = b"".join(
                f"--{edge}\r\nContent-Disposition: form-data; {n}\r\n\r\n".encode() + v + b"\r\n" for n, v in parts
            )
            data += f"--{edge}--\r\n".encode()
            headers["Content-Type"] = f"multipart/form-data; boundary={edge}"
        elif body is not None:
            data, headers["Content-Type"] = json.dumps(body).encode(), "application/json"
        headers |= {"Authorization": f"Token {token}"} if token else {}
        try:
            reply = OPENER.open(urllib.request.Request(self.url + path, data, headers), timeout=60)
        except urllib.error.HTTPError as refusal:
            reply = refusal
        with reply:
            text = reply.read().decode()
            return reply.status, json.loads(text) if "json" in reply.headers.get("Content-Type", "") else text
