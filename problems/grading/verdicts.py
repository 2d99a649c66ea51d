"""Judges typed text against a key."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum

from problems.formulas.values import to_decimal
from problems.grading.reading import MAX_LENGTH, Reading, Unreadable, read_number
from problems.spec.keys import LETTERS, CellsKey, ChoiceKey, Key, NumberKey, OrderKey

# Recognised in every number, after the part's own mistakes.
EVERYWHERE = (
    ("flipped-sign", Decimal(-1)),
    ("factor-of-100", Decimal(100)),
    ("factor-of-100", Decimal("0.01")),
    ("factor-of-1000", Decimal(1000)),
    ("factor-of-1000", Decimal("0.001")),
)
REVERSED_ORDER = "reversed-order"
# A shorter number could match a mistake by luck.
TELLING_FIGURES = 3


class Verdict(StrEnum):
    RIGHT = "right"
    WRONG = "wrong"
    IMPRECISE = "imprecise"
    UNREADABLE = "unreadable"


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    # How the text was read, as it is echoed, and as a number where it is one.
    read_as: str = ""
    value: float | None = None
    mistake: str | None = None
    # Why the text is unreadable, or why a regrade credits an answer that is not right.
    reason: str = ""
    # Right only because it follows from the student's own earlier result.
    carried: bool = False
    cells: tuple["Judgement", ...] = ()


def _is_rounding(reading: Reading, target: Decimal) -> bool:
    if reading.places is None or not reading.value:
        return False
    return abs(reading.value - target) <= Decimal(5).scaleb(-reading.places - 1)


def _mistake(key: NumberKey, reading: Reading) -> str | None:
    value = reading.value
    telling = len(value.as_tuple().digits) >= TELLING_FIGURES
    loose = replace(key, count=False)
    for slip in sorted(key.mistakes, key=lambda slip: abs(to_decimal(slip.value) - value)):
        rounding = telling and _is_rounding(reading, to_decimal(slip.value))
        if rounding or loose.is_near(value, slip.value):
            return slip.id
    for id, factor in EVERYWHERE:
        scaled = (to_decimal(route) * factor for route in key.routes)
        if key.accepts(value / factor) or (
            telling and any(_is_rounding(reading, v) for v in scaled)
        ):
            return id
    return None


def judge_number(key: NumberKey, text: str, carried: Sequence[float] = ()) -> Judgement:
    """`carried` holds the values that follow from the student's own earlier results."""
    try:
        reading = read_number(text, near=key.answer, percent=key.percent)
    except Unreadable as error:
        return Judgement(Verdict.UNREADABLE, reason=str(error))
    right = Judgement(Verdict.RIGHT, reading.printed, float(reading.value))
    if key.accepts(reading.value):
        return right
    if any(key.is_near(reading.value, route) for route in carried):
        return replace(right, carried=True)
    too_short = reading.places is not None and reading.places < key.decimals
    if too_short and any(_is_rounding(reading, to_decimal(route)) for route in key.routes):
        return replace(right, verdict=Verdict.IMPRECISE)
    return replace(right, verdict=Verdict.WRONG, mistake=_mistake(key, reading))


def split_cells(text: str) -> list[str]:
    """A page sends a line for each cell; on the command line, semicolons part them."""
    return text.split("\n" if "\n" in text else ";")


def _judge_cells(key: CellsKey, text: str) -> Judgement:
    texts = split_cells(text)
    if len(texts) != len(key.cells):
        reason = f"Give {len(key.cells)} values, row by row, with semicolons between them."
        return Judgement(Verdict.UNREADABLE, reason=reason)
    cells = tuple(map(judge_number, key.cells, texts))
    if unreadable := [cell for cell in cells if cell.verdict is Verdict.UNREADABLE]:
        # No cell is marked, or a blank cell would buy a free look at the others.
        hidden = Judgement(Verdict.UNREADABLE)
        reason = unreadable[0].reason if all(map(str.strip, texts)) else "Fill in every cell."
        shown = tuple(cell if cell in unreadable else hidden for cell in cells)
        return Judgement(Verdict.UNREADABLE, reason=reason, cells=shown)
    verdicts = {cell.verdict for cell in cells}
    verdict = next(v for v in (Verdict.WRONG, Verdict.IMPRECISE, Verdict.RIGHT) if v in verdicts)
    mistake = next((cell.mistake for cell in cells if cell.mistake), None)
    read_as = "; ".join(cell.read_as for cell in cells)
    return Judgement(verdict, read_as, mistake=mistake, cells=cells)


def _letters(text: str, count: int) -> list[int] | None:
    letters = re.sub(r"[\s,;.<()]", "", text[: MAX_LENGTH + 1].upper())
    if len(text) > MAX_LENGTH or not set(letters) <= set(LETTERS[:count]):
        return None
    return [LETTERS.index(letter) for letter in letters]


def _judge_choice(key: ChoiceKey, text: str) -> Judgement:
    count = len(key.mistakes)
    chosen = _letters(text, count)
    if not chosen or len(chosen) > 1:
        return Judgement(Verdict.UNREADABLE, reason=f"Choose one of A to {LETTERS[count - 1]}.")
    verdict = Verdict.RIGHT if chosen[0] == key.right else Verdict.WRONG
    return Judgement(verdict, LETTERS[chosen[0]], mistake=key.mistakes[chosen[0]])


def _judge_order(key: OrderKey, text: str) -> Judgement:
    count = len(key.order)
    order = tuple(_letters(text, count) or ())
    if sorted(order) != sorted(key.order):
        reason = f"Use each of A to {LETTERS[count - 1]} exactly once."
        return Judgement(Verdict.UNREADABLE, reason=reason)
    read_as = OrderKey(order).printed
    if order == key.order:
        return Judgement(Verdict.RIGHT, read_as)
    mistake = REVERSED_ORDER if order == key.order[::-1] else None
    return Judgement(Verdict.WRONG, read_as, mistake=mistake)


def judge(key: Key, text: str) -> Judgement:
    match key:
        case NumberKey():
            return judge_number(key, text)
        case CellsKey():
            return _judge_cells(key, text)
        case ChoiceKey():
            return _judge_choice(key, text)
        case OrderKey():
            return _judge_order(key, text)
