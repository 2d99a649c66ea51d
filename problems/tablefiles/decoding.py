"""Bytes to text: by byte-order mark, then UTF-8, then Windows-1252."""

import codecs
import re
from dataclasses import dataclass

from problems.tablefiles.limits import TableFileError, check_size, quoted

FALLBACK = "cp1252"
# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\x1a]")
_BINARY = re.compile("[\x00-\x08\ud800-\udfff]")


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str


def decode(data: bytes | str, encoding: str = "") -> Decoded:
    """The text of a file or a paste, with plain line ends and no invisible marks."""
    check_size(len(data))
    if isinstance(data, str):
        text, encoding = data, "utf-8"
    elif data.startswith(b"%PDF"):
        raise TableFileError("This is a PDF. Copy the table from it and paste that instead.")
    else:
        is_stated, encoding = bool(encoding), encoding or _detect(data)
        try:
            text = data.decode(encoding) if is_stated or encoding != FALLBACK else _mixed(data)
        except (LookupError, ValueError):
            raise TableFileError(
                f"The file cannot be read as {quoted(encoding)} text. Save it as CSV or xlsx."
            ) from None
    text = _INVISIBLE.sub("", text).rstrip("\x00")
    if _BINARY.search(text):
        raise TableFileError("The file is neither text nor a workbook. Save it as CSV or xlsx.")
    return Decoded(re.sub("\r{1,2}\n|\r", "\n", text), encoding)


def _mixed(data: bytes) -> str:
    """Windows-1252, except in lines that are sound UTF-8: files get edited in two programs."""
    lines = []
    for line in data.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True):
        try:
            lines.append(line.decode())
        except UnicodeDecodeError:
            lines.append(line.decode(FALLBACK, "replace"))
    return "".join(lines)


def _detect(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Digits in UTF-16 leave every other byte zero, which gives away a file with no mark.
    head = data[:2000]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 3:
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return FALLBACK
    return "utf-8"
