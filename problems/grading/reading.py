"""Reads what a student typed as a number. Judging it is a separate matter."""

import decimal
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from problems.spec.printing import print_decimal

MAX_LENGTH = 200
MAX_DEPTH = 20
SHOWN_FIGURES = 12

_ARITHMETIC = decimal.Context(
    prec=40,
    Emax=300,
    Emin=-300,
    traps=[decimal.DivisionByZero, decimal.InvalidOperation, decimal.Overflow, decimal.Underflow],
)
# Fewer digits than were carried, so that 1/3*3 is exactly 1.
_SETTLED = decimal.Context(prec=30)
_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("−‐‑‒–—―﹣－˗⁃➖", "-")
    | dict.fromkeys("×✕⨯·⋅∙∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
    | {"’": "'", "٫": ".", "٬": ",", "ᴇ": "e"}
)
_UNITS = re.compile(r"\s*(years?|yrs?|lives|life|deaths?|people|survivors|dollars?)\.?$")
_TOKEN = re.compile(
    r"\s*(?:(?P<number>[.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*(?: ?e ?[+-]?[0-9]+)?)"
    r"|(?P<word>[a-z]+)|(?P<symbol>\*\*|\S))"
)
_FUNCTIONS = {"ln": Decimal.ln, "exp": Decimal.exp, "sqrt": Decimal.sqrt, "√": Decimal.sqrt}
_ONE_NUMBER = re.compile(r"[+-]?N(?:[*x]N\^(?:[+-]?N|\([+-]?N\)))?%?")


class Unreadable(ValueError):
    """The text is not a number. The message says why."""


@dataclass(frozen=True)
class Reading:
    value: Decimal
    # The decimal places that were typed; None for the result of arithmetic.
    places: int | None

    @property
    def printed(self) -> str:
        value = self.value
        if self.places is None:
            value = decimal.Context(prec=SHOWN_FIGURES).create_decimal(value).normalize()
        if not -20 < value.adjusted() < 20:
            return f"{value:e}" if value else "0"
        return print_decimal(value)


def _grouped(whole: str) -> str | None:
    """The digits of a whole number, unless its separators do not mark thousands."""
    if re.fullmatch(r"[0-9]*|[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\1[0-9]{3})*", whole):
        return re.sub(r"\D", "", whole)
    # The Indian style, 1,00,000.
    return whole.replace(",", "") if re.fullmatch(r"[1-9]\d?(,\d\d)+,\d{3}", whole) else None


def _number(text: str, comma_is_decimal: bool) -> Decimal:
    digits, _, exponent = re.sub(" ?e ?", "e", text).partition("e")
    found = []
    for point in (",", ".") if comma_is_decimal else (".", ","):
        whole, _, fraction = digits.partition(point)
        # Long decimals are sometimes printed in groups, as in 0.980 795.
        if re.fullmatch(r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}", fraction):
            # With one point and no comma, 1.234 is never 1234.
            lone_point = point not in digits and point == "," and digits.count(".") == 1
            if (grouped := _grouped(whole)) is not None and not lone_point:
                found.append(f"{grouped}.{fraction.replace(' ', '')}")
    if not found:
        raise Unreadable(f"The commas, points or spaces in “{text}” do not make one number.")
    if len(exponent.lstrip("+-")) > 4:
        raise Unreadable("That number is too large or too small.")
    number = Decimal(f"{found[0]}e{exponent or 0}")
    _ARITHMETIC.copy().create_decimal(number)
    return number


class _Calculator:
    def __init__(
        self, tokens: list[tuple[str, str]], comma_is_decimal: bool, percent: bool
    ) -> None:
        self.tokens = [*tokens, ("end", "")]
        self.comma_is_decimal = comma_is_decimal
        self.percent = percent
        self.at = 0
        self.depth = 0

    def take(self, *texts: str) -> str:
        text = self.tokens[self.at][1]
        if text not in texts:
            return ""
        self.at += 1
        return text

    def whole(self) -> Decimal:
        value = self.sum()
        if self.tokens[self.at][0] != "end":
            raise self.unexpected()
        return value

    def unexpected(self) -> Unreadable:
        kind, text = self.tokens[self.at]
        if kind == "end":
            return Unreadable("It ends too soon: a number or a closing bracket is missing.")
        if text == "log":
            return Unreadable("Write ln for the natural logarithm.")
        if kind == "word":
            return Unreadable(f"“{text}” is not a number. Type a number or plain arithmetic.")
        return Unreadable(f"“{text}” does not belong there. Type one number or plain arithmetic.")

    def sum(self) -> Decimal:
        value = self.product()
        while sign := self.take("+", "-"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self) -> Decimal:
        value, divided = self.signed(), False
        while True:
            kind, text = self.tokens[self.at]
            if operator := self.take("*", "x", "/"):
                divided = operator == "/"
                value = value / self.signed() if divided else value * self.signed()
            elif text in ("(", "e", *_FUNCTIONS) or (
                kind == "number" and self.tokens[self.at - 1][1] == ")"
            ):
                if divided:
                    raise Unreadable("a/b(c) can be read two ways. Add brackets or a ×.")
                value *= self.signed()
            else:
                return value

    def signed(self) -> Decimal:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable("There are too many brackets or signs inside one another.")
        if sign := self.take("+", "-"):
            value = self.signed() if sign == "+" else -self.signed()
        else:
            value = self.atom()
            if self.take("%") and not self.percent:
                value = value.scaleb(-2)
            if self.take("^", "**"):
                value **= self.signed()
        self.depth -= 1
        return value

    def atom(self) -> Decimal:
        kind, text = self.tokens[self.at]
        if kind == "number":
            self.at += 1
            return _number(text, self.comma_is_decimal)
        if self.take("e"):
            return Decimal(1).exp()
        if self.take(*_FUNCTIONS):
            bracketed = self.tokens[self.at][1] == "("
            return _FUNCTIONS[text](self.atom() if bracketed else self.signed())
        if not self.take("("):
            raise self.unexpected()
        value = self.sum()
        if not self.take(")"):
            raise self.unexpected()
        return value


def _tidy(text: str) -> str:
    text = _SUPERSCRIPTS.sub(lambda power: f"^({power[0]})", text)
    # Normalising would run the 1 and the ½ of 1½ together.
    text = re.sub(r"([0-9]*) ?([¼½¾⅓⅔])", lambda m: f"({m[1] or 0}+{m[2]})", text)
    text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).lower()
    text = "".join(str(unicodedata.decimal(c, c)) for c in text if unicodedata.category(c) != "Cf")
    text = re.sub(r"\\?[$€£]", "", " ".join(text.split()))
    text = _UNITS.sub("", text.lstrip("=≈~ "))
    # The full stop at the end of a pasted sentence.
    return re.sub(r"(\.[0-9]+)\.$", r"\1", text).strip()


def _calculate(text: str, comma_is_decimal: bool, percent: bool) -> Reading:
    tokens = [(str(m.lastgroup), m[str(m.lastgroup)]) for m in _TOKEN.finditer(text)]
    try:
        with decimal.localcontext(_ARITHMETIC):
            value = _Calculator(tokens, comma_is_decimal, percent).whole()
    except ZeroDivisionError:
        raise Unreadable("That divides by zero.") from None
    except (decimal.Overflow, decimal.Underflow):
        raise Unreadable("That number is too large or too small.") from None
    except decimal.InvalidOperation:
        raise Unreadable("That arithmetic has no value.") from None
    if not value.is_finite():
        raise Unreadable("That arithmetic has no value.")
    shape = "".join("N" if kind == "number" else text for kind, text in tokens)
    numbers = [text for kind, text in tokens if kind == "number"]
    if not _ONE_NUMBER.fullmatch(shape) or numbers[1:2] not in ([], ["10"]):
        return Reading(_SETTLED.plus(value), None)
    typed = _number(numbers[0], comma_is_decimal)
    if value.as_tuple().digits[: len(typed.as_tuple().digits)] != typed.as_tuple().digits:
        return Reading(value, None)
    places = len(typed.as_tuple().digits) - 1 - value.adjusted()
    return Reading(value, places)


def read_number(text: str, *, near: float | None = None, percent: bool = False) -> Reading:
    """`82,315` has two readings; the one nearer to `near` in order of magnitude is taken.

    With `percent`, the answer is itself a percentage, so a typed % changes nothing.
    """
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"An answer may have at most {MAX_LENGTH} characters.")
    text = _tidy(text)
    if not text:
        raise Unreadable("Nothing was entered.")
    if "," not in text or not near:
        return _calculate(text, False, percent)
    readings, errors = [], []
    for comma_is_decimal in (False, True):
        try:
            readings.append(_calculate(text, comma_is_decimal, percent))
        except Unreadable as error:
            errors.append(error)
    if not readings:
        raise errors[0]
    size = abs(Decimal(near)).log10()
    return min(readings, key=lambda reading: abs(abs(reading.value).log10() - size))
