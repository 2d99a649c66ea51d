"""Text whose columns are set apart by spaces, as in a report or a copy from a PDF."""

import re
from bisect import bisect_right
from itertools import pairwise
from typing import NamedTuple

from problems.tablefiles.ages import read_age
from problems.tablefiles.limits import TableFileError, check_cells
from problems.tablefiles.numbers import is_missing, is_number

_MAX_LINE = 20_000
_WORD = re.compile(r"10{2,5} [qp]\S*|Age(?: \(\w+\)| \[?x\]?(?!\S))|\S+")
_PHRASE = re.compile(r"\S+(?: \S+)*")


class _Piece(NamedTuple):
    start: int
    end: int
    text: str


Span = tuple[int, int]


def split_aligned(text: str) -> list[list[str]]:
    """Rows of cells. Where the figures line up, a gap in a column stays a gap."""
    lines = re.sub("[\u2007\u3000]", " ", text).split("\n")
    if max(map(len, lines)) > _MAX_LINE:
        raise TableFileError(f"A line is longer than {_MAX_LINE:,} characters.")
    check_cells(sum(len(line.split()) for line in lines))
    lines = [line.expandtabs() if line.strip("-=_ ") else "" for line in lines]
    words = [_words(line) for line in lines]
    is_data = [_is_data(row) for row in words]
    data = [row for row, flag in zip(words, is_data, strict=True) if flag]
    spans = _spans(data)
    count = len(spans) or max(map(len, data), default=0)
    check_cells(count * len(lines), count)
    return [
        (_place(row, spans) if spans else [word.text for word in row])
        if flag
        else _heading(line, row, spans, count)
        for line, row, flag in zip(lines, words, is_data, strict=True)
    ]


def _words(line: str) -> list[_Piece]:
    """The words of a line, with an age such as `100 and over` kept whole."""
    # A no-break space between digits groups them; anywhere else it is a space.
    line = re.sub(r"(?<=\d)[\xa0\u202f\u2009](?=\d{3}(?!\d))", "'", line)
    words = [_Piece(*match.span(), match[0]) for match in _WORD.finditer(line)]
    if not re.search("[a-zA-Z<+]", line):
        return words
    for first in range(min(3, len(words))):
        for last in range(min(first + 4, len(words) - 1), first, -1):
            start, end = words[first].start, words[last].end
            phrase = line[start:end]
            is_label = "  " not in phrase and not phrase.lower().startswith(("age", "year"))
            if is_label and re.search("[a-zA-Z<+]", phrase) and read_age(phrase):
                return [*words[:first], _Piece(start, end, phrase), *words[last + 1 :]]
    return words


def _is_data(words: list[_Piece]) -> bool:
    figures = [bool(is_number(w.text) or read_age(w.text) or is_missing(w.text)) for w in words]
    if len(words) < 2 or not figures[-1] or sum(figures) < max(2, len(words) / 2):
        return False
    return any(read_age(word.text) for word in words[:4]) or all(figures)


def _spans(data: list[list[_Piece]]) -> list[Span]:
    """The stretch of each column along the line, or nothing if the figures do not line up."""
    spans: list[Span] = []
    for start, end in sorted({(word.start, word.end) for row in data for word in row}):
        if spans and start <= spans[-1][1]:
            spans[-1] = spans[-1][0], max(end, spans[-1][1])
        else:
            spans.append((start, end))
    padded = any(b.start - a.end > 1 for row in data for a, b in pairwise(row))
    if not padded:
        return []
    grouped = [_join_groups(row) for row in data]
    if grouped != data and all(len(row) > 1 for row in grouped):
        joined = _spans(grouped)
        if joined and len(joined) < len(spans):
            spans, data = joined, grouped
    starts = [start for start, _ in spans]
    apart = all(len({bisect_right(starts, w.start) for w in row}) == len(row) for row in data)
    return spans if apart and len(spans) <= max(map(len, data)) + 1 else []


def _join_groups(row: list[_Piece]) -> list[_Piece]:
    """Join `99 370` into one figure, where wider gaps set it off from its neighbours."""
    runs: list[list[_Piece]] = []
    for word in row:
        if runs and word.start - runs[-1][-1].end == 1:
            runs[-1].append(word)
        else:
            runs.append([word])
    if len(runs) == len(row):
        return row
    joined = []
    for run in runs:
        text = " ".join(word.text for word in run)
        joined += [_Piece(run[0].start, run[-1].end, text)] if is_number(text) else run
    return joined


def _place(pieces: list[_Piece], spans: list[Span]) -> list[str]:
    """Put each piece in the column that it overlaps most, or lies nearest to."""
    if len(pieces) == len(spans) and all(
        left <= piece.start and piece.end <= right
        for piece, (left, right) in zip(pieces, spans, strict=True)
    ):
        return [piece.text for piece in pieces]
    cells = [""] * len(spans)
    starts = [start for start, _ in spans]
    for start, end, text in pieces:
        near = range(
            max(bisect_right(starts, start) - 1, 0), min(bisect_right(starts, end) + 1, len(spans))
        )
        index = max(near, key=lambda i: min(end, spans[i][1]) - max(start, spans[i][0]))
        cells[index] = f"{cells[index]} {text}".strip()
    return cells


def _heading(line: str, words: list[_Piece], spans: list[Span], count: int) -> list[str]:
    phrases = [_Piece(*match.span(), match[0]) for match in _PHRASE.finditer(line)]
    if len(phrases) == count:
        return [phrase.text for phrase in phrases]
    if len(words) == count:
        return [word.text for word in words]
    if spans and (len(phrases) > 1 or (phrases and phrases[0].start > spans[0][1])):
        return _place(phrases, spans)
    if len(phrases) == 1 and not (len(words) < count and _are_symbols(words)):
        return [phrases[0].text]
    return [piece.text for piece in (phrases if len(phrases) > 1 else words)]


def _are_symbols(words: list[_Piece]) -> bool:
    return all(len(word.text) <= 3 or re.search(r"x\W*\d?\W*$", word.text) for word in words)
