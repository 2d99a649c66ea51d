import re

import pytest
from playwright.sync_api import expect

from lifequiz.practice.models import Answer
from problems.engine.standard import US2004
from problems.loading import load_bank
from problems.spec.bank import bank_files
from tests.samples import stored_problem

SAMPLE = "/problems/sample/1/textbook/"


@pytest.fixture
def sample(transactional_db):
    return stored_problem()


def test_a_visitor_goes_round_the_whole_loop(page, assert_accessible):
    load_bank({slug: path for slug, path in bank_files().items() if slug.startswith("national")})
    page.goto("/")
    assert_accessible(page)
    page.get_by_role("link", name="Try a problem").click()
    page.get_by_role("link", name="The textbook figures").click()
    # The chance that (25) dies before 50, from the published lives.
    assert (US2004.l[25], US2004.l[50]) == (98246, 93735)
    page.fill("#part-1-answer", "93735/98246")
    page.keyboard.press("Enter")
    expect(page.locator("#part-1 .feedback")).to_contain_text("Survival for death")
    expect(page.locator("#announcer")).to_contain_text("Not right.")
    expect(page.locator("#part-1-answer")).to_be_focused()
    assert_accessible(page)

    page.fill("#part-1-answer", "1 − 93,735/98,246")
    page.keyboard.press("Enter")
    expect(page.locator("#part-1 .feedback")).to_contain_text("Right.")
    expect(page.get_by_role("link", name="On to part (b)")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#part-2-answer")).to_be_focused()

    page.locator("#part-2").get_by_role("button", name="Show the solution").click()
    expect(page.locator("#part-2 mark")).to_have_text(["98,246", "88,038"])
    assert_accessible(page)

    page.get_by_role("link", name="Another like this").click()
    expect(page).to_have_url(re.compile(r"/1/\d+/$"))
    expect(page.locator("#part-1-answer")).to_have_value("")
    page.go_back()
    expect(page.locator("#part-1 .feedback")).to_contain_text("Right.")
    expect(page.locator("#part-2 .solution")).to_be_visible()


def test_every_kind_of_part_works_on_a_phone_in_the_dark(sample, new_page, assert_accessible):
    page = new_page(viewport={"width": 375, "height": 700}, color_scheme="dark")
    page.goto(SAMPLE)
    page.get_by_role("button", name="Walk me through it").first.click()
    page.fill("#part-1-step", "200")
    page.keyboard.press("Enter")
    expect(page.locator("#part-1-answer")).to_be_focused()
    for box, text in zip(page.locator("#part-3 td input").all(), ["200", "401"], strict=True):
        box.fill(text)
    page.keyboard.press("Enter")
    expect(page.locator("#part-3 .badge")).to_have_text(["Right", "Wrong"])
    expect(page.locator("#part-3 td input").last).to_be_focused()
    page.get_by_label("Dying within a year").check()
    page.keyboard.press("Enter")
    expect(page.locator("#part-4 .feedback")).to_contain_text("Right.")
    for place, item in [("First", "Oldest"), ("Second", "Middle"), ("Third", "Youngest")]:
        letter = page.locator(".items li", has_text=item).locator("b").inner_text()
        page.get_by_label(place, exact=True).select_option(letter)
    page.get_by_label("Third", exact=True).press("Enter")
    expect(page.locator("#part-5 .feedback")).to_contain_text("Right.")
    assert_accessible(page)


def test_typing_survives_a_failed_request_and_a_reload(sample, page):
    page.goto(SAMPLE)
    page.fill("#part-1-answer", "0.123")
    page.context.set_offline(True)
    page.keyboard.press("Enter")
    expect(page.locator("#request-failed")).to_contain_text("could not be reached")
    page.context.set_offline(False)
    page.reload()
    expect(page.locator("#part-1-answer")).to_have_value("0.123")


def test_a_visitors_double_click_is_one_try(sample, page):
    page.goto(SAMPLE)
    page.fill("#part-1-answer", "0.5")
    page.locator("#part-1").get_by_role("button", name="Check").dblclick()
    expect(page.locator("#part-1 .feedback")).to_be_visible()
    page.wait_for_load_state("networkidle")
    assert [answer.try_number for answer in Answer.objects.all()] == [1]


def test_the_loop_works_without_javascript(sample, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(SAMPLE)
    page.fill("#part-1-answer", "0.2")
    page.keyboard.press("Enter")
    expect(page.locator("#part-1 .feedback")).to_contain_text("Death for survival")
