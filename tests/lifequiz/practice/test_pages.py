import pytest

from lifequiz.accounts.models import User
from lifequiz.practice.models import Answer, Variant
from problems.models import Problem
from tests.factories import PASSWORD
from tests.samples import EVERY_KIND, number_problem, stored_problem

URL = "/problems/sample/1/textbook/"
HTMX = {"HX-Request": "true"}


@pytest.fixture(autouse=True)
def revision(db):
    return stored_problem()


def act(client, do="check", part=1, url=URL, **data):
    return client.post(url, {"do": do, "part": part, **data}, headers=HTMX).text


def test_looking_at_pages_writes_nothing(client, django_assert_max_num_queries):
    pages = ["/", "/topics/reading-tables/", "/problems/", "/problems/sample/", URL, "/notes/"]
    pages += ["/notes/reading-tables/", "/notes/formulas/"]
    with django_assert_max_num_queries(40) as queries:
        assert [client.get(page, follow=True).status_code for page in pages] == [200] * len(pages)
    assert all(query["sql"].startswith("SELECT") for query in queries.captured_queries)


def test_the_page_holds_no_key_hint_or_solution(client):
    page = client.get(URL).text
    assert not any(words in page for words in ("0.8000", "Find the deaths", "200 deaths"))


def test_a_link_reopens_the_same_variant_for_anyone(client, client_for, student):
    link = client.get("/problems/sample/").url
    assert link != client.get("/problems/sample/").url
    mine, theirs = (c.get(link).context["display"].text for c in (client, client_for(student)))
    assert mine == theirs


def test_a_wrong_answer_is_echoed_and_told_its_mistake(client):
    reply = act(client, answer="20%")
    assert "Read as 0.20." in reply
    assert "Death for survival" in reply
    assert "/notes/reading-tables/#" in reply
    assert "0.8000" not in reply


def test_a_guests_work_survives_a_reload(client):
    act(client, answer="0.2")
    act(client, "hint:1")
    page = client.get(URL)
    assert 'value="0.2"' in page.text
    assert "Find the deaths." in page.text
    assert "Take their share" not in page.text
    assert "no-store" in page["Cache-Control"]
    assert User.objects.get().is_guest


def test_typed_text_stays_text(client):
    act(client, answer='"><script>alert(1)</script>')
    assert "<script>alert" not in client.get(URL).text


def test_a_hint_keeps_what_was_typed_with_or_without_javascript(client):
    assert 'value="0.12"' in act(client, "hint:1", answer="0.12")
    assert 'value="0.13"' in client.post(URL, {"do": "hint:2", "part": 1, "answer": "0.13"}).text


def test_the_form_works_without_javascript(client):
    page = client.post(URL, {"part": 1, "answer": ".8"}, follow=True)
    assert page.redirect_chain == [(f"{URL}#part-1", 302)]
    assert "Right." in page.text


def test_the_walk_asks_for_each_steps_value_and_then_the_answer(client):
    assert "Step 1, to the nearest whole number" in act(client, "next:0")
    assert "200 deaths" not in act(client, "step:1", step="150")
    reply = act(client, "step:1", step="200")
    assert "There are 200 deaths." in reply
    assert "0.8000" not in reply
    assert "That leaves 0.800000." in act(client, answer="0.8")


def test_cells_are_marked_one_by_one(client):
    reply = act(client, part=3, answer=["200", "200"])
    assert "1 of 2 cells is right." in reply
    assert "A row too early" in reply


def test_the_solution_of_a_table_shows_it_filled_in(client):
    reply = act(client, do="solution", part=3)
    assert "<td><strong>200</strong></td>" in reply
    assert reply.count("<td><strong>") == 2


def test_a_variant_keeps_its_revision_and_says_that_there_is_a_newer_one(client):
    act(client, answer="0.2")
    stored_problem(EVERY_KIND.replace("Calculate", "Work out"))
    page = client.get(URL).text
    assert "Calculate" in page
    assert "has been revised" in page
    assert client.get("/problems/sample/textbook/").url == "/problems/sample/2/textbook/"


def test_a_retired_problem_opens_only_for_those_who_worked_on_it(client, client_for, outsider):
    act(client, answer="0.2")
    Problem.objects.update(retired=True)
    assert client.get(URL).status_code == 200
    assert client_for(outsider).get(URL).status_code == 404


def test_saved_work_opens_only_for_its_owner(client, client_for, student, outsider):
    act(client_for(student), answer="0.2")
    url = f"/work/{Variant.objects.get().pk}/"
    clients = [client_for(student), client_for(outsider), client]
    assert [c.get(url).status_code for c in clients] == [200, 404, 404]
    Variant.objects.update(mode="quiz", linked=False)
    assert clients[0].get(url).status_code == 404


@pytest.mark.parametrize("url", ["/problems/sample/1/1000000000/", "/problems/sample/9/1/"])
def test_no_link_names_a_graded_seed_or_a_missing_revision(client, url):
    assert client.get(url).status_code == 404


@pytest.mark.parametrize(
    "data", [{"part": 9}, {"part": 1, "do": "key"}, {"part": 1, "do": "hint:x"}]
)
def test_a_garbled_form_is_refused_and_saves_nothing(client, data):
    assert client.post(URL, data).status_code == 400
    assert not User.objects.exists()


def test_work_on_one_link_as_guest_and_as_student_is_all_kept(client, client_for, student):
    act(client_for(student), answer="0.1")
    act(client, answer="0.2")
    client.post("/accounts/sign-in/", {"username": "student", "password": PASSWORD})
    assert sorted(a.text for a in Answer.objects.filter(variant__owner=student)) == ["0.1", "0.2"]
    assert 'value="0.2"' in client.get(URL).text


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("words=DIVIDE", ["other"]),
        ("words=expected+lives", ["sample"]),
        ("level=3", ["other"]),
        ("status=tried", ["sample"]),
        ("status=new", ["other"]),
        ("topic=fitting", []),
    ],
)
def test_problems_can_be_searched_and_filtered(client, query, found):
    stored_problem(number_problem().replace("level: 1", "level: 3"), "other")
    act(client, answer="0.2")
    listed = client.get(f"/problems/?{query}").context["listed"]
    assert [entry.problem.slug for entry in listed] == found


def test_a_solution_says_where_its_rounded_figures_lead(client):
    first, second = "{name: a, value: 1 / 7, decimals: 5, hint: A.}", "{value: x * a, hint: B.}"
    lines = f"steps:\n  - {first}\n  - {second}"
    stored_problem(number_problem(lines, top="textbook: {given: {x: 13}}\n"), "other")
    # 13 / 7 is 1.85714, but 13 times 0.14286 is 1.85718.
    reply = act(client, "solution", url="/problems/other/1/textbook/")
    assert "<strong>1.8571</strong>" in reply
    assert "comes to 1.8572" in reply
