"""What reading a file gives: tables, refusals and questions. All of it goes to JSON and back."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

Kind = Literal["life", "select", "abridged", "scale"]
ByAge = Mapping[int, float]
RowsByAge = Mapping[int, tuple[float, ...]]


@dataclass(frozen=True)
class Source:
    """Where a table lies. Rows count from 1, and are lines in XML."""

    sheet: str = ""
    first_row: int = 0
    last_row: int = 0
    columns: tuple[tuple[str, str], ...] = ()  # (letter, what it holds)

    def __str__(self) -> str:
        parts = [f"sheet {self.sheet}"] if self.sheet else []
        parts.append(f"rows {self.first_row} to {self.last_row}")
        if len(self.columns) <= 5:
            parts += [f"{role} in column {letter}" for letter, role in self.columns]
        return ", ".join(parts)


@dataclass(frozen=True)
class FoundTable:
    """A checked table. `q` is the ultimate column of a select table, and a scale's rates."""

    label: str
    kind: Kind
    q: ByAge
    l: ByAge = field(default_factory=dict)  # only where the file gives it
    select_q: RowsByAge = field(default_factory=dict)  # by age at selection
    select_l: RowsByAge = field(default_factory=dict)
    years: tuple[int, ...] = ()  # a scale by age and year; `q` is then its last year
    by_year: RowsByAge = field(default_factory=dict)
    end_age: int | None = None  # where the last rate stops; None for an open group
    title: str = ""
    source: Source = Source()
    notes: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {"label": self.label, "kind": self.kind}
        for name in ("q", "l", "select_q", "select_l", "by_year"):
            if values := getattr(self, name):
                data[name] = {
                    str(age): list(value) if isinstance(value, tuple) else value
                    for age, value in values.items()
                }
        if self.years:
            data["years"] = list(self.years)
        source = asdict(self.source) | {"columns": [list(pair) for pair in self.source.columns]}
        notes = list(self.notes)
        return data | {
            "end_age": self.end_age,
            "title": self.title,
            "source": source,
            "notes": notes,
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "FoundTable":
        """The table that `to_json` wrote. It is not checked again."""

        def by_age(name: str) -> dict[int, Any]:
            # A database may hand keys back in any order.
            pairs = sorted((int(age), value) for age, value in data.get(name, {}).items())
            return {age: tuple(v) if isinstance(v, list) else v for age, v in pairs}

        source = data["source"]
        return cls(
            label=data["label"],
            kind=data["kind"],
            q=by_age("q"),
            l=by_age("l"),
            select_q=by_age("select_q"),
            select_l=by_age("select_l"),
            years=tuple(data.get("years", ())),
            by_year=by_age("by_year"),
            end_age=data["end_age"],
            title=data["title"],
            source=Source(**source | {"columns": tuple(map(tuple, source["columns"]))}),
            notes=tuple(data["notes"]),
        )


@dataclass(frozen=True)
class Refusal:
    """A table that cannot be right as it stands."""

    label: str
    reason: str
    sheet: str = ""
    row: int | None = None

    def __str__(self) -> str:
        place = [f"sheet {self.sheet}" if self.sheet else "", f"row {self.row}" if self.row else ""]
        where = ", ".join(filter(None, [self.label, *place]))
        return f"{where}: {self.reason}" if where else self.reason


@dataclass(frozen=True)
class Question:
    """A doubt that holds tables back. Read again with `option` set to one of the choices."""

    option: str
    text: str
    choices: tuple[tuple[str, str], ...]  # (value, wording); none means that a value is typed
    labels: tuple[str, ...] = ()  # the tables that wait for the answer


@dataclass(frozen=True)
class Reading:
    tables: tuple[FoundTable, ...] = ()
    refusals: tuple[Refusal, ...] = ()
    questions: tuple[Question, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "tables": [table.to_json() for table in self.tables],
            "refusals": [asdict(refusal) for refusal in self.refusals],
            "questions": [asdict(question) for question in self.questions],
        }
