import csv
import io
from pathlib import Path

from playwright.sync_api import expect

from lifequiz.practice.models import Variant
from tests.samples import stored_problem
from tests.sittings import death, survival

ROSTER = "Name;Student ID\r\nÉlève Un;0429\r\n=Absent;0430\r\n".encode("cp1252")


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def set_work(page, kind, title):
    press(page, "Assignments")
    press(page, f"New {kind}")
    page.get_by_label("Title").fill(title)
    page.get_by_label("Due").fill("2099-03-20T17:00")
    press(page, "Choose the problems")
    page.locator(".picker summary").click()
    page.get_by_label("A sample").check()
    press(page, "Add the ticked problems")
    press(page, "Publish")
    expect(page.locator(".terms")).to_contain_text("20 Mar 2099, 17:00 EDT")
    press(page, "MATH 210/211")


def test_a_course_runs_from_its_creation_to_its_exported_marks(
    new_page, instructor, student, assert_accessible
):
    stored_problem()
    teacher = new_page(instructor)
    teacher.goto("/courses/")
    press(teacher, "New course")
    teacher.get_by_label("Title").fill("MATH 210/211")
    teacher.get_by_label("Time zone").select_option("America/New_York")
    press(teacher, "Create the course")

    press(teacher, "Students")
    press(teacher, "Add a roster")
    file = {"name": "class.csv", "mimeType": "text/csv", "buffer": ROSTER}
    teacher.get_by_label("A CSV or xlsx file").set_input_files(file)
    press(teacher, "Read the list")
    press(teacher, "Add them")
    code = teacher.get_by_role("row", name="Élève Un").locator("code").inner_text()
    set_work(teacher, "homework", "Week 1")
    set_work(teacher, "quiz", "Quiz 1")

    pupil = new_page(student, viewport={"width": 375, "height": 800})
    pupil.goto("/courses/")
    pupil.get_by_label("Code").fill(code)
    press(pupil, "Find the course")
    press(pupil, "Join as student")
    expect(pupil.get_by_text("You are in MATH 210/211")).to_be_visible()
    pupil.goto("/")
    press(pupil, "Week 1")
    press(pupil, "1. A sample")
    box = pupil.locator("#part-1-answer")
    expect(box).to_be_visible()
    variant = Variant.objects.get(mode="homework")
    for text, words in [(death(variant), "2 tries left"), (survival(variant), "Right.")]:
        box.fill(text)
        box.press("Enter")
        expect(pupil.locator("#part-1")).to_contain_text(words)
    expect(pupil.get_by_text("Worked solution")).to_have_count(0)
    assert_accessible(pupil)

    pupil.goto("/")
    press(pupil, "Quiz 1")
    press(pupil, "Start the quiz")
    expect(box).to_be_visible()
    box.fill(survival(Variant.objects.get(mode="quiz")))
    press(pupil, "Check and hand in")
    pupil.get_by_role("button", name="Hand in", exact=True).click()
    expect(pupil.get_by_text("Marks and solutions appear here")).to_be_visible()

    press(teacher, "Gradebook")
    press(teacher, "1…")
    expect(teacher.locator(".typed")).to_have_text([death(variant), survival(variant)])
    teacher.get_by_text("Set the mark by hand").click()
    teacher.get_by_label("Points").fill("3.5")
    teacher.get_by_label("Reason").fill("The rest was done on paper")
    press(teacher, "Set the mark")
    expect(teacher.get_by_text("The mark is changed")).to_be_visible()
    press(teacher, "Gradebook")
    with teacher.expect_download() as download:
        press(teacher, "Download as CSV")
    assert_accessible(teacher)

    assert download.value.suggested_filename == "math-210-211-marks.csv"
    text = Path(download.value.path()).read_text(encoding="utf-8-sig")
    assert list(csv.reader(io.StringIO(text)))[1:] == [
        ["'=Absent", "0430", "", "", "", "", "0", "0", ""],
        ["Élève Un", "0429", "", "student", "3.5", "1", "4.5", "10", "45"],
    ]
