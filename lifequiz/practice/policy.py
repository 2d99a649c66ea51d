"""The only way in which practice, exams and assignments differ."""

from dataclasses import dataclass
from datetime import UTC, datetime


@dataclass(frozen=True)
class Policy:
    # For each part; None for no limit.
    tries: int | None = None
    # Without it answers are only saved, and the last one counts when the variant is handed in.
    feedback: bool = True
    # Hints, guided steps, and giving up for the solution.
    help: bool = True
    # Whether a part that can no longer be answered shows its solution.
    solutions: bool = True
    # In graded work, or the digits could be found one at a time.
    imprecise_costs_a_try: bool = False
    closes: datetime | None = None


PRACTICE = Policy()
# For showing a variant to someone other than its student.
READ_ONLY = Policy(
    feedback=False, help=False, solutions=False, closes=datetime.min.replace(tzinfo=UTC)
)
