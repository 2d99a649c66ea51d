"""One of everything that an address can name, for tests of who may reach what."""

from django.utils import timezone

from lifequiz.accounts.services import reset_path
from lifequiz.authoring import drafts, uploads
from lifequiz.courses import regrading, reports, work
from lifequiz.exams import service as exams
from lifequiz.practice import service as grading
from lifequiz.practice.policy import PRACTICE
from lifequiz.practice.variants import save_linked_variant
from problems.loading import publish
from problems.models import Problem, Visibility
from tests import sittings
from tests.authors import LIVES, store
from tests.courses import DAY, answer, assign, enrol, make_course
from tests.samples import HEAD

SOLUTION = "Sevenths recur"
PRIVATE_TITLE = "Kept for the class"
IN_PRACTICE, IN_HOMEWORK, IN_QUIZ = "31415.9261", "27182.8182", "16180.3398"
REPORTED = "The figure looks odd"

# Its keys are long enough never to turn up in a page by chance.
PRIVATE = (
    HEAD.replace("A sample", PRIVATE_TITLE)
    + f"""given:
  x: 7 * integer(100, 900) + 3
parts:
  - ask: Divide << x >> by 7.
    answer: x / 7
    decimals: 6
    steps:
      - hint: Divide.
        value: x / 7
        work: {SOLUTION}, giving << value >>.
"""
)


def _authored(instructor):
    problem = Problem(
        slug=f"by_{instructor.username}", owner=instructor, visibility=Visibility.PRIVATE
    )
    publish(problem, PRIVATE)
    return {
        "private": problem,
        "draft": drafts.draft_of(problem, instructor),
        "table": store(instructor).table,
        "upload": uploads.start_upload(instructor, "lives.csv", LIVES.encode()),
    }


def _own_work(student, public):
    practice = save_linked_variant(student, public, 5, timezone.now())
    grading.submit(practice, 1, IN_PRACTICE, PRACTICE)
    mock = sittings.sit(student, public, 1)
    sittings.answer(mock, 1, IN_PRACTICE)
    return {"practice": practice, "mock": mock}


def _course_work(instructor, student, revision):
    """The homework's one try is spent and the quiz is handed in, but neither is released."""
    course = make_course(instructor, f"Course of {instructor.username}")
    seat, later = enrol(course, student), timezone.now() + DAY
    homework = assign(course, revision, tries=1)
    quiz = assign(course, revision, kind="quiz")
    variant = answer(homework, seat, IN_HOMEWORK).state.variant
    sitting = work.start_quiz(quiz, seat)
    quiz_variant = sittings.answer(sitting, 1, IN_QUIZ)
    exams.hand_in(sitting)
    item = homework.items.get()
    return {
        "course": course,
        "seat": seat,
        "homework": homework,
        "item": item,
        "homework_variant": variant,
        "regrade": regrading.apply(item, regrading.Remedy(credit="full"), instructor, "A slip."),
        "quiz": quiz,
        "sitting": sitting,
        "quiz_variant": quiz_variant,
        "report": reports.report(student, quiz_variant, REPORTED),
        "unpublished": assign(course, revision, publish=False),
        "unopened": assign(course, revision, opens=later, due=later + DAY),
    }


def build(instructor, student, public):
    """By name: the instructor's course and writings, and all that the student has done."""
    authored = _authored(instructor)
    uid, token = reset_path(student).split("/")[-3:-1]
    return {
        **authored,
        **_own_work(student, public),
        **_course_work(instructor, student, authored["private"].current),
        "student": student,
        "instructor": instructor,
        "public": public.problem,
        "uid": uid,
        "token": token,
    }
