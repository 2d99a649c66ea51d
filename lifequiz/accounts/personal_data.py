"""What the site holds about a person: moving it from a guest, exporting it and deleting it.

Moving and deleting follow every foreign key to `User`, so a new app takes part unasked. Exporting
is by choice, since a row may hold an answer key that is not yet due. An app registers its
functions in a `personal_data.py` of its own.
"""

from collections.abc import Callable
from typing import Any

from django.db import IntegrityError, models, transaction

from lifequiz.accounts.models import User

Exporter = Callable[[User], Any]
Mover = Callable[[User, User], None]
DeletionStep = Callable[[User], None]

exporters: dict[str, Exporter] = {}
_before_move: list[Mover] = []
_before_deletion: list[DeletionStep] = []


class CannotDelete(Exception):
    """Says what the person has to do before their account can go."""


def exports(app_label: str) -> Callable[[Exporter], Exporter]:
    """Register `function(user)`, whose result goes into "download my data" under the label."""

    def register(function: Exporter) -> Exporter:
        exporters[app_label] = function
        return function

    return register


def before_move(function: Mover) -> Mover:
    """Register `function(guest, account)`, to settle rows that would break a unique constraint."""
    _before_move.append(function)
    return function


def before_deletion(function: DeletionStep) -> DeletionStep:
    """Register `function(user)`, which tidies up or raises `CannotDelete`."""
    _before_deletion.append(function)
    return function


def links_to_users() -> list[models.ForeignKey[Any, Any]]:
    """Every foreign key to `User`, with those of many-to-many tables and `related_name="+"`."""
    return [
        relation.field
        for relation in User._meta.get_fields(include_hidden=True)
        if isinstance(relation, models.ManyToOneRel)
    ]


@transaction.atomic
def move_work(guest: User, account: User) -> None:
    """Give the account all that the guest has, and remove the guest."""
    for settle in _before_move:
        settle(guest, account)
    for link in links_to_users():
        rows = link.model._base_manager.filter(**{link.name: guest})
        if not _reassign(rows, link.name, account):
            # Where only one row may exist, the account keeps its own.
            for pk in list(rows.values_list("pk", flat=True)):
                _reassign(rows.filter(pk=pk), link.name, account)
    User.objects.filter(pk=guest.pk).delete()


def _reassign(rows: models.QuerySet[Any], field: str, account: User) -> bool:
    try:
        with transaction.atomic():
            rows.update(**{field: account})
    except IntegrityError:
        return False
    return True


def export(user: User) -> dict[str, Any]:
    return {label: exporter(user) for label, exporter in sorted(exporters.items())}


@transaction.atomic
def delete(user: User) -> None:
    for step in _before_deletion:
        step(user)
    try:
        User.objects.filter(pk=user.pk).delete()
    except (models.ProtectedError, models.RestrictedError) as error:
        kinds = sorted({str(row._meta.verbose_name_plural) for row in error.args[1]})
        raise CannotDelete(
            f"The account cannot be deleted while these depend on it: {', '.join(kinds)}."
        ) from error


@exports("accounts")
def _profile(user: User) -> dict[str, Any]:
    fields = ["username", "full_name", "email", "time_zone", "date_joined", "last_login"]
    roles = ["is_guest", "is_instructor", "is_administrator"]
    return {name: getattr(user, name) for name in fields + roles}


@before_deletion
def _leave_an_administrator(user: User) -> None:
    others = User.objects.accounts().exclude(pk=user.pk)
    if user.is_administrator and others.exists() and not others.filter(is_administrator=True):
        raise CannotDelete("You are the only administrator. Appoint another one first.")
