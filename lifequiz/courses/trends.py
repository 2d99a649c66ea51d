"""Scores over time, for the class and for one student beside it."""

from collections.abc import Sequence

from lifequiz.charts import Axis, Chart, Series
from lifequiz.courses.gradebook import Cell, Gradebook
from lifequiz.courses.models import Assignment


def _series(
    label: str, assignments: Sequence[Assignment], scores: Sequence[float | None]
) -> Series:
    points = [
        (each.due.astimezone(each.course.zone).date(), score / each.points)
        for each, score in zip(assignments, scores, strict=True)
        if score is not None and each.points
    ]
    return Series(label, points, kind="line+points")


def _chart(series: list[Series]) -> Chart | None:
    """One mark is no trend."""
    if len(series[0].points) < 2:
        return None
    highest = max(y or 0 for each in series for _, y in each.points)
    return Chart(
        "Scores over time",
        series,
        x=Axis("Due", scale="date"),
        y=Axis("Score", low=0, high=1 if highest <= 1 else None, format="{:.0%}".format),
    )


def class_trend(book: Gradebook) -> Chart | None:
    return _chart([_series("Class average", book.assignments, book.means)])


def student_trend(
    assignments: Sequence[Assignment], cells: Sequence[Cell], book: Gradebook | None = None
) -> Chart | None:
    """With the class's gradebook, its average is drawn too."""
    own = _series("Score", assignments, [cell.score if cell.counts else None for cell in cells])
    return _chart([own, _series("Class average", book.assignments, book.means)] if book else [own])
