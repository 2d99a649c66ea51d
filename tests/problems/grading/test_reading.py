import contextlib
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problems.grading.reading import Unreadable, read_number
from problems.spec.printing import print_number


@pytest.mark.parametrize(
    ("expected", "texts"),
    [
        ("0.9808", [".9808", "+0.9808", "9.808e-1", "9.808E-1", "9.808×10^-1", "9.808 x 10^(-1)"]),
        ("0.9808", ["9.808×10⁻¹", "98.08%", "98,08 %", "= 0.9808", " 0.9808\u00a0", "0,9808"]),
        ("0.9808", ["０．９８０８", "\u200b0.9808", "0.9808.", ",9808", "≈0.9808"]),
        ("0.823", [".823", "0,823"]),
        ("0.3", ["30%"]),
        ("1.5", ["1,5", "1½", "1.50", "1.5 years", "3÷2"]),
        ("1234.56", ["1.234,56", "1,234.56", "1 234,56", "1'234.56"]),
        ("12345.67", ["12,345.67", "12 345.67", "12\u202f345.67"]),
        ("1234567", ["1,234,567", "1.234.567", "12,34,567"]),
        ("1150.2", ["$1,150.20", "£1150.20"]),
        ("-12.5", ["−12.5", "–12.5", "- 12.5", "-$12.50", "﹣12.5"]),
        ("0.980795", ["0.980 795"]),
        ("50863.2", ["0.6(84772)", "0.6(84,772)", "0.6×84772", "(0.6)(84772)"]),
        ("-4", ["-2^2", "-2**2"]),
        ("0.1", ["1-(.81)^.5", "1-sqrt(0.81)", "1-√0.81"]),
        ("5", ["5.", "005"]),
    ],
)
def test_a_number_is_read_however_it_is_written(expected, texts):
    for text in texts:
        assert read_number(text, near=float(expected)).value == Decimal(expected), text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("83507/85916", 83507 / 85916),
        ("83,507/85,916", 83507 / 85916),
        ("e^(-0.02)", 0.9801986733067553),
        ("2e^-0.02", 1.9603973466135106),
        ("exp(-0.02)", 0.9801986733067553),
        ("ln(2)/ln(1.1)", 7.272540897341713),
    ],
)
def test_arithmetic_is_worked_out(text, expected):
    assert float(read_number(text, near=expected).value) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "near", "expected"),
    [
        ("82,315", 82314.5, "82315"),
        ("82,315", 80, "82.315"),
        ("1,512", 1.51, "1.512"),
        ("1,512", 1400, "1512"),
        ("1.512", 1512, "1.512"),
        ("0,512", 512, "0.512"),
    ],
)
def test_an_ambiguous_comma_takes_the_nearer_order_of_magnitude(text, near, expected):
    assert read_number(text, near=near).value == Decimal(expected)


@pytest.mark.parametrize(
    ("text", "places"),
    [("0.98", 2), ("0.9800", 4), ("98.1%", 3), ("9.8×10^-1", 2), ("12", 0), ("49/50", None)],
)
def test_the_places_typed_are_counted(text, places):
    assert read_number(text).places == places


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "Nothing"),
        ("  ", "Nothing"),
        ("abc", "not a number"),
        ("nan", "not a number"),
        ("inf", "not a number"),
        ("q(SULT, 40)", "not a number"),
        ("1/0", "zero"),
        ("0/0", "zero|no value"),
        ("ln(0)", "no value"),
        ("(-1)^0.5", "no value"),
        ("1e999", "too large"),
        ("9^9^9^9", "too large"),
        ("1,2,3", "one number"),
        ("1 2", "one number"),
        ("1.2.3", "one number"),
        ("1/2(3)", "two ways"),
        ("log(2)", "Write ln"),
        ("(1", "bracket"),
        ("(" * 90 + "1" + ")" * 90, "too many"),
        ("1" * 201, "200 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_not_a_number_is_refused_with_the_reason(text, reason):
    with pytest.raises(Unreadable, match=reason):
        read_number(text, near=1.0)


SEEDED = settings(derandomize=True, max_examples=400, deadline=None, database=None)


@SEEDED
@given(st.integers(-(10**11), 10**11), st.integers(0, 12))
def test_whatever_the_site_prints_reads_back(digits, places):
    number = Decimal(digits).scaleb(-places)
    printed = print_number(float(number), places).replace("-", "−")
    reading = read_number(printed, near=float(number))
    assert reading.value == number
    assert read_number(reading.printed, near=float(number)).value == number


@SEEDED
@given(st.text(max_size=12) | st.text("0123456789.,e+-*/^()% ²½ln√", max_size=14))
def test_garbage_gives_a_finite_number_or_our_own_error(text):
    with contextlib.suppress(Unreadable):
        reading = read_number(text, near=1.5)
        assert reading.value.is_finite()
        assert len(reading.printed) < 300


@pytest.mark.parametrize("text", ["1.23 e-2", "1.23 E -2", "1.23E -02", "1.23ᴇ-2", "1,23 E-2"])
def test_an_exponent_may_stand_apart_as_on_a_calculator(text):
    assert read_number(text).value == Decimal("0.0123")


def test_e_before_a_power_is_still_the_constant():
    assert float(read_number("2 e^(-1)").value) == pytest.approx(0.7357588823)


@pytest.mark.parametrize("text", ["1/3*3*9", "sqrt(3)^4", "exp(ln(9))", "9/7*7"])
def test_arithmetic_that_comes_to_a_whole_number_is_exactly_that(text):
    assert read_number(text).value == 9
