import pytest

from lifequiz.lab.pasted import Paste
from lifequiz.lab.report import InputError


@pytest.mark.parametrize(
    "text",
    [
        "60 12 1500.5\n61 15 1400",
        "Age\tDeaths\tExposure\n60\t12\t1,500.5\n61\t15\t1,400",
        "Alter;Tote;Bestand\n60;12;1.500,5\n61;15;1.400",
        'A study\n\nexposure,sex,age,deaths\n"1,500.5",F,60,12\n\n1400,F,61,15',
        "Table Identity:,17\nRow,1,2\n60,12,1500.5\n61,15,1400\nSource: a census",
        "\t60-61\t12\t1500.5\n\t61+\t15\t1400",
        "| x | d | E |\n|---|---|---|\n| 60 | 12 | 1500.5 |\n| 61 | 15 | 1400 |",
    ],
)
def test_columns_are_read_as_people_paste_them(text):
    columns = Paste("data", text).by_age("deaths", "exposure")
    assert [list(column) for column in columns] == [[60, 61], [12, 15], [1500.5, 1400]]


@pytest.mark.parametrize(
    "text",
    [
        "Age,2000,2001\n60,0.1,0.2\n61,0.3,0.4",
        "\t2000\t2001\n60\t0,1\t0,2\n61\t0,3\t0,4",
        "2000 2001\n60 0.1 0.2\n61 0.3 0.4",
        "Rates\n     2000  2001\n60   0.1   0.2\n61   0.3   0.4",
        "Year Age mx\n2001 61 0.4\n2000 60 0.1\n2000 61 0.3\n2001 60 0.2",
    ],
)
def test_rates_by_age_and_year_are_read_in_either_layout(text):
    surface = Paste("data", text).surface()
    assert (list(surface.ages), list(surface.years)) == ([60, 61], [2000, 2001])
    assert surface.values.tolist() == [[0.1, 0.2], [0.3, 0.4]]


@pytest.mark.parametrize(
    ("text", "messages"),
    [
        ("\nx,q\n60,0.1\n61,o.2\n62,", ["Line 4 (it starts “61”): “o.2” is not", "Line 5"]),
        ("6o,0.1\n61,0.2", ["Line 1: “6o” is not a whole age"]),
        ("60,0.1\n62,0.2", ["Line 2: Age 62 follows 60"]),
        ("60-64,0.1", ["band of ages"]),
        ("60,0.1\n61,0,2\n62,0.3", ["Line 2 (it starts “61”): This line has 3 columns"]),
        ("60,0.1,0.2", ["Each line needs 2 columns"]),
        ("age,q,q\n60,0.1,0.2", ["More than one column"]),
        ("just words", ["No line here has figures"]),
        ("60,0.1\n" + "x,0.1\n" * 9, [*["Line"] * 5, "And 4 more"]),
    ],
)
def test_each_fault_is_placed_by_its_line(text, messages):
    with pytest.raises(InputError) as refusal:
        Paste("data", text).by_age("q", consecutive=True)
    for found, wanted in zip(refusal.value.messages, messages, strict=True):
        assert wanted in found


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("60,0.1,0.2", "years on the first line"),
        ("x,2000,2005\n60,0.1,0.2", "2005 follows 2000"),
        ("x,2000,2001\n60,0.1,0.2\n61,0.3", "Line 3 .* has 1"),
        ("x,2000,2001\n60,0.1,0.2,0.3", "Line 2 .* has 3"),
        ("year,age,m\n2000,60,0.1\n2001,61,0.1", "Age 60 has no figure for 2001"),
        ("year,age,m\n2000,60,0.1\n2000,60,0.1", "twice"),
    ],
)
def test_a_faulty_surface_says_where(text, message):
    with pytest.raises(InputError, match=message):
        Paste("data", text).surface()
