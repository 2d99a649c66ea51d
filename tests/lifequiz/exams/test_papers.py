import random
from collections import Counter

import pytest

from lifequiz.exams import papers
from lifequiz.exams.papers import Candidate
from problems.models import Problem
from problems.spec import catalogue

TOPICS = list(catalogue.topics())
# Two problems at each level of each topic, each with three parts.
POOL = [
    Candidate(id, f"problem-{id}", topic, level, (1, 2, 3))
    for id, (topic, level) in enumerate((t, n) for t in TOPICS for n in (1, 2, 3, 4) * 2)
]


def problems_of(paper):
    return [POOL[id] for id, _ in paper.questions]


@pytest.mark.parametrize(
    ("topics", "low", "high"),
    [
        (TOPICS[:7], 10, 15),
        (["insurance", "annuities"], 12.5, 20),
        (["premiums", "policy-values"], 15, 22.5),
        (["products"], 2.5, 5),
        (["fitting", "improvement"], 0, 0),
    ],
)
def test_the_standard_paper_gives_each_area_its_share_of_fams_34_questions(topics, low, high):
    problems = problems_of(papers.standard_paper(POOL, random.Random(1)))
    assert low <= 100 * sum(problem.topic in topics for problem in problems) / 34 <= high


def test_the_standard_paper_takes_17_different_exam_level_problems():
    for seed in range(20):
        paper = papers.standard_paper(POOL, random.Random(seed))
        assert len(set(problems_of(paper))) == len(paper.questions) == 17
        assert all(problem.level >= 3 for problem in problems_of(paper))
    assert "only the long-term half" in paper.note


def test_a_standard_paper_says_which_areas_the_site_lacks():
    pool = [candidate for candidate in POOL if candidate.topic != "products"]
    paper = papers.standard_paper(pool, random.Random(1))
    assert len(paper.questions) == 17
    assert "no problems on products" in paper.note


def test_an_area_with_few_problems_gives_up_questions_rather_than_repeat_one():
    pool = [candidate for candidate in POOL if candidate.topic in TOPICS[:7]] + POOL[-1:]
    pool.append(next(candidate for candidate in POOL if candidate.topic == "insurance"))
    assert len(set(problems_of(papers.standard_paper(pool, random.Random(1))))) == 17


def test_the_life_tables_paper_has_every_mortality_topic_and_no_pricing():
    problems = problems_of(papers.life_tables_paper(POOL, random.Random(1)))
    assert {problem.topic for problem in problems} == set(TOPICS[:7])


def test_a_problem_beyond_fam_is_set_only_in_a_students_own_paper():
    pool = [Candidate(1, "law-heligman-pollard-terms", "mortality-laws", 3, (1,))]
    chance = random.Random(1)
    assert not papers.standard_paper(pool, chance).questions
    assert not papers.life_tables_paper(pool, chance).questions
    assert papers.own_paper(pool, chance, ["mortality-laws"], 1, exam_level=True).questions
    assert {path.stem for path in catalogue.HOME.glob("bank/*/*.yaml")} >= papers.BEYOND_FAM


def test_a_problem_repeats_only_when_all_are_used_and_then_with_another_part():
    paper = papers.own_paper(POOL, random.Random(1), ["expectation"], 20, exam_level=True)
    assert len(set(paper.questions)) == 20
    assert sorted(Counter(problems_of(paper)).values()) == [2] * 4 + [3] * 4


def test_later_parts_are_asked_more_often():
    chance = random.Random(1)
    drawn = (papers.standard_paper(POOL, chance) for _ in range(20))
    parts = Counter(part for paper in drawn for _, part in paper.questions)
    assert 0 < parts[1] < parts[2] < parts[3]


@pytest.mark.parametrize(
    ("fields", "parts"),
    [
        ({}, [(1, 2)]),
        ({"part_kinds": ["order", "choice"]}, [(2,)]),
        ({"part_kinds": ["cells"]}, []),
        ({"retired": True}, []),
        ({"built_in": False}, []),
    ],
)
def test_a_question_is_a_number_part_or_failing_that_a_choice(revision, fields, parts):
    Problem.objects.update(**fields)
    assert [candidate.parts for candidate in papers.candidates()] == parts
