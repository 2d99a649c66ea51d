"""The key that signs sessions and password links. The settings import this before any model."""

import secrets
from functools import cache

from django.apps import apps
from django.db import connection


@cache
def stored_key() -> str:
    """Made on first use. Of two processes that race to make it, both get the winner's."""
    model, new = apps.get_model("operations", "SecretKey"), secrets.token_urlsafe(50)
    if model._meta.db_table not in connection.introspection.table_names():
        return new  # `check --deploy` looks at the key before there is a site to sign for
    return str(model.objects.get_or_create(pk=1, defaults={"value": new})[0].value)
