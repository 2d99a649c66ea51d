"""Any model's rows as plain values and back, the same on SQLite and PostgreSQL."""

import base64
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, time, timedelta
from itertools import islice
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connection, connections, models
from django.db.models.functions import Cast
from django.utils.duration import duration_iso_string

from lifequiz.operations.archive import Table

Convert = Callable[[Any], Any]
Model = type[models.Model]

CHUNK = 2000
# JSON travels as its text, which keeps its null apart from SQL's.
_TEXT = (models.CharField, models.TextField, models.GenericIPAddressField, models.JSONField)
_PLAIN = (*_TEXT, models.IntegerField, models.FloatField, models.BooleanField)
_NUL_IN_JSON = re.compile(r"(?<!\\)((?:\\\\)*)\\u0000")


def _fields(model: Model) -> dict[str, Any]:
    return {str(field.column): field for field in model._meta.local_concrete_fields}


def _rows_at_once(model: Model) -> int:
    """An uploaded file makes a row of megabytes."""
    has_files = any(isinstance(field, models.BinaryField) for field in _fields(model).values())
    return 1 if has_files else CHUNK


def _holder(field: Any) -> Any:
    """A foreign key holds whatever its target does."""
    return _holder(field.target_field) if field.is_relation else field


def _converted(
    rows: Iterable[Sequence[Any]], converters: Sequence[Convert | None]
) -> Iterator[list[Any]]:
    needed = [(place, convert) for place, convert in enumerate(converters) if convert]
    for row in map(list, rows):
        for place, convert in needed:
            if row[place] is not None:
                row[place] = convert(row[place])
        yield row


def _as_text(value: object) -> str:
    """In a form that the field's own `to_python` reads back exactly."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    return value.isoformat() if isinstance(value, date | time) else str(value)


def read(model: Model) -> Table:
    fields = _fields(model)
    selected = [
        Cast(f.attname, models.TextField()) if isinstance(f, models.JSONField) else f.attname
        for f in fields.values()
    ]
    rows = model._base_manager.order_by("pk").values_list(*selected)
    converters = [None if isinstance(_holder(f), _PLAIN) else _as_text for f in fields.values()]
    streamed = rows.iterator(_rows_at_once(model))
    return Table(model._meta.db_table, list(fields), _converted(streamed, converters))


def _for_database(field: Any) -> Convert | None:
    database = connections[DEFAULT_DB_ALIAS]
    if isinstance(field, models.BinaryField):
        return base64.b64decode
    if not isinstance(field, _PLAIN):
        return lambda text: field.get_db_prep_save(field.to_python(text), database)
    if database.vendor != "postgresql" or not isinstance(field, _TEXT):
        return None
    # SQLite stores NUL and PostgreSQL cannot. One stray character must not stop a move.
    if isinstance(field, models.JSONField):
        return lambda text: _NUL_IN_JSON.sub(r"\1\\ufffd", text) if r"\u0000" in text else text
    return lambda text: text.replace("\0", "\ufffd")


def insert(model: Model, table: Table) -> None:
    """Past `save`, signals and defaults, any of which could change a value."""
    fields, quote = _fields(model), connection.ops.quote_name
    rows = _converted(table.rows, [_for_database(_holder(fields[name])) for name in table.columns])
    target = f"{quote(table.name)} ({', '.join(map(quote, table.columns))})"
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        else:
            places = ", ".join(["%s"] * len(table.columns))
            # Django's cursor would keep every row that it had been handed.
            while batch := list(islice(rows, _rows_at_once(model))):
                cursor.cursor.executemany(f"INSERT INTO {target} VALUES ({places})", batch)
