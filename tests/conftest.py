import gc
import os
import shutil

import pytest
from django.apps import apps
from django.db import connection
from django.test import Client
from hypothesis import HealthCheck, settings

from products.accounts.people import add_user, issue_token
from products.bundled.files import HERE
from products.bundled.load import load_bundled
from products.models.database import unguarded
from tests.servers import Site, new_postgresql_database, postgresql
from tests.support import PASSWORD

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
gc.set_threshold(20_000)  # as the command does


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker, tmp_path_factory):
    """Every test that uses the database starts from the bundled book. Its filed part is kept aside for `filed_book`."""
    filed = shutil.copytree(HERE, tmp_path_factory.mktemp("filed") / "bundled", ignore=shutil.ignore_patterns("later"))
    with django_db_blocker.unblock(), connection.cursor() as cursor:
        load_bundled(filed)
        models = [model for model in apps.get_app_config("products").get_models() if model.objects.exists()]
        tables = {m._meta.db_table: ", ".join(f'"{field.column}"' for field in m._meta.fields) for m in models}
        for table, columns in tables.items():
            cursor.execute(f"CREATE TABLE filed_{table} AS SELECT {columns} FROM {table}")
        load_bundled()
    gc.freeze()
    return tables


@pytest.fixture
def filed_book(db, django_db_setup):
    """The book as far as the filings go, for tests whose own amendments would meet the later ones."""
    with unguarded(), connection.cursor() as cursor:
        for table, columns in django_db_setup.items():
            cursor.execute(f"DELETE FROM {table}")
            cursor.execute(f"INSERT INTO {table} ({columns}) SELECT {columns} FROM filed_{table}")


@pytest.fixture
def account(db):
    """Makes an account, and gives a client that is signed in as it. Its `api` sends the account's token."""

    def make(name, role):
        client = Client()
        client.user = add_user(name, role, PASSWORD, None)
        client.force_login(client.user, "django.contrib.auth.backends.ModelBackend")
        client.api = Client(headers={"Authorization": f"Token {issue_token(client.user, 'tests', None)}"})
        return client

    return make


@pytest.fixture
def editor(account):
    return account("edith", "editor")


@pytest.fixture
def admin(account):
    return account("adam", "admin")


@pytest.fixture
def auditor(account):
    return account("audrey", "auditor")


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("prepared"), program=None)
    site.run("prepare")
    return site


@pytest.fixture(scope="session")
def prepared_postgresql(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("prepared"), new_postgresql_database(), program=None)
    site.run("prepare")
    yield site
    postgresql(f"DROP DATABASE {site.database_name} WITH (FORCE)")


@pytest.fixture
def new_site(request, tmp_path):
    """Makes sites, on the database that the suite is running on unless one is named, and clears them away."""
    sites = []

    def make(on=None, database_url=None, empty=False, program=None, **env):
        on = on or os.environ.get("TEST_DATABASE", "sqlite")
        if on == "postgresql" and not database_url:
            database_url = new_postgresql_database(None if empty else request.getfixturevalue("prepared_postgresql"))
        sites.append(site := Site(tmp_path / f"site-{len(sites)}", database_url, program, **env))
        return site if database_url or empty else site.copy_of(request.getfixturevalue("prepared"))

    yield make
    for site in sites:
        site.stop()
    for name in {site.database_name for site in sites if site.database_url}:
        postgresql(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")
