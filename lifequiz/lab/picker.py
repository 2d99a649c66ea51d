"""The part of a form that picks a model: a stored table, a law, or a pasted column."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms
from django.forms.boundfield import BoundField

from lifequiz.lab import examples
from lifequiz.lab.fields import LabForm, NumberField, PasteField, age_field, whole_field
from lifequiz.lab.laws import LAWS, SYMBOLS
from lifequiz.lab.pasted import Paste
from lifequiz.lab.report import InputError, blaming, maths, shown
from lifequiz.lab.stored import Offered
from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel
from problems.engine.select import SelectTable
from problems.engine.tables import LifeTable, table
from problems.tablefiles.limits import MAX_AGE

MAX_TABLE_CHARACTERS = 50_000


@dataclass(frozen=True)
class Picked:
    title: str
    model: SurvivalModel
    field: str  # where to report a fault in the model
    formula: str = ""
    simulated: bool = False


def example(prefix: str, source: str) -> dict[str, str]:
    values = {"source": source, "selected_at": "50", "column": "l", "pasted": examples.lives()}
    for key, law in LAWS.items():
        values |= {f"{key}_{name}": value for name, value in law.example.items()}
    return {f"{prefix}-{name}": value for name, value in values.items()}


class Picker(LabForm):
    source = forms.ChoiceField()
    selected_at = whole_field("Age at selection", 0, MAX_AGE)
    column = forms.ChoiceField(
        label="The figures are", choices=[("l", "Lives, l"), ("q", "Rates of mortality, q")]
    )
    first_age = age_field("First age, for figures without ages")
    pasted = PasteField(
        "Ages and figures",
        "A line for each age, with the age first. The example is simulated. "
        f"Ages up to {MAX_AGE}, and {MAX_TABLE_CHARACTERS:,} characters.",
        MAX_TABLE_CHARACTERS,
    )

    def __init__(
        self, data: Mapping[str, Any], prefix: str, label: str, stored: list[Offered]
    ) -> None:
        super().__init__(data, prefix=prefix)
        # The style sheet asks for an age at selection when the choice starts with "select:".
        self.stored = {
            f"{'select' if isinstance(s.table, SelectTable) else 'table'}:{s.key}": (
                s.title,
                s.table,
            )
            for s in stored
            if isinstance(s.table, LifeTable)
        }
        self.fields["source"] = forms.ChoiceField(
            label=label,
            choices=[
                ("Stored tables", [(key, title) for key, (title, _) in self.stored.items()]),
                ("Laws", [(key, law.title) for key, law in LAWS.items()]),
                ("Your own", [("pasted", "Paste l or q")]),
            ],
        )
        for key, law in LAWS.items():
            for name in law.example:
                self.fields[f"{key}_{name}"] = NumberField(SYMBOLS.get(name, name))

    def laws(self) -> list[tuple[str, str, list[BoundField]]]:
        return [
            (key, maths(law.formula), [self[f"{key}_{name}"] for name in law.example])
            for key, law in LAWS.items()
        ]

    def unused(self) -> set[str]:
        source = self.cleaned_data.get("source", "")
        used = {"source"}
        if source in LAWS:
            used |= {f"{source}_{name}" for name in LAWS[source].example}
        elif source == "pasted":
            used |= {"column", "first_age", "pasted"}
        elif source.startswith("select:"):
            used.add("selected_at")
        return self.fields.keys() - used

    def pick(self) -> Picked:
        source = self.cleaned_data["source"]
        if source in LAWS:
            return self._law(source)
        if source == "pasted":
            return self._pasted()
        (title, model), field = self.stored[source], self.add_prefix("source")
        if not isinstance(model, SelectTable):
            return Picked(title, model, field)
        age = self.cleaned_data["selected_at"]
        with blaming(self.add_prefix("selected_at")):
            return Picked(f"{title}, selected at {age}", model[age], field)

    def _law(self, key: str) -> Picked:
        law = LAWS[key]
        values = {name: self.cleaned_data[f"{key}_{name}"] for name in law.example}
        try:
            model = law.build(**values)
        except EngineError as error:
            # The engine starts such a message with the parameter's name.
            name, _, rest = str(error).partition(" ")
            field = f"{key}_{name}" if name in values else "source"
            raise InputError(self.add_prefix(field), f"{SYMBOLS.get(name, name)} {rest}") from None
        listed = ", ".join(
            f"{SYMBOLS.get(n, n)} = {shown(v, figures=10)}" for n, v in values.items()
        )
        return Picked(f"{law.title} ({listed})", model, self.add_prefix("source"), law.formula)

    def _pasted(self) -> Picked:
        field = self.add_prefix("pasted")
        text, column, first = (self.cleaned_data[n] for n in ("pasted", "column", "first_age"))
        paste = Paste(field, text, single_column=first is not None)
        if first is not None:
            values = paste.values()
        elif paste.width == 1:
            raise InputError(field, "Put an age at the start of each line, or give the first age.")
        else:
            ages, values = paste.by_age(column, consecutive=True)
            first = int(ages[0])
        if first + len(values) > MAX_AGE + 1:
            raise InputError(field, f"The table runs past age {MAX_AGE}.")
        if column == "l" and len(values) < 2:
            raise InputError(field, "Give l at two ages or more.")
        with blaming(field):
            model = table(first, l=values) if column == "l" else table(first, q=values)
        return Picked("Your table", model, field, simulated=text == examples.lives())
