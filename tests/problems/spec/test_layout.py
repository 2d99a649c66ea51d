"""How maths and tables are laid out for reading."""

import re

import pytest

from problems.formulas import evaluate
from problems.spec.maths import render_maths
from problems.spec.problem import load_problem
from problems.spec.tableviews import marked_table_html, select_path, table_html
from problems.spec.variants import draw

SELECT = 'show(select(50, q=[[0.11, 0.12, 0.13], [0.21, 0.22, 0.23], [0.31, 0.32, 0.33]]), "q"{})'


def marks_on(view, *values):
    return {cell: [1] for cell in view.cells if round(cell.value, 2) in values}


def outline(html):
    """The text of some maths, with a bar where a line may break and braces round each group."""
    html = html.replace("<wbr>", "|").replace('<span class="m-group">', "{")
    return re.sub(r"<[^>]*>|\s", "", html.removesuffix("</span>").replace("</span>", "}"))


@pytest.mark.parametrize(
    ("read", "expected"),
    [
        ((0.11, 0.23), {0.11: "across", 0.12: "across", 0.13: "down", 0.23: "end"}),
        ((0.22, 0.23), {0.22: "across", 0.23: "end"}),
        ((0.11, 0.12, 0.22, 0.23), {0.11: "across", 0.12: "end", 0.22: "across", 0.23: "end"}),
        ((0.31, 0.22, 0.13), {}),
        ((0.13, 0.33), {}),
    ],
)
def test_a_select_life_goes_across_and_then_down(read, expected):
    view = evaluate(SELECT.format(""))
    path = select_path(view, marks_on(view, *read))
    assert {round(cell.value, 2): way for cell, way in path.items()} == expected


def test_the_path_takes_in_cells_that_no_step_reads():
    view = evaluate(SELECT.format(""))
    assert '<td data-path="down">0.13</td>' in marked_table_html(view, marks_on(view, 0.11, 0.23))


def test_a_table_by_attained_age_is_not_read_across():
    view = evaluate(SELECT.format(", attained=true"))
    assert select_path(view, marks_on(view, 0.21, 0.12)) == {}


@pytest.mark.parametrize("last", [59, 69, 79, 99])
def test_up_to_eighty_ages_take_no_more_columns_than_a_phone_holds(last):
    assert table_html(evaluate(f'show(US2004, "l", first=20, last={last})')).count("<table") == 4


def test_signs_in_a_displayed_fraction_keep_their_space():
    assert "<mo>−</mo>" in render_maths(r"\frac{1 - q}{2}", display=True)


def test_a_line_breaks_between_equations_before_it_breaks_inside_one():
    latex = r"a = 0.111111 + 0.222222 + 0.333333 + 0.444444, \qquad b = 2"
    assert outline(render_maths(latex, display=True)) == (
        "{a|{=0.111111|+0.222222|+0.333333|+0.444444,}}|b=2"
    )


def test_a_line_never_breaks_inside_scientific_notation():
    html = render_maths(r"0.00022 + 2.7 \times 10^{-6} \times 1.124", display=True)
    assert outline(html) == "{0.00022|+2.7×10−6|×1.124}"


def test_a_prescript_stands_clear_of_a_logarithm():
    assert render_maths(r"\ln {}_tp_x") == render_maths(r"\ln\,{}_tp_x")


def test_a_tall_bracket_with_limits_is_not_left_alone_as_their_base():
    assert "]</mo><mi></mi></mrow><mn>0</mn>" in render_maths(r"\Big[y\Big]_0^1")


@pytest.mark.parametrize(
    ("value", "decimals", "expected"),
    [("0.28", 6, "0.28"), ("0.2800001", 6, "0.280000"), ("470.1", 2, "470.10"), ("63", 1, "63")],
)
def test_an_exact_figure_on_the_way_is_not_padded_with_zeros(value, decimals, expected):
    source = f"""
        slug: padding
        title: Padding
        topic: expectation
        level: 1
        given: {{a: {value}}}
        parts:
          - ask: Double it.
            answer: 2 * a
            decimals: 3
            steps:
              - {{name: half, value: a, decimals: {decimals}, work: << half >>}}
              - {{value: 2 * half, work: << value >>}}
    """
    first, last = draw(load_problem(source), 1).parts[0].steps
    assert first.work.markdown == expected
    assert re.fullmatch(r"\d+\.\d{3}", last.work.markdown)
