from datetime import UTC, datetime, timedelta

import pytest
from django.urls import reverse

from lifequiz.courses import assignments, enrolment, scheduling, work
from lifequiz.courses.forms.assignments import AssignmentForm
from lifequiz.courses.gradebook import Cell, gradebook
from lifequiz.courses.models import Assignment, Course
from lifequiz.courses.terms import Terms
from lifequiz.exams import service as exams
from lifequiz.refusals import Refused
from lifequiz.times import when
from tests import sittings
from tests.courses import DAY, HOUR, answer, assign, enrol, let_pass
from tests.sittings import survival

MINUTE = timedelta(minutes=1)
NEW_YORK = Course(pk=1, time_zone="America/New_York")
SETTINGS = {"title": "Week 1", "late_days": 0, "late_penalty": 10, "solutions": "everyone"}


def typed(due, **fields):
    data = SETTINGS | {"opens": "2027-03-01T09:00", "due": due} | fields
    return AssignmentForm(data, Assignment(course=NEW_YORK))


# New York's clocks go forward on 14 March 2027, and back on 7 November.
@pytest.mark.parametrize(
    ("text", "utc_hour", "shown"),
    [
        ("2027-03-13T17:00", 22, "Sat 13 Mar 2027, 17:00 EST"),
        ("2027-03-15 17:00", 21, "Mon 15 Mar 2027, 17:00 EDT"),
    ],
)
def test_a_deadline_stays_at_the_hour_that_was_typed(text, utc_hour, shown):
    form = typed(text)
    assert form.is_valid()
    assert form.instance.due.astimezone(UTC).hour == utc_hour
    assert when(form.instance.due, NEW_YORK.zone) == shown
    assert f'{text[:10]}T17:00"' in str(AssignmentForm(None, form.instance)["due"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("2027-03-14T02:30", "02:30 does not exist on that day in America/New York"),
        ("2027-11-07T01:30", "01:30 happens twice"),
        ("2027-04-01", "a date and a time"),
        ("2027-04-01T10:00Z", "a date and a time"),
        ("9999-12-31T23:59", "Give a year"),
        ("2027-02-01T10:00", "due after it opens"),
    ],
)
def test_a_time_that_cannot_be_meant_is_refused(text, words):
    assert words in typed(text).errors["due"][0]


def test_solutions_cannot_be_set_to_appear_while_late_work_is_taken():
    form = typed("2027-04-01T10:00", late_days=2, solutions="time", solutions_at="2027-04-02T10:00")
    assert "before the last time for work" in form.errors["solutions_at"][0]


def test_a_late_day_ends_at_the_same_hour_across_a_clock_change():
    due = datetime(2027, 3, 13, 22, tzinfo=UTC)
    terms = Terms(Assignment(course=NEW_YORK, due=due, late_days=2, late_penalty=30))
    assert terms.closes == datetime(2027, 3, 15, 21, tzinfo=UTC)
    assert [terms.kept(due + hours * HOUR) for hours in (-1, 0, 22.9, 23)] == [1, 0.7, 0.7, 0.4]


def test_a_zone_with_no_letters_shows_its_offset():
    assert when(datetime(2027, 1, 4, 12, tzinfo=UTC), "America/Sao_Paulo").endswith("09:00 UTC-03")


@pytest.fixture
def sees_solution(client_for):
    def look(user, homework):
        url = reverse("courses:task", args=[homework.course.slug, homework.pk, 1])
        return "Worked solution" in client_for(user).get(url).text

    return look


def test_solutions_wait_for_the_last_extension(homework, seat, student, outsider, sees_solution):
    scheduling.extend(homework, enrol(homework.course, outsider), homework.due + DAY)
    answer(homework, seat, survival)
    assert not sees_solution(student, homework)
    let_pass(homework, 2 * HOUR)
    assert not sees_solution(student, homework)
    let_pass(homework, DAY)
    assert sees_solution(student, homework)


def test_a_set_release_holds_back_only_the_student_who_is_still_working(
    course, revision, seat, student, outsider, sees_solution
):
    homework = assign(course, revision, solutions="time")
    other = enrol(course, outsider)
    scheduling.extend(homework, other, homework.due + DAY)
    answer(homework, other, survival)
    let_pass(homework, 2 * HOUR)
    assert sees_solution(student, homework)
    assert not sees_solution(outsider, homework)


def test_a_late_extension_never_reopens_a_solution_that_was_read(
    course, revision, seat, student, outsider, client_for, sees_solution
):
    homework = assign(course, revision, length=2)
    enrol(course, outsider)
    answer(homework, seat, "0.111111")
    let_pass(homework, 2 * HOUR)
    assert sees_solution(student, homework)
    client_for(student).get(f"{homework.work_url}2/")
    read = work.open_task(homework.items.get(position=2), seat).variant

    scheduling.extend(homework, seat, homework.due + DAY)
    assert answer(homework, seat, survival).refusal
    fresh = answer(homework, seat, survival, position=2).state
    assert fresh.is_right(1)
    assert fresh.variant.seed != read.seed
    assert sees_solution(outsider, homework)


def test_more_tries_do_not_reopen_a_part_whose_solution_was_shown(course, revision, seat):
    homework = assign(course, revision, tries=1, solutions="once")
    answer(homework, seat, "0.111111")
    homework.tries = 2
    assignments.save(homework)
    assert answer(homework, seat, survival).refusal


def test_a_quiz_stops_when_it_closes_but_extra_time_runs_on(quiz, seat, outsider):
    other = enrol(quiz.course, outsider)
    other.extra_time = 50
    enrolment.save(other)
    let_pass(quiz, 55 * MINUTE)
    assert work.start_quiz(quiz, seat).deadline == quiz.due
    sitting = work.start_quiz(quiz, other)
    assert sitting.deadline == sitting.release == quiz.due + 10 * MINUTE


def test_extra_minutes_reach_a_running_clock_and_are_never_taken_off_it(quiz, seat):
    sitting = work.start_quiz(quiz, seat)
    before = sitting.deadline
    for minutes in (90, 0):
        scheduling.extend(quiz, seat, None, minutes)
        sitting.refresh_from_db()
        assert sitting.deadline == before + 90 * MINUTE
        assert quiz.release >= sitting.deadline


def test_extra_minutes_reopen_a_quiz_that_has_just_timed_out(quiz, seat):
    sitting = work.start_quiz(quiz, seat)
    sittings.answer(sitting, 1, survival)
    let_pass(quiz, 21 * MINUTE)
    submission = scheduling.extend(quiz, seat, None, 10)
    assert submission.sitting.is_running
    assert not submission.finished


def test_an_extension_delays_the_results_of_those_who_have_handed_in(quiz, seat, outsider):
    sitting = work.start_quiz(quiz, seat)
    exams.hand_in(sitting)
    scheduling.extend(quiz, enrol(quiz.course, outsider), quiz.due + DAY)
    sitting.refresh_from_db()
    assert sitting.release == quiz.due + DAY


@pytest.mark.parametrize(("hours", "words"), [(-2, "not opened"), (2, "has closed")])
def test_a_quiz_starts_only_while_it_is_open(quiz, seat, hours, words):
    let_pass(quiz, hours * HOUR)
    with pytest.raises(Refused, match=words):
        work.start_quiz(quiz, seat)


def test_very_late_work_earns_nothing_and_never_less():
    due = datetime(2027, 1, 4, 12, tzinfo=UTC)
    terms = Terms(Assignment(course=NEW_YORK, due=due, late_days=5, late_penalty=40))
    assert [terms.kept(due + days * DAY) for days in (1, 2, 4)] == [0.2, 0, 0]


def test_an_extension_that_the_class_s_deadline_overtakes_takes_no_time_away():
    due = datetime(2027, 1, 4, 12, tzinfo=UTC)
    assert Terms(Assignment(course=NEW_YORK, due=due), extended_to=due - DAY).due == due


def test_solutions_wait_for_the_late_days_after_a_student_s_own_extension():
    due = datetime(2027, 1, 4, 12, tzinfo=UTC)
    homework = Assignment(course=NEW_YORK, due=due, late_days=2, release=due + 2 * DAY)
    assert Terms(homework, extended_to=due + 3 * DAY).release == due + 5 * DAY


def test_work_under_an_extension_counts_though_it_was_first_opened_after_closing(
    homework, seat, course, outsider
):
    # A classmate's extension holds the solutions back, so the late look reveals nothing.
    scheduling.extend(homework, enrol(course, outsider), homework.due + 5 * DAY)
    let_pass(homework, DAY)
    work.state_of(work.open_task(homework.items.get(), seat))
    scheduling.extend(homework, seat, homework.due + 2 * DAY)
    answer(homework, seat, survival)
    let_pass(homework, 9 * DAY)
    assert gradebook(course, student=seat).rows[0].cells == [Cell("marked", 2, True)]


def test_extra_time_reaches_a_make_up_quiz_after_the_class_has_its_results(quiz, seat):
    let_pass(quiz, DAY)
    scheduling.extend(quiz, seat, quiz.due + 2 * DAY)
    sitting = work.start_quiz(quiz, seat)
    before = sitting.deadline
    seat.extra_time = 50
    enrolment.save(seat)
    sitting.refresh_from_db()
    assert sitting.deadline - before == 10 * MINUTE
