from datetime import date, timedelta, timezone

import pytest

from lifequiz.progress import figures
from lifequiz.progress.attempts import score_attempts
from lifequiz.progress.mastery import mastery_by_topic
from tests.students import problem, scored, work

EASY, ROUTINE, EXAM = ([problem(level) for _ in range(5)] for level in (1, 2, 3))


def mastery(*variants, bank=(*EASY, *ROUTINE, *EXAM)):
    return mastery_by_topic(scored(*variants), bank)["a"]


def test_the_example_in_the_docs():
    done = [work(p, "r") for p in (EASY[0], ROUTINE[0], EXAM[0])]
    assert mastery(*done, work(EXAM[1], "w")).share == pytest.approx(4.5 / 6.5)


@pytest.mark.parametrize("marks", ["h", "wr", "wwh", "b"])
def test_hints_and_retries_earn_nothing(marks):
    assert mastery(*(work(p, marks) for p in EXAM)).share == 0


def test_skipping_the_hard_parts_earns_only_the_easy_ones():
    skipped = [work(p, "r - - -") for p in EXAM]
    assert mastery(*skipped, work(problem(1, "b"), "r")).share == 0.25


def test_the_variant_in_hand_is_not_marked_down_for_parts_still_to_come():
    assert figures.score(scored(work(EXAM[0], "r - -"))) == 1


def test_guessing_among_five_choices_earns_nothing():
    lucky = [work(p, mark, chance=0.2) for p, mark in zip(EXAM, "rwwww", strict=True)]
    assert mastery(*lucky).share == pytest.approx(0)
    assert mastery(*(work(p, "r", chance=0.2) for p in EXAM)).share == 1


def test_a_blank_is_not_punished_as_a_guess():
    sat = [work(p, mark, chance=0.2) for p, mark in zip(EXAM, "rrrrb", strict=True)]
    assert mastery(*sat).share == pytest.approx(0.8)


def test_grinding_one_problem_is_too_little_evidence():
    found = mastery(*(work(EASY[0], "r", day=n // 10) for n in range(200)))
    assert (found.share, found.problems_wanted) == (None, 3)


def test_grinding_one_easy_problem_cannot_bury_the_missed_ones():
    missed = [work(p, "w") for p in EXAM[:3]]
    ground = [work(EASY[0], "r", day=n // 10) for n in range(200)]
    assert mastery(*missed, *ground).share == pytest.approx(1.75 / (1.75 + 6))


@pytest.mark.parametrize(
    ("done", "share", "level"), [(EASY, 0.5, 2), (ROUTINE, 0.75, 3), (EXAM, 1, 0)]
)
def test_easy_problems_alone_cannot_show_mastery(done, share, level):
    found = mastery(*(work(p, "r") for p in done))
    assert (found.share, found.next_level, found.is_held_down) == (share, level, share < 1)


def test_a_topic_with_no_harder_problems_has_no_ceiling():
    assert mastery(*(work(p, "r") for p in EASY), bank=EASY).share == 1


def test_a_student_who_has_learnt_a_topic_leaves_early_misses_behind():
    early = [work(p, "w") for p in EXAM]
    later = [[work(p, "r", day=day) for p in EXAM] for day in (1, 2, 3)]
    assert mastery(*early, *later[0]).share == pytest.approx(2 / 3)
    assert mastery(*early, *later[0], *later[1], *later[2]).share == 1


def test_the_same_figures_count_again_only_after_a_month_away():
    again = [work(EASY[0], "r", day=day, figures="textbook") for day in (0, 20, 40, 70)]
    assert [attempt.counts for attempt in scored(*again)] == [True, False, False, True]


def test_a_day_is_the_students_own():
    [attempt] = score_attempts([work(EASY[0], "r")], timezone(timedelta(hours=-10)))
    assert attempt.day == date(2026, 3, 1)


def test_a_long_record_is_charted_by_week():
    attempts = scored(*(work(EASY[0], "r w" if day % 7 else "r r", day=day) for day in range(42)))
    assert figures.fitting_period(attempts[:40]) == "day"
    assert figures.fitting_period(attempts) == "week"
    mondays = [date(2026, 3, 2) + timedelta(weeks=n) for n in range(6)]
    assert figures.scores_over_time(attempts, "week") == [(day, 8 / 14) for day in mondays]


def test_pace_leaves_out_guesses_help_and_unknown_times():
    times = [("r", 100), ("r", 200), ("r", 900), ("r", None), ("w", 2), ("h", 3), ("wr", 4)]
    attempts = scored(*(work(EASY[0], marks, seconds=seconds) for marks, seconds in times))
    assert figures.pace(attempts) == figures.Pace(200, 3)


def test_a_mistake_counts_once_in_a_variant():
    made = [("www", "stubborn"), ("w", "common"), ("w", "common"), ("w", "latest")]
    attempts = scored(*(work(EASY[0], marks, mistake=id) for marks, id in made))
    found = [(habit.mistake, habit.times) for habit in figures.habits(attempts)]
    assert found == [("common", 2), ("latest", 1), ("stubborn", 1)]
