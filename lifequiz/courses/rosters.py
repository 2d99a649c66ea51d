"""Puts the people of a roster file into a course. Nobody is ever removed by a file."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.db import transaction

from lifequiz.courses.enrolment import refuse_if_full
from lifequiz.courses.gradebook import name_order
from lifequiz.courses.models import Course, Enrolment
from lifequiz.courses.models.courses import new_personal_code
from lifequiz.courses.roster_files import Person
from lifequiz.queries import lock

Status = Enrolment.Status


@dataclass(frozen=True)
class Change:
    person: Person
    # The place that the person has already.
    place: Enrolment | None

    @property
    def label(self) -> str:
        if self.place is None:
            return "New"
        gone = f"{self.place.get_status_display()}, and stays so"
        return "Already listed" if self.place.is_on_roster else gone


def students(course: Course) -> list[Enrolment]:
    places = course.enrolments.exclude(status=Status.PREVIEW).select_related("user")
    return sorted(places, key=lambda place: (name_order(place.name), place.pk))


def plan(course: Course, people: Sequence[Person]) -> list[Change]:
    """A place is known by what an instructor gave it, never by what an account says of itself."""
    places = students(course)
    by_id = {place.student_id: place for place in places if place.student_id}
    by_email = {place.email: place for place in places if place.email}
    by_name = defaultdict(list)
    for place in places:
        if not (place.student_id or place.email):
            by_name[place.name].append(place)
    taken = {by_id[person.student_id] for person in people if person.student_id in by_id}

    def place_of(person: Person) -> Enrolment | None:
        if person.student_id in by_id:
            return by_id[person.student_id]
        is_bare = not (person.student_id or person.email)
        namesakes = [each for each in by_name[person.name] if is_bare or not each.user_id]
        for each in [by_email.get(person.email), *namesakes]:
            if each and each not in taken and not (each.student_id and person.student_id):
                taken.add(each)
                return each
        return None

    return [Change(person, place_of(person)) for person in people]


@transaction.atomic
def add(course: Course, people: Sequence[Person]) -> int:
    """Returns how many are new. The others' names and addresses are brought up to date."""
    lock(course)
    new, known = [], []
    for change in plan(course, people):
        person, place = change.person, change.place
        if place is None:
            place = Enrolment(course=course, status=Status.INVITED)
            place.personal_code = new_personal_code()
            new.append(place)
        before = (place.name, place.student_id, place.email)
        # A list of IDs or addresses alone names each person by those.
        if not place.name or person.name not in (person.student_id, person.email):
            place.name = person.name
        place.student_id = person.student_id or place.student_id
        place.email = person.email or place.email
        if place.pk and before != (place.name, place.student_id, place.email):
            known.append(place)
    refuse_if_full(course, len(new))
    Enrolment.objects.bulk_update(known, ["name", "student_id", "email"], batch_size=200)
    Enrolment.objects.bulk_create(new)
    return len(new)


def code_rows(course: Course, join_url: str) -> Iterator[list[str]]:
    """For a mail merge: the personal code of everyone who has not joined yet."""
    yield ["Name", "Student ID", "Email", "Personal code", "Link"]
    for place in students(course):
        if place.status == Status.INVITED:
            code = place.printed_code
            yield [place.name, place.student_id, place.email, code, f"{join_url}?code={code}"]
