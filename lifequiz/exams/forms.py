"""What the exam pages send: the choice of a paper, changes to a question, the calculator."""

import random
import re
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from statistics import NormalDist
from typing import Any

from django import forms
from django.http import QueryDict

from lifequiz.exams import papers
from lifequiz.exams.service import Changes
from problems.grading.reading import MAX_LENGTH, Unreadable, read_number
from problems.models import Topic

MAX_OWN_LENGTH = 40
# As on the exam's own calculator.
NORMAL_PLACES = 5


class PaperForm(forms.Form):
    paper = forms.ChoiceField(choices=[(name, name) for name in ("standard", "life-tables", "own")])
    topics = forms.MultipleChoiceField(required=False)
    length = forms.IntegerField(
        label="Questions",
        help_text=f"Up to {MAX_OWN_LENGTH}, at six minutes each.",
        widget=forms.NumberInput({"min": 1, "max": MAX_OWN_LENGTH}),
        required=False,
        initial=papers.LIFE_TABLES_LENGTH,
    )
    exam_level = forms.BooleanField(
        label="Take exam-level problems first",
        help_text="Levels 3 and 4. Otherwise all levels are mixed.",
        required=False,
        initial=True,
    )
    answers = forms.ChoiceField(
        choices=[("choices", "Five choices, as on the exam"), ("typed", "Typed answers")],
        widget=forms.RadioSelect,
        initial="choices",
    )

    def __init__(self, data: QueryDict | None, pool: Sequence[papers.Candidate]) -> None:
        super().__init__(data, initial={"paper": "standard"})
        self.pool, self.on_offer = pool, papers.topics_on_offer(pool)
        choices = [(topic.slug, topic.title) for topic in self.on_offer]
        self.fields["topics"] = forms.MultipleChoiceField(choices=choices, required=False)

    @property
    def sections(self) -> dict[str, list[Topic]]:
        sections: dict[str, list[Topic]] = {}
        for topic in self.on_offer:
            sections.setdefault(topic.get_section_display(), []).append(topic)
        return sections

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if data.get("paper") == "own":
            if not data.get("topics"):
                self.add_error("topics", "Choose at least one topic.")
            if "length" in data and not 1 <= (data["length"] or 0) <= MAX_OWN_LENGTH:
                self.add_error("length", f"Choose from 1 to {MAX_OWN_LENGTH} questions.")
        return data

    def chosen_paper(self) -> papers.Paper:
        data, chance = self.cleaned_data, random.Random()
        if data["paper"] == "standard":
            return papers.standard_paper(self.pool, chance)
        if data["paper"] == "life-tables":
            return papers.life_tables_paper(self.pool, chance)
        return papers.own_paper(
            self.pool, chance, data["topics"], data["length"], exam_level=data["exam_level"]
        )


def read_changes(data: QueryDict, parts: Iterable[int]) -> Changes:
    """A whole form says what each box held when it was served, so a stale tab undoes nothing."""
    answers, made = {}, {}
    for part in parts:
        boxes = data.getlist(f"answer-{part}")
        text = "\n".join(" ".join(box.splitlines()) for box in boxes)
        was = data.get(f"was-{part}")
        if boxes and (was is None or was.replace("\r", "").rstrip() != text.rstrip()):
            answers[part] = text
        if re.fullmatch("[0-9]{13}", stamp := data.get(f"made-{part}", "")):
            made[part] = datetime.fromtimestamp(int(stamp) / 1000, UTC)
    marked = data.get("marked", "0" if "was-marked" in data else None)
    is_changed = marked is not None and marked != data.get("was-marked")
    return Changes(answers, made, marked == "1" if is_changed else None)


class NormalForm(forms.Form):
    z = forms.CharField(required=False, max_length=MAX_LENGTH)
    p = forms.CharField(required=False, max_length=MAX_LENGTH)

    def _number(self, name: str) -> tuple[float, str] | None:
        if not (text := self.cleaned_data[name]):
            return None
        try:
            reading = read_number(text, near=1)
        except Unreadable as error:
            raise forms.ValidationError(str(error)) from None
        return float(reading.value), reading.printed

    def clean_z(self) -> str:
        if (z := self._number("z")) is None:
            return ""
        return f"Φ({z[1]}) = {NormalDist().cdf(z[0]):.{NORMAL_PLACES}f}".replace("-", "−")

    def clean_p(self) -> str:
        if (p := self._number("p")) is None:
            return ""
        if not 0 < p[0] < 1:
            raise forms.ValidationError("Give a probability above 0 and below 1.")
        return f"Φ(z) = {p[1]} at z = {NormalDist().inv_cdf(p[0]):z.{NORMAL_PLACES}f}".replace(
            "-", "−"
        )
