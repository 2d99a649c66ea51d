"""A stored table's figures as JSON, their fingerprint, and their value in a formula."""

import hashlib
import json
import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from problems.formulas.library.improvement import ImprovementScale
from problems.formulas.values import Value
from problems.spec.stored import FINGERPRINT_LENGTH
from problems.tablefiles import FoundTable, TableFileError, to_model
from problems.tablefiles.limits import MAX_AGE
from problems.tablefiles.results import Kind

MAX_YEARS = 400

Age = Annotated[int, Field(ge=0, le=MAX_AGE + 1)]
Row = Annotated[tuple[float, ...], Field(min_length=1, max_length=MAX_YEARS)]


class Figures(BaseModel):
    """All that decides a table's values, and nothing else. An archive may hold anything."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    kind: Kind
    q: Annotated[dict[Age, float], Field(min_length=1)]
    l: dict[Age, float] = {}
    select_q: dict[Age, Row] = {}
    select_l: dict[Age, Row] = {}
    years: Annotated[tuple[int, ...], Field(max_length=MAX_YEARS)] = ()
    by_year: dict[Age, Row] = {}
    end_age: Age | None = None
    # Within the groups of an abridged table.
    assumption: Literal["", "udd", "cf"] = ""

    @classmethod
    def read(cls, data: object) -> "Figures":
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            first = error.errors()[0]
            place = ", ".join(str(step)[:20] for step in first["loc"]) or "the figures"
            raise TableFileError(f"The table is not sound at {place}: {first['msg']}.") from None

    @classmethod
    def of(cls, found: FoundTable, assumption: str = "") -> "Figures":
        data = {name: getattr(found, name) for name in cls.model_fields if name != "assumption"}
        return cls.read(data | {"assumption": assumption if found.kind == "abridged" else ""})

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)

    @property
    def fingerprint(self) -> str:
        # PostgreSQL stores -0.0 as 0.0, which must not change the fingerprint.
        text = re.sub(r"-0\.0\b", "0.0", json.dumps(self.to_json(), sort_keys=True))
        return hashlib.sha256(text.encode()).hexdigest()[:FINGERPRINT_LENGTH]

    @property
    def found(self) -> FoundTable:
        # A database may hand keys back in any order.
        data = {
            name: dict(sorted(value.items())) if isinstance(value, Mapping) else value
            for name, value in self
            if name != "assumption"
        }
        return FoundTable(label="", **data)  # type: ignore[arg-type]

    def value(self) -> Value:
        """A survival model or an improvement scale."""
        found = self.found
        self._check_shape()
        if found.kind != "scale":
            return to_model(found, self.assumption)
        rows = found.by_year.values() if found.years else ((rate,) for rate in found.q.values())
        return ImprovementScale(min(found.q), tuple(rows), found.years[0] if found.years else None)

    def _check_shape(self) -> None:
        select = self.select_l or self.select_q
        runs = [list(self.years), sorted(select), [] if self.kind == "abridged" else sorted(self.q)]
        if any(run[k] + 1 != run[k + 1] for run in runs for k in range(len(run) - 1)):
            raise TableFileError("The table skips an age or a year.")
        if self.kind == "select" and not select:
            raise TableFileError("The select table has no select rates.")
        if self.kind != "scale" and not all(0 <= q <= 1 for q in self.q.values()):
            raise TableFileError("Rates of mortality lie from 0 to 1.")
        widths = {age: len(row) for age, row in self.by_year.items()}
        if self.years and widths != dict.fromkeys(self.q, len(self.years)):
            raise TableFileError("Every age of a scale needs a rate for every year.")
