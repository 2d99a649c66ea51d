from django.urls import path

from lifequiz.exams import views

app_name = "exams"
urlpatterns = [
    path("", views.home, name="home"),
    path("normal/", views.normal, name="normal"),
    path("<int:id>/", views.sitting, name="sitting"),
    path("<int:id>/clock/", views.clock, name="clock"),
    path("<int:id>/hand-in/", views.hand_in, name="hand_in"),
    path("<int:id>/discard/", views.discard, name="discard"),
    path("<int:id>/<int:position>/", views.question, name="question"),
    path("<int:id>/<int:position>/save/", views.save, name="save"),
]
