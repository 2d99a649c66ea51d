from django.urls import include, path

from lifequiz import views
from lifequiz.operations import failures

handler400 = failures.bad_request
handler500 = failures.server_error

urlpatterns = [
    path("healthz", views.health, name="health"),
    path("accounts/", include("lifequiz.accounts.urls")),
    path("", include("lifequiz.practice.urls")),
    path("exams/", include("lifequiz.exams.urls")),
    path("progress/", include("lifequiz.progress.urls")),
    path("courses/", include("lifequiz.courses.urls")),
    path("notes/", include("lifequiz.notes.urls")),
    path("tables/", include("lifequiz.notes.tables")),
    path("authoring/", include("lifequiz.authoring.urls")),
    path("lab/", include("lifequiz.lab.urls")),
]
