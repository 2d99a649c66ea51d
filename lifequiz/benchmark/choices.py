"""How often each cheap trick finds the key among five choices, over the built-in problems."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import combinations

from lifequiz.benchmark.report import Report
from problems.spec.bank import bank_files, find_problem
from problems.spec.choices import five_choices
from problems.spec.keys import ChoiceKey, NumberKey
from problems.spec.variants import draw

VARIANTS = 10

Values = Sequence[Decimal]
# A trick names the places among which a student who uses it would guess.
Trick = Callable[[Values], Sequence[int]]


def _least(measures: Iterable[Decimal | int]) -> list[int]:
    listed = list(measures)
    return [place for place, measure in enumerate(listed) if measure == min(listed)]


def _tightest(values: Values, count: int) -> int:
    return _least(b - a for a, b in zip(values, values[count - 1 :], strict=False))[0]


def _zeros(value: Decimal) -> int:
    digits = f"{value:f}".replace(".", "")
    return len(digits) - len(digits.rstrip("0"))


def _nearest_other(values: Values) -> list[Decimal]:
    return [min(abs(value - other) for other in values if other != value) for value in values]


def _shared_digits(values: Values) -> list[int]:
    texts = [f"{value:f}" for value in values]
    return [
        sum(a[:length] == b[:length] for b in texts if b != a for length in range(1, len(a) + 1))
        for a in texts
    ]


def _complements(values: Values) -> list[tuple[int, int]]:
    return [(a, b) for a, b in combinations(range(5), 2) if values[a] + values[b] == 1]


def _usual_size(values: Values) -> list[int]:
    return [place for place, value in enumerate(values) if value.adjusted() == values[2].adjusted()]


TRICKS: dict[str, Trick] = {
    "Always A": lambda v: [0],
    "Always B": lambda v: [1],
    "Always C, the middle value": lambda v: [2],
    "Always D": lambda v: [3],
    "Always E": lambda v: [4],
    "Either of the two closest values": lambda v: [_tightest(v, 2), _tightest(v, 2) + 1],
    "The lower of the two closest": lambda v: [_tightest(v, 2)],
    "The higher of the two closest": lambda v: [_tightest(v, 2) + 1],
    "Neither of the two closest": lambda v: [
        k for k in range(5) if k - _tightest(v, 2) not in (0, 1)
    ],
    "The middle of the three closest": lambda v: [_tightest(v, 3) + 1],
    "The nearest to the mean": lambda v: _least(abs(5 * value - sum(v)) for value in v),
    "The most isolated": lambda v: _least(-gap for gap in _nearest_other(v)),
    "The roundest": lambda v: _least(-_zeros(value) for value in v),
    "The least round": lambda v: _least(map(_zeros, v)),
    "The most leading digits shared": lambda v: _least(-count for count in _shared_digits(v)),
    "Any of the usual order of magnitude": _usual_size,
    "Either of two that add up to 1": lambda v: [k for pair in _complements(v) for k in pair],
    "The higher of two that add up to 1": lambda v: [high for _, high in _complements(v)],
}


def posed(variants: int, posings: int = 1) -> Iterator[tuple[str, ChoiceKey]]:
    """Every number part of the bank as five choices, with its topic."""
    for slug in bank_files():
        problem = find_problem(slug)
        for seed in range(variants):
            for number, part in enumerate(draw(problem, seed).parts, 1):
                if not isinstance(part.key, NumberKey):
                    continue
                for posing in range(posings):
                    yield problem.topic, five_choices(part.key, f"{slug}/{seed}/{number}/{posing}")


def win_rates(keys: Sequence[ChoiceKey]) -> dict[str, float]:
    """Where a trick has nothing to say, the student guesses among all five."""
    wins = dict.fromkeys(TRICKS, 0.0)
    for key in keys:
        values = [Decimal(value.replace(",", "")) for value in key.values]
        for name, trick in TRICKS.items():
            places = set(trick(values) or range(5))
            wins[name] += (key.right in places) / len(places)
    return {name: won / len(keys) for name, won in wins.items()}


def run(report: Report) -> None:
    questions = list(posed(VARIANTS))
    topics = Counter(topic for topic, _ in questions)
    by_topic = {name: win_rates([key for t, key in questions if t == name]) for name in topics}
    report.line("Questions", f"{len(questions):,} from {len(bank_files())} problems")
    for trick, rate in win_rates([key for _, key in questions]).items():
        best, topic = max((rates[trick], topic) for topic, rates in by_topic.items())
        report.line(trick, f"{rate:5.1%}, and at most {best:.1%} in one topic ({topic})")
    named = sum(bool(mistake) for _, key in questions for mistake in key.mistakes)
    report.line("Wrong choices from named mistakes", f"{named / len(questions) / 4:.0%}")
