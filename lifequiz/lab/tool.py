"""A tool of the lab, and one use of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from django.urls import reverse

from lifequiz.lab import picker
from lifequiz.lab.fields import LabForm
from lifequiz.lab.picker import Picker
from lifequiz.lab.report import InputError, Report
from lifequiz.lab.stored import Offered


@dataclass(frozen=True)
class Slot:
    """A model that a tool asks for."""

    prefix: str = "model"
    label: str = "Model"
    example: str = "table:SULT"


@dataclass(frozen=True)
class Tool:
    """`run` takes the form's cleaned values, then a `Picked` for each slot."""

    slug: str
    tab: str
    lede: str
    button: str
    form: type[LabForm]
    run: Callable[..., Report]
    example: Callable[[], Mapping[str, str]] = dict
    slots: tuple[Slot, ...] = (Slot(),)

    @property
    def url(self) -> str:
        return reverse(f"lab:{self.slug}")


@dataclass(frozen=True)
class Outcome:
    """The forms as filled in, and a report unless one of them shows a fault."""

    form: LabForm
    pickers: list[Picker]
    report: Report | None


def use(tool: Tool, given: Mapping[str, str], stored: list[Offered]) -> Outcome:
    """Run a tool. Any field that is not given takes its value from the example."""
    data = dict(tool.example())
    for slot in tool.slots:
        data |= picker.example(slot.prefix, slot.example)
    data |= given
    form = tool.form(data)
    form.offer(stored)
    pickers = [Picker(data, slot.prefix, slot.label, stored) for slot in tool.slots]
    forms = [*pickers, form]
    report = None
    if not any(each.errors for each in forms):
        try:
            report = _report(tool, form, pickers)
        except InputError as error:
            owners = {each.add_prefix(name): (each, name) for each in forms for name in each.fields}
            owner, name = owners[error.field]
            for message in error.messages:
                owner.add_error(name, message)
    faulty = (each.fields[name] for each in forms for name in each.errors)
    if first := next(faulty, None):
        first.widget.attrs["data-focus"] = True
    return Outcome(form, pickers, report)


def _report(tool: Tool, form: LabForm, pickers: list[Picker]) -> Report:
    # Extreme figures may overflow. The result is then refused, or printed as a dash.
    with np.errstate(all="ignore"):
        models = [each.pick() for each in pickers]
        report = tool.run(form.cleaned_data, *models)
    return replace(report, simulated=report.simulated or any(m.simulated for m in models))
