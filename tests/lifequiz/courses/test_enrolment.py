import pytest

from lifequiz.accounts import personal_data
from lifequiz.courses import enrolment, marks, rosters, scheduling, work
from lifequiz.courses.gradebook import gradebook
from lifequiz.courses.models import Course, Enrolment
from lifequiz.courses.roster_files import Person
from lifequiz.exams import service as exams
from lifequiz.practice.models import Variant
from lifequiz.refusals import Refused
from tests import sittings
from tests.courses import DAY, answer, enrol, make_course
from tests.sittings import survival


@pytest.fixture
def place(course):
    rosters.add(course, [Person("Student One", "0429", "student@example.org")])
    return course.enrolments.get(student_id="0429")


@pytest.mark.parametrize(
    ("title", "slug"),
    [("MATH 210/211", "math-210-211-2"), ("Demo", "demo-2"), ("New", "new-2"), ("精算", "course")],
)
def test_a_course_gets_a_free_slug(course, instructor, title, slug):
    assert make_course(instructor, title).slug == slug


def test_a_join_code_is_read_in_any_case_and_joins_once(course, student):
    first = enrolment.join(student, f" {course.printed_code.lower()} ")
    assert enrol(course, student) == first


def test_a_matching_email_address_claims_no_place(course, place, student):
    assert student.email == place.email
    assert enrol(course, student) != place
    rosters.add(course, [Person("Student One", "0429", "student@example.org")])
    place.refresh_from_db()
    assert place.user is None


def test_a_personal_code_works_once_even_when_joining_is_off(course, place, student, outsider):
    course.joining_open = False
    course.save()
    assert enrolment.join(student, place.printed_code).student_id == "0429"
    for code in (place.printed_code, course.join_code, "", "--"):
        with pytest.raises(Refused):
            enrolment.join(outsider, code)


def test_claiming_a_place_later_keeps_the_work_and_the_extension(homework, seat, place, student):
    answer(homework, seat, survival)
    scheduling.extend(homework, place, homework.due + DAY)
    enrolment.join(student, place.personal_code)
    [row] = gradebook(homework.course).rows
    assert (row.student.student_id, row.cells[0].score) == ("0429", 2)
    assert homework.submissions.get().due == homework.due + DAY


def test_a_student_who_left_comes_back_to_their_work(homework, seat, student):
    answer(homework, seat, survival)
    enrolment.end(seat, Enrolment.Status.LEFT)
    assert gradebook(homework.course).rows == []
    enrol(homework.course, student)
    assert gradebook(homework.course).rows[0].cells[0].score == 2


def test_removal_ends_a_quiz_and_bars_the_code(quiz, seat, student, client_for):
    sitting = work.start_quiz(quiz, seat)
    enrolment.end(seat, Enrolment.Status.REMOVED)
    sitting.refresh_from_db()
    assert sitting.handed_in
    assert client_for(student).get(quiz.work_url).status_code == 404
    with pytest.raises(Refused, match="removed"):
        enrol(quiz.course, student)


def test_only_an_instructor_can_be_added_and_the_last_cannot_go(
    course, instructor, colleague, student
):
    with pytest.raises(Refused, match="No instructor has that username"):
        enrolment.add_instructor(course, "student")
    with pytest.raises(Refused, match="needs an instructor"):
        enrolment.remove_instructor(course, instructor)
    enrolment.add_instructor(course, "Colleague")
    enrolment.remove_instructor(course, instructor)
    assert list(course.instructors.all()) == [colleague]


def test_a_student_s_data_holds_their_answers_but_no_unreleased_mark(
    homework, quiz, seat, student, instructor
):
    answer(homework, seat, "0.123456")
    sitting = work.start_quiz(quiz, seat)
    sittings.answer(sitting, 1, survival)
    exams.hand_in(sitting)
    marks.override(quiz.submissions.get(), instructor, "Generous", 9)
    [own] = personal_data.export(student)["courses"]["enrolments"]
    work_on = {each["assignment"]: each for each in own["work"]}
    assert work_on["Week 1"]["homework"][0]["answers"][0]["text"] == "0.123456"
    assert work_on["Quiz 1"]["homework"] == []
    assert {"points", "overrides"}.isdisjoint(work_on["Quiz 1"])


def test_a_class_is_never_left_without_its_instructor(homework, seat, student, instructor):
    answer(homework, seat, survival)
    with pytest.raises(personal_data.CannotDelete, match="only instructor"):
        personal_data.delete(instructor)
    personal_data.delete(student)
    personal_data.delete(instructor)
    assert not Course.objects.exists()
    assert not Variant.objects.exists()
