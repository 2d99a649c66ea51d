from lifequiz.courses.models.assignments import Assignment, Item
from lifequiz.courses.models.courses import Course, Enrolment
from lifequiz.courses.models.submissions import Override, Submission, Task

__all__ = [
    "Assignment",
    "Course",
    "Enrolment",
    "Item",
    "Override",
    "Submission",
    "Task",
]
