"""Fixtures for tests in a real browser. `page.goto("/")` opens the live server's front page."""

import os

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.conf import settings
from playwright.sync_api import expect, sync_playwright

from tests.browser.launch import launch

PATIENCE_MS = 15_000


@pytest.fixture(scope="session")
def browser():
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django takes for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        browser = launch(playwright)
        if browser is None:
            give_up = pytest.fail if os.environ.get("CI") else pytest.skip
            give_up("No Chrome, Chromium or Edge was found, and none could be downloaded.")
        expect.set_options(timeout=PATIENCE_MS)
        yield browser
        browser.close()


@pytest.fixture
def console_errors():
    """Script errors and CSP refusals, which fail the test. One that expects some clears them."""
    errors = []
    yield errors
    assert errors == []


@pytest.fixture
def new_page(browser, live_server, client_for, console_errors):
    """`new_page(user=None, **context_options)` opens a page in a browser profile of its own."""
    contexts = []

    def note(message):
        # Browsers log every 4xx and dropped request; only a missing static file is our fault.
        failed_request = message.text.startswith(("Failed to load", "Response Status", "htmx:"))
        if message.type == "error" and (
            not failed_request or ("404" in message.text and "/static/" in message.location["url"])
        ):
            console_errors.append(f"{message.text} ({message.location['url']})")

    def open_page(user=None, **options):
        context = browser.new_context(base_url=live_server.url, **options)
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("console", note)
        context.on("weberror", lambda failure: console_errors.append(str(failure.error)))
        if user:
            name = settings.SESSION_COOKIE_NAME
            value = client_for(user).cookies[name].value
            context.add_cookies([{"name": name, "value": value, "url": live_server.url}])
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="session")
def assert_accessible():
    """`assert_accessible(page)`: axe finds nothing, and the page does not scroll sideways."""
    axe = Axe()

    def check(page):
        # Preloading would fetch the style sheets again, in a way that the CSP refuses.
        results = axe.run(page, options={"resultTypes": ["violations"], "preload": False})
        assert results.violations_count == 0, results.generate_report()
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    return check
