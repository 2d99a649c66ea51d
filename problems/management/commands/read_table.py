import json
import sys
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from problems.tablefiles import (
    MAX_BYTES,
    FoundTable,
    Grid,
    Options,
    Question,
    TableFileError,
    column_name,
    read_grids,
    read_tables,
)
from problems.tablefiles.options import CHOICES, HELP

GRID_ROWS = 40


class Command(BaseCommand):
    help = "List the mortality tables in a CSV, text, xlsx or XTbML file."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", help="The file, or - for standard input.")
        parser.add_argument("--json", action="store_true", help="Print the tables as JSON.")
        parser.add_argument("--grid", action="store_true", help="Show how the cells were split.")
        parser.add_argument("--strict", action="store_true", help="Fail if any table is not read.")
        for name, text in HELP.items():
            parser.add_argument(_flag(name), choices=CHOICES.get(name), help=text)

    def handle(self, *args: Any, **given: Any) -> None:
        try:
            data, options = _read(given["file"]), Options.from_mapping(given)
            if given["grid"]:
                self._show_grids(read_grids(data, options), options)
                return
            reading = read_tables(data, options)
        except TableFileError as error:
            raise CommandError(error) from None
        if not given["json"]:
            for table in reading.tables:
                self.stdout.write(_printable(_describe(table)))
        elif reading.tables:
            self.stdout.write(json.dumps([table.to_json() for table in reading.tables]))
        stops = [*map(str, reading.refusals), *map(_ask, reading.questions)]
        message = _printable("\n".join(stops))
        if stops and (given["strict"] or not reading.tables):
            raise CommandError(message)
        if stops:
            self.stderr.write(f"Some tables were not read.\n{message}")

    def _show_grids(self, grids: tuple[Grid, ...], options: Options) -> None:
        if not grids:
            raise CommandError("An XML file has no grid of cells.")
        shown = options.row_range() or range(GRID_ROWS)
        for grid in (grid for grid in grids if options.sheet in ("", grid.name)):
            lines = [f"{grid.name or 'Text'}: {len(grid.rows)} rows"]
            lines.append(_line("", tuple(map(column_name, range(grid.width)))))
            rows = grid.rows[shown.start : shown.stop]
            lines += [_line(str(n), row) for n, row in enumerate(rows, start=shown.start + 1)]
            self.stdout.write(_printable("\n".join(lines)))


def _flag(option: str) -> str:
    return "--" + option.replace("_", "-")


def _read(name: str) -> bytes:
    """One byte more than the limit is enough to refuse a file."""
    try:
        if name == "-":
            return sys.stdin.buffer.read(MAX_BYTES + 1)
        with Path(name).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise CommandError(f"Cannot read {name}: {error.strerror}.") from None


def _line(number: str, cells: tuple[str, ...]) -> str:
    return f"{number:>5}  " + "  ".join(f"{' '.join(c.split())[:12]:<12}" for c in cells).rstrip()


def _describe(table: FoundTable) -> str:
    lines = [f"{table.kind}, ages {min(table.q)} to {max(table.q)}; {table.source}", *table.notes]
    return "\n  ".join([table.label, *lines])


def _ask(question: Question) -> str:
    flag = _flag(question.option)
    answers = [f"{flag} {value}: {wording}" for value, wording in question.choices]
    waiting = "; ".join(question.labels[:3]) + ("; …" if len(question.labels) > 3 else "")
    return "\n  ".join([f"{waiting}: {question.text}", *(answers or [f"Answer with {flag}."])])


def _printable(text: str) -> str:
    """A file's text must not steer the terminal."""
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)
