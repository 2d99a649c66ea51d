import csv
import io
from decimal import Decimal

import pytest

from lifequiz.downloads import csv_response, csv_text, safe_name


def test_a_download_has_a_byte_order_mark_and_windows_line_ends():
    response = csv_response("Zoë’s table", [["Name", "q"], ['Zoë, "Z"', 0.1 + 0.2]])
    assert response.content == '\ufeffName,q\r\n"Zoë, ""Z""",0.3\r\n'.encode()
    assert response["Content-Disposition"] == "attachment; filename*=utf-8''zo%C3%AB-s-table.csv"


def test_numbers_stay_numbers_and_gaps_stay_empty():
    row = [-1, -0.0, -2.5e-7, Decimal("-1.50"), None, float("nan")]
    assert csv_text([row]) == "-1,0,-2.5e-07,-1.50,,\r\n"


@pytest.mark.parametrize("separator", [",", ";"])
@pytest.mark.parametrize(
    "text", ["=1+1", "+1", "-1", "@A1", "  =1", "\t=1", "\r=1", "a;=1", "a\n=1", 'a;"=1', "＝1"]
)
def test_no_text_opens_as_a_formula_under_either_list_separator(text, separator):
    rows = csv.reader(io.StringIO(csv_text([["x", text]]), newline=""), delimiter=separator)
    assert not any(cell.lstrip().startswith(tuple("=+-@＝")) for row in rows for cell in row)


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("../../Week 1: scores", "week-1-scores"),
        ('a"\r\nb', "a-b"),
        ("???", "download"),
        ("CON", "con-file"),
        ("x" * 300, "x" * 80),
    ],
)
def test_a_file_name_is_only_words_and_hyphens(name, safe):
    assert safe_name(name) == safe
