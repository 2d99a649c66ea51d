"""What changed from one revision to the next."""

from dataclasses import dataclass
from difflib import unified_diff


@dataclass(frozen=True)
class Change:
    # "+", "-", " " for a line that is the same, or "@" where lines are skipped.
    sign: str
    text: str


def changes(before: str, after: str) -> list[Change]:
    lines = list(unified_diff(before.splitlines(), after.splitlines(), lineterm=""))
    # The first three lines name the files and the first run of changes.
    return [Change(line[0], line[1:]) for line in lines[3:]]
