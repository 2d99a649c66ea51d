import csv
import io

import pytest
from django.core.management import CommandError, call_command
from django.urls import reverse

from lifequiz.courses import marks, rosters, scheduling, standing, trends, work
from lifequiz.courses.gradebook import gradebook
from lifequiz.courses.roster_files import Person
from lifequiz.exams import service as exams
from tests import sittings
from tests.courses import DAY, HOUR, answer, assign, enrol, let_pass
from tests.sittings import survival


def states(course):
    return {row.student.name: row.cells[0].state for row in gradebook(course).rows}


def test_work_counts_once_it_is_due_and_missing_work_is_nought(homework, seat, outsider):
    course = homework.course
    enrol(course, outsider)
    rosters.add(course, [Person("unclaimed")])
    answer(homework, seat, survival)
    assert states(course) == {"outsider": "blank", "student": "working", "unclaimed": "blank"}
    assert gradebook(course).means == [None]
    let_pass(homework, 2 * HOUR)
    book = gradebook(course)
    assert [row.percent for row in book.rows] == [0, 20, 0]
    assert book.means == [1]


def test_extended_and_excused_work_is_not_missing(homework, seat, outsider, instructor):
    scheduling.extend(homework, seat, homework.due + DAY)
    other = work.submission_of(homework, enrol(homework.course, outsider), save=True)
    marks.override(other, instructor, "Ill", None, excused=True)
    let_pass(homework, 2 * HOUR)
    assert states(homework.course) == {"outsider": "excused", "student": "blank"}
    assert [row.possible for row in gradebook(homework.course).rows] == [0, 0]


def test_a_student_sees_a_quiz_mark_only_after_the_release(quiz, seat):
    sitting = work.start_quiz(quiz, seat)
    sittings.answer(sitting, 1, survival)
    exams.hand_in(sitting)
    assert standing.record(seat).row.total == 2
    row = standing.own_record(seat).row
    assert (row.cells[0].score, row.total, row.possible) == (None, 0, 0)
    let_pass(quiz, 2 * HOUR)
    assert standing.own_record(seat).row.total == 2


def test_the_export_is_safe_and_the_command_prints_the_same(
    homework, revision, seat, instructor, client_for, capsysbinary
):
    course = homework.course
    assign(course, revision, title="Draft", publish=False)
    rosters.add(course, [Person("=1+1", "0429"), Person("学生, 二", "-7")])
    answer(homework, seat, survival)
    let_pass(homework, 2 * HOUR)
    reply = client_for(instructor).get(reverse("courses:export", args=[course.slug]))
    assert reply["Content-Disposition"] == 'attachment; filename="math-210-211-marks.csv"'
    assert reply.content.startswith(b"\xef\xbb\xbfName,")
    head, *rows = csv.reader(io.StringIO(reply.content.decode("utf-8-sig")))
    assert head[4:] == ["Week 1 (out of 10)", "Total", "Out of", "Per cent"]
    assert rows == [
        ["'=1+1", "0429", "", "", "0", "0", "10", "0"],
        ["student", "", "", "student", "2", "2", "10", "20"],
        ["学生, 二", "'-7", "", "", "0", "0", "10", "0"],
    ]
    call_command("export_scores", course.slug)
    assert capsysbinary.readouterr().out == reply.content


def test_the_command_lists_the_courses_when_the_slug_is_unknown(course):
    with pytest.raises(CommandError, match="The courses are: math-210-211"):
        call_command("export_scores", "maths")


def test_the_class_trend_pools_a_day_s_points_and_waits_for_the_due_time(homework, revision, seat):
    course = homework.course
    assign(course, revision, points=30, due=homework.due)
    later = assign(course, revision, due=homework.due + 7 * DAY)
    for each in (homework, later):
        answer(each, seat, survival)
    let_pass(homework, DAY)
    assert trends.class_trend(gradebook(course)) is None
    let_pass(homework, 7 * DAY)
    [series] = trends.class_trend(gradebook(course)).series
    assert [share for _, share in series.points] == [2 / 40, 2 / 10]
