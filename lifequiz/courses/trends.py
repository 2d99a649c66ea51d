"""Scores over time, for the class and for one student beside it."""

from collections.abc import Sequence
from datetime import date

from django.utils import timezone

from lifequiz.charts import Axis, Chart, Series
from lifequiz.courses.gradebook import Cell, Gradebook
from lifequiz.courses.models import Assignment
from lifequiz.exams.marks import NO_MARK, Mark


def _series(
    label: str, assignments: Sequence[Assignment], scores: Sequence[float | None]
) -> Series:
    """Assignments that are due on one day make one point."""
    days: dict[date, Mark] = {}
    for each, score in zip(assignments, scores, strict=True):
        if score is not None and each.points:
            day = each.due.astimezone(each.course.zone).date()
            days[day] = days.get(day, NO_MARK) + Mark(score, each.points)
    return Series(label, [(day, mark.share) for day, mark in days.items()], kind="line+points")


def _class_series(book: Gradebook) -> Series:
    """Before the due time an average is only of the early finishers."""
    now, pairs = timezone.now(), zip(book.assignments, book.means, strict=True)
    means = [mean if each.due <= now else None for each, mean in pairs]
    return _series("Class average", book.assignments, means)


def _chart(title: str, series: list[Series]) -> Chart | None:
    """One mark is no trend."""
    if len(series[0].points) < 2:
        return None
    highest = max(y or 0 for each in series for _, y in each.points)
    return Chart(
        title,
        series,
        x=Axis("Due", scale="date"),
        y=Axis("Score", low=0, high=1 if highest <= 1 else None, format="{:.0%}".format),
    )


def class_trend(book: Gradebook) -> Chart | None:
    return _chart("The class’s average over time", [_class_series(book)])


def student_trend(
    assignments: Sequence[Assignment], cells: Sequence[Cell], book: Gradebook | None = None
) -> Chart | None:
    """With the class's gradebook, its average is drawn too."""
    own = _series("Score", assignments, [cell.score if cell.counts else None for cell in cells])
    return _chart("Scores over time", [own, _class_series(book)] if book else [own])
