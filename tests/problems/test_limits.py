"""What an author or a visitor to the lab can type must end soon, in one of our own errors."""

import math
import tracemalloc
from contextlib import suppress

import pytest

from problems.engine import fractional, laws, quantities, tables
from problems.engine.errors import EngineError
from problems.formulas import Context, FormulaError, evaluate, parse, registry, syntax
from problems.formulas.chance import Chance
from problems.formulas.evaluator import walk
from problems.spec import variants
from problems.spec.errors import ProblemError
from problems.spec.printing import print_value
from problems.spec.problem import load_problem
from problems.timing import is_out_of_time, time_limit

EXTREMES = (0.0, -1.0, 2e6, 1e15, 1e300, math.inf)


def problem(given: str, text: str = "A question.") -> str:
    return (
        f"slug: a\ntitle: A\ntopic: fractional-ages\nlevel: 1\ngiven:\n{given}\ntext: |\n  {text}\n"
        "parts:\n  - ask: Calculate it.\n    answer: 1.5\n    decimals: 2\n"
    )


def call_of(node: syntax.Node, name: str) -> syntax.Call:
    return next(call for call in syntax.calls(node) if call.function == name)


@pytest.mark.parametrize("name", sorted(registry.functions()))
def test_an_extreme_number_in_any_argument_gives_a_value_or_a_formula_error(name):
    function = registry.functions()[name]
    call = call_of(parse(function.example).tree, name)
    count = len(call.arguments) - len(call.keywords)
    named = dict(zip(call.keywords, call.arguments[count:], strict=True))
    for parameter in function.parameters.keys() - {function.rest}:
        for extreme in map(syntax.Literal, EXTREMES):
            unnamed, keywords = list(call.arguments[:count]), dict(named)
            if parameter in function.positional[:count]:
                unnamed[function.positional.index(parameter)] = extreme
            else:
                keywords[parameter] = extreme
            changed = syntax.Call(name, (*unnamed, *keywords.values()), tuple(keywords))
            with suppress(FormulaError):
                value = walk(changed, {}, Context(Chance("a")))
                assert function.picks or not isinstance(value, float) or math.isfinite(value)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("while_alive(m=inf, certain=1e9, increase=1)", "guaranteed period is at most 300"),
        ("loss(policy(on_death(), commission=[0 for k in 1..2000]), 1)", "at most 300"),
        ("loss(policy(on_death(), [f for f in while_alive() for k in 1..99]), 1)", "at most 20"),
        ("join([[join([1, 2])]])", "another join"),
        ("mod(10^17 + 1, 2)", "too large to be used as a whole number"),
        ("cohort(SULT, 0.01, 2e6)", "at most 1,000,000"),
    ],
)
def test_a_size_beyond_its_limit_is_refused_by_name(formula, reason):
    with pytest.raises(FormulaError, match=reason):
        evaluate(formula)


@pytest.mark.parametrize(
    "formula", ["choice(inf, inf)", "sample([inf], 1)[0]", "max(4, inf)", "sort([inf, 1])[1]"]
)
def test_inf_can_be_picked_from_among_the_arguments(formula):
    assert evaluate(formula, {}, Context(Chance("a"))) == math.inf


def test_a_drawn_inf_is_stored_and_restored():
    text = '<< "continuously" if m == inf else "monthly" >>'
    spec = load_problem(problem("  m: choice(inf, inf)", text))
    assert variants.restore(spec, 1, variants.draw(spec, 1).figures).text.markdown == "continuously"


def test_printing_nothing_many_times_over_spends_the_budget():
    given = """  a: 'join(["" for k in 1..2000], "")'"""
    spec = load_problem(problem(given, "<< [a for k in 1..2000] >>"))
    with pytest.raises(ProblemError, match="too many steps"):
        spec.text.fill(variants.stored_givens(spec, {}, Context()), Context(steps=20_000))


def test_storing_a_long_text_many_times_over_spends_the_budget():
    given = f"""  a: 'sample(["{"x" * 19_000}" for k in 1..100], 100)'"""
    with pytest.raises(ProblemError, match="too many steps"):
        variants.draw(load_problem(problem(given)), 1)


def test_thousands_of_unclosed_holes_are_refused_at_the_first():
    with pytest.raises(ProblemError, match=r"line 8: A << is never closed"):
        load_problem(problem("  x: 1", "<< x >> " + "<<" * 25_000))


def test_an_escape_cannot_put_a_nul_in_a_title():
    with pytest.raises(ProblemError, match="backslash"):
        load_problem(problem("  x: 1").replace("title: A", r'title: "A\0"'))


def test_a_large_value_is_printed_only_as_far_as_it_is_shown():
    assert print_value((("ab",) * 10**4,) * 10**4, 10, 12) == '[["ab", "ab" …'


def test_an_inner_time_limit_cannot_extend_an_outer_one():
    with time_limit(-1), time_limit(60):
        assert is_out_of_time()
    assert not is_out_of_time()


def test_the_time_limit_reaches_inside_one_call_of_the_engine():
    with time_limit(-1), pytest.raises(EngineError, match="takes too long"):
        quantities.e_complete(fractional.cf(laws.constant_force(0.01)), 40)


def test_many_long_tables_do_not_each_keep_a_square_of_hazards():
    tracemalloc.start()
    try:
        kept = [tables.table(0, q=[0.01] * 299) for _ in range(50)]
        means = [quantities.e(table, 0, 2) for table in kept]
        held, _ = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert means == pytest.approx([0.99 + 0.99**2] * 50)
    assert held < 10 * 300 * 300 * 8
