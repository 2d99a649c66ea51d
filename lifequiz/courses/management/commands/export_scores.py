from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from lifequiz.courses.gradebook import csv_rows, gradebook
from lifequiz.courses.models import Course
from lifequiz.downloads import csv_text


class Command(BaseCommand):
    help = "Print a course's gradebook as CSV, with a row for each student."
    requires_migrations_checks = True

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("course", help="its slug, as in its address: /courses/SLUG/")

    def handle(self, *args: Any, **options: Any) -> None:
        course = Course.objects.filter(slug=options["course"]).first()
        if course is None:
            slugs = ", ".join(Course.objects.order_by("slug").values_list("slug", flat=True))
            known = f"The courses are: {slugs}." if slugs else "This site has none yet."
            raise CommandError(f"No course has the slug “{options['course']}”. {known}")
        text = csv_text(csv_rows(gradebook(course)))
        if hasattr(self.stdout, "buffer") and not self.stdout.isatty():
            # The same bytes as the download, whatever the system's encoding and line ends.
            self.stdout.buffer.write(text.encode("utf-8-sig", errors="replace"))
        else:
            self.stdout.write(text, ending="")
