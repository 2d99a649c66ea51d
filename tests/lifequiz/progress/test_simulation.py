from statistics import mean

import pytest

from tests.students import TOPICS, simulate

SEEDS = range(20)


@pytest.fixture(scope="module")
def guided():
    return [simulate(seed) for seed in SEEDS]


def test_mastery_ranks_the_weak_topics_lowest(guided):
    # By chance, a quarter of them would be.
    assert sum(career.found for career in guided) >= 0.85 * 2 * len(SEEDS)


def test_weak_topics_get_more_practice_than_under_random_choice(guided):
    at_random = mean(simulate(seed, guided=False).share for seed in SEEDS)
    assert at_random == pytest.approx(2 / len(TOPICS), abs=0.03)
    assert mean(career.share for career in guided) > 1.5 * at_random
    assert min(career.share for career in guided) > at_random


def test_no_student_is_kept_from_a_topic(guided):
    assert {career.topics_met for career in guided} == {len(TOPICS)}
