import re

import pytest

from problems.formulas import Context, evaluate
from problems.spec.errors import ProblemError
from problems.spec.markup import render_markup
from problems.spec.maths import COMMANDS, render_maths
from problems.spec.template import Template


def filled(source, places=None, **scope):
    return Template.read(source).fill(scope, Context(), places).markdown


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<< 0.1 + 0.2 >>", "0.3"),
        ("<< 85916 >> in << year(2025) >>", "85,916 in 2025"),
        ("<< 9907 >>, << 2000 >>", "9,907, 2,000"),
        ("<< 2.7e-6 >>", "0.0000027"),
        ("<< fixed(0.5, 3) >>", "0.500"),
        ("<< fixed(1873, 0) >>", "1,873"),
        ("<< money(1150.2) >>, << money(5000) >>", r"\$1,150.20, \$5,000"),
        ("$a + << -2 >>$", "$a - 2$"),
        ("$a - << -2 >>$", "$a - (-2)$"),
        (r"$a \times << -2 >>$", r"$a \times (-2)$"),
        ("$<< -2 >>^2$", "$(-2)^2$"),
        ('$<< join([1, -2, 3], " + ") >>$', "$1 - 2 + 3$"),
        ("<< 0 * -1 >>", "0"),
        ("${}_{<< 1.0 >>}p_x$", "$p_x$"),
        ("${}_{<< 11 >>}p_x$", "${}_{11}p_x$"),
        ("${}_{2|<< 1 >>}q_x$", "${}_{2|}q_x$"),
        ("${}_{<< 0 >>|3}q_x$", "${}_{3}q_x$"),
        ("$q_{[50]+<< 0 >>}$", "$q_{[50]}$"),
        ("$q_{[50]+<< 0.5 >>}$", "$q_{[50]+0.5}$"),
        ("for << 1 >> years, << 2.1 >> years, << 21 >> years", "for 1 year, 2.1 years, 21 years"),
        ("3, 2 and << 1 >> years ago", "3, 2 and 1 years ago"),
        ("<< if 1 > 2 >>a<< elif 2 > 1 >>b<< else >>c<< end >>", "b"),
        ("<< for k in 1..2 >>\n| << k >> |\n<< end >>\n", "| 1 |\n| 2 |"),
    ],
)
def test_holes_print_as_a_person_would_write_them(source, expected):
    assert filled(source) == expected


@pytest.mark.parametrize(
    "source", ["<< 1 / 3 >>", "<< fixed(0.125, 2) >>", '<< show(table(0, l=[3, 2]), "q") >>']
)
def test_a_question_may_not_show_a_rounded_figure(source):
    with pytest.raises(ProblemError, match="what is shown is what is graded"):
        filled(source)


def test_a_solution_prints_named_values_to_their_places():
    assert filled("<< a >>, << v[0] >>", {"a": 2, "v": 1}, a=5.0, v=(3.0,)) == "5.00, 3.0"


def test_a_select_table_is_shown_by_selection_age_or_by_attained_age():
    S = evaluate("select(50, q=[[0.1, 0.2, 0.4], [0.15, 0.3, 0.5]])")
    assert "| 51 | 0.15 | 0.30 | 0.50 | 53 |" in filled('<< show(S, "q") >>', S=S)
    assert "| 51 | 0.15 | 0.20 |  |" in filled('<< show(S, "q", attained=true) >>', S=S)


def test_html_and_images_stay_text():
    html = render_markup(r"<script>x</script> ![a](http://e.org/a) [b](javascript:c) $\text{<i>}$")
    assert not re.search("<script|<img|<i>|href=.javascript", html)
    assert "&lt;script&gt;" in html


def test_maths_cannot_break_out_of_a_links_title():
    assert "<math" not in render_markup('[a](/b "$x$")')


def test_prices_are_not_maths():
    assert render_markup("$100 or $5", strict=True) == "<p>$100 or $5</p>\n"


def test_a_bar_in_maths_does_not_split_a_table_cell():
    assert render_markup("| a |\n|---|\n| ${}_{2|}q_x$ |").count("</td>") == 1


def test_grouped_digits_are_one_number():
    assert "<mn>1,085,916.5</mn>" in render_maths("1,085,916.5")


def test_aligned_maths_needs_no_style_attribute():
    html = render_maths(r"\begin{aligned} a &= b \\ &= c \end{aligned}", display=True)
    assert "style=" not in html.replace("displaystyle=", "")
    assert "m-right" in html


def test_a_long_formula_can_wrap_but_not_inside_a_fraction():
    html = render_maths(r"\frac{a = b}{c} = 0.6(84,772) + 0.4(83,507) = 84,266.0", display=True)
    assert html.count("<math") == 3


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"\def\a{\a}\a", "not available"),
        (r"\newcommand{\a}{b}", "not available"),
        (r"\fracc{1}{2}", r"Did you mean \\frac"),
        ("{" * 400 + "}" * 400, "nested"),
        (r"\sqrt" * 350 + " x", "nested"),
        (r"\left(" * 100, "nested"),
        ("x" * 2001, "2,000"),
        (r"\begin{array}{l}x\end{array}", "environments"),
        ("x^", "does not render"),
        (r"a \\times b", "new line"),
        ("5%", "per cent"),
    ],
    ids=lambda value: value[:20],
)
def test_the_guard_refuses_maths_that_could_crash_or_mislead(latex, cause):
    with pytest.raises(ProblemError, match=cause):
        render_maths(latex)


def test_every_listed_command_is_known_to_the_converter():
    unknown = []
    for name in sorted(COMMANDS - {"begin", "end", "\n"}):
        try:
            render_maths(f"\\{name}{{a}}{{b}}")
        except ProblemError as error:
            unknown += [name] if "Unknown command" in error.message else []
    assert unknown == []


def test_a_full_stop_stays_on_the_line_of_its_maths():
    assert render_markup("So $x$.", inline=True) == (
        'So <span class="nowrap"><math><mi>x</mi></math>.</span>'
    )
