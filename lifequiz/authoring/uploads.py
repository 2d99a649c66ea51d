"""A table file between its upload and the choice of a table from it."""

from contextlib import suppress
from dataclasses import asdict
from datetime import timedelta
from typing import Any

from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.authoring.drafts import tidy
from lifequiz.authoring.models import Upload
from lifequiz.authoring.tables import add_version
from problems.models import StoredTable, TableVersion
from problems.pinning import Figures
from problems.tablefiles import (
    FoundTable,
    Options,
    TableFileError,
    column_name,
    read_grids,
    read_tables,
)
from problems.tablefiles.limits import check_size

KEPT_FOR = timedelta(days=1)
KEPT_UPLOADS = 5
SAMPLE_ROWS = 15
SAMPLE_COLUMNS = 16


def _storable(data: Any) -> Any:
    """PostgreSQL cannot store NUL, which a file's headings may hold."""
    if isinstance(data, dict):
        return {key: _storable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_storable(item) for item in data]
    return tidy(data) if isinstance(data, str) else data


def _sample(data: bytes, options: Options, sheet: str) -> dict[str, Any]:
    """The first cells as they were split, so that a person can name the columns."""
    grids = read_grids(data, options)
    grid = next((g for g in grids if sheet.strip() in ("", g.name.strip()) and g.rows), None)
    if grid is None:
        return {}
    first, width = (options.row_range() or range(1)).start, min(grid.width, SAMPLE_COLUMNS)
    rows = grid.rows[first : first + SAMPLE_ROWS]
    return {
        "sheet": grid.name,
        "sheets": [g.name.strip() for g in grids] if len(grids) > 1 else [],
        "letters": [column_name(n) for n in range(width)],
        "rows": [
            [first + n, [cell[:40] for cell in (*row, *[""] * width)[:width]]]
            for n, row in enumerate(rows, 1)
        ],
    }


def read_upload(upload: Upload, options: Options) -> None:
    """A file that cannot be read is kept too, with the reason, so that options can put it right."""
    data = bytes(upload.data)
    found: dict[str, Any] = {"tables": []}
    sheet = options.sheet
    try:
        reading = read_tables(data, options)
        # A workbook's first sheet is often only its contents.
        sheets = [*(t.source.sheet for t in reading.tables), *(r.sheet for r in reading.refusals)]
        sheet = sheet or next(iter(sheets), "")
        found = reading.to_json() | {"refusals": [str(refusal) for refusal in reading.refusals]}
    except TableFileError as error:
        found["error"] = str(error)
    with suppress(TableFileError):
        found["sample"] = _sample(data, options, sheet)
    upload.options, upload.found = asdict(options), _storable(found)
    upload.save()


def start_upload(owner: User, name: str, data: bytes) -> Upload:
    check_size(len(data))
    upload = Upload(owner=owner, name=tidy(name)[:255], data=data)
    read_upload(upload, Options())
    older = list(owner.uploads.order_by("-pk").values_list("pk", flat=True)[KEPT_UPLOADS:])
    Upload.objects.filter(pk__in=older).delete()
    Upload.objects.filter(created__lt=timezone.now() - KEPT_FOR).delete()
    return upload


def found_table(upload: Upload, number: int) -> FoundTable | None:
    tables = upload.found["tables"]
    return FoundTable.from_json(tables[number]) if 0 <= number < len(tables) else None


def fingerprint_of(found: FoundTable) -> str:
    try:
        return Figures.of(found).fingerprint
    except TableFileError:
        # Storing it will say why.
        return "unsound"


def store(
    upload: Upload, found: FoundTable, table: StoredTable, seen: str, assumption: str
) -> TableVersion:
    """`seen` is the fingerprint of the figures that the owner was shown."""
    if seen != fingerprint_of(found):
        raise TableFileError("The file has been read again since. Reload this page.")
    origin = " ".join([f"{upload.name}: {found.label}, {found.source}.", *found.notes])
    return add_version(table, Figures.of(found, assumption), origin)
