"""Ages as publishers print them: `65`, `0–1`, `<1 year`, `100 and over`, `Y_GE85`."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from problems.tablefiles.limits import MAX_AGE, check_time

_UNITS = re.compile(
    r"(?<![a-z])(?:years?|yrs?|y|ages?|aged|agegroup|old|of|ans?|jahre?n?|anos?|anni|anno|jaar|ar"
    r"|lat|de)(?![a-z])"
)
_OPEN = (
    r"\+|plus|-|(?:and|or|&|et|ou|und|oder|u\.|y|o|e|en) ?"
    r"(?:over|older|above|more|up|plus|\+|mehr|alter|mas|mais|piu|oltre|ouder|meer)"
)
_SINGLE = re.compile(r"(\d+)(?:[.,]0+)?|\[(\d+)\]")
_SCIENTIFIC = re.compile(r"\d(?:[.,]\d+)?e\+\d\d?")
_RANGE = re.compile(r"[\[(]?(\d+) ?(?:-|to|t|a|bis|bis unter|to under|tot) ?(\d+)[\])]?")
_UNDER = re.compile(r"(?:<|lt|under|less than|below|unter|moins d'?|menos|menor) ?(\d+)")
_UP_TO = re.compile(r"(?:<=|≤) ?(\d+)")
_OVER = re.compile(rf"(\d+) ?(?:{_OPEN})|(?:>=|≥|ge) ?(\d+)")


@dataclass(frozen=True)
class Age:
    """An age or age group. `end` is as printed: publishers differ on whether it is included."""

    start: int
    end: int | None = None
    open: bool = False
    under: bool = False  # printed as "under end", which certainly leaves the end out
    below: bool = False  # printed as "≤ start", as the first row of a scale is


def read_age(text: str) -> Age | None:
    """The age that a cell names, or None if it names none."""
    check_time()
    return _read(text) if 0 < len(text) <= 40 else None


@lru_cache(maxsize=8192)
def _read(text: str) -> Age | None:
    text = re.sub("[‐-―−]", "-", re.sub("[⁰¹²³⁴-⁹*†]", "", text.lower())).replace("’", "'")
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    text = re.sub(r"^'|\.{2,}[ .]*$|\([a-z]\)$", "", text.strip()).replace("_", " ")
    text = re.sub(r"^(?:age|years)(?=lt|ge)", "", text).replace(" y mas", " +")
    text = " ".join(_UNITS.sub(" ", re.sub(r"(?<= )(?:one|un)\b", "1", text)).split())
    if _SCIENTIFIC.fullmatch(text) and (value := float(text.replace(",", "."))).is_integer():
        age = Age(int(value))
    elif match := _SINGLE.fullmatch(text):
        age = Age(int(match[1] or match[2]))
    elif match := _RANGE.fullmatch(text):
        age = Age(int(match[1]), int(match[2]))
    elif match := _UNDER.fullmatch(text):
        age = Age(0, int(match[1]), under=True)
    elif match := _OVER.fullmatch(text):
        age = Age(int(match[1] or match[2]), open=True)
    elif match := _UP_TO.fullmatch(text):
        age = Age(int(match[1]), below=True)
    else:
        return None
    end = age.start if age.end is None else age.end
    return age if age.start <= end <= MAX_AGE else None
