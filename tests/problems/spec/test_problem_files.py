import contextlib
import random
import re
from pathlib import Path

import pytest

from problems.spec.checker import check
from problems.spec.errors import ProblemError
from problems.spec.keys import key_from_json, key_to_json
from problems.spec.problem import load_problem
from problems.spec.source import decode
from problems.spec.variants import draw, draw_textbook, restore
from tests.samples import EVERY_KIND, HEAD, number_problem

PLAIN = number_problem()


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        (PLAIN.replace("x / 7", "y / 7"), 9, "y is not defined"),
        (PLAIN.replace("x / 7", "x /"), 9, "ends where"),
        (PLAIN.replace("x / 7", "integer(1, 2)"), 9, "belong under given"),
        (PLAIN.replace("answer:", "anser:"), 9, "Did you mean answer"),
        (PLAIN.replace("    answer: x / 7\n", ""), 8, "answer is missing"),
        (PLAIN.replace("    decimals: 4\n", ""), 8, "needs either decimals"),
        (PLAIN.replace("level: 1", "level: 7"), 4, "level"),
        (PLAIN.replace("reading-tables", "reading"), 3, "Did you mean reading-tables"),
        (PLAIN.replace("<< x >>", "<< x"), 8, "never closed"),
        (PLAIN.replace("Divide << x >> by 7.", r'"$\frac{1}{2}$"'), 8, "backslash"),
        (PLAIN.replace("Divide << x >> by 7.", r'"$\ell_x$"'), 8, "backslash"),
        (PLAIN.replace("Divide", "Given: divide"), 8, "single quotes"),
        (number_problem("decimals: 5"), 11, "twice"),
        (number_problem("mistakes: {row-to-late: x}"), 8, "Did you mean row-too-late"),
        (number_problem(given="  x: &a 1\n  y: *a"), 6, "aliases"),
        (number_problem(given="  x: !!python/name:os.system 1"), 6, "tags"),
        (number_problem(given="  x: y\n  y: 1"), 6, "y is not defined"),
        (number_problem(top="text: |\n  One.\n  << z >>\n"), 13, "z is not defined"),
        (number_problem(top="textbook: {answers: [1]}\n"), 11, "needs a value for x"),
        (EVERY_KIND.replace("hint: Multiply.", "hint: Use << chance >>."), 33, "not defined"),
        (number_problem(top="require: [min(x, 2) > 1]\n"), 11, "at a comma"),
        (number_problem("mistakes: {row-too-late: max(x, 2)}"), 11, "at a comma"),
        ("- a list", 1, "one set of fields"),
        ("a: " + "[" * 5000, 1, "too deep"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_a_bad_file_is_refused_at_its_line(source, line, cause):
    with pytest.raises(ProblemError, match=cause) as raised:
        load_problem(source)
    assert raised.value.line == line


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    source = PLAIN.replace("A sample", "Café")
    assert decode(source.replace("\n", "\r\n").encode(encoding)) == source


def test_the_textbook_variant_has_the_keys_worked_out_by_eye():
    parts = draw_textbook(load_problem(EVERY_KIND)).parts
    assert [part.key.printed for part in parts[:3]] == ["0.800000", "800.00", "200; 400"]
    assert parts[3].options[parts[3].key.right].text.markdown == "Dying within a year"
    ordered = [parts[4].options[index].text.markdown for index in parts[4].key.order]
    assert ordered == ["Oldest", "Middle", "Youngest"]


def test_a_solution_highlights_the_cells_that_its_steps_read():
    part = draw_textbook(load_problem(EVERY_KIND)).parts[0]
    assert re.findall("<mark>(.*?)</mark>", part.marked_tables(2)[0]) == ["1,000", "800"]
    assert part.marked_tables(0) == []


def test_stored_figures_give_back_the_variant_even_if_the_draws_change():
    changed = load_problem(EVERY_KIND.replace("integer(60, 90)", "integer(20, 30)"))
    for seed in range(10):
        variant = draw(load_problem(EVERY_KIND), seed)
        again = restore(changed, None, variant.figures)
        assert (again.text, again.parts) == (variant.text, variant.parts)
        assert all(key_from_json(key_to_json(part.key)) == part.key for part in variant.parts)


def test_figures_that_lack_a_given_are_refused():
    with pytest.raises(ProblemError, match="no value for x"):
        restore(load_problem(PLAIN), None, {})


def test_a_variant_with_a_mistake_near_the_answer_is_drawn_again():
    source = number_problem("mistakes: {row-too-late: x / 7 + (0.00029 if x < 250 else 0.00031)}")
    assert min(float(draw(load_problem(source), s).figures["x"]) for s in range(40)) >= 250


def test_a_condition_guards_the_givens_after_it():
    source = number_problem(given="  x: integer(0, 20)\n  y: 1 / x", top="require: x > 0\n")
    assert check(load_problem(source), 100).faults == []


def steps(value):
    first = "{hint: A., name: a, value: 1 / 7, decimals: 3}"
    return f"steps:\n  - {first}\n  - {{hint: B., value: {value}}}"


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        (number_problem(given="  x: integer(1, 9)\n  y: 1 / (x - 5)"), 7, "Division by zero"),
        (number_problem(steps("x / 6")), 13, "The steps end at"),
        (number_problem(steps("x * a")), 13, "rounded as printed"),
        (number_problem("mistakes: {row-too-late: x / 7 + 0.0002 * (x / 450)^9}"), 11, "within 3"),
        (number_problem("mistakes: {row-too-late: x / 7 + 0.0001}"), 11, "within 3"),
        (PLAIN.replace("x / 7", "x / 700001"), 9, "fewer than 3 significant figures"),
        (number_problem(given="  x: choice(1, 2)"), 8, "hardly varies"),
        (PLAIN.replace("by 7.", "by $x^$."), 8, "does not render"),
        (PLAIN.replace("by 7.", r"by $ \ell $."), 8, "outside maths"),
        (PLAIN.replace("<< x >>", "<< x / 3 >>"), 8, "what is shown"),
        (PLAIN.replace("decimals: 4", "count: true"), 9, "whole number"),
        (number_problem(top="require: x < 0\n"), 11, "No suitable figures"),
        (number_problem(top="require: x < 12\n"), 11, "not met"),
        (number_problem(top="textbook: {given: {x: 1}, answers: [0.1431]}\n"), 11, "0.1429, not"),
        (EVERY_KIND.replace("mistake: survival-for-death", "right: true"), 46, "Exactly one"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_the_checker_finds_each_kind_of_fault_and_names_its_line(source, line, cause):
    faults = check(load_problem(source), 60).faults
    assert [fault.line for fault in faults if cause in fault.message] == [line]


def test_a_fault_names_a_seed_and_the_figures_that_show_it():
    source = number_problem(given="  x: integer(1, 9)\n  y: 1 / (x - 5)")
    (fault,) = check(load_problem(source), 60).faults
    assert fault.figures == {"x": "5"}
    assert f"seed {fault.seed}" in str(fault)


def test_the_examples_in_the_manual_make_one_sound_problem():
    manual = Path("docs/problem-files.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```yaml\n((?:slug|  - kind):.*?)```", manual, re.S)
    problem = load_problem("".join(blocks))
    assert len(problem.parts) == 4
    assert check(problem, 50).faults == []


def test_a_damaged_file_gives_a_variant_or_our_own_error():
    chance = random.Random(1)
    scraps = [
        *"[]{}:-|#&*!'\"\\\n\t$\x00é",
        "<<",
        ">>",
        "none",
        "inf",
        "[]",
        " 1e300",
        "\n  - ",
        ": ",
    ]
    loaded = 0
    for _ in range(250):
        words = re.split(r"(\s+)", EVERY_KIND.removeprefix(HEAD))
        for _ in range(chance.randint(1, 2)):
            words[chance.randrange(len(words))] = chance.choice(scraps + words[::20])
        with contextlib.suppress(ProblemError):
            loaded += check(load_problem(HEAD + "".join(words)), 1).variants
    assert loaded > 10


def test_each_line_of_a_solution_follows_from_the_figures_printed_before_it():
    lines = [
        "steps:",
        "  - {name: a, value: 1 / 7, decimals: 5, work: << a >>}",
        "  - {name: b, value: 100 * a, decimals: 5, work: << b >>}",
        "  - {value: x * b / 100, work: << value >>}",
    ]
    source = number_problem("\n".join(lines), top="textbook: {given: {x: 2}}\n")
    (part,) = draw_textbook(load_problem(source)).parts
    assert [step.work.markdown for step in part.steps] == ["0.14286", "14.28600", "0.2857"]
