"""Static files under names that change with their content, so browsers can keep them for good."""

from whitenoise.storage import CompressedManifestStaticFilesStorage

# django-htmx also ships htmx 4 and extensions; compressing them would slow the first start.
UNUSED_FILES = ["htmax-*", "htmx-4*", "htmx-2.js", "ext"]


class StaticStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    def stored_name(self, name: str) -> str:
        """A file that has not been collected keeps its plain name, and the page still renders."""
        try:
            return str(super().stored_name(name))
        except ValueError:
            return name
