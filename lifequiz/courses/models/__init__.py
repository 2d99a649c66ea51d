from lifequiz.courses.models.assignments import Assignment, Item
from lifequiz.courses.models.corrections import MarkChange, ProblemReport, Regrade, Superseded
from lifequiz.courses.models.courses import Course, Enrolment
from lifequiz.courses.models.submissions import Override, Submission, Task

__all__ = [
    "Assignment",
    "Course",
    "Enrolment",
    "Item",
    "MarkChange",
    "Override",
    "ProblemReport",
    "Regrade",
    "Submission",
    "Superseded",
    "Task",
]
