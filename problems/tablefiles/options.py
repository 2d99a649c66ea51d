"""What a person may state about a file: answers to questions, or the columns by hand."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, fields

from problems.tablefiles.cells import DELIMITERS
from problems.tablefiles.limits import TableFileError, quoted

VALUES = {
    "q": "Probabilities of death, q",
    "100q": "q as a percentage",
    "1000q": "q per 1,000",
    "10000q": "q per 10,000",
    "100000q": "q per 100,000",
    "p": "Probabilities of survival, p",
    "l": "Lives, l",
    "d": "Deaths, d",
    "scale": "Improvement rates",
    "100scale": "Improvement rates as percentages",
}
CHOICES: dict[str, Mapping[str, str]] = {
    "values": VALUES,
    "decimal": {"point": "A decimal point: 1,234.5", "comma": "A decimal comma: 1.234,5"},
    "select_rows": {"selection": "The age at selection", "attained": "The attained age"},
    "ultimate": {"last": "The last column is the ultimate one"},
    "intervals": {"whole": "Each rate covers all the years up to the next age"},
    "delimiter": {name: name.capitalize() for name in DELIMITERS},
}
HELP = {
    "values": "What a column holds where its heading leaves that in doubt.",
    "decimal": "Whether a half is written 0.5 or 0,5.",
    "select_rows": "What the age of each row of a select table is.",
    "ultimate": "Which column of a select table is ultimate.",
    "intervals": "What a rate covers where ages are several years apart.",
    "radix": "Lives at the first age, for a table of deaths alone.",
    "delimiter": "What separates the cells.",
    "encoding": "The text encoding, such as cp1250.",
    "sheet": "Read only this sheet of a workbook.",
    "rows": "Read only these rows, such as 5-105.",
    "columns": "The columns by hand, such as A=age,C=1000q,D=l.",
}


@dataclass(frozen=True)
class Options:
    """Every field is text, as a form or a flag gives it. Empty means "work it out"."""

    values: str = ""
    decimal: str = ""
    select_rows: str = ""
    ultimate: str = ""
    intervals: str = ""
    radix: str = ""
    delimiter: str = ""
    encoding: str = ""
    sheet: str = ""
    rows: str = ""
    columns: str = ""

    def __post_init__(self) -> None:
        for name, allowed in CHOICES.items():
            if getattr(self, name) not in ("", *allowed):
                raise TableFileError(f"The option {name} must be one of: {', '.join(allowed)}.")
        if self.radix and not re.fullmatch(r"[1-9][0-9]{0,11}", self.radix):
            raise TableFileError("The radix must be a whole number, such as 100000.")
        self.row_range()
        self.column_roles()

    @classmethod
    def from_mapping(cls, given: Mapping[str, object]) -> "Options":
        """Options from form data or parsed flags. Other keys are ignored."""
        return cls(**{f.name: str(given.get(f.name) or "").strip() for f in fields(cls)})

    def row_range(self) -> range | None:
        """The rows to read, counted from 0."""
        if not self.rows:
            return None
        match = re.fullmatch(r"([1-9][0-9]{0,6}) *[-–:] *([1-9][0-9]{0,6})", self.rows)
        if not match or int(match[1]) > int(match[2]):
            raise TableFileError("Give the rows as first-last, such as 5-105.")
        return range(int(match[1]) - 1, int(match[2]))

    def column_roles(self) -> dict[int, str]:
        """Each stated column, counted from 0, with `age` or a key of VALUES."""
        roles: dict[int, str] = {}
        for item in filter(str.strip, self.columns.split(",")):
            match = re.fullmatch(r"([A-Za-z]{1,3}) *= *(\w+)", item.strip())
            if not match or match[2] not in ("age", *VALUES):
                raise TableFileError(
                    f"{quoted(item)} should be a column's letter and what it holds, such as B=q. "
                    f"A column may hold: age, {', '.join(VALUES)}."
                )
            letters = enumerate(reversed(match[1].upper()))
            index = sum((ord(letter) - 64) * 26**place for place, letter in letters) - 1
            if index in roles:
                raise TableFileError(f"Column {match[1].upper()} is stated twice.")
            roles[index] = match[2]
        if roles and (list(roles.values()).count("age") != 1 or len(roles) < 2):
            raise TableFileError("State one column of ages and at least one other: A=age,B=q.")
        return roles
