"""Six weeks of a class, lived through the same services as real work."""

from dataclasses import dataclass
from datetime import datetime, time, timedelta
from random import Random

from django.utils import timezone

from lifequiz.accounts.models import User
from lifequiz.courses import assignments, marks, reports, work
from lifequiz.courses.demo.clock import Clock
from lifequiz.courses.demo.learners import Learner
from lifequiz.courses.models import Assignment, Course, Enrolment, Task
from lifequiz.courses.terms import Terms
from lifequiz.exams import papers
from lifequiz.exams import service as exams
from lifequiz.exams.models import Sitting
from lifequiz.practice import service as grading
from lifequiz.practice.models import Variant
from lifequiz.practice.policy import PRACTICE, Policy
from lifequiz.practice.variants import PRACTICE_SEEDS, save_linked_variant
from problems.models import Problem

# A topic a week. The last is open now, and nobody has begun it.
TOPICS = (
    "reading-tables",
    "force-of-mortality",
    "expectation",
    "fractional-ages",
    "select-tables",
    "mortality-laws",
    "survivor-counts",
)
WEEKS = len(TOPICS) - 1
QUIZ_WEEKS = (2, 5)
HOMEWORK_LEVELS = (1, 2, 3)
DAY = timedelta(days=1)


def first_day(now: datetime) -> datetime:
    """Midnight, so long ago that the sixth week's late days are over."""
    return datetime.combine(now.date() - (7 * WEEKS + 3) * DAY, time(), now.tzinfo)


@dataclass(frozen=True)
class Term:
    course: Course
    students: list[tuple[Enrolment, User, Learner]]
    start: datetime
    clock: Clock
    chance: Random

    def _go_to(self, week: int, day: int, hour: float | None = None) -> datetime:
        hour = self.chance.uniform(9, 21) if hour is None else hour
        self.clock.moment = self.start + timedelta(weeks=week, days=day, hours=hour)
        return self.clock.moment

    def _problem(self, topic: str, level: int, other_than: set[int]) -> Problem:
        """Near the level, and short."""
        pool = Problem.objects.in_practice().filter(built_in=True, topic=topic)
        return min(
            pool.select_related("current"),
            key=lambda p: (p.pk in other_than, abs(p.level - level), len(p.part_kinds)),
        )

    def _set(self, assignment: Assignment, wanted: list[tuple[str, int]]) -> Assignment:
        used, problems = assignments.problems_set(self.course), []
        for topic, level in wanted:
            problems.append(self._problem(topic, level, used))
            used.add(problems[-1].pk)
        assignments.save(assignment)
        assignments.add_problems(assignment, problems, 5)
        assignments.publish(assignment)
        return assignment

    def _set_homework(self, week: int) -> Assignment:
        opens, topic = self._go_to(week, 0, 0), TOPICS[week]
        title = f"Homework {week + 1}"
        due = opens + 7 * DAY - timedelta(minutes=1)
        homework = Assignment(course=self.course, title=title, opens=opens, due=due, late_days=2)
        return self._set(homework, [(topic, level) for level in HOMEWORK_LEVELS])

    def _work(self, variant: Variant, learner: Learner, week: int, policy: Policy) -> None:
        for part in variant.part_numbers:
            for tries in range(3):
                self.clock.wait(learner.seconds(variant, tries))
                text = learner.answer(variant, part, week, tries)
                state = grading.submit(variant, part, text, policy)
                if not state.is_open(part) or self.chance.random() < 0.25:
                    break

    def _homework(self, week: int) -> None:
        homework = self._set_homework(week)
        items = list(homework.items.select_related("revision__problem"))
        for seat, _, learner in self.students:
            if not learner.turns_up(week):
                continue
            is_late = self.chance.random() < (0.5 if learner.is_fading(week) else 0.05)
            self._go_to(week, self.chance.choice([7, 8] if is_late else [2, 4, 5, 5, 6, 6, 6]))
            for item in items:
                task = work.open_task(item, seat)
                self._work(task.variant, learner, week, Terms.of(task.submission).policy)
        marks.recompute(homework.submissions.all())

    def _sit(self, sitting: Sitting, learner: Learner, week: int) -> None:
        for question in sitting.questions.select_related("revision__problem"):
            variant = exams.open_question(question)
            self.clock.wait(sum(learner.seconds(variant) for _ in variant.part_numbers))
            if timezone.now() >= sitting.deadline:
                break
            answers = {part: learner.answer(variant, part, week) for part in variant.part_numbers}
            exams.save(question, exams.Changes(answers))
        exams.hand_in(sitting)

    def _quiz(self, week: int) -> None:
        number, opens = QUIZ_WEEKS.index(week) + 1, self._go_to(week, 6, 8)
        quiz = Assignment(
            course=self.course,
            kind=Assignment.Kind.QUIZ,
            title=f"Quiz {number}",
            opens=opens,
            due=opens + timedelta(hours=15),
            five_choices=number > 1,
        )
        self._set(quiz, [(topic, 2) for topic in TOPICS[week - 2 : week + 1]])
        for seat, _, learner in self.students:
            if learner.turns_up(week):
                self._go_to(week, 6)
                self._sit(work.start_quiz(quiz, seat), learner, week)
        marks.settle(quiz.submissions.all())

    def _practice(self, week: int) -> None:
        pool = Problem.objects.in_practice().filter(topic=TOPICS[week], built_in=True)
        problems = list(pool.filter(level__lte=3).select_related("current__problem"))
        for _, user, learner in self.students:
            is_keen = self.chance.random() < 0.4 and not learner.is_fading(week)
            self._go_to(week, 1)
            for problem in self.chance.sample(problems, min(2, len(problems))) if is_keen else []:
                assert problem.current
                seed = self.chance.randrange(PRACTICE_SEEDS)
                variant = save_linked_variant(user, problem.current, seed, timezone.now())
                self._work(variant, learner, week, PRACTICE)

    def _mock_exam(self) -> None:
        paper = papers.life_tables_paper(papers.candidates(), self.chance)
        for _, user, learner in self.students[::5]:
            self._go_to(WEEKS, 1)
            self._sit(papers.start_mock(user, paper, five_choices=True), learner, WEEKS)

    def _report(self) -> None:
        tasks = Task.objects.filter(item__assignment__course=self.course, share__lt=1)
        if task := tasks.filter(item__assignment__kind=Assignment.Kind.HOMEWORK).last():
            text = "Simulated report: I checked my working twice. Is the key right?"
            reports.report(task.variant.owner, task.variant, text)

    def run(self) -> None:
        for week in range(WEEKS):
            self._practice(week)
            self._homework(week)
            if week in QUIZ_WEEKS:
                self._quiz(week)
        self._set_homework(WEEKS)
        self._mock_exam()
        self._report()
