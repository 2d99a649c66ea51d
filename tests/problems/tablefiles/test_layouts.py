import json
from pathlib import Path

import pytest

from problems.tablefiles import FoundTable, read_grids, to_model, to_scale

from .samples import (
    ABRIDGED,
    FEMALE,
    MALE,
    ONE_TABLE,
    SELECT,
    TWO_SEXES,
    only_table,
    tables_in,
    xlsx,
    xtbml,
)

PUBLISHED = Path(__file__).parents[4] / "shared" / "tables"
MANIFEST = PUBLISHED / "manifest.json"


@pytest.mark.parametrize("shape", ONE_TABLE)
def test_one_table_reads_the_same_in_every_shape(shape):
    table = only_table(ONE_TABLE[shape])
    assert (table.kind, table.q) == ("life", MALE)


@pytest.mark.parametrize("shape", TWO_SEXES)
def test_the_sexes_are_told_apart_in_every_shape(shape):
    found = [(table.label.split(",")[0], table.q) for table in tables_in(TWO_SEXES[shape])]
    assert found == [("Male", MALE), ("Female", FEMALE)]


@pytest.mark.parametrize("shape", ABRIDGED)
def test_abridged_tables_are_keyed_by_the_start_of_each_group(shape):
    table = only_table(ABRIDGED[shape])
    assert (table.kind, table.q) == ("abridged", {0: 0.02, 1: 0.01, 5: 0.005, 10: 1})


@pytest.mark.parametrize("shape", SELECT)
def test_select_tables_are_keyed_by_age_at_selection(shape):
    table = only_table(SELECT[shape])
    assert (table.kind, table.q) == ("select", {52: 0.03, 53: 0.04})
    assert table.select_q == {50: (0.01, 0.02), 51: (0.015, 0.025)}


def test_a_select_table_of_lives_goes_across_then_down():
    table = only_table("[x] l[x] l[x]+1 lx+2 x+2\n50 1000 990 900 52\n51 950 855 810 53")
    assert table.select_q == {50: (10 / 1000, 90 / 990), 51: (95 / 950, 45 / 855)}
    assert table.q == {52: 0.1}


def test_xtbml_joins_a_select_table_to_its_ultimate_table():
    select = {49: {1: "", 2: 0.5}, 50: {1: "9E-05", 2: 0.02}, 51: {1: 0.015, 2: 0.025}}
    table = only_table(xtbml("CSO / CET", select, {52: 0.03, 53: 1}))
    assert table.select_q == {50: (0.00009, 0.02), 51: (0.015, 0.025)}
    assert table.q == {52: 0.03, 53: 1}
    assert "below 50" in table.notes[0]


@pytest.mark.parametrize(
    "text",
    [
        "Probability of death\nAge,2019,2020\n60,0.01,0.005\n61,0.02,0.01\n62,0.05,0.04",
        "Year,60,61,62\n2019,0.01,0.02,0.05\n2020,0.005,0.01,0.04",
        "Year Age qx\n2019 60 0.01\n2019 61 0.02\n2019 62 0.05\n2020 60 0.005\n2020 61 0.01\n"
        "2020 62 0.04",
    ],
)
def test_each_period_is_a_table(text):
    assert [(t.label, t.q) for t in tables_in(text)] == [("2019", MALE), ("2020", FEMALE)]


@pytest.mark.parametrize(
    "text",
    [
        "Scale MP-2021, males\nAge,2020,2021\n60,0.01,0.012\n61,-0.002,0.003",
        "Scale MP-2021, males\nAge,2020,2021+\n≤ 60,0.01,0.012\n61,-0.002,0.003",
        "age,year,improvement (%)\n60,2020,1\n60,2021,1.2\n61,2020,-0.2\n61,2021,0.3",
        xtbml("Projection Scale", {60: {2020: 0.01, 2021: 0.012}, 61: {2020: -0.002, 2021: 0.003}}),
    ],
)
def test_a_scale_by_age_and_year_is_one_table(text):
    table = only_table(text)
    assert (table.kind, table.years) == ("scale", (2020, 2021))
    assert table.by_year == {60: (0.01, 0.012), 61: (-0.002, 0.003)}
    assert to_scale(table, base_year=2020)[1].tolist() == [[0.012], [0.003]]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("48-49,0.01\n50-51,0.02", {48: 0.01, 49: 0.01, 50: 0.02, 51: 0.02}),
        ("48-49,0.01\n49-50,0.02", {48: 0.01, 49: 0.02}),
    ],
)
def test_the_last_group_of_a_scale_is_read_like_the_others(rows, expected):
    assert only_table(f"Age,Improvement\n{rows}").q == expected


def test_a_scale_beside_its_base_table_is_a_table_of_its_own():
    base, scale = tables_in("age,qx,Scale G2\n60,0.01,0.015\n61,0.02,0.014\n62,0.05,0.013")
    assert (base.kind, base.q) == ("life", MALE)
    assert (scale.kind, scale.q) == ("scale", {60: 0.015, 61: 0.014, 62: 0.013})


def test_sheets_with_no_data_are_passed_over():
    data = xlsx(
        Notes=[["Note", "Text"], [1, "About"], [2, "More"]],
        Men=[["Life table"], ["age", "qx"], *MALE.items()],
        Women=[["age", "qx"], *([x, str(q).replace(".", ",")] for x, q in FEMALE.items())],
    )
    men, women = tables_in(data)
    assert (men.label, men.q, women.label, women.q) == ("Men", MALE, "Women", FEMALE)
    assert str(men.source) == "sheet Men, rows 3 to 5, age in column A, q in column B"
    assert only_table(data, sheet="Women").q == FEMALE
    assert read_grids(data)[1].rows[2] == ("60", "0.01")


def test_q_is_kept_as_printed_and_a_clash_with_l_is_noted():
    table = only_table("age,qx,lx\n60,0.01,100000\n61,0.07,99000\n62,0.05,97020")
    assert (table.q[61], table.l[62]) == (0.07, 97020)
    assert "disagree at age 61 (row 3)" in table.notes[0]


def test_deaths_that_add_up_to_a_radix_close_the_table():
    assert only_table("x,dx\n0,200\n1,400\n2,400").q == {0: 0.2, 1: 0.5, 2: 1}


def test_survival_to_an_age_is_l_and_not_p():
    assert only_table("age,Probability of surviving to age x\n0,1\n1,0.75").q == {0: 0.25}


def test_a_column_that_is_left_unread_is_named():
    assert "“Other”" in only_table("age,qx,Other\n60,0.01,0.5\n61,0.02,0.6").notes[0]


def test_an_open_group_of_lives_closes_the_table():
    assert only_table("age,lx\n99,1000\n100 and over,600").q == {99: 0.4, 100: 1}


@pytest.mark.parametrize("text", [ONE_TABLE["l and d"], SELECT["export"], ABRIDGED["shared ends"]])
def test_a_table_goes_to_json_and_back(text):
    table = only_table(text)
    assert FoundTable.from_json(json.loads(json.dumps(table.to_json(), sort_keys=True))) == table


@pytest.mark.skipif(not MANIFEST.exists(), reason="the publishers' files are not here")
def test_publishers_files_give_their_printed_values():
    for entry in json.loads(MANIFEST.read_text(encoding="utf-8")):
        tables = tables_in((PUBLISHED / entry["file"]).read_bytes())
        for cell in entry["expected"]:
            words = set(cell["table"].split())
            (table,) = [
                t for t in tables if len(tables) == 1 or words <= set(t.label.lower().split(", "))
            ]
            if "duration" in cell:
                value = table.select_q[cell["age"]][cell["duration"] - 1]
            else:
                value = (table.l if cell["field"] == "lx" else table.q)[cell["age"]]
            assert value == cell["value"], (entry["file"], cell)
            assert (table.kind == "scale") == (cell["field"] == "improvement")
        for table in tables:
            assert not any("disagree" in note for note in table.notes)
            assert table.kind == "scale" or to_model(table).q.tolist() == list(table.q.values())
