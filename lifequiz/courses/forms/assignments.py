"""Forms that set an assignment, and that adjust it for one student."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from lifequiz.courses.assignments import MAX_ITEMS
from lifequiz.courses.forms.times import LocalTimeField, use_zone
from lifequiz.courses.models import Assignment, Item, Submission
from lifequiz.courses.models.assignments import MAX_POINTS
from lifequiz.courses.terms import Terms
from problems.models import LEVELS, Problem, Topic

_ONLY_FOR = {"tries": "homework", "hints": "homework", "minutes": "quiz", "five_choices": "quiz"}


class AssignmentForm(forms.ModelForm):  # type: ignore[type-arg]
    """Its instance has a course and a kind, which never change."""

    opens = LocalTimeField()
    due = LocalTimeField()
    solutions_at = LocalTimeField(
        label="The time that you set",
        required=False,
        help_text="A student whose extension runs later waits until it ends.",
    )

    class Meta:
        model = Assignment
        fields = [
            *("title", "instructions", "opens", "due", "tries", "hints", "minutes"),
            *("five_choices", "late_days", "late_penalty", "solutions", "solutions_at"),
        ]
        widgets = {"instructions": forms.Textarea({"rows": 3}), "solutions": forms.RadioSelect}
        labels = {
            "tries": "Tries for each part",
            "hints": "Offer hints and guided steps",
            "minutes": "Minutes allowed",
            "five_choices": "Pose each number as five choices, as in the exam",
            "late_days": "Days of late work accepted",
            "late_penalty": "Per cent lost for each day begun",
            "solutions": "Solutions appear",
        }
        help_texts = {
            "tries": "Leave it empty for no limit.",
            "hints": "They cost no points, and guided steps show most of the working.",
            "minutes": "Each student’s clock starts when they do, and stops when the quiz closes.",
        }

    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data, instance=assignment)
        use_zone(self, assignment.course.zone)
        for name, kind in _ONLY_FOR.items():
            if kind != assignment.kind:
                del self.fields[name]
        if assignment.is_quiz:
            self.fields["solutions"].label = "Marks and solutions appear"

    def clean(self) -> None:
        data = self.cleaned_data
        if self.errors:
            return
        if data["due"] <= data["opens"]:
            self.add_error("due", "It must be due after it opens.")
            return
        if data["solutions"] != Assignment.Solutions.AT_TIME:
            data["solutions_at"] = None
            return
        planned = Assignment(course=self.instance.course, due=data["due"])
        planned.late_days = data["late_days"]
        if data["solutions_at"] is None:
            self.add_error("solutions_at", "Say when the solutions appear.")
        elif data["solutions_at"] < Terms(planned).closes:
            self.add_error("solutions_at", "This is before the last time for work, late or not.")


def _points() -> forms.FloatField:
    return forms.FloatField(
        label="Points for each",
        min_value=0,
        max_value=MAX_POINTS,
        required=False,
        help_text="If empty, one for each part.",
    )


class PickForm(forms.Form):
    points = _points()

    def __init__(self, data: Any, problems: QuerySet[Problem]) -> None:
        super().__init__(data, prefix="pick")
        self.problems = problems
        # Django's field for several rows hands any number to the database, however large.
        self.fields["problems"] = forms.MultipleChoiceField(
            choices=lambda: problems.values_list("pk", "title"),
            error_messages={
                "required": "Tick at least one problem.",
                "invalid_choice": "One of those problems is no longer on offer.",
            },
        )

    def clean_problems(self) -> list[Problem]:
        return list(self.problems.filter(pk__in=self.cleaned_data["problems"]))


class TopicForm(forms.Form):
    count = forms.IntegerField(label="How many", min_value=1, max_value=MAX_ITEMS, initial=3)
    levels = forms.TypedMultipleChoiceField(
        choices=list(LEVELS.items()),
        coerce=int,
        initial=list(LEVELS),
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Tick at least one level."},
    )
    points = _points()

    def __init__(self, data: Any, problems: QuerySet[Problem]) -> None:
        super().__init__(data)
        topics = Topic.objects.filter(pk__in=problems.values("topic"))
        self.fields["topic"] = forms.ModelChoiceField(topics, empty_label=None)


class PointsForm(forms.Form):
    def __init__(self, data: Any, items: list[Item]) -> None:
        super().__init__(data)
        self.items = items
        for item in items:
            self.fields[f"points-{item.pk}"] = forms.FloatField(
                min_value=0,
                max_value=MAX_POINTS,
                initial=f"{item.points:g}",
                widget=forms.NumberInput({"aria-label": f"Points for problem {item.position}"}),
            )

    def rows(self) -> list[tuple[Item, forms.BoundField]]:
        return [(item, self[f"points-{item.pk}"]) for item in self.items]

    def changed_items(self) -> list[Item]:
        for item, field in self.rows():
            item.points = self.cleaned_data[field.name]
        return self.items


class ExtensionForm(forms.Form):
    due = LocalTimeField(label="Due for this student", required=False)
    extra_minutes = forms.IntegerField(min_value=0, max_value=600, required=False)

    def __init__(self, data: Any, submission: Submission) -> None:
        minutes = submission.extra_minutes or None
        super().__init__(data, initial={"due": submission.due, "extra_minutes": minutes})
        use_zone(self, submission.assignment.course.zone)
        if not submission.assignment.is_quiz:
            del self.fields["extra_minutes"]


class OverrideForm(forms.Form):
    points = forms.FloatField(
        min_value=0,
        max_value=MAX_POINTS * MAX_ITEMS,
        required=False,
        help_text="If empty, the earned mark counts.",
    )
    excused = forms.BooleanField(label="Excused: leave it out of their total", required=False)
    reason = forms.CharField(max_length=300, help_text="The student sees this.")
