"""When each problem is due again, by FSRS. The card is the problem, never one of its variants."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, date, datetime, time
from functools import lru_cache

from fsrs import Card, Rating, Scheduler

from lifequiz.progress.attempts import Attempt

# A problem takes minutes where a flash card takes seconds, so reviews are rarer than FSRS's usual.
SCHEDULER = Scheduler(
    desired_retention=0.8,
    learning_steps=(),
    relearning_steps=(),
    maximum_interval=120,
    enable_fuzzing=False,
)


def _rating(attempt: Attempt) -> Rating:
    if attempt.score == 1 and not attempt.is_repeat:
        return Rating.Good
    return Rating.Hard if attempt.score > 0.5 else Rating.Again


@lru_cache(maxsize=8192)
def _due(reviews: tuple[tuple[date, Rating], ...]) -> date:
    card = Card(card_id=0)
    for day, rating in reviews:
        card, _ = SCHEDULER.review_card(card, rating, datetime.combine(day, time(), UTC))
    return card.due.date()


def due_dates(attempts: Iterable[Attempt]) -> dict[int, date]:
    """By problem id. A day's first attempt is its review: later ones show only short memory."""
    reviews: dict[int, dict[date, Rating]] = defaultdict(dict)
    for attempt in attempts:
        if attempt.parts and attempt.day not in reviews[attempt.problem.id]:
            reviews[attempt.problem.id][attempt.day] = _rating(attempt)
    return {id: _due(tuple(days.items())) for id, days in reviews.items()}
