"""CSV downloads that open cleanly in a spreadsheet, where no cell can run as a formula."""

import csv
import io
import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from django.http import HttpResponse
from django.utils.http import content_disposition_header

MAX_NAME = 80
# Where the list separator is a semicolon, Excel also starts a cell after one, or after a line end.
_FORMULA = re.compile(r"(^|[;\t\r\n])(?=[^\S\t\r\n]*\"*[=+\-@＝＋－＠])")
_DEVICE = re.compile(r"con|prn|aux|nul|(?:com|lpt)\d", re.IGNORECASE)


def csv_response(name: str, rows: Iterable[Iterable[object]]) -> HttpResponse:
    """`name` is any text, without the extension. The byte-order mark tells Excel it is UTF-8."""
    disposition = content_disposition_header(True, f"{safe_name(name)}.csv")
    return HttpResponse(
        csv_text(rows).encode("utf-8-sig", errors="replace"),
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": str(disposition)},
    )


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """Pass numbers as numbers: the text "-1" gains an apostrophe, and the number -1 does not."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def safe_name(name: str) -> str:
    """Words joined by hyphens: a file name that every system accepts."""
    words = re.findall(r"\w+", unicodedata.normalize("NFKC", name).lower())
    stem = "-".join(words)[:MAX_NAME].rstrip("-") or "download"
    return f"{stem}-file" if _DEVICE.fullmatch(stem) else stem


def _cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value + 0.0:.15g}" if math.isfinite(value) else ""
    if isinstance(value, int | Decimal):
        return str(value)
    return _FORMULA.sub(r"\1'", str(value).replace("\0", ""))
