from random import Random
from types import SimpleNamespace

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from scipy.stats import pearsonr

from lifequiz.courses import regrading, sharing
from lifequiz.courses.gradebook import EXCUSED, MISSING, Cell, Row
from lifequiz.courses.insight import insight, reasons_behind
from lifequiz.courses.item_analysis import analyse
from lifequiz.practice import service
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.variants import save_linked_variant
from lifequiz.progress.attempts import Attempt, TryRow, VariantRow
from tests.courses import answer, assign, enrol, make_course
from tests.factories import UserFactory
from tests.samples import number_problem, stored_problem


def attempt(right, seconds=60):
    tries = [TryRow(part, 1, None, part <= right, seconds=seconds) for part in (1, 2, 3)]
    variant = VariantRow(0, None, "homework", None, "", {1: 0, 2: 0, 3: 0}, tries)
    return Attempt(variant, None, None, None, False, 3, right, 0, 0)


def right(variant):
    return variant.part_keys[1].printed


def death_for_survival(variant):
    return f"{1 - variant.part_keys[1].answer:.6f}"


def test_discrimination_is_scipys_correlation_with_the_rest_of_the_course():
    chance = Random(1)
    table = [[sum(chance.random() < n / 25 for _ in "abc") for _ in range(4)] for n in range(25)]
    found = analyse([dict(enumerate(map(attempt, row))) for row in table])
    for item in range(4):
        expected = pearsonr([row[item] for row in table], [sum(row) - row[item] for row in table])
        ours = found[item].discrimination
        wanted = (expected.statistic, *expected.confidence_interval())
        assert (ours.r, ours.low, ours.high) == pytest.approx(wanted)
        assert found[item].share == sum(row[item] for row in table) / 75


@pytest.mark.parametrize(("students", "is_shown"), [(19, False), (20, True)])
def test_discrimination_is_withheld_below_twenty_students(students, is_shown):
    found = analyse([dict.fromkeys(range(3), attempt(n % 4)) for n in range(students)])
    assert bool(found[0].discrimination) == is_shown


def test_a_problem_that_nobody_gets_right_has_no_discrimination_and_is_flagged():
    found = analyse([{0: attempt(0), 1: attempt(n % 4), 2: attempt(1)} for n in range(20)])
    assert (found[0].discrimination, found[0].withheld) == (None, "scores all alike")
    assert (found[0].is_suspect, found[1].is_suspect) == (True, False)


def test_time_is_the_median_of_the_times_that_are_known():
    assert analyse([{0: attempt(1, seconds)} for seconds in (10, 20, 500, None)])[0].seconds == 60


@pytest.mark.parametrize(
    ("scores", "reasons"),
    [
        ([9, 8, EXCUSED, EXCUSED], []),
        ([10, 10, 10, MISSING, MISSING], ["Missed 2 of the last 4 assignments."]),
        ([10, 10, 7, 7, 7, 7], ["Down from 100% to 70% on the last four."]),
        ([5, 6], ["Has 55% of the points so far."]),
    ],
)
def test_falling_behind_has_stated_reasons(scores, reasons):
    cells = [each if isinstance(each, Cell) else Cell("marked", each, True) for each in scores]
    counted = [cell.score for cell in cells if cell.counts]
    row = Row(None, cells, sum(counted), 10 * len(counted))
    assert reasons_behind(row, [SimpleNamespace(points=10)] * len(cells)) == reasons


def test_the_figures_come_from_first_tries_at_this_courses_work(
    course, homework, seat, outsider, instructor, revision
):
    answer(homework, seat, death_for_survival)
    answer(homework, seat, right)
    answer(homework, enrol(course, outsider), right)
    practice = save_linked_variant(outsider, revision, 1, timezone.now())
    service.submit(practice, 1, death_for_survival(practice), PRACTICE)
    found = insight(course)
    [(_, [(_, analysis)])] = found.problems
    assert (analysis.students, analysis.share) == (2, 0.5)
    assert [(each.id, each.students) for each in found.mistakes] == [("death-for-survival", 1)]
    assert [heats[0].text for _, heats in found.heat.rows] == ["(100)", "(0)"]


def test_credit_kept_in_a_regrade_is_not_counted_as_right(course, seat, instructor):
    homework = assign(course, stored_problem(number_problem().replace("x / 7", "x / 7 + 9")))
    answer(homework, seat, right)
    remedy = regrading.Remedy(stored_problem(number_problem()), keep=True)
    regrading.apply(homework.items.get(), remedy, instructor, "The key was wrong.")
    assert insight(course).problems[0][1][0][1].share == 0


def test_a_mistakes_button_drafts_one_homework_on_it(
    course, homework, seat, instructor, client_for
):
    answer(homework, seat, death_for_survival)
    stored_problem(slug="also-invites-it")
    stored_problem(number_problem(), slug="does-not")
    for mistake in ("death-for-survival", "death-for-survival", "unheard-of", ""):
        client_for(instructor).post(
            reverse("courses:drill", args=[course.slug]), {"mistake": mistake}
        )
    draft = course.assignments.get(published=None)
    assert {item.revision.problem.slug for item in draft.items.all()} == {
        "sample",
        "also-invites-it",
    }


def test_the_page_takes_no_more_queries_for_more_students_and_problems(
    course, revision, instructor, client_for
):
    client, counts = client_for(instructor), []
    address = reverse("courses:insight", args=[course.slug])
    assert "Nothing is answered yet" in client.get(address).text
    for size in (1, 3):
        homework = assign(course, revision, length=size)
        for _ in range(size):
            answer(homework, enrol(course, UserFactory()), death_for_survival)
        with CaptureQueriesContext(connection) as queries:
            assert "Assign practice" in client.get(address).text
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_an_instructor_sees_practice_only_while_it_is_shared_and_never_another_course(
    course, homework, seat, student, instructor, colleague, revision, client_for
):
    answer(homework, seat, right)
    elsewhere = make_course(colleague, "Another")
    answer(assign(elsewhere, revision), enrol(elsewhere, student), right)
    service.submit(save_linked_variant(student, revision, 1, timezone.now()), 1, "1", PRACTICE)
    address = reverse("courses:student_progress", args=[course.slug, seat.pk])
    assert sharing.progress_of(seat).variants == 1
    for shares, variants in (("yes", 2), ("no", 1)):
        client_for(student).post(reverse("courses:share", args=[course.slug]), {"shares": shares})
        assert client_for(instructor).get(address).context["report"].variants == variants
