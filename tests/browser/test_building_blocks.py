import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.urls("tests.browser.gallery")


def check(page, status):
    page.get_by_label("Status").fill(status)
    page.keyboard.press("Enter")


@pytest.mark.parametrize(("width", "scheme"), [(1100, "light"), (375, "dark")])
def test_every_building_block_is_accessible(new_page, assert_accessible, width, scheme):
    page = new_page(viewport={"width": width, "height": 700}, color_scheme=scheme)
    page.goto("/gallery/")
    expect(page.get_by_label("Length")).to_be_focused()
    page.get_by_text("Show as a table").last.click()
    assert_accessible(page)


def test_a_failure_is_shown_and_a_swap_is_announced_and_focused(page):
    page.goto("/gallery/")
    notice = page.locator("#request-failed .notice")
    check(page, "500")
    expect(notice).to_contain_text("error 500")

    page.context.set_offline(True)
    check(page, "200")
    expect(notice).to_contain_text("could not be reached")
    expect(page.get_by_label("Status")).to_have_value("200")

    page.context.set_offline(False)
    check(page, "422")
    expect(page.get_by_role("textbox", name="Next")).to_be_focused()
    expect(page.locator("#announcer")).to_have_text("Not yet.")
    expect(notice).to_be_hidden()


def test_a_button_copies_and_a_private_fragment_leads_to_the_whole_sign_in_page(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto("/gallery/")
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "0.9808"

    page.get_by_role("button", name="Hint").click()
    expect(page).to_have_url("/accounts/sign-in/?next=/gallery/")
