"""The boxes and options of a part, filled with what the student typed."""

from dataclasses import dataclass

from lifequiz.practice.feedback import TONES
from problems.grading.verdicts import Judgement, Verdict, split_cells
from problems.spec.keys import LETTERS, CellsKey
from problems.spec.parts import Option, Part
from problems.spec.text import Text

_ORDINALS = ("First", "Second", "Third", "Fourth", "Fifth", "Sixth", "Seventh", "Eighth")
_CELL_WORDS = {Verdict.RIGHT: "Right", Verdict.WRONG: "Wrong", Verdict.IMPRECISE: "More places"}


@dataclass(frozen=True)
class Cell:
    """Either something shown, or a box."""

    shown: Text | None = None
    typed: str = ""
    tone: str = ""
    word: str = ""
    read_as: str = ""


@dataclass(frozen=True)
class Inputs:
    part: Part
    typed: str
    # Of exactly this text, where the student may see it.
    judgement: Judgement | None = None

    @property
    def template(self) -> str:
        return f"practice/inputs/{self.part.kind}.html"

    @property
    def is_invalid(self) -> bool:
        return self.judgement is not None and self.judgement.verdict is not Verdict.RIGHT

    @property
    def options(self) -> list[tuple[str, Option]]:
        return list(zip(LETTERS, self.part.options, strict=False))

    @property
    def places(self) -> list[tuple[str, str]]:
        """For an ordering: the name of each place, and the letter put there."""
        chosen = self.typed.split("\n") + [""] * len(self.part.options)
        return list(zip(_ORDINALS[: len(self.part.options)], chosen, strict=False))

    @property
    def rows(self) -> list[list[Cell]]:
        assert self.part.grid
        return [[self._cell(cell) for cell in row] for row in self.part.grid.rows]

    @property
    def precisions(self) -> list[tuple[Text, str]]:
        """For a table: each column that has blanks, and how precisely to fill them."""
        grid, key = self.part.grid, self.part.key
        assert grid and isinstance(key, CellsKey)
        found = {
            column: key.cells[cell].precision
            for row in grid.rows
            for column, cell in enumerate(row)
            if isinstance(cell, int)
        }
        return [(grid.heads[column], found[column]) for column in sorted(found)]

    def _cell(self, cell: Text | int) -> Cell:
        if isinstance(cell, Text):
            return Cell(shown=cell)
        typed = "".join(split_cells(self.typed)[cell : cell + 1])
        if not (self.judgement and self.judgement.cells):
            return Cell(typed=typed)
        judged = self.judgement.cells[cell]
        word = _CELL_WORDS.get(judged.verdict, "Not read" if judged.reason else "")
        read_as = judged.read_as if judged.read_as != typed.strip() else ""
        return Cell(None, typed, TONES[judged.verdict] if word else "", word, read_as)
