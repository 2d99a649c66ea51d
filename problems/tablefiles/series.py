"""The form that every layout is brought to: columns of cells by age, grouped into drafts."""

from dataclasses import dataclass
from typing import NamedTuple

from problems.tablefiles.ages import Age
from problems.tablefiles.headings import Meaning
from problems.tablefiles.options import CHOICES
from problems.tablefiles.results import Question, Source


class Entry(NamedTuple):
    age: Age
    text: str
    row: int  # in the file, from 1


@dataclass(frozen=True)
class Series:
    """One quantity by age, still as text."""

    meaning: Meaning
    entries: tuple[Entry, ...]
    heading: str = ""
    column: str = ""
    year: int | None = None  # in a scale by age and year


@dataclass(frozen=True)
class Draft:
    """The series that make one table, before any figure is read or checked."""

    tags: tuple[str, ...]  # what tells it from the file's other tables
    series: tuple[Series, ...]
    titles: tuple[str, ...] = ()
    sheet: str = ""
    age_column: str = ""
    age_heading: str = ""
    comma_separated: bool = False
    notes: tuple[str, ...] = ()
    fault: tuple[str, int] | None = None  # a reason to refuse it, and the row

    def source(self, used: list[Series]) -> Source:
        rows = [entry.row for series in used for entry in series.entries]
        columns = [(self.age_column, "age"), *((s.column, s.meaning.quantity) for s in used)]
        named = tuple(dict.fromkeys(pair for pair in columns if pair[0]))
        return Source(self.sheet, min(rows), max(rows), named)


class Impossible(Exception):
    """Stops one draft, and becomes a refusal."""

    def __init__(self, reason: str, row: int | None = None) -> None:
        super().__init__(reason)
        self.reason, self.row = reason, row


class Unclear(Exception):
    """Stops one draft, and becomes a question."""

    def __init__(self, option: str, text: str, *only: str) -> None:
        super().__init__(text)
        choices = CHOICES.get(option, {})
        self.question = Question(option, text, tuple((v, choices[v]) for v in only or choices))
