"""Reads a class list from CSV, xlsx or a paste. Every cell stays text, so 0429 keeps its zero."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass
from itertools import islice

from lifequiz.courses.enrolment import MAX_STUDENTS
from lifequiz.courses.gradebook import name_order
from problems.tablefiles import Grid, TableFileError, column_name
from problems.tablefiles.cells import DELIMITERS, split_cells
from problems.tablefiles.decoding import decode
from problems.tablefiles.limits import check_size
from problems.tablefiles.numbers import Stored
from problems.tablefiles.workbook import is_workbook, read_workbook

# How far down the headings may be, under titles.
HEAD_ROWS = 20
LIMITS = {"name": 100, "ID": 40, "email address": 254}
# Without case, accents, spaces or punctuation. Of two columns with one role, the earlier word wins.
HEADINGS = {
    "id": "sisuserid studentid studentnumber studentno studentidnumber idnumber matriculationnumber"
    " matricule matrikelnummer matricula numeroetudiant orgdefinedid universityid id 学号 number",
    "email": "email emailaddress studentemail mail courriel correo correoelectronico emailadresse",
    "first": "firstname givenname givennames forename forenames first prenom vorname",
    "last": "lastname surname familyname last nachname apellido apellidos nomdefamille",
    "name": "fullname studentname name student nom nombre nome naam 姓名",
}
_ROLES = {
    word: (role, rank)
    for role, words in HEADINGS.items()
    for rank, word in enumerate(words.split())
}
# Rows that a learning system adds to its own lists.
_NOT_PEOPLE = {"pointspossible", "studenttest", "teststudent"}
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+")
_NAMED_EMAIL = re.compile(r"([^<>]*)<([^<>\s]+)>")

Columns = dict[str, list[int]]


@dataclass(frozen=True)
class Person:
    name: str
    student_id: str = ""
    email: str = ""


@dataclass(frozen=True)
class Roster:
    people: list[Person]
    notes: list[str]

    @property
    def as_text(self) -> str:
        """A file that reads back as the same people."""
        text = io.StringIO()
        rows = [("Name", "ID", "Email"), *map(astuple, self.people)]
        csv.writer(text, quoting=csv.QUOTE_ALL).writerows(rows)
        return text.getvalue()


def _word(cell: str) -> str:
    return re.sub(r"[\W_]", "", name_order(cell[:100]))


def _headings(row: Sequence[str]) -> Columns:
    found = [(*_ROLES[word], at) for at, word in enumerate(map(_word, row)) if word in _ROLES]
    return {role: [at] for role, _, at in sorted(found, reverse=True)}


def _head(grid: Grid) -> tuple[int, Columns]:
    """The row with most known headings, and the first of them if several tie."""
    rows = [
        (at, _headings(row))
        for at, row in enumerate(grid.rows[:HEAD_ROWS])
        if not any(map(_EMAIL.fullmatch, row))
    ]
    at, columns = max(rows, key=lambda row: len(row[1]), default=(-1, {}))
    return (at, columns) if columns else (-1, {})


def _split(text: str) -> Grid:
    """By the delimiter that shows most headings; a comma may be part of a name."""
    sample = list(islice(filter(str.strip, text.split("\n")), HEAD_ROWS))

    def score(delimiter: str) -> tuple[int, bool]:
        rows = [line.split(DELIMITERS[delimiter])[:100] for line in sample]
        head = max(rows, key=lambda row: len(_headings(row)))
        if known := len(_headings(head)):
            return known, len(head) > 1
        return 0, 2 * sum(len(row) > 1 for row in rows) > len(rows)

    return split_cells(text, max(("tab", "semicolon", "bar", "comma"), key=score))


def _grids(data: bytes | str) -> Sequence[Grid]:
    check_size(len(data))
    if isinstance(data, bytes) and is_workbook(data):
        return read_workbook(data)
    text = decode(data).text
    return [_split(text)] if text.strip() else []


def _guess(grid: Grid) -> Columns:
    """With no headings, a column's cells say what it is."""
    columns: Columns = {}
    for at, column in enumerate(zip(*grid.rows, strict=True)):
        cells = [cell for cell in column if cell]
        if not cells or cells == [str(number) for number in range(1, max(len(cells), 2) + 1)]:
            continue
        if 2 * sum("@" in cell for cell in cells) > len(cells):
            columns.setdefault("email", [at])
        elif 2 * sum(any(map(str.isdigit, cell)) for cell in cells) > len(cells):
            columns.setdefault("id", [at])
        elif len(columns.setdefault("name", [])) < 2:
            columns["name"].append(at)
    return columns


def _person(row: Sequence[str], columns: Columns) -> Person:
    def text(*roles: str) -> str:
        cells = (row[at] for role in roles for at in columns.get(role, []))
        return " ".join(" ".join(cells).split())

    if "first" in columns and "last" in columns:
        name = text("first", "last") or text("name")
    else:
        # Beside "Prénom", "Nom" is the family name; beside "Apellidos", "Nombre" is the given one.
        name = text("first", "name", "last")
    id, email = text("id").removeprefix("'"), text("email")
    if named := _NAMED_EMAIL.fullmatch(email):
        name, email = name or named[1].strip(' "'), named[2]
    return Person(name, id, email.lower().removeprefix("mailto:"))


def _checked(person: Person, number: int) -> Person:
    for (what, limit), text in zip(LIMITS.items(), astuple(person), strict=True):
        if len(text) > limit:
            raise TableFileError(f"Row {number}: the {what} has more than {limit} characters.")
    if re.fullmatch(r"\d[.,]\d+E\+\d+", person.student_id, re.IGNORECASE):
        raise TableFileError(
            f"Row {number}: a spreadsheet has rounded the ID to {person.student_id}. "
            "Use the original file, with that column as text."
        )
    name = person.name or (person.email or person.student_id)[: LIMITS["name"]]
    return Person(name, person.student_id, person.email)


def _people(rows: Iterable[tuple[int, Sequence[str]]], columns: Columns) -> Roster:
    people: list[Person] = []
    notes: list[str] = []
    seen: dict[str, tuple[int, Person]] = {}
    for number, row in rows:
        person = _person(row, columns)
        if person == Person("") or _word(person.name) in _NOT_PEOPLE or _headings(row) == columns:
            continue
        person = _checked(person, number)
        key = person.student_id or person.email
        first, same = seen.setdefault(key, (number, person)) if key else (number, person)
        if same.name != person.name:
            raise TableFileError(f"Rows {first} and {number} give {key} to two different names.")
        if first == number:
            people.append(person)
        else:
            notes.append(f"Row {number} repeats row {first}, and was left out.")
        if len(people) > MAX_STUDENTS:
            raise TableFileError(f"A course has at most {MAX_STUDENTS:,} students.")
    return Roster(people, notes[:10])


def read_roster(data: bytes | str) -> Roster:
    """Raises TableFileError, with the row at fault if there is one."""
    grids = [grid for grid in _grids(data) if grid.rows]
    if not grids:
        raise TableFileError("The file is empty.")
    grid = max(grids, key=lambda each: len(_head(each)[1]))
    head, columns = _head(grid)
    notes = [f"Only the sheet “{grid.name}” was read."] if len(grids) > 1 else []
    if not columns:
        columns = _guess(grid)
        read = (f"{role} from {', '.join(map(column_name, at))}" for role, at in columns.items())
        notes.append(f"No headings were recognised. The columns read were: {'; '.join(read)}.")
    body = grid.rows[head + 1 :]
    roster = _people(enumerate(body, head + 2), columns)
    if not roster.people:
        raise TableFileError("No students were found. Head the columns Name, ID and Email.")
    ids = [row[at] for row in body for at in columns.get("id", []) if row[at]]
    if any(isinstance(id, Stored) for id in ids) and len(set(map(len, ids))) > 1:
        notes.append("The workbook holds IDs as numbers, so it may have lost their leading zeros.")
    return Roster(roster.people, notes + roster.notes)
