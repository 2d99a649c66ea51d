"""Queries that are turned into SQL once. Django takes longer to build one than to run it.

Only the SQL is kept: every call reads the database.
"""

import threading
from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from django.db import DEFAULT_DB_ALIAS, DatabaseError, connections
from django.db.models import Expression, Model, QuerySet
from django.http import Http404

P = ParamSpec("P")
Row = TypeVar("Row")


class _Slot(Expression):
    """Stands in for an argument while the SQL is written."""

    def __init__(self, place: int) -> None:
        super().__init__()
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        return "%s", [self]


class _Plan:
    """A queryset whose compiler has done its work already. It serves one connection."""

    def __init__(self, queryset: Any, connection: Any) -> None:
        self.queryset, self.connection = queryset, connection
        self.compiler = queryset.query.get_compiler(connection=connection)
        self.sql, self.params = self.compiler.as_sql()
        converters = self.compiler.get_converters([column for column, *_ in self.compiler.select])
        self.compiler.get_converters = lambda _: converters
        queryset.query.get_compiler = lambda *_, **__: self.compiler

    def rows(self, values: Sequence[object]) -> list[Any]:
        params = [values[each.place] if isinstance(each, _Slot) else each for each in self.params]
        self.compiler.as_sql = lambda: (self.sql, params)
        return list(self.queryset._iterable_class(self.queryset))


def prepared(build: Callable[P, QuerySet[Any, Row]]) -> Callable[P, list[Row]]:
    """For the busiest requests. `build` is called once in a thread, and not with real values.

    So its arguments are whole numbers or texts, given by position, that it only tests for equality.
    """
    kept = threading.local()

    @wraps(build)
    def run(*values: P.args, **named: P.kwargs) -> list[Row]:
        if named or not all(isinstance(value, int | str) for value in values):
            raise TypeError(f"{build.__name__} takes whole numbers and texts, by position.")
        # An address can hold a number that no column can.
        if any(isinstance(value, int) and abs(value) >= 2**63 for value in values):
            return []
        connection, plan = connections[DEFAULT_DB_ALIAS], getattr(kept, "plan", None)
        if plan is None or plan.connection is not connection:
            slots: Any = map(_Slot, range(len(values)))
            plan = kept.plan = _Plan(build(*slots, **named), connection)
        return plan.rows(values)

    return run


def save_fields(row: Model, *names: str) -> None:
    """`save(update_fields=names)` for plain values, without building a query or sending signals."""
    connection, meta = connections[DEFAULT_DB_ALIAS], row._meta
    fields: list[Any] = [meta.get_field(name) for name in names]
    values = [field.get_db_prep_save(getattr(row, field.attname), connection) for field in fields]
    columns = ", ".join(f'"{field.column}" = %s' for field in fields)
    with connection.cursor() as cursor:
        sql = f'UPDATE "{meta.db_table}" SET {columns} WHERE "{meta.pk.column}" = %s'
        cursor.execute(sql, [*values, row.pk])
        if not cursor.rowcount:
            raise DatabaseError(f"{meta.object_name} {row.pk} is no longer stored.")


def lock(row: Model) -> None:
    """Hold a row until the transaction ends. On SQLite the transaction itself is the lock."""
    row._meta.base_manager.select_for_update().filter(pk=row.pk).exists()


def first_or_404(rows: Sequence[Row]) -> Row:
    if not rows:
        raise Http404
    return rows[0]
