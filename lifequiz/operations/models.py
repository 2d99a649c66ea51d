from django.db import models


class SecretKey(models.Model):
    """One row. It is in the database so that every server, and every backup, has the same."""

    value = models.CharField(max_length=100)

    def __str__(self) -> str:
        return "The secret key"
