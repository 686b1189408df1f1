"""Runs `manage.py` in a fork of a process that has the libraries loaded, since loading them is most of a command."""

import multiprocessing
import os
import resource
import sys

# Only what reads no settings, for each command has its own.
_WARM = [
    *("django.contrib.admin", "django.core.management.commands.migrate", "django.db.backends.postgresql.base"),
    *("django.template.loader", "django.core.handlers.wsgi", "django.views.generic", "django.test", "environ"),
    *("granian", "holidays.financial", "psycopg", "yaml", "jsonschema", "icalendar"),
    *("products.terms.contents", "calculators.engine.expiries", "config.cli", __name__),
]
_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(_WARM)


def _main(arguments, env, folder, streams, largest_file):
    from config.cli import main

    os.setsid()
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(env)
    for number, (path, mode) in enumerate(zip(streams, "raa", strict=True)):
        with open(path, mode) as stream:
            os.dup2(stream.fileno(), number)
    sys.stdin, sys.argv = open(0, closefd=False), ["manage.py", *arguments]  # noqa: SIM115
    multiprocessing.set_start_method(None, force=True)
    if largest_file:
        resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))
    main()


class Forked:
    """As much of `subprocess.Popen` as a `Site` needs. `streams` are the paths of its input, output and errors."""

    def __init__(self, arguments, env, folder, streams, largest_file=None):
        self._process = _CONTEXT.Process(target=_main, args=(arguments, env, folder, streams, largest_file))
        self._process.start()
        self.pid = self._process.pid

    def poll(self):
        return self._process.exitcode

    def wait(self):
        self._process.join()
        return self.poll()
