from playwright.sync_api import expect

from lifequiz.accounts.models import User
from lifequiz.accounts.services import setup_path
from tests.factories import PASSWORD


def choose_password(page):
    page.locator("[name=password1]").fill(PASSWORD)
    page.get_by_label("The same password again").fill(PASSWORD)
    page.keyboard.press("Enter")


def test_a_guest_signs_up_downloads_and_leaves(new_page, guest, assert_accessible):
    page = new_page(guest, timezone_id="America/Chicago", viewport={"width": 375, "height": 700})
    page.goto("/accounts/")
    page.get_by_role("link", name="Create an account").click()
    page.get_by_label("Username").fill("newcomer")
    choose_password(page)
    expect(page.get_by_text("is now in your account")).to_be_visible()

    page.get_by_role("link", name="Your account").click()
    expect(page.get_by_label("Time zone")).to_have_value("America/Chicago")
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download my data").click()
    assert '"username": "newcomer"' in download.value.path().read_text()

    page.get_by_role("link", name="Delete my account").click()
    page.get_by_label("Your password").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_text("Your data has been deleted")).to_be_visible()
    assert not User.objects.exists()


def test_a_new_site_gets_an_administrator_who_lets_a_person_in_without_javascript(new_page):
    office = new_page(java_script_enabled=False)
    office.goto(setup_path())
    office.get_by_label("Username").fill("office")
    choose_password(office)
    office.get_by_role("link", name="Add a person").click()
    office.get_by_label("Username").fill("lecturer")
    office.keyboard.press("Enter")
    office.get_by_role("button", name="Make a password link").click()

    lecturer = new_page(java_script_enabled=False)
    lecturer.goto(office.get_by_label("Link").input_value())
    choose_password(lecturer)
    expect(lecturer.get_by_role("link", name="Your account: lecturer")).to_be_visible()
