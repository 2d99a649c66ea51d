"""The limits on a table file, and the one error that reading may raise."""

from problems.timing import is_out_of_time

MAX_SECONDS = 20
MAX_BYTES = 10 * 1024 * 1024
MAX_CELLS = 1_000_000
MAX_COLUMNS = 1_000
MAX_SHEETS = 200
MAX_UNPACKED_BYTES = 60 * 1024 * 1024
MAX_TABLES = 2_000
MAX_AGE = 150


class TableFileError(ValueError):
    """The input cannot be read. The message is for the person who supplied it."""


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise TableFileError(
            f"The file is larger than {MAX_BYTES // 2**20} MB. Keep only the tables that you need."
        )


def check_cells(cells: int, columns: int = 0) -> None:
    if cells > MAX_CELLS:
        raise TableFileError(
            f"The file has more than {MAX_CELLS:,} cells. Keep only the tables that you need."
        )
    if columns > MAX_COLUMNS:
        raise TableFileError(f"The file has more than {MAX_COLUMNS:,} columns.")


def check_tables(tables: int) -> None:
    if tables > MAX_TABLES:
        raise TableFileError(
            f"The file holds more than {MAX_TABLES:,} tables. Keep only those that you need."
        )


def check_time() -> None:
    """Called as each cell, heading or tag is read, which every slow pass over a file does."""
    if is_out_of_time():
        raise TableFileError("The file takes too long to read. Keep only the tables that you need.")


def quoted(text: str, length: int = 40) -> str:
    """A piece of the file, short enough for a message."""
    text = " ".join(text[: 4 * length].split())
    return f"“{text if len(text) <= length else text[: length - 1] + '…'}”"
