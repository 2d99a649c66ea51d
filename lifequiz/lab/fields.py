"""Form fields that read numbers as people type them, and never cut a paste short."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from django import forms
from numpy.typing import NDArray

from lifequiz.lab.report import InputError
from lifequiz.lab.stored import Offered
from problems.engine.experience import Vector
from problems.tablefiles.limits import MAX_AGE, TableFileError
from problems.tablefiles.numbers import decimal_marks, read_number

MAX_CHARACTERS = 200_000


class NumberField(forms.Field):
    """Takes 0.015, 0,015, 1.5% and 1.5e-2 alike."""

    def __init__(self, label: str, **options: Any) -> None:
        attrs = {"size": 8, "autocomplete": "off", "spellcheck": "false"}
        super().__init__(label=label, widget=forms.TextInput(attrs), **options)

    def to_python(self, value: Any) -> float | None:
        text = str(value or "").strip()
        if not text:
            return None
        marks = decimal_marks([text])
        if len(marks) > 1 and "," in text:
            raise forms.ValidationError(
                f"Write {text.replace(',', '')} or {text.replace(',', '.')}: "
                "the comma could mean either."
            )
        try:
            return read_number(text, marks[0])
        except TableFileError as error:
            raise forms.ValidationError(str(error)) from None


def whole_field(label: str, low: int, high: int, **options: Any) -> forms.IntegerField:
    wanted = f"Give a whole number from {low} to {high}."
    messages = dict.fromkeys(("required", "invalid", "min_value", "max_value"), wanted)
    return forms.IntegerField(
        label=label, min_value=low, max_value=high, error_messages=messages, **options
    )


def age_field(label: str) -> forms.IntegerField:
    return whole_field(label, 0, MAX_AGE, required=False)


class PasteField(forms.CharField):
    """It has no maxlength, with which a browser would silently drop the end of a long paste."""

    def __init__(
        self, label: str, help_text: str, limit: int = MAX_CHARACTERS, rows: int = 8
    ) -> None:
        self.limit = limit
        attrs = {"class": "code", "rows": rows, "wrap": "off", "spellcheck": "false"}
        super().__init__(
            label=label,
            help_text=help_text,
            strip=False,  # so that line numbers count from the top of the box
            widget=forms.Textarea(attrs | {"autocapitalize": "none"}),
        )

    def to_python(self, value: Any) -> str:
        text = str(value or "").replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip()
        if len(text) > self.limit:
            raise forms.ValidationError(
                f"This has {len(text):,} characters, and the limit is {self.limit:,}."
            )
        return text


class LabForm(forms.Form):
    """A form in which some fields matter only for certain choices."""

    use_required_attribute = False

    def offer(self, stored: list[Offered]) -> None:
        """Add any of these that the form can use to its choices."""

    def unused(self) -> set[str]:
        """Fields that the present choices hide. A fault in one is no reason to refuse the rest."""
        return set()

    def clean(self) -> dict[str, Any]:
        for name in self.unused():
            self.errors.pop(name, None)
        return self.cleaned_data


class AgeRangeForm(LabForm):
    """For tools that can leave out the youngest and oldest of the pasted ages."""

    youngest = age_field("From age")
    oldest = age_field("To age")

    @staticmethod
    def chosen(values: Mapping[str, Any], ages: Vector) -> NDArray[np.bool_]:
        oldest = MAX_AGE if values["oldest"] is None else values["oldest"]
        keep: NDArray[np.bool_] = (ages >= (values["youngest"] or 0)) & (ages <= oldest)
        if not keep.any():
            raise InputError(
                "oldest" if oldest < ages[0] else "youngest",
                f"No age is left. The data run from {ages[0]:g} to {ages[-1]:g}.",
            )
        return keep
