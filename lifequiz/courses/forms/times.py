"""A date and time as the course's clocks show it."""

from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

from django import forms

YEARS = range(2000, 2101)


class LocalTimeField(forms.DateTimeField):
    """Refuses the hour that a daylight-saving change skips, and the one that it repeats."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
    zone = ZoneInfo("UTC")

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, datetime):
            return value.astimezone(self.zone).replace(tzinfo=None)
        return value

    def to_python(self, value: Any) -> datetime | None:
        if not (text := str(value or "").strip()):
            return None
        try:
            typed = datetime.fromisoformat(text)
        except ValueError:
            typed = None
        if typed is None or typed.tzinfo or ":" not in text:
            raise forms.ValidationError("Give a date and a time, such as 2027-03-12 17:00.")
        if typed.year not in YEARS:
            raise forms.ValidationError(f"Give a year from {YEARS[0]} to {YEARS[-1]}.")
        first, second = (typed.replace(tzinfo=self.zone, fold=n).astimezone(UTC) for n in (0, 1))
        if first != second:
            what = "happens twice" if first < second else "does not exist"
            way = "back" if first < second else "forward"
            raise forms.ValidationError(
                f"{typed:%H:%M} {what} on that day in {self.zone.key.replace('_', ' ')}, "
                f"because the clocks go {way}. Choose another time."
            )
        return first


def use_zone(form: forms.BaseForm, zone: ZoneInfo) -> None:
    for field in form.fields.values():
        if isinstance(field, LocalTimeField):
            field.zone = zone
