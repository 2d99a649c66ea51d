from playwright.sync_api import expect

from tests.samples import number_problem, stored_problem


def test_a_guest_finds_a_mistake_drills_it_and_reopens_past_work(
    transactional_db, page, assert_accessible
):
    stored_problem(number_problem("mistakes: {row-too-late: (x + 1) / 7}"))

    def answer(extra):
        x = page.locator("#part-1-ask").inner_text().split()[1]
        page.fill("#part-1-answer", typed := f"({x}+{extra})/7")
        page.keyboard.press("Enter")
        expect(page.locator(".feedback")).to_be_visible()
        return typed

    page.goto("/progress/")
    assert_accessible(page)
    page.get_by_role("link", name="Practise next").click()
    expect(page.locator(".why")).to_contain_text("the next topic that you have not begun")
    slip = answer(1)

    page.get_by_role("link", name="Progress", exact=True).click()
    expect(page.locator("#mastery")).to_contain_text("Too little evidence")
    page.get_by_role("link", name="Drill this").click()
    answer(0)
    expect(page.locator(".onward").get_by_role("link", name="Go on drilling")).to_be_focused()
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator(".why")).to_contain_text("You are drilling")

    page.goto("/progress/")
    expect(page.locator(".stats")).to_contain_text("50%")
    assert_accessible(page)
    page.get_by_role("link", name="The whole history").click()
    assert_accessible(page)
    page.locator(".entries li", has_text="Not solved").get_by_role("link").click()
    expect(page.locator("#part-1-answer")).to_have_value(slip)
