"""Tests never touch a real book: they get a folder of their own, and PostgreSQL only when it is named for them."""

import atexit
import os
import shutil
import sys
import tempfile

for name in [name for name in os.environ if name.startswith("RULEBOOK_") or name == "DATABASE_URL"]:
    del os.environ[name]
# Or each of the commands that the tests run would compile the whole project again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ["RULEBOOK_DATA_DIR"] = tempfile.mkdtemp(prefix="rulebook-tests-")
atexit.register(shutil.rmtree, os.environ["RULEBOOK_DATA_DIR"], ignore_errors=True)
if os.environ.get("TEST_DATABASE") == "postgresql":
    os.environ["DATABASE_URL"] = os.environ["TEST_POSTGRESQL_URL"]

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
UPLOADS_PER_MINUTE = SIGN_INS_PER_MINUTE = 100_000
