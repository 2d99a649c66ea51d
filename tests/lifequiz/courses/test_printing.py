import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from lifequiz.courses.printing import printout
from lifequiz.practice.models import Variant
from lifequiz.practice.variants import PRACTICE_SEEDS
from lifequiz.refusals import Refused
from tests.courses import assign
from tests.samples import number_problem, stored_problem


def codes(*arguments):
    return [version.code for version in printout(*arguments).versions]


def test_versions_differ_and_the_same_request_gives_them_again(homework):
    assert len({*codes(homework, 3), *codes(homework, 3, 2)}) == 6
    assert codes(homework, 2) == codes(homework, 3)[:2]
    assert all(
        v.questions[0].variant.seed >= PRACTICE_SEEDS for v in printout(homework, 3).versions
    )
    assert not Variant.objects.exists()


def test_a_problem_that_must_repeat_its_figures_is_named(course):
    homework = assign(course, stored_problem(number_problem(given="  x: integer(8, 9)")))
    assert printout(homework, 3).repeated == [homework.items.get()]


def test_no_key_is_on_a_question_paper(homework, instructor, client_for):
    key = printout(homework, 1).versions[0].questions[0].variant.part_keys[1].printed
    address = reverse("courses:paper", args=[homework.course.slug, homework.pk])
    client, counts = client_for(instructor), []
    for versions in (1, 1, 3):
        asked = {"versions": versions, "set": 1, "show": ["papers", "keys", "solutions"]}
        with CaptureQueriesContext(connection) as queries:
            sections = client.get(address, asked).text.split('<section class="paper')[1:]
        counts.append(len(queries))
    assert [key in section for section in sections[::3]] == [False, True, True]
    assert counts[1] == counts[2]


def test_a_five_choice_quiz_prints_its_choices(course, revision):
    quiz = assign(course, revision, kind="quiz", five_choices=True)
    assert len(printout(quiz, 1).versions[0].questions[0].display.parts[0].part.options) == 5


def test_too_much_at_once_is_refused_with_the_limit(course, revision):
    with pytest.raises(Refused, match="at most 36 versions of 11 problems"):
        printout(assign(course, revision, length=11), 40)
