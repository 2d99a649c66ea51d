"""What changed from one revision of a problem, or version of a table, to the next."""

from dataclasses import dataclass
from difflib import unified_diff

from lifequiz.authoring.pictures import table_picture
from problems.pinning import Figures


@dataclass(frozen=True)
class Change:
    # "+", "-", " " for a line that is the same, or "@" where lines are skipped.
    sign: str
    text: str


def changes(before: str, after: str) -> list[Change]:
    lines = list(unified_diff(before.splitlines(), after.splitlines(), lineterm=""))
    # The first three lines name the files and the first run of changes.
    return [Change(line[0], line[1:]) for line in lines[3:]]


def _as_text(figures: Figures) -> str:
    picture = table_picture(figures.found)
    rows = ["  ".join(row) for row in (picture.heads, *picture.rows)]
    return "\n".join([figures.assumption, *rows]).strip()


def table_changes(before: Figures, after: Figures) -> list[Change]:
    return changes(_as_text(before), _as_text(after))
