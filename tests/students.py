"""Made-up work as plain rows, and simulated students whose weak topics are known."""

from collections import Counter
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import count
from math import exp
from random import Random

from lifequiz.progress.attempts import ProblemRow, TryRow, VariantRow, score_attempts
from lifequiz.progress.choosing import choose_next
from lifequiz.progress.mastery import mastery_by_topic

START = datetime(2026, 3, 2, 9, tzinfo=UTC)
_ids = count(1)


def problem(level=1, topic="a", mistakes=()):
    id = next(_ids)
    return ProblemRow(id, f"problem-{id}", "", topic, level, mistakes)


def work(problem, marks, *, day=0, chance=0, figures=None, mistake="", seconds=None):
    """A word of `marks` for each part, a letter for each try.

    r is right, w wrong, h right with help, b blank; a part with no try is "-".
    """
    id, parts = next(_ids), dict(enumerate(marks.split(), 1))
    when = START + timedelta(days=day)
    tries = [
        TryRow(part, n, when, m in "rh", m == "h", m == "b", mistake * (m == "w"), seconds)
        for part, word in parts.items()
        for n, m in enumerate(word.strip("-"), 1)
    ]
    chances = dict.fromkeys(parts, chance)
    return VariantRow(id, problem, "practice", when, figures or str(id), chances, tries)


def scored(*variants):
    return score_attempts(variants, UTC)


TOPICS = "abcdefgh"
BANK = [problem(level, topic) for topic in TOPICS for level in (1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4)]
DAYS, DAILY = 20, 6


@dataclass(frozen=True)
class Career:
    # How many of the two weak topics are the two lowest in mastery.
    found: int
    # The share of the practice that went to them.
    share: float
    topics_met: int


def simulate(seed, *, guided=True):
    """A student who knows two topics badly, retries, takes hints and guesses. Nothing is learnt."""
    chance = Random(seed)
    weak = chance.sample(TOPICS, 2)
    skill = {topic: chance.gauss(-0.7 if topic in weak else 1.5, 0.3) for topic in TOPICS}
    rows = []
    for day in range(DAYS):
        for _ in range(DAILY):
            today = (START + timedelta(days=day)).date()
            if guided:
                chosen = choose_next(scored(*rows), BANK, today, chance).problem
            else:
                chosen = chance.choice(BANK)
            knows = 1 / (1 + exp(0.5 * (chosen.level - 2) - skill[chosen.topic]))
            guess = 0.2 if BANK.index(chosen) % 5 == 0 else 0
            marks = [
                "r"
                if chance.random() < knows or chance.random() < guess
                else chance.choice(["w", "wr", "h"])
                for _ in range(1 + BANK.index(chosen) % 2)
            ]
            rows.append(work(chosen, " ".join(marks), day=day, chance=guess))
    mastery = mastery_by_topic(scored(*rows), BANK)
    shown = {topic: found.share for topic, found in mastery.items() if found.share is not None}
    practised = Counter(row.problem.topic for row in rows)
    return Career(
        found=len(set(sorted(shown, key=shown.get)[:2]) & set(weak)),
        share=sum(practised[topic] for topic in weak) / len(rows),
        topics_met=len(practised),
    )
