"""Homework that practises one named mistake."""

from datetime import datetime, time, timedelta

from django.db import transaction
from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.courses import assignments
from lifequiz.courses.models import Assignment, Course
from lifequiz.practice.models import Answer
from lifequiz.refusals import Refused
from problems.spec import catalogue

LENGTH = 3
DAYS = 7


@transaction.atomic
def draft_drill(course: Course, instructor: User, mistake: str) -> Assignment:
    """A draft, with hints and no limit on tries. Asking again before publishing gives the same."""
    made = Answer.objects.filter(variant__task__item__assignment__course=course, mistake=mistake)
    example = made.select_related("variant__revision").last() if mistake else None
    named = example.variant.revision.spec.mistake(mistake) if example else None
    if named is None:
        raise Refused("Nobody in this course has made that mistake.")
    title = f"Practice: {named.name}"[:100]
    if draft := course.assignments.filter(title=title, published=None).first():
        return draft
    tripped_on = set(made.values_list("variant__problem", flat=True))
    used = assignments.problems_set(course)
    usable = list(assignments.problems_for(course, instructor))
    taught = {problem.topic_id for problem in usable if problem.pk in used}
    # An author's own id may mean something else in another problem.
    is_common = mistake in catalogue.mistakes()
    found = [p for p in usable if p.pk in tripped_on or (is_common and mistake in p.mistake_ids)]
    found = [p for p in found if p.topic_id in taught]
    if not found:
        raise Refused("None of the problems that you can set invites that mistake.")
    found.sort(key=lambda problem: (problem.pk in used, problem.level))
    now = timezone.now().replace(second=0, microsecond=0)
    last_day = now.astimezone(course.zone).date() + timedelta(days=DAYS)
    due = datetime.combine(last_day, time(23, 59), course.zone)
    draft = Assignment(course=course, title=title, opens=now, due=due, tries=None, hints=True)
    draft.solutions = Assignment.Solutions.AT_ONCE
    assignments.save(draft)
    assignments.add_problems(draft, sorted(found[:LENGTH], key=lambda problem: problem.level))
    return draft
