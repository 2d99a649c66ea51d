"""A number posed as five choices, so that only working it out finds the key."""

import math
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from problems.formulas.chance import Chance
from problems.formulas.values import round_decimal, to_decimal
from problems.spec.keys import ChoiceKey, NumberKey
from problems.spec.parts import Option, Part
from problems.spec.printing import places_of, print_decimal
from problems.spec.text import Text

COUNT = 5
TRIES = 30
# By chance the key is in a given pair this often, so it is in a pair that stands out no more.
IN_A_PAIR = 2 / COUNT

Values = dict[Decimal, str | None]


class _Poser:
    def __init__(self, key: NumberKey, chance: Chance) -> None:
        self.chance = chance
        self.answer = answer = round_decimal(to_decimal(key.answer), key.decimals)
        # Every fair route must end clearly nearer the key than any other choice.
        spread = max(abs(to_decimal(route) - answer) for route in key.routes)
        self.gap = max(key.unit * (1 if key.count else 3), 4 * spread)
        if key.also and not key.count:
            self.gap = max(self.gap, 2 * (spread + key.unit))
        # A made-up choice stays where an answer could be: positive, and below 1 like the key.
        self.low = Decimal(0) if answer > 0 else Decimal("-inf")
        self.high = Decimal(1) if 0 < answer < 1 and not key.count else Decimal("inf")
        self.room = min(abs(answer) or 100 * key.unit, self.high - answer)
        # A round key among ragged choices would stand out, so they are made as round as it is.
        self.places = min(places_of(key.answer), key.decimals)
        while self.places < key.decimals and self.room < 12 * Decimal(1).scaleb(-self.places):
            self.places += 1
        self.gap = max(self.gap, Decimal(1).scaleb(-self.places))
        self.slips = [
            (round_decimal(to_decimal(s.value), key.decimals), s.id) for s in key.mistakes
        ]
        self.hides_complement = self.high == 1 and chance.fraction() >= IN_A_PAIR

    def _fits(self, value: Decimal, values: Values) -> bool:
        return all(abs(value - other) >= self.gap for other in values)

    def _made_up(self, values: Values, side: int) -> Decimal | None:
        """A value on one side of the key, near the key or near another choice."""
        anchor = self.chance.pick([v for v in values if (v - self.answer) * side >= 0])
        widest = max(min(abs(anchor) or self.room, abs(self.high - anchor)) / 3, 4 * self.gap)
        narrowest = max(self.gap, widest / 15)
        near = min((abs(a - b) for a, b in pairwise(sorted(values))), default=widest)
        if self.chance.fraction() < 0.3:
            narrowest, widest = max(self.gap, near / 3), max(2 * self.gap, near)
        offset = math.exp(self.chance.between(math.log(narrowest), math.log(widest)))
        value = round_decimal(anchor + Decimal(offset) * self.chance.pick([-1, 1]), self.places)
        fits = self.low < value < self.high and (value - self.answer) * side > 0
        return value if fits and self._fits(value, values) else None

    def attempt(self, below: int, most_slips: int) -> Values | None:
        values: Values = {self.answer: None}
        wanted = {-1: below, 1: COUNT - 1 - below}
        for value, id in self.chance.shuffled(self.slips):
            side = 1 if value > self.answer else -1
            if wanted[side] and len(values) <= most_slips and self._fits(value, values):
                values[value] = id
                wanted[side] -= 1
        for side, count in wanted.items():
            for _ in range(count):
                made = (self._made_up(values, side) for _ in range(TRIES))
                if (filler := next((v for v in made if v is not None), None)) is None:
                    return None
                values[filler] = None
        return self._with_decoy(values) if self.hides_complement else values

    def _with_decoy(self, values: Values) -> Values:
        """p beside 1 - p marks one as the key, so mirror a wrong choice in place of the key."""
        complement = 1 - self.answer
        if complement == self.answer or complement not in values:
            return values
        rest = {value: id for value, id in values.items() if value != complement}
        for decoy in self.chance.shuffled([1 - value for value in rest if value != self.answer]):
            keeps_letter = (decoy > self.answer) == (complement > self.answer)
            if 0 < decoy < 1 and keeps_letter and self._fits(decoy, rest):
                return rest | {decoy: None}
        return values

    def _is_in_closest_pair(self, values: Values) -> bool:
        return self.answer in min(pairwise(sorted(values)), key=lambda pair: pair[1] - pair[0])

    def values(self) -> Values:
        closest = self.chance.fraction() < IN_A_PAIR
        for below in self.chance.shuffled(range(COUNT)):
            found = None
            for attempt in range(8):
                values = self.attempt(below, COUNT if attempt < 5 else 2)
                if values is None:
                    break
                if self._is_in_closest_pair(values) == closest:
                    return values
                found = found or values
            if found:
                return found
        # No room where an answer could be, so step upwards from the key.
        step = round_decimal(2 * self.gap, self.places)
        return {self.answer + k * step: None for k in range(COUNT)}


def five_choices(key: NumberKey, seed: str) -> ChoiceKey:
    """Sorted, distinct as printed, with the key on each letter equally often."""
    poser = _Poser(key, Chance(f"choices/{seed}"))
    values = dict(sorted(poser.values().items()))
    return ChoiceKey(
        right=list(values).index(poser.answer),
        # A made-up value can happen to be a mistake's.
        mistakes=tuple(id or dict(poser.slips).get(value) for value, id in values.items()),
        values=tuple(print_decimal(round_decimal(v, key.decimals)) for v in values),
    )


def with_choices(part: Part, key: ChoiceKey) -> Part:
    """A number part as it is shown when `key` holds its five choices."""
    unit = part.unit if part.unit in ("", "%") else f" {part.unit}"
    options = tuple(Option(Text((value.replace("-", "−") + unit,))) for value in key.values)
    return replace(part, key=key, options=options)
