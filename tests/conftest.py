import os

import pytest
from django.test import Client
from hypothesis import HealthCheck, settings

from products.accounts.people import add_user, issue_token
from products.bundled.load import load_bundled
from tests.servers import Site, new_postgresql_database, postgresql
from tests.support import PASSWORD

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    """Every test that uses the database starts from the bundled book."""
    with django_db_blocker.unblock():
        load_bundled()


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
