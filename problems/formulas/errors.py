"""The one error that a formula raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class FormulaError(ValueError):
    """A formula cannot be read or has no value. The message names the cause."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence to append to an error, or nothing if no known word is close."""
    known = list(known)
    close = [name for name in known if name.lower() == word.lower()]
    close = close or get_close_matches(word, known, n=1)
    return f" Did you mean {close[0]}?" if close else ""
