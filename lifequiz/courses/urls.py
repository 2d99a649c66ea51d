from django.urls import URLPattern, URLResolver, include, path

import lifequiz.practice.urls  # noqa: F401 (it registers the converter for seeds)
from lifequiz.courses.views import (
    assignments,
    courses,
    gradebook,
    insight,
    people,
    regrades,
    reports,
    work,
)

_assignment = [
    path("", assignments.assignment, name="assignment"),
    path("settings/", assignments.edit, name="edit_assignment"),
    path("problems/", assignments.add_problems, name="add_problems"),
    path("problems/<int:item>/up/", assignments.change_item, {"verb": "up"}, "move_item"),
    path("problems/<int:item>/remove/", assignments.change_item, {"verb": "remove"}, "remove_item"),
    path("problems/<int:item>/regrade/", regrades.regrade, name="regrade"),
    path("problems/<int:item>/correct/", regrades.correct, name="correct"),
    path("regrades/<int:regrade>/", regrades.record, name="regrade_record"),
    path("paper/", insight.paper, name="paper"),
    path("publish/", assignments.publish, name="publish"),
    path("withdraw/", assignments.withdraw, name="withdraw"),
    path("delete/", assignments.delete, name="delete_assignment"),
    path("students/<int:student>/", gradebook.submission, name="submission"),
    path("students/<int:student>/reset/", gradebook.reset, name="reset"),
]

_course: list[URLPattern | URLResolver] = [
    path("", courses.course, name="course"),
    path("leave/", courses.leave, name="leave"),
    path("settings/", courses.settings, name="settings"),
    path("instructors/<int:id>/remove/", courses.remove_instructor, name="remove_instructor"),
    path("delete/", courses.delete, name="delete"),
    path("people/", people.people, name="people"),
    path("people/join-code/", people.change_code, name="change_code"),
    path("people/roster/", people.roster, name="roster"),
    path("people/codes.csv", people.codes, name="codes"),
    path("people/<int:id>/", people.student, name="student"),
    path("people/<int:id>/remove/", people.remove, name="remove_student"),
    path("people/<int:id>/restore/", people.restore, name="restore_student"),
    path("people/<int:id>/progress/", insight.progress, name="student_progress"),
    path("share/", insight.share, name="share"),
    path("insight/", insight.insight, name="insight"),
    path("insight/practice/", insight.drill, name="drill"),
    path("gradebook/", gradebook.gradebook, name="gradebook"),
    path("gradebook.csv", gradebook.export, name="export"),
    path("assignments/homework/", assignments.new, {"kind": "homework"}, "new_homework"),
    path("assignments/quiz/", assignments.new, {"kind": "quiz"}, "new_quiz"),
    path("assignments/<int:id>/", include(_assignment)),
    path("work/<int:id>/", work.overview, name="work"),
    path("work/<int:id>/start/", work.start, name="start"),
    path("work/<int:id>/clear/", work.clear_preview, name="clear_preview"),
    path("work/<int:id>/<int:position>/", work.task, name="task"),
]

app_name = "courses"
urlpatterns = [
    path("", courses.home, name="home"),
    path("new/", courses.new, name="new"),
    path("join/", courses.join, name="join"),
    path("reports/", reports.inbox, name="reports"),
    path("reports/<int:id>/", reports.report, name="report"),
    path("reports/new/<int:id>/", reports.of_variant, name="report_variant"),
    path("reports/new/<slug:slug>/<int:number>/<seed:seed>/", reports.of_link, name="report_link"),
    path("<slug:slug>/", include(_course)),
]
