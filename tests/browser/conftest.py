import os
import shutil

import pytest

from tests.browser.typing_in import fill, press
from tests.servers import Site
from tests.support import PASSWORD, unavailable


@pytest.fixture(scope="package")
def chromium():
    from playwright.sync_api import sync_playwright

    found = (
        shutil.which(name) for name in (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    )
    if not (path := next(filter(None, found), None)):
        unavailable("Chromium is not on PATH, and CHROMIUM does not name it")
    # Playwright keeps an event loop in this thread, which Django would mistake for asynchronous code.
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="package")
def site(tmp_path_factory, prepared):
    """For tests that only read."""
    site = Site(tmp_path_factory.mktemp("reading"), program=None).copy_of(prepared).start()
    yield site
    site.stop()


@pytest.fixture
def new_page(chromium):
    """Opens a browser of its own on a site. Any script error or breach of the content policy fails the test."""
    contexts, faults = [], []

    def make(site, width=1280, **options):
        contexts.append(chromium.new_context(base_url=site.url, viewport={"width": width, "height": 900}, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(15_000)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        return page

    yield make
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page, site):
    return new_page(site)


@pytest.fixture
def sign_in(new_site, new_page):
    site = new_site().start()

    def as_(name, role, **options):
        site.run("add_user", name, "--role", role, input=PASSWORD)
        page = new_page(site, **options)
        page.goto("/accounts/sign-in/")
        fill(page, {"Username": name, "Password": PASSWORD})
        press(page, "Sign in")
        return page

    return as_
