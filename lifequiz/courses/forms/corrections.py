"""The forms for reporting a problem, regrading it, and printing an assignment."""

from typing import Any

from django import forms
from django.http import QueryDict

from lifequiz.accounts.models import User
from lifequiz.courses import printing, regrading
from lifequiz.courses.models import Item
from lifequiz.courses.models.corrections import MAX_REASON, MAX_REPORT
from problems.models import Revision


class _Lines(forms.CharField):
    """A browser counts a line end as one character, and sends two."""

    def to_python(self, value: Any) -> str | None:
        return super().to_python(value.replace("\r\n", "\n") if value else value)


class ReportForm(forms.Form):
    text = _Lines(
        label="What looks wrong?",
        max_length=MAX_REPORT,
        widget=forms.Textarea({"rows": 6}),
        help_text=f"Say which part, and how you worked it. At most {MAX_REPORT:,} characters.",
    )


class RemedyForm(forms.Form):
    remedy = forms.ChoiceField(label="What to do")
    accepted = forms.ChoiceField(
        label="An answer that was accepted and is now wrong",
        widget=forms.RadioSelect,
        choices=[("keep", "Keeps its credit"), ("lose", "Loses its credit")],
        help_text="This matters only when answers are judged again.",
    )

    def __init__(self, data: QueryDict | None, item: Item, instructor: User) -> None:
        self.item, self.instructor = item, instructor
        self.revisions = {str(r.pk): r for r in regrading.revisions_for(item, instructor)}
        related: list[tuple[str, str]] = []
        others: list[tuple[str, str]] = []
        for id, revision in self.revisions.items():
            group = related if regrading.is_related(revision, item) else others
            group.append((id, self._label(revision)))
        credits = [("full", "Give everyone full credit"), ("dropped", "Drop the problem")]
        if item.credit != Item.Credit.EARNED:
            credits.append(("earned", "Mark it as answered again"))
        groups = [
            ("Judge the answers again by", related),
            ("Or leave the verdicts", credits),
            ("Your other problems", others),
        ]
        # In homework a student is told "right", and so has no reason to try again.
        accepted = "lose" if item.assignment.is_quiz else "keep"
        super().__init__(data, initial={"accepted": accepted})
        self.fields["remedy"].choices = [group for group in groups if group[1]]  # type: ignore[attr-defined]

    def _label(self, revision: Revision) -> str:
        if revision.problem_id != self.item.revision.problem_id:
            whose = "Yours" if revision.problem.owner_id == self.instructor.pk else "The original"
            return f"{whose}, revision {revision.number}: {revision.problem.title}"
        return f"Revision {revision.number}" + " (now in use)" * (revision == self.item.revision)

    def chosen(self) -> regrading.Remedy:
        choice, keep = self.cleaned_data["remedy"], self.cleaned_data["accepted"] == "keep"
        if choice in self.revisions:
            return regrading.Remedy(self.revisions[choice], keep=keep)
        return regrading.Remedy(credit=choice)


class ApplyForm(forms.Form):
    reason = forms.CharField(
        max_length=MAX_REASON, help_text="Students read this, so do not give an answer away."
    )


class PrintForm(forms.Form):
    versions = forms.IntegerField(
        min_value=1,
        max_value=printing.MAX_VERSIONS,
        initial=2,
        help_text=f"From 1 to {printing.MAX_VERSIONS}.",
    )
    set = forms.IntegerField(
        min_value=1,
        max_value=printing.MAX_SET,
        initial=1,
        help_text="Another set has other figures.",
    )
    show = forms.MultipleChoiceField(
        label="Print",
        widget=forms.CheckboxSelectMultiple,
        choices=[
            ("papers", "Question papers"),
            ("tables", "Standard tables, if needed"),
            ("keys", "Answer keys"),
            ("solutions", "Worked solutions"),
        ],
        initial=["papers", "tables", "keys", "solutions"],
        error_messages={"required": "Choose something to print."},
    )
