"""Storing tables, and deciding who may name one in a problem."""

from functools import partial

from django.db import transaction
from django.db.models import Max, Q, QuerySet
from django.utils.text import slugify

from lifequiz.accounts.models import User
from problems.formulas.errors import did_you_mean
from problems.formulas.values import Value
from problems.models import StoredTable, TableFigures, TableVersion, table_value
from problems.pinning import Figures
from problems.spec.stored import FindTable, Pin


def usable_versions(user: User) -> QuerySet[TableVersion]:
    versions = TableVersion.objects.filter(table__in=StoredTable.objects.usable_by(user))
    return versions.select_related("table").order_by("table__title", "table", "-number")


def may_use(user: User, fingerprint: str) -> bool:
    """An author also keeps what their own published problems pin, if its owner withdraws it."""
    in_a_table = Q(versions__table__in=StoredTable.objects.usable_by(user))
    figures = TableFigures.objects.filter(pk=fingerprint)
    return figures.filter(in_a_table | Q(revisions__problem__owner=user)).exists()


def _find(user: User, pin: Pin) -> Value:
    if may_use(user, pin.fingerprint):
        return table_value(pin.fingerprint)
    newest = {v.table.name: v.pin for v in reversed(list(usable_versions(user)))}
    if pin.name in newest:
        raise pin.fault(
            f"Say which version of {pin.name} to use. The newest is {newest[pin.name]}."
        )
    advice = did_you_mean(pin.name, newest) or " Upload it, or ask its owner to share it."
    raise pin.fault(f"There is no stored table {pin.name} that you may use.{advice}")


def finder_for(user: User) -> FindTable:
    return partial(_find, user)


def new_table(owner: User, title: str) -> StoredTable:
    name = slugify(title.replace("_", " "))[:60].strip("-") or "table"
    return StoredTable(owner=owner, title=title, name=name)


@transaction.atomic
def add_version(table: StoredTable, figures: Figures, origin: str) -> TableVersion:
    """The table may be new. Raises TableFileError if the figures make no model."""
    figures.value()
    if table.current and table.current.figures_id == figures.fingerprint:
        return table.current
    TableFigures.objects.get_or_create(pk=figures.fingerprint, defaults={"data": figures.to_json()})
    table.save()
    table.current = TableVersion.objects.create(
        table=table,
        number=(table.versions.aggregate(last=Max("number"))["last"] or 0) + 1,
        figures_id=figures.fingerprint,
        kind=figures.kind,
        origin=origin,
    )
    table.save(update_fields=["current"])
    return table.current


def figures_of(version: TableVersion) -> Figures:
    return Figures.read(version.figures.data)


def restore_version(version: TableVersion) -> TableVersion:
    return add_version(version.table, figures_of(version), f"Version {version.number}, restored.")
