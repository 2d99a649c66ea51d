"""The one change that the site makes to an author's punctuation."""

import re

# Between letters, or after maths. Quotation marks and the prime of f'(x) stay as they were typed.
_APOSTROPHE = re.compile(r"(?<=[\w\ue001])'(?=[^\W\d])")


def curled(text: str) -> str:
    return _APOSTROPHE.sub("’", text)
