import re
from html import unescape

import pytest

from lifequiz.authoring import preview
from lifequiz.authoring.drafts import MAX_DRAFT, start_draft
from lifequiz.authoring.models import Draft
from lifequiz.practice.models import Answer, Variant
from problems.spec.checker import render_strictly
from problems.spec.errors import ProblemError
from problems.spec.problem import load_problem
from problems.spec.variants import draw
from problems.timing import time_limit
from tests.authors import PLAIN
from tests.samples import EVERY_KIND, HEAD

HTMX = {"HX-Request": "true"}


@pytest.fixture
def draft(author, instructor):
    return start_draft(instructor, PLAIN)


def save(client, draft, version=1, writer="one", **data):
    data |= {"version": version, "writer": writer}
    response = client.post(draft.get_absolute_url(), data, headers=None if "do" in data else HTMX)
    draft.refresh_from_db()
    return response


def test_only_its_author_reaches_a_draft(draft, client, client_for, colleague, student):
    for page in ("", "preview/", "check/", "export/", "delete/"):
        url = draft.get_absolute_url() + page
        assert client_for(colleague).get(url).status_code == 404
        assert client_for(student).get(url).status_code == 403
        assert client.get(url).status_code == 302


def test_a_broken_draft_is_saved_and_opens_as_yaml_at_its_line(author, draft):
    broken = PLAIN.replace("A sample", "Renamed").replace("  x: int", "\tx: int")
    assert 'data-line="6"' in save(author, draft, source=broken).text
    assert (draft.source, draft.title) == (broken, "Renamed")
    assert "The form cannot show this problem" in author.get(draft.get_absolute_url()).text


def test_an_error_in_the_form_names_its_box_and_suggests_a_spelling(author, draft):
    page = save(author, draft, base=PLAIN, **{"f-parts-0-answer": "sqrtt(x)"}).text
    assert 'data-place="f-parts-0-answer">Part (a), Answer</a>' in page
    assert "Did you mean sqrt?" in page


@pytest.mark.parametrize(
    ("box", "text", "words"),
    [
        ("f-parts-0-ask", "", "Fill this in."),
        ("f-parts-0-count", "", "A number needs either decimal places, or Precision"),
        ("f-given-1-value", "3", "A name is a letter"),
    ],
)
def test_errors_in_the_form_use_the_forms_words(author, draft, box, text, words):
    assert save(author, draft, base=PLAIN, **{box: text}).context["words"].startswith(words)


def test_laying_out_text_stops_at_the_deadline_too():
    variant = draw(load_problem(PLAIN), 0)
    with time_limit(-1), pytest.raises(ProblemError, match="too long to lay out"):
        render_strictly(variant)


def test_a_second_tab_is_stopped_and_can_keep_its_text(author, draft):
    save(author, draft, source=PLAIN + "# first\n")
    second = {"writer": "two", "source": PLAIN + "# second\n"}
    assert save(author, draft, **second).status_code == 422
    assert "# second" in save(author, draft, do="check", **second).text
    save(author, draft, do="fork", **second)
    assert [d.source[-7:] for d in Draft.objects.order_by("pk")] == [" first\n", "second\n"]
    save(author, draft, do="overwrite", **second)
    assert draft.source == second["source"]


def test_a_tab_that_missed_a_reply_goes_on_saving_until_it_is_left(author, draft):
    save(author, draft, source="a: 1")
    save(author, draft, source="a: 2", do="save")
    assert save(author, draft, source="a: late").status_code == 422
    assert draft.source == "a: 2"


def test_a_draft_that_is_too_long_is_refused_with_the_limit(author, draft):
    assert "120,000 characters" in save(author, draft, source="a" * (MAX_DRAFT + 1)).text
    assert draft.source == PLAIN


def test_answers_tried_in_the_preview_are_judged_and_carried_but_not_stored(author, instructor):
    url = f"{start_draft(instructor, EVERY_KIND).get_absolute_url()}preview/?seed=-1"
    page = author.post(url, {"part": 1, "answer": "0.2"}, headers=HTMX).text
    assert "Not right." in page
    url = unescape(re.search(r'id="part-2-work".*? hx-post="(.*?)"', page)[1])
    assert "carried forward" in author.post(url, {"part": 2, "answer": "200"}).text
    assert not Variant.objects.exists()
    assert not Answer.objects.exists()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("x + 100", "99^3999999", "too large"),
        ("x + 100", "(" * 500 + "x" + ")" * 500, "30"),
        ("x + 100", "__import__('os')", "Line 9"),
        ("x + 100", "&a x", "aliases"),
        ("parts:", "require: x > 99\nparts:", "No suitable figures"),
        ("Add 100", r"$\def\a{\a}\a$", r"\def"),
    ],
)
def test_harmful_text_gets_a_clear_refusal(author, draft, old, new, words):
    page = save(author, draft, source=PLAIN.replace(old, new)).text
    assert words in re.search(r'id="fault".*?</p>', page, re.DOTALL)[0]


def test_the_preview_lists_drawn_values_of_every_sort(author, draft):
    givens = """given:\n  v: '[["a", none], inf, true, SULT, 0.1 + 0.2]'"""
    values = save(author, draft, source=PLAIN.replace("given:", givens)).context["preview"].values
    assert values[0] == ("v", '[["a", none], inf, true, a life table, 0.3]')


def test_html_stays_text_in_the_form_and_the_preview(author, instructor):
    tag = "</textarea><script>alert(1)</script>"
    draft = start_draft(instructor, PLAIN.replace("A sample", tag).replace("Add 100", tag))
    for url in (draft.get_absolute_url(), f"{draft.get_absolute_url()}?view=yaml", "/authoring/"):
        assert "<script>alert" not in author.get(url).text


def test_drawing_stops_at_its_deadline(author, draft, monkeypatch):
    monkeypatch.setattr(preview, "SECONDS", -1)
    page = save(author, draft, source=PLAIN.replace(HEAD, HEAD + "# not drawn before\n")).text
    assert "takes too long" in page
