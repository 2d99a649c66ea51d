from datetime import timedelta
from random import Random

import pytest

from lifequiz.practice.reasons import Why
from lifequiz.progress.choosing import Pick, choose_drill, choose_next, fitting_levels
from lifequiz.progress.schedule import due_dates
from tests.students import BANK, START, problem, scored, work


def on(day):
    return START.date() + timedelta(days=day)


def picks(variants, bank, day=0, after=""):
    return {choose_next(scored(*variants), bank, on(day), Random(n), after) for n in range(40)}


def test_a_beginner_gets_a_drill_in_the_first_topic():
    assert picks([], BANK) == {Pick(p, Why.NEW_TOPIC) for p in BANK[:2]}


@pytest.mark.parametrize(("marks", "days"), [("r", 8), ("r r w", 4), ("wr", 1), ("h", 1)])
def test_a_new_problem_returns_as_the_docs_say(marks, days):
    assert due_dates(scored(work(BANK[0], marks))) == {BANK[0].id: on(days)}


def test_more_variants_on_the_same_day_do_not_put_off_a_review():
    crammed = [work(BANK[0], "w"), *(work(BANK[0], "r") for _ in range(9))]
    assert due_dates(scored(*crammed)) == {BANK[0].id: on(1)}


def test_reviews_grow_further_apart():
    done, day, gaps = [], 0, []
    for _ in range(4):
        done.append(work(BANK[0], "r", day=day))
        gaps.append((due_dates(scored(*done))[BANK[0].id] - on(day)).days)
        day += gaps[-1]
    assert gaps[0] < gaps[1] < gaps[3] == 120


def test_the_level_rises_with_success_and_falls_with_failure():
    steps = [(1, "r"), (1, "r"), (2, "r"), (4, "w"), (3, "r w"), (3, "h"), (2, "w"), (1, "w")]
    attempts = scored(*(work(problem(level), marks) for level, marks in steps))
    assert [fitting_levels(attempts[: n + 1])["a"] for n in range(8)] == [2, 2, 3, 3, 3, 2, 1, 1]


def test_each_reason_is_true_of_its_problem():
    strong, weak = BANK[:12], BANK[12:24]
    done = [work(p, "w") for p in weak[:2]] + [work(p, "r") for p in strong[:4]]
    found = picks(done, BANK, day=2)
    assert {pick.problem for pick in found if pick.why is Why.DUE} == {weak[0]}
    assert {pick.problem for pick in found if pick.why is Why.WEAK} == set(weak[:2])
    new = {pick.problem for pick in found if pick.why is Why.NEW}
    assert new
    assert new <= set(weak[2:6])


def test_with_everything_done_the_next_to_fall_due_is_chosen():
    done = [work(p, "r", day=day) for day, p in enumerate(BANK[:6])]
    assert picks(done, BANK[:6], day=5) == {Pick(BANK[0], Why.AHEAD)}
    assert picks(done, BANK[:6], day=5, after=BANK[0].slug) == {Pick(BANK[1], Why.AHEAD)}


def test_a_drill_keeps_to_topics_that_have_been_begun():
    known, unknown = (problem(1, topic, ("slip",)) for topic in "ab")
    attempts = scored(work(known, "w", mistake="slip"))
    assert choose_drill("slip", attempts, [known, unknown], Random(1)).problem == known


def test_a_slip_that_no_problem_names_is_drilled_where_it_was_made():
    attempts = scored(work(BANK[30], "w", mistake="sign"))
    assert choose_drill("sign", attempts, BANK, Random(1)).problem == BANK[30]
    assert choose_drill("other", attempts, BANK, Random(1)) is None
