import contextlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import given, settings
from hypothesis import strategies as st

from lifequiz.authoring.drafts import read_problem
from lifequiz.authoring.pictures import table_picture
from problems import models
from problems.formulas import FormulaError, evaluate
from problems.models import StoredTable, TableFigures
from problems.pinning import Figures
from problems.spec.errors import ProblemError
from problems.spec.variants import draw, restore
from problems.tablefiles import TableFileError
from tests.authors import LIVES, on_table, published, store

SELECT = "x,q[x],q[x]+1,qx+2\n60,0.01,0.02,0.04\n61,0.02,0.03,0.05\n62,0.03,0.04,0.06\n"
ABRIDGED = "age,lx\n60,1000\n65,900\n70,700\n75,400\n"
SCALE = "age,improvement rate\n60,0.02\n61,0.01\n62,0.01\n"
BY_YEAR = "Improvement scale\nage,2020,2021,2022\n60,0.03,0.02,0.01\n61,0.02,0.02,-0.01\n62,0,0,0\n"


def upload(client, text, **options):
    url = client.post("/authoring/tables/", {"pasted": text}).url
    return client.post(url, {"do": "read", **options}, follow=True) if options else client.get(url)


def keep(client, page, **data):
    data = {"title": "Mine", "fingerprint": page.context["form"].initial["fingerprint"]} | data
    return client.post(page.wsgi_request.get_full_path(), data, follow=True)


def test_the_last_age_is_shown_though_it_has_lives_and_no_rate(client_for, instructor):
    page = upload(client_for(instructor), "age,lx\n60,1000\n61,900\n62,720\n")
    assert page.context["picture"].rows[-1] == ["62", "", "720"]
    assert "ages 60 to 62" in page.text


@pytest.mark.parametrize(
    ("text", "formula", "expected"),
    [
        (LIVES, "p(T, 60, 2)", 0.72),
        (SELECT, "p(T[60], 60, 3)", 0.99 * 0.98 * 0.96),
        (ABRIDGED, "l(T, 67)", 820),
        (SCALE, "q(period(table(60, q=[0.1, 0.2]), T, 2), 61)", 0.2 * 0.99**2),
        (BY_YEAR, "q(cohort(table(60, q=[0.1, 0.2]), from_year(T, 2020), 60, 1), 61)", 0.19796),
        (BY_YEAR, "improvement_rate(T, 60, 2021)", 0.02),
    ],
)
def test_each_kind_of_table_is_stored_and_works_in_formulas_and_the_lab(
    author, instructor, text, formula, expected
):
    page = keep(author, upload(author, text), assumption="udd")
    version = page.context["version"]
    scope = read_problem(on_table(version.pin), instructor).stored_values
    assert evaluate(formula, scope) == pytest.approx(expected)
    if version.kind == "scale":
        query = {"kind": f"stored:{version.table.pk}", "age": 60, "base_year": 2020, "year": 2021}
        table = author.get("/lab/improvement/", query).context["report"].tables[0]
        assert table.columns[2].values[0] == pytest.approx(0.98 * table.columns[1].values[0])
    else:
        source = f"{'select' if version.kind == 'select' else 'table'}:{version.table.pk}"
        page = author.get("/lab/", {"model-source": source, "model-selected_at": 60})
        assert "Mine" in page.context["report"].title


def test_a_scale_by_year_never_guesses_the_base_year():
    with pytest.raises(FormulaError, match=r"from_year\(scale, 2019\)"):
        evaluate("period(SULT, scale(65, [[0.03, 0.02]], 2020), 1)")


def test_one_of_several_tables_is_chosen(author):
    text = "age,male qx,female qx\n60,0.02,0.01\n61,0.03,0.015\n62,0.04,0.02\n"
    file = SimpleUploadedFile("both.csv", text.encode("utf-16"))
    url = author.post("/authoring/tables/", {"file": file}).url
    assert keep(author, author.get(f"{url}?table=1")).context["figures"].q[61] == 0.015


def test_columns_are_corrected_and_a_stale_page_stores_nothing(author):
    page = upload(author, "a,b,c\n60,20,5\n61,30,6\n62,40,7\n", columns="A=age,B=1000q")
    assert page.context["found"].q[61] == 0.03
    author.post(page.wsgi_request.path, {"do": "read", "columns": "A=age,C=1000q"})
    assert "read again since" in keep(author, page).text
    assert not StoredTable.objects.exists()


def test_what_is_ambiguous_is_asked_about(author):
    page = upload(author, "60,1.1\n61,1.2\n62,1.3\n")
    assert [field.name for field in page.context["options"].asked()] == ["values"]
    assert "Store this table" not in page.text
    page = author.post(page.wsgi_request.path, {"do": "read", "values": "1000q"}, follow=True)
    assert page.context["found"].q[61] == pytest.approx(0.0012)


def test_an_impossible_table_is_refused_with_its_row(author):
    page = upload(author, LIVES.replace("720", "950"))
    assert "row 4" in page.text
    assert "Store this table" not in page.text


def test_a_problem_keeps_its_version_through_a_new_one_and_deletion(author, instructor):
    first = store(instructor)
    problem = published(instructor, on_table(first.pin, "l(T, 62) + x"))
    keep(author, upload(author, LIVES.replace("720", "700")), replaces=first.table.pk)
    url = f"/authoring/tables/{first.table.pk}/"
    assert "<ins>62  0.28000000  700</ins>" in author.get(url).text
    restored = author.post(f"{url}?version=1", {"restore": ""}, follow=True).context["version"]
    assert (restored.number, restored.pin) == (3, first.pin)
    author.post(f"{url}delete/")
    models.table_value.cache_clear()
    variant = draw(read_problem(problem.current.source, instructor), 0)
    assert variant.parts[0].key.answer == 720 + int(variant.figures["x"])
    assert TableFigures.objects.count() == 1


def test_a_stored_table_can_be_drawn(instructor):
    source = on_table(store(instructor).pin, "l(M, 62)").replace(
        "given:", "given:\n  M: choice(T, T)"
    )
    spec = read_problem(source, instructor)
    assert restore(spec, 0, draw(spec, 0).figures).parts[0].key.answer == 720


@pytest.mark.parametrize(
    ("visibility", "to_colleague", "to_all"),
    [("private", False, False), ("shared", True, False), ("open", True, True)],
)
def test_who_may_read_a_table(
    author, instructor, colleague, client, client_for, visibility, to_colleague, to_all
):
    version, other = store(instructor), client_for(colleague)
    StoredTable.objects.update(visibility=visibility)
    problem = published(instructor, on_table(version.pin), "shared")
    editor = other.post("/authoring/start/", {"copy": problem.slug}, follow=True)
    assert ("preview" in editor.context) == to_colleague
    export = other.get(f"/authoring/problems/{problem.slug}/export/")
    assert (b"tables/secret" in export.content) == to_colleague
    url = f"/authoring/tables/{version.table.pk}/"
    assert (other.get(url).status_code == 200) == to_colleague
    assert other.post(url, {"title": "Taken", "visibility": "open"}).status_code == 404
    query = {"model-source": f"table:{version.table.pk}"}
    assert ("Secret lives" in other.get("/lab/", query).text) == to_colleague
    assert ("Secret lives" in client.get("/lab/", query).text) == to_all


NUMBERS = st.sampled_from([0, 0.01, 0.5, 1, 900, 1000, -1, 1e300])
AGES = st.integers(0, 3)
ROWS = st.dictionaries(AGES, st.lists(NUMBERS, max_size=3), max_size=3)
FIGURES = st.fixed_dictionaries(
    {
        "kind": st.sampled_from(StoredTable.Kind.values),
        "q": st.dictionaries(AGES, st.sampled_from([0, 0.1, 0.5, 1]), max_size=4),
        "assumption": st.sampled_from(["udd", "cf"]),
    },
    optional={"l": st.dictionaries(AGES, NUMBERS), "years": st.lists(AGES), "end_age": AGES}
    | dict.fromkeys(["select_q", "select_l", "by_year"], ROWS),
)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(FIGURES)
def test_any_imported_figures_make_a_table_that_can_be_shown_or_our_own_error(data):
    with contextlib.suppress(TableFileError):
        figures = Figures.read(data)
        figures.value()
        assert table_picture(figures.found).rows


def test_a_name_without_a_version_is_told_the_newest_only_if_it_may_be_used(instructor, colleague):
    pin = store(instructor).pin
    with pytest.raises(ProblemError, match=f"The newest is {pin}"):
        read_problem(on_table(pin.name), instructor)
    with pytest.raises(ProblemError, match="no stored table"):
        read_problem(on_table(pin.name), colleague)
