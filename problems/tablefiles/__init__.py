"""Readers of mortality tables, as their publishers issue them. See docs/table-files.md."""

from .cells import Grid, column_name
from .conversion import to_model, to_scale
from .limits import MAX_BYTES, TableFileError
from .options import Options
from .reading import read_grids, read_tables
from .results import FoundTable, Question, Reading, Refusal, Source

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
