"""Deleting problems and tables without taking away anything that a student's work stands on."""

from django.db import transaction
from django.db.models import ProtectedError, RestrictedError

from problems.models import Problem, StoredTable, TableFigures


def _drop_unused_figures() -> None:
    TableFigures.objects.filter(versions=None, revisions=None).delete()


@transaction.atomic
def remove_problem(problem: Problem) -> bool:
    """True if it was deleted. One that has been answered or set is retired instead."""
    try:
        Problem.objects.filter(pk=problem.pk).delete()
    except (ProtectedError, RestrictedError):
        Problem.objects.filter(pk=problem.pk).update(retired=True)
        return False
    _drop_unused_figures()
    return True


@transaction.atomic
def remove_table(table: StoredTable) -> None:
    """Published problems keep the figures that they pinned."""
    table.delete()
    _drop_unused_figures()
