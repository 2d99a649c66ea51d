"""Readers of mortality tables, as their publishers issue them. See docs/table-files.md."""

from problems.tablefiles.cells import Grid, column_name
from problems.tablefiles.conversion import to_model, to_scale
from problems.tablefiles.limits import MAX_BYTES, TableFileError
from problems.tablefiles.options import Options
from problems.tablefiles.reading import read_grids, read_tables
from problems.tablefiles.results import FoundTable, Question, Reading, Refusal, Source

__all__ = [
    "MAX_BYTES",
    "FoundTable",
    "Grid",
    "Options",
    "Question",
    "Reading",
    "Refusal",
    "Source",
    "TableFileError",
    "column_name",
    "read_grids",
    "read_tables",
    "to_model",
    "to_scale",
]
