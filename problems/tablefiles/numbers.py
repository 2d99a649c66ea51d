"""Numbers as publishers print them: decimal commas, grouped digits, flags and gaps."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from problems.tablefiles.limits import TableFileError, check_time, quoted

MARKS = (".", ",")
_MAX_LENGTH = 60
_MISSING = re.compile(r"[-–—.:…*x/_]{0,4}|: ?[a-z]{1,3}|#?n[./]?[ad]\.?|nan|null|none", re.I)
# A status letter or footnote mark after the figure, such as "0.0123 p" or "0.0123*".
_FLAG = re.compile(r"(?<=\d)(?: [bdeprsu]{1,3}| ?[*†‡]+| ?[(\[][a-z][)\]])$")
_RAISED = re.compile("[⁰¹²³⁴-⁹]")


def _pattern(mark: str, groups: str) -> re.Pattern[str]:
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}(?P<group>[{groups}])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*"
    if mark == ".":
        whole += r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}"  # lakhs: 1,00,000
    return re.compile(
        rf"(?P<sign>[-+]?)(?P<whole>{whole})?"
        rf"(?:[{mark}](?P<part>[0-9]*|(?:[0-9]{{3}} )+[0-9]{{1,3}}))?"
        r"(?:[eE](?P<power>[-+]?[0-9]{1,3}))? ?(?P<unit>[%‰]?)"
    )


_PATTERNS = {".": _pattern(".", ", '"), ",": _pattern(",", ". '")}


class Stored(str):
    """A number that a workbook held as a number, so that its point is never in doubt."""

    __slots__ = ()


def is_missing(text: str) -> bool:
    """Whether a cell is empty or holds a sign for "no figure", such as `..` or `NA`."""
    return _MISSING.fullmatch(text.strip()) is not None


def is_number(text: str) -> bool:
    """Whether a cell is a number under either decimal mark."""
    check_time()
    return _parse(text, ".") is not None or _parse(text, ",") is not None


def read_number(text: str, mark: str = ".") -> float:
    """The value of a cell, given the decimal mark. `1.5%` is 0.015."""
    value = _parse(text, "." if isinstance(text, Stored) else mark)
    if value is not None:
        return value
    if is_number(text):
        name = "point" if mark == "." else "comma"
        raise TableFileError(f"{quoted(text)} does not use a decimal {name}, as the others do.")
    raise TableFileError(f"{quoted(text)} is not a number.")


def decimal_marks(cells: Iterable[str]) -> tuple[str, ...]:
    """The decimal marks that fit these cells: one, or both if only the likes of `1,234` occur."""
    votes: Counter[str] = Counter()
    doubt = False
    for text in cells:
        if isinstance(text, Stored) or ("." not in text and "," not in text):
            continue
        point, comma = _parse(text, "."), _parse(text, ",")
        if (point is None) != (comma is None):
            votes["." if comma is None else ","] += 1
        elif point != comma:
            doubt = True
    if votes:
        return (max(MARKS, key=lambda mark: votes[mark]),)
    return MARKS if doubt else (".",)


@lru_cache(maxsize=8192)
def _parse_short(text: str, mark: str) -> float | None:
    if not text.isascii():
        if _RAISED.search(text):  # normalising would turn a footnote mark into a digit
            return None
        text = unicodedata.normalize("NFKC", text).translate(str.maketrans("−–’·", "--'."))
    text = _FLAG.sub("", text.strip().removeprefix("'"))
    if text.startswith("(") and text.endswith(")"):  # an accountant's minus
        text = "-" + text[1:-1]
    match = _PATTERNS[mark].fullmatch(text)
    if not match or not (match["whole"] or match["part"]):
        return None
    whole = re.sub("[^0-9]", "", match["whole"] or "0")
    part = (match["part"] or "0").replace(" ", "")
    power = int(match["power"] or 0) - {"": 0, "%": 2, "‰": 3}[match["unit"]]
    value = float(f"{match['sign']}{whole}.{part}e{power}")
    return value + 0.0 if math.isfinite(value) else None


def _parse(text: str, mark: str) -> float | None:
    return _parse_short(text, mark) if 0 < len(text) <= _MAX_LENGTH else None
