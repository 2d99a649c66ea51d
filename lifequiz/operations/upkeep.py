"""Removing what nobody can come back to."""

import logging
import threading
import time
from datetime import timedelta

from django.core.management import call_command
from django.db import connection, transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from lifequiz.accounts import personal_data
from lifequiz.accounts.guests import GUEST_SESSION
from lifequiz.accounts.models import User
from lifequiz.practice.models import Answer, Variant

KEPT_WITHOUT_ANSWERS = timedelta(days=30)
EVERY = timedelta(days=1)

logger = logging.getLogger(__name__)


def _idle_for(period: timedelta) -> Q:
    since = timezone.now() - period
    opened = Variant.objects.filter(owner=OuterRef("pk"), opened__gte=since)
    answered = Answer.objects.filter(variant__owner=OuterRef("pk"), created__gte=since)
    return Q(~Exists(opened), ~Exists(answered), date_joined__lt=since)


def _old_guests() -> QuerySet[User]:
    never_answered = ~Exists(Answer.objects.filter(variant__owner=OuterRef("pk")))
    is_old = _idle_for(GUEST_SESSION) | (_idle_for(KEPT_WITHOUT_ANSWERS) & Q(never_answered))
    return User.objects.filter(is_old, is_guest=True)


def prune() -> int:
    """Returns how many guests went. One at a time, so that no answer waits long for the lock."""
    removed = 0
    for pk in list(_old_guests().values_list("pk", flat=True)):
        with transaction.atomic():
            # They may have come back meanwhile, or another process may have got here first.
            if guest := _old_guests().select_for_update().filter(pk=pk).first():
                personal_data.delete(guest)
                removed += 1
    call_command("clearsessions")
    return removed


def prune_daily() -> None:
    """Now and from now on, for as long as this process lives."""
    threading.Thread(target=_keep_pruning, name="pruning", daemon=True).start()


def _keep_pruning() -> None:
    while True:
        try:
            prune()
        except Exception:
            logger.exception("Old guests could not be pruned. The next try is tomorrow.")
        finally:
            connection.close()
        time.sleep(EVERY.total_seconds())
