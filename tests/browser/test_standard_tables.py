from playwright.sync_api import expect

from problems.loading import load_bank
from problems.spec.bank import bank_files

SLUG = "sult-term-and-endowment"


def test_the_tables_load_when_opened_and_keep_their_ages_in_view(
    page, assert_accessible, transactional_db
):
    load_bank({SLUG: bank_files()[SLUG]})
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto(f"/problems/{SLUG}/textbook/")
    expect(page.locator(".standard-sheet")).to_have_count(0)
    page.locator(".standard-tables summary").click()
    cell = page.get_by_text("0.34824")
    cell.scroll_into_view_if_needed()
    expect(page.get_by_role("rowheader", name="50", exact=True)).to_be_in_viewport()
    expect(page.locator(".standard-sheet thead th").nth(12)).to_be_in_viewport()
    assert_accessible(page)
