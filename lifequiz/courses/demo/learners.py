"""What a simulated student types. Success is logistic in ability less difficulty."""

import math
from dataclasses import dataclass
from random import Random
from zlib import crc32

from lifequiz.practice.models import Variant
from problems.spec.keys import LETTERS, CellsKey, ChoiceKey, Key, NumberKey, OrderKey
from problems.spec.printing import print_number

NAMED_SHARE = 0.75


@dataclass(frozen=True)
class Learner:
    chance: Random
    ability: float
    # A multiple of the usual time.
    slowness: float
    # The week, from 0, in which they begin to fall behind, if they do.
    fades: int | None = None

    def is_fading(self, week: int) -> bool:
        return self.fades is not None and week >= self.fades

    def turns_up(self, week: int) -> bool:
        return self.chance.random() > (0.6 if self.is_fading(week) else 0.02)

    def seconds(self, variant: Variant, tries: int = 0) -> float:
        usual = 50 if tries else 45 + 45 * variant.problem.level
        return min(900, usual * self.slowness * self.chance.lognormvariate(0, 0.35))

    def answer(self, variant: Variant, part: int, week: int, tries: int = 0) -> str:
        problem, key = variant.problem, variant.part_keys[part]
        difficulty = 0.6 * (problem.level - 2) + crc32(problem.topic_id.encode()) % 7 / 7
        edge = self.ability - difficulty + 0.5 * tries - 1.2 * self.is_fading(week)
        is_right = self.chance.random() < 1 / (1 + math.exp(-edge))
        return _right(key) if is_right else self._wrong(key)

    def _wrong_number(self, key: NumberKey) -> str:
        if key.mistakes and self.chance.random() < NAMED_SHARE:
            # A problem lists its likeliest mistake first.
            weights = [1 / rank**2 for rank in range(1, len(key.mistakes) + 1)]
            return print_number(self.chance.choices(key.mistakes, weights)[0].value, key.decimals)
        slip = max(abs(key.answer) * self.chance.uniform(0.002, 0.04), 5 * float(key.unit))
        return print_number(key.answer - slip, key.decimals)

    def _wrong(self, key: Key) -> str:
        match key:
            case NumberKey():
                return self._wrong_number(key)
            case CellsKey():
                bad = self.chance.choice(key.cells)
                cells = (self._wrong_number(c) if c is bad else c.printed for c in key.cells)
                return "\n".join(cells)
            case ChoiceKey():
                others = [index for index in range(len(key.mistakes)) if index != key.right]
                weights = [3 if key.mistakes[index] else 1 for index in others]
                return LETTERS[self.chance.choices(others, weights)[0]]
            case OrderKey():
                return _right(OrderKey((key.order[1], key.order[0], *key.order[2:])))


def _right(key: Key) -> str:
    """As the page's boxes send it."""
    if isinstance(key, CellsKey):
        return "\n".join(cell.printed for cell in key.cells)
    return key.printed.replace(", ", "\n") if isinstance(key, OrderKey) else key.printed


def learners(count: int, chance: Random) -> list[Learner]:
    """About one in eight falls behind."""
    fading = chance.sample(range(count), math.ceil(count / 8))
    return [
        Learner(
            chance,
            ability=chance.gauss(1.4, 1.1),
            slowness=chance.lognormvariate(0, 0.25),
            fades=chance.choice([2, 3]) if number in fading else None,
        )
        for number in range(count)
    ]
