from django import forms

from lifequiz.practice.finding import Status
from problems.models import LEVELS
from problems.spec import catalogue

ANY = ("", "Any")


def _topics() -> list[tuple[str, str]]:
    return [ANY, *((topic.slug, topic.title) for topic in catalogue.topics().values())]


class SearchForm(forms.Form):
    words = forms.CharField(max_length=200, required=False, widget=forms.SearchInput)
    topic = forms.ChoiceField(choices=_topics, required=False)
    level = forms.TypedChoiceField(
        choices=[ANY, *((level, f"{level}: {name}") for level, name in LEVELS.items())],
        coerce=int,
        empty_value=None,
        required=False,
    )
    status = forms.ChoiceField(choices=[ANY, *Status.choices], required=False)
