"""Static files under names that change with their content, so browsers can keep them for good."""

from typing import Any

from django.conf import settings
from whitenoise.storage import CompressedManifestStaticFilesStorage

# django-htmx also ships htmx 4 and extensions; compressing them would slow the first start.
UNUSED_FILES = ["htmax-*", "htmx-4*", "htmx-2.js", "ext"]


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._urls: dict[str, str] = {}

    def url(self, name: str, force: bool = False) -> str:
        """Every page asks for a dozen. The address follows from the stored name alone."""
        if settings.DEBUG or name not in self.hashed_files:
            return str(super().url(name, force))
        stored = self.hashed_files[name]
        if stored not in self._urls:
            self._urls[stored] = super().url(name, force)
        return self._urls[stored]

    def stored_name(self, name: str) -> str:
        """A file that has not been collected keeps its plain name, and the page still renders."""
        try:
            return str(super().stored_name(name))
        except ValueError:
            return name
