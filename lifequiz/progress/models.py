from django.conf import settings
from django.db import models


class Preference(models.Model):
    owner = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    life_tables_only = models.BooleanField(default=False)

    def __str__(self) -> str:
        return "Life tables alone" if self.life_tables_only else "Every topic"
