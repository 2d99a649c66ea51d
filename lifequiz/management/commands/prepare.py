from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from lifequiz import preparation


class Command(BaseCommand):
    help = "Do everything that `serve` does before it serves, for use with another WSGI server."

    def handle(self, *args: Any, **options: Any) -> None:
        preparation.prepare_site()
        self.stdout.write(preparation.setup_notice(settings.SITE_URL), ending="")
