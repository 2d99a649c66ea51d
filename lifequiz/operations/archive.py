"""The backup file: gzipped lines of JSON, written and read a row at a time.

The first line is the header. Each table is an object, followed by an array for each row. The last
line holds the SHA-256 of all the lines before it.
"""

import gzip
import hashlib
import json
import os
import tempfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from pathlib import Path
from typing import Any

from lifequiz.operations.errors import CannotProceed
from lifequiz.operations.schema import Migration

FORMAT = 1
MAGIC = b'{"lifequiz_backup":'
# Level 9 takes several times as long, for a file that is little smaller.
COMPRESSION = 4

_to_json = json.JSONEncoder(separators=(",", ":")).encode


@dataclass(frozen=True)
class Header:
    created: datetime
    migrations: frozenset[Migration]


@dataclass(frozen=True)
class Table:
    name: str
    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]


def write(path: Path, header: Header, tables: Iterable[Table]) -> None:
    with _whole_or_not_at_all(path) as put:
        put(
            {
                "lifequiz_backup": FORMAT,
                "created": header.created.isoformat(),
                "migrations": sorted(header.migrations),
            }
        )
        for table in tables:
            put({"table": table.name, "columns": table.columns})
            for row in table.rows:
                put(row)


@contextmanager
def _whole_or_not_at_all(path: Path) -> Iterator[Callable[[object], None]]:
    """The file gets its name only once it is on the disk. Only its owner may read it."""
    digest = hashlib.sha256()

    def put(record: object) -> None:
        line = _to_json(record).encode() + b"\n"
        digest.update(line)
        packed.write(line)

    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".backup-")
    try:
        with os.fdopen(handle, "wb") as file:
            with gzip.GzipFile("", "wb", COMPRESSION, file, mtime=0) as packed:
                yield put
                packed.write(_last_line(digest.hexdigest()))
            file.flush()
            os.fsync(file.fileno())
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def _last_line(checksum: str) -> bytes:
    return _to_json({"sha256": checksum}).encode() + b"\n"


def is_backup(path: Path) -> bool:
    """By its first bytes alone."""
    try:
        with gzip.open(path) as file:
            return file.read(len(MAGIC)) == MAGIC
    except (OSError, EOFError, zlib.error):
        return False


def _lines(path: Path) -> Iterator[bytes]:
    """All but the last, with which they are checked once they run out."""
    digest = hashlib.sha256()
    try:
        with gzip.open(path) as file:
            if file.read(len(MAGIC)) != MAGIC:
                raise gzip.BadGzipFile
            held = MAGIC + file.readline()
            for line in file:
                digest.update(held)
                yield held
                held = line
    except (gzip.BadGzipFile, EOFError, zlib.error):
        held = b""
    except OSError as error:
        raise CannotProceed(f"{path} cannot be read: {error.strerror}.") from error
    if held != _last_line(digest.hexdigest()):
        raise CannotProceed(f"{path} is damaged, or is not a lifequiz backup. Nothing was changed.")


def verify(path: Path) -> Header:
    """Read the whole file, and refuse it unless every byte is as it was written."""
    lines = _lines(path)
    first = next(lines, b"")
    for _ in lines:
        pass
    header = json.loads(first)
    if header["lifequiz_backup"] > FORMAT:
        raise CannotProceed(f"{path} comes from a newer release of lifequiz. Upgrade first.")
    migrations = frozenset((app, name) for app, name in header["migrations"])
    return Header(datetime.fromisoformat(header["created"]), migrations)


def tables(path: Path) -> Iterator[Table]:
    """Use each table's rows before asking for the next. Tables without rows are passed over."""
    heading: dict[str, Any] = {}
    for is_row, records in groupby(map(json.loads, _lines(path)), lambda r: isinstance(r, list)):
        if is_row:
            yield Table(heading["table"], heading["columns"], records)
        else:
            *_, heading = records
