"""Forms about a course and its people."""

from typing import Any

from django import forms

from lifequiz.accounts import time_zones
from lifequiz.courses.models import Course, Enrolment
from lifequiz.courses.roster_files import Roster, read_roster
from problems.tablefiles import MAX_BYTES, TableFileError


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.ChoiceField(
        choices=time_zones.choices, help_text="Deadlines are typed and shown in this zone."
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone", "life_tables_only", "joining_open"]
        labels = {
            "life_tables_only": "Keep to life tables",
            "joining_open": "Anyone with the join code may enrol",
        }
        help_texts = {
            "life_tables_only": "Pricing problems are left out when you choose problems.",
            "joining_open": "Personal codes from a roster work either way.",
        }


class JoinForm(forms.Form):
    code = forms.CharField(
        max_length=40,
        help_text="The class’s join code, or your personal code.",
        widget=forms.TextInput({"class": "code", "autocomplete": "off", "spellcheck": "false"}),
    )


class InstructorForm(forms.Form):
    username = forms.CharField(label="Another instructor’s username", max_length=40)


class RosterForm(forms.Form):
    file = forms.FileField(
        label="A CSV or xlsx file",
        required=False,
        help_text="With columns for the name, student ID or email address. Up to 10 MB.",
    )
    text = forms.CharField(
        label="Or paste the list",
        required=False,
        max_length=1_000_000,
        widget=forms.Textarea({"rows": 6, "class": "code"}),
    )
    roster: Roster

    def clean(self) -> None:
        if self.errors:
            return
        file, text = self.cleaned_data["file"], self.cleaned_data["text"]
        if not (file or text):
            raise forms.ValidationError("Choose a file or paste a list.")
        try:
            self.roster = read_roster(file.read(MAX_BYTES + 1) if file else text)
        except TableFileError as error:
            self.add_error("file" if file else "text", str(error))


class StudentForm(forms.ModelForm):  # type: ignore[type-arg]
    extra_time = forms.IntegerField(
        label="Extra time in every quiz, in per cent",
        min_value=0,
        max_value=300,
        help_text="50 gives time and a half. It runs on past a quiz’s due time.",
    )

    class Meta:
        model = Enrolment
        fields = ["name", "student_id", "email", "extra_time"]

    def clean_email(self) -> str:
        return str(self.cleaned_data["email"]).lower()

    def clean_student_id(self) -> str:
        id: str = self.cleaned_data["student_id"]
        others = self.instance.course.enrolments.exclude(pk=self.instance.pk)
        if id and (other := others.filter(student_id=id).first()):
            raise forms.ValidationError(f"{other} has that ID.")
        return id


class PlaceField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, place: Enrolment) -> str:
        return ", ".join(filter(None, (place.name, place.student_id, place.email)))


class MatchForm(forms.Form):
    def __init__(self, data: Any, course: Course) -> None:
        super().__init__(data)
        self.places = course.enrolments.filter(status=Enrolment.Status.INVITED).order_by("name")
        self.fields["place"] = PlaceField(
            self.places, label="Their place on the roster", empty_label="Choose one"
        )
