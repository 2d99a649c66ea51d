"""The stored tables and improvement scales that the lab offers."""

from collections.abc import Iterator
from dataclasses import dataclass

from lifequiz.accounts.models import User
from problems import models
from problems.engine import standard
from problems.engine.tables import LifeTable
from problems.formulas.library.improvement import ImprovementScale


@dataclass(frozen=True)
class Offered:
    key: str
    title: str
    table: LifeTable | ImprovementScale


def _uploaded(user: User | None) -> Iterator[Offered]:
    stored = models.StoredTable.objects
    tables = stored.usable_by(user) if user and user.can_teach else stored.open_to_all()
    for id, title, fingerprint in tables.values_list("pk", "title", "current__figures"):
        yield Offered(str(id), title, models.table_value(fingerprint))


def stored_tables(user: User | None = None) -> list[Offered]:
    return [
        Offered("SULT", "Standard Ultimate Life Table", standard.SULT),
        Offered("SSSM", "Standard Select Survival Model", standard.SSSM),
        Offered("US2004", "US population, 2004", standard.US2004),
        *_uploaded(user),
    ]
