"""A page with every building block on it, for the tests of the blocks themselves."""

from datetime import date, timedelta

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.template import engines
from django.urls import path

from lifequiz import urls
from lifequiz.accounts.access import account_required
from lifequiz.charts import Axis, Chart, Reference, Series
from lifequiz.navigation import Link

ENTRIES = ["Practise", "Mock exams", "Progress", "Lab", "Courses", "Authoring", "Reference"]
PAGE = """{% extends "base.html" %}{% block content %}
<p class="eyebrow">Fractional ages · Level 2</p>
<h1>Survival past a fractional age</h1>
<p class="lede">Deaths are spread uniformly over each year of age in this table.</p>
<nav class="tabs" aria-label="Section"><a href="/" aria-current="page">Problem</a>
<a href="/">Notes</a></nav>
<div class="scroll" tabindex="0" role="group" aria-label="Lives"><table class="data compact">
<thead><tr><th>Age</th><th class="number">Lives</th></tr></thead>
<tbody><tr><td>55</td><td class="number">85,916</td></tr>
<tr><td>56</td><td class="number highlight">84,111</td></tr></tbody></table></div>
<form hx-post="/gallery/reply/" hx-target="#reply" class="field-row">{% csrf_token %}
<div class="field"><label for="status">Status</label><input id="status" name="status"></div>
<button class="primary">Check</button><button type="button" data-copy="0.9808">Copy</button>
<button type="button" class="quiet" hx-get="/gallery/private/" hx-target="#reply">Hint</button>
</form><div id="reply"></div>
{% for tone in tones %}<p class="notice {{ tone }}"><strong>{{ tone|capfirst }}.</strong>
Read as 0.9808, with <a href="/">a link</a>.</p>{% endfor %}
<ul class="rows"><li><a href="/">Select tables</a><span>{% for tone in tones %}
<span class="badge {{ tone }}">{{ tone }}</span>{% endfor %}</span></li>
<li>Laws <progress value="0.6" aria-label="Mastery"></progress></li></ul>
<dl class="stats"><div><dt>Answered</dt><dd>128</dd></div><div><dt>Right</dt><dd>71%</dd></div></dl>
<div class="card"><h2>A form</h2><form>{{ form }}</form></div>
<div class="empty"><p>No exams yet.</p><button class="danger small">Delete</button></div>
{% include "pagination.html" %}{% for chart in charts %}{{ chart }}{% endfor %}
{% endblock %}"""


class SampleForm(forms.Form):
    length = forms.IntegerField(help_text="Six minutes a question.", max_value=40)
    note = forms.CharField(required=False)
    style = forms.ChoiceField(choices={"a": "Five choices", "b": "Typed"}, widget=forms.RadioSelect)
    timed = forms.BooleanField(required=False, help_text="The server keeps the time.")


def charts():
    days = [date(2025, 3, 1) + timedelta(3 * n) for n in range(12)]
    laws = [
        Series(f"c = {c}", [(x, 0.0002 + 3e-6 * c**x) for x in range(20, 111)])
        for c in (1.1, 1.112, 1.124)
    ]
    scores = [
        Series("Practice", [(day, 0.3 + n / 20) for n, day in enumerate(days)], "line+points"),
        Series("Exams", [(days[4], 0.4), (days[9], 0.9)], "points"),
    ]
    counts = [
        Series(name, [(k, k * n % 7) for k in range(1, 9)], "bars")
        for name, n in [("A", 2), ("B", 3)]
    ]
    percent = Axis("Score", low=0, high=1, format="{:.0%}".format)
    return [
        Chart("Force of mortality", laws, Axis("Age"), Axis("Force", "log")),
        Chart("Score", scores, Axis("Day", "date"), percent, Reference(0.7, "Target")),
        Chart("Tries", counts, Axis("Question"), Axis("Students")),
    ]


def gallery(request):
    messages.success(request, "Saved.")
    context = {
        "navigation": [Link(label, "/", label == "Practise") for label in ENTRIES],
        "tones": ["right", "wrong", "warning", "info"],
        "form": SampleForm({"length": "99"}),
        "page": Paginator(range(9), 3).page(2),
        "charts": charts(),
    }
    return HttpResponse(engines["django"].from_string(PAGE).render(context, request))


def reply(request):
    fragment = '<p data-announce>Not yet.</p><input aria-label="Next" data-focus>'
    return HttpResponse(fragment, status=int(request.POST["status"]))


handler500 = urls.handler500
urlpatterns = [
    path("gallery/", gallery),
    path("gallery/reply/", reply),
    path("gallery/private/", account_required(reply)),
    *urls.urlpatterns,
]
