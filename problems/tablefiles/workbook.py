"""The sheets of an xlsx workbook as grids, once its size is known to be safe."""

import io
import re
import zipfile
import zlib
from xml.parsers import expat

from python_calamine import CalamineError, CalamineWorkbook

from problems.tablefiles.cells import Grid, make_grid
from problems.tablefiles.limits import (
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    TableFileError,
    check_cells,
    check_time,
)
from problems.tablefiles.numbers import Stored

_MAX_PARTS = 2_000
_MAX_TAGS = 6_000_000
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")
_DAMAGED = "The file is not an xlsx workbook, or is damaged. Save it again as xlsx or CSV."
_TOO_LARGE = (
    f"The workbook unpacks to more than {MAX_UNPACKED_BYTES // 2**20} MB. "
    "Keep only the sheets that you need."
)


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise TableFileError(
            "This is an old xls workbook, or one with a password. Save it as xlsx or CSV."
        )
    return data.startswith(b"PK\x03\x04")


def read_workbook(data: bytes) -> tuple[Grid, ...]:
    try:
        workbook = CalamineWorkbook.from_filelike(_checked_copy(data))
        if len(workbook.sheet_names) > MAX_SHEETS:
            raise TableFileError(f"The workbook has more than {MAX_SHEETS} sheets.")
        grids, cells, letters = [], 0, 0
        for name in workbook.sheet_names:
            values = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            rows = [[_text(value) for value in row] for row in values]
            # Sheets may share one part of the archive, so the count is kept here as well.
            cells += sum(map(len, rows))
            letters += sum(len(cell) for row in rows for cell in row)
            check_cells(cells)
            if letters > MAX_UNPACKED_BYTES:
                raise TableFileError(_TOO_LARGE)
            grids.append(make_grid(rows, name))
    except TableFileError:
        raise
    except (
        CalamineError, zipfile.BadZipFile, zlib.error, expat.ExpatError,
        EOFError, LookupError, OSError, OverflowError, RuntimeError, ValueError,
    ):  # fmt: skip
        raise TableFileError(_DAMAGED) from None
    except BaseException as error:
        # A panic in the Rust reader arrives as a class that cannot be imported.
        if type(error).__name__ == "PanicException":
            raise TableFileError(_DAMAGED) from None
        raise
    return tuple(grids)


def _text(value: object) -> str:
    if isinstance(value, float):
        return Stored(repr(value).removesuffix(".0"))
    return str(value).strip()


def _checked_copy(data: bytes) -> io.BytesIO:
    """A new archive of the parts that were measured, so that the reader meets no others.

    The reader allots a full rectangle for each sheet, and a copy of a shared string for each use.
    One cell in the far corner would take all memory, which cannot be caught afterwards.
    """
    copy, survey = io.BytesIO(), _Survey()
    with zipfile.ZipFile(io.BytesIO(data)) as archive, zipfile.ZipFile(copy, "w") as checked:
        parts = {part.filename: part for part in archive.infolist()}
        if len(parts) > _MAX_PARTS or "xl/workbook.xml" not in parts:
            raise TableFileError(_DAMAGED)
        room = MAX_UNPACKED_BYTES
        for name, part in parts.items():
            if not name.endswith((".xml", ".rels")):
                continue
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise TableFileError(_DAMAGED)
            if part.file_size > room:
                raise TableFileError(_TOO_LARGE)
            with archive.open(part) as stream:
                content = stream.read(part.file_size)
            room -= len(content)
            survey.measure(content)
            checked.writestr(name, content)
    if survey.longest_string * survey.shared_uses > 8 * MAX_UNPACKED_BYTES:
        raise TableFileError(_TOO_LARGE)
    copy.seek(0)
    return copy


class _Survey:
    """Measures the rectangle of filled cells in each part, without keeping any."""

    def __init__(self) -> None:
        self.cells = self.tags = self.longest_string = self.shared_uses = 0

    def measure(self, content: bytes) -> None:
        self.row = self.next_row = self.column = self.height = self.width = self.length = 0
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.CharacterDataHandler = self._characters
        parser.StartDoctypeDeclHandler = self._refuse
        self.in_string = False
        parser.Parse(content, True)
        self.cells += self.height * self.width

    def _refuse(self, *_: object) -> None:
        raise TableFileError(_DAMAGED)

    def _characters(self, text: str) -> None:
        if self.in_string:
            self.length += len(text)
            self.longest_string = max(self.longest_string, self.length)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        check_time()
        self.tags += 1
        if self.tags > _MAX_TAGS:
            raise TableFileError(_TOO_LARGE)
        name = name.rpartition(":")[2]
        if name == "c":
            self.column, self.row = self.column + 1, self.next_row
            self.shared_uses += attributes.get("t") == "s"
            if "r" in attributes and self.next_row:
                match = _REFERENCE.fullmatch(attributes["r"])
                if not match:
                    raise TableFileError(_DAMAGED)
                letters = enumerate(reversed(match[1].upper()))
                self.column = sum((ord(letter) - 64) * 26**place for place, letter in letters)
                self.row = int(match[2])
        elif name in ("v", "is") and self.next_row:
            self.height, self.width = max(self.height, self.row), max(self.width, self.column)
            check_cells(self.cells + self.height * self.width, self.width)
        elif name in ("row", "sheetData"):
            self.next_row, self.column = max(int(attributes.get("r", self.next_row + 1)), 1), 0
        elif name == "si":
            self.in_string, self.length = True, 0
        elif name == "sst":
            check_cells(int(attributes.get("uniqueCount", 0)))
