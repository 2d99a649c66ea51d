import pytest

from problems.tablefiles.ages import Age, read_age
from problems.tablefiles.cells import column_name, split_cells
from problems.tablefiles.decoding import decode
from problems.tablefiles.limits import MAX_BYTES, TableFileError
from problems.tablefiles.numbers import Stored, decimal_marks, is_missing, read_number


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_common_encodings_give_the_same_text(encoding):
    assert decode("Âge;qx\r\n0–1;0,5\r".encode(encoding)).text == "Âge;qx\n0–1;0,5\n"


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"%PDF-1.7", "PDF"), (b"GIF89a\x01\x02", "neither text"), (b"1" * (MAX_BYTES + 1), "10 MB")],
    ids=["pdf", "image", "large"],
)
def test_what_is_not_a_text_table_is_refused_with_the_cause(data, cause):
    with pytest.raises(TableFileError, match=cause):
        decode(data)


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("100,000", ".", 100000),
        ("100,000", ",", 100),
        ("1.234,5", ",", 1234.5),
        ("99\u202f370", ",", 99370),
        ("99'370.5", ".", 99370.5),
        ("1,00,000", ".", 100000),
        ("0.001 234", ".", 0.001234),
        ("9E-05", ".", 0.00009),
        (".5", ".", 0.5),
        ("−0.01", ".", -0.01),
        ("(0.01)", ".", -0.01),
        ("1.1%", ".", 0.011),
        ("0.25 ep", ".", 0.25),
        (Stored("1.234"), ",", 1.234),
    ],
)
def test_numbers_read_as_printed(text, mark, value):
    assert read_number(text, mark) == value


@pytest.mark.parametrize("text", ["", "0,5", "1,2,3", "1e999", "nan", "0.0O1", "12²", "1_000"])
def test_other_text_is_not_a_number(text):
    with pytest.raises(TableFileError):
        read_number(text, ".")


@pytest.mark.parametrize(
    ("cells", "marks"),
    [
        (["1,234", "0,5"], (",",)),
        (["1,234", "0.5"], (".",)),
        (["1,234", "971"], (".", ",")),
        (["12", "13"], (".",)),
    ],
)
def test_the_decimal_mark_is_settled_only_by_evidence(cells, marks):
    assert decimal_marks(cells) == marks


def test_a_line_added_in_another_encoding_spoils_no_other():
    assert decode("0–1,5\n".encode("utf-8-sig") + "Café".encode("cp1252")).text == "0–1,5\nCafé"


def test_signs_for_no_figure_are_missing_and_zero_is_not():
    assert all(map(is_missing, ["", "..", ":", "NA", "n/a", "—"]))
    assert not is_missing("0")


@pytest.mark.parametrize(
    ("text", "age"),
    [
        ("65", Age(65)),
        ("[40]", Age(40)),
        ("6.1E+01", Age(61)),
        ("1 Jahr", Age(1)),
        ("Y10", Age(10)),
        ("0–1", Age(0, 1)),
        ("AGE1-4", Age(1, 4)),
        ("5 to 9 years", Age(5, 9)),
        ("<1 year", Age(0, 1, under=True)),
        ("Y_LT1", Age(0, 1, under=True)),
        ("110+", Age(110, open=True)),
        ("110 years and over", Age(110, open=True)),
        ("100 ans ou plus", Age(100, open=True)),
        ("Y_GE85", Age(85, open=True)),
        ("2020", None),
        ("60.5", None),
        ("-1", None),
        ("3 months", None),
    ],
)
def test_ages_read_as_printed(text, age):
    assert read_age(text) == age


@pytest.mark.parametrize(
    "text",
    [
        "age;deaths;exposure\n60;12;1000,5\n61;14;990,5",
        "age\tdeaths\texposure\n60\t12\t1000,5\n61\t14\t990,5",
        'age, deaths, exposure\n60, 12, "1000,5"\n61, 14, "990,5"',
        "age deaths exposure\n60 12 1000,5\n61 14 990,5",
        "age  deaths  exposure\n 60      12    1000,5\n 61      14     990,5",
    ],
)
def test_the_delimiter_is_found(text):
    assert split_cells(text).rows == (
        ("age", "deaths", "exposure"),
        ("60", "12", "1000,5"),
        ("61", "14", "990,5"),
    )


def test_aligned_text_keeps_gaps_grouped_digits_and_worded_ages():
    text = (
        "Age             Death probability    Lives\n"
        "98                            0.3   10 000\n"
        "99                                   7 000\n"
        "100 and over                  1.0      900\n"
    )
    assert split_cells(text).rows == (
        ("Age", "Death probability", "Lives"),
        ("98", "0.3", "10 000"),
        ("99", "", "7 000"),
        ("100 and over", "1.0", "900"),
    )


def test_a_quotation_that_swallows_rows_is_refused():
    with pytest.raises(TableFileError, match="Row 3 opens a quotation"):
        split_cells('age,qx\n60,0.1\n61,"0.2\n62,0.3\n63,0.4\n')


def test_columns_are_named_as_in_a_spreadsheet():
    assert [column_name(i) for i in (0, 25, 26, 702)] == ["A", "Z", "AA", "AAA"]
