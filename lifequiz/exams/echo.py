"""How a saved answer is read, told without the key: a verdict's own echo depends on it."""

from dataclasses import dataclass
from functools import lru_cache

from problems.grading.reading import Unreadable, read_number
from problems.grading.verdicts import judge, split_cells
from problems.spec.keys import CellsKey, Key, NumberKey

# Between them they bring out both readings of `82,315`.
_SIZES = (1e-300, 1e300)


@dataclass(frozen=True)
class Echo:
    words: str = ""
    is_unreadable: bool = False


# Every page of a paper reads all of its saved answers again.
@lru_cache(maxsize=4096)
def _readings(text: str, *, percent: bool) -> tuple[str, ...]:
    readings = (read_number(text, near=size, percent=percent).printed for size in _SIZES)
    # Ungrouped, since a comma is the very thing in doubt.
    plain = (r.replace(",", "").replace("-", "−") for r in dict.fromkeys(readings))
    return tuple(reading + "%" * percent for reading in plain)


def _of_number(key: NumberKey, text: str) -> Echo:
    readings = _readings(text, percent=key.percent)
    doubt = ", whichever is nearer the answer in size" * (len(readings) > 1)
    return Echo(f"Read as {' or '.join(readings)}{doubt}.")


def _of_cells(key: CellsKey, text: str) -> Echo:
    texts = split_cells(text)
    if len(texts) != len(key.cells) or not all(map(str.strip, texts)):
        return Echo("The table earns its mark only when every cell is filled in.", True)
    cells = (_readings(t, percent=cell.percent) for cell, t in zip(key.cells, texts, strict=True))
    return Echo(f"Read as {'; '.join(map(' or '.join, cells))}.")


def echo(key: Key, text: str) -> Echo:
    """Of the key it uses only what the question shows: its kind, its unit and how many boxes."""
    if not text.strip():
        return Echo()
    try:
        if isinstance(key, NumberKey):
            return _of_number(key, text)
        if isinstance(key, CellsKey):
            return _of_cells(key, text)
    except Unreadable as error:
        return Echo(f"This cannot be read. {error}", True)
    reason = judge(key, text).reason
    return Echo(reason, bool(reason))
