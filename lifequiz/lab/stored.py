"""The stored tables that the lab offers."""

from dataclasses import dataclass

from problems.engine import standard
from problems.engine.tables import LifeTable


@dataclass(frozen=True)
class StoredTable:
    key: str
    title: str
    table: LifeTable


def stored_tables() -> list[StoredTable]:
    return [
        StoredTable("SULT", "Standard Ultimate Life Table", standard.SULT),
        StoredTable("SSSM", "Standard Select Survival Model", standard.SSSM),
        StoredTable("US2004", "US population, 2004", standard.US2004),
    ]
