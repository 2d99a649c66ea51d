"""Follows docs/authoring.md, typing what it says to type."""

import re
from pathlib import Path

from playwright.sync_api import expect

from lifequiz.authoring.drafts import start_draft
from problems.loading import load_topics

GUIDE = (Path(__file__).parents[2] / "docs" / "authoring.md").read_text(encoding="utf-8")
TABLE = re.search(r"```text\n(.*?)```", GUIDE, re.DOTALL)[1]
TYPED = dict(re.findall(r"^\| ([\w, ]+) \| `([^`]*)` \|$", GUIDE, re.MULTILINE))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_an_instructor_follows_the_guide_and_a_student_answers(
    new_page, instructor, assert_accessible
):
    load_topics()
    page = new_page(instructor)
    page.goto("/authoring/tables/")
    page.set_input_files(
        "#id_file", {"name": "lives.txt", "mimeType": "text/plain", "buffer": TABLE.encode()}
    )
    press(page, "Read it")
    page.get_by_label("Name").fill("Pensioners")
    press(page, "Store this table")

    page.get_by_role("link", name="Write", exact=True).click()
    page.get_by_role("link", name="Write a problem").click()
    press(page, "Start from the skeleton")
    page.fill("#f-stored_tables-0", TYPED["Stored tables, Name"])
    page.select_option("#f-stored_tables-0-value", label=TYPED["Stored tables, Table"])
    page.fill("#f-given-0-value", TYPED["Givens, x"])
    page.fill("#f-given-2-value", TYPED["Givens, M"])
    for label in ("Title", "Question", "Answer", "Mistake", "Gives"):
        page.get_by_label(label, exact=True).fill(TYPED[label])
    expect(page.locator("#preview")).to_contain_text("Mistake: ")
    press(page, "Add a step")
    expect(page.get_by_label("Hint", exact=True)).to_be_focused()
    for label in ("Hint", "Value", "Working"):
        page.get_by_label(label, exact=True).fill(TYPED[label])
    expect(page.locator("#preview")).to_contain_text("Divide the deaths")
    page.get_by_role("link", name="Another variant").click()
    expect(page.locator("[name=seed]")).to_have_value("1")
    page.fill("#part-1-answer", "0.5")
    page.keyboard.press("Enter")
    expect(page.locator("#preview")).to_contain_text("Not right.")
    assert_accessible(page)

    press(page, "Check and publish")
    expect(page.locator("main")).to_contain_text("No faults in 200 variants.")
    page.get_by_label("Open:").check()
    press(page, "Publish")
    link = page.get_by_role("link", name="Practise it").get_attribute("href")

    student = new_page()
    student.goto(link)
    n, x = map(int, student.locator("#part-1-ask mn").all_text_contents())
    lives = dict(map(int, line.split()) for line in TABLE.splitlines()[1:])
    student.fill("#part-1-answer", f"{1 - lives[x + n] / lives[x]:.5f}")
    student.keyboard.press("Enter")
    expect(student.locator("#part-1")).to_contain_text("Right.")


def test_the_editor_marks_errors_types_symbols_and_stops_a_second_tab(
    new_page, instructor, assert_accessible
):
    url = start_draft(instructor).get_absolute_url()
    page, other = new_page(instructor), new_page(instructor)
    page.goto(url)
    other.goto(url)
    page.fill("#f-parts-0-answer", "p(m, x)")
    expect(page.locator("#f-parts-0-answer")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#status")).to_contain_text("Did you mean M?")
    assert_accessible(page)
    page.fill("#f-parts-0-ask", "Find ")
    page.get_by_text("Symbols", exact=True).click()
    press(page, "Force of mortality")
    press(page, "Edit as YAML")
    expect(page.locator("#source")).to_have_value(re.compile(r"ask: Find \$\\mu_\{x\}\$\n"))

    other.fill("#f-title", "From the other tab")
    press(other, "Keep mine as a new draft")
    expect(other.locator("main")).to_contain_text("a draft of its own")
    assert {draft.title for draft in instructor.drafts.all()} == {
        "New problem",
        "From the other tab",
    }
