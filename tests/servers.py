"""Real servers on loopback, each with a book of its own."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
import uuid
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

from tests.forking import Forked
from tests.support import ROOT, unavailable

OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))
MANAGE = (sys.executable, str(ROOT / "manage.py"))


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


def new_postgresql_database(copy_of=None):
    name, template = f"rulebook_{uuid.uuid4().hex}", copy_of.database_name if copy_of else "template1"
    return urlsplit(postgresql(f"CREATE DATABASE {name} TEMPLATE {template}"))._replace(path=f"/{name}").geturl()


class Site:
    """A data folder, perhaps a PostgreSQL database, and the commands and server that use them.

    With no `program`, its commands are forks of a warm process, which start far sooner.
    """

    def __init__(self, folder, database_url=None, program=MANAGE, **env):
        self.folder, self.database_url, self.program, self.process = folder, database_url, program, None
        folder.mkdir(parents=True, exist_ok=True)
        self.env = {k: v for k, v in os.environ.items() if k not in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL")}
        self.env |= {"RULEBOOK_DATA_DIR": str(folder), "DATABASE_URL": database_url or ""} | env

    @property
    def database(self):
        return self.folder / "rulebook.sqlite3"

    @property
    def database_name(self):
        return self.database_url.rpartition("/")[2]

    def copy_of(self, other):
        shutil.copy(other.database, self.database)
        return self

    def _begin(self, arguments, streams, **options):
        arguments = list(map(str, arguments))
        if not self.program:
            return Forked(arguments, self.env, self.folder, streams, **options)
        with open(streams[0]) as stdin, open(streams[1], "a") as stdout, open(streams[2], "a") as stderr:
            files = {"stdin": stdin, "stdout": stdout, "stderr": stderr}
            command = [*self.program, *arguments]
            return subprocess.Popen(command, env=self.env, cwd=self.folder, start_new_session=True, **files)

    def run(self, *arguments, check=True, input=""):
        with tempfile.TemporaryDirectory() as folder:
            streams = [Path(folder, name) for name in ("in", "out", "errors")]
            streams[0].write_text(input)
            status = self._begin(arguments, streams).wait()
            done = subprocess.CompletedProcess(arguments, status, streams[1].read_text(), streams[2].read_text())
        assert not check or done.returncode == 0, done.stdout + done.stderr
        return done

    def token(self, name, role):
        return self.run("add_user", name, "--role", role, "--token").stdout.split()[-1]

    def launch(self, *arguments, workers=1, **options):
        self.url = f"http://127.0.0.1:{(port := free_port())}"
        (log := self.folder / "log").write_text("")
        command = ["serve", "--port", port, "--workers", workers, *arguments]
        self.process = self._begin(command, [os.devnull, log, log], **options)
        return self

    def wait(self):
        deadline = time.monotonic() + 120
        while self.process.poll() is None and time.monotonic() < deadline:
            with suppress(OSError):
                if self.request("/healthz")[0] == 200:
                    return self
            time.sleep(0.03)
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
