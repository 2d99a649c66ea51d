from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from lifequiz.courses.demo.course import INSTRUCTOR, make_demo
from lifequiz.refusals import Refused


class Command(BaseCommand):
    help = "Make the course `demo`, with 30 simulated students and six weeks of work."
    requires_migrations_checks = True

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--replace", action="store_true", help="delete the demo course and simulate it again"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        self.stderr.write("Preparing the demo. The first time takes about half a minute ...", str)
        try:
            demo = make_demo(replace=options["replace"])
        except Refused as refusal:
            raise CommandError(str(refusal)) from None
        what = "is ready" if demo.is_new else "was there already, and has new passwords"
        first, last = demo.students[0], demo.students[-1]
        self.stdout.write(
            f"The course “{demo.course}” {what}. Its students and their work are simulated.\n"
            f"Start the site, sign in, and open {demo.course.get_absolute_url()}\n\n"
            f"Instructor: {INSTRUCTOR}\n  Password: {demo.instructor_password}\n"
            f"Students:   {first} to {last}\n  Password: {demo.student_password}"
        )
