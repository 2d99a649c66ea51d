from django.urls import path

from lifequiz.notes import views

app_name = "notes"
urlpatterns = [
    path("", views.index, name="index"),
    path("formulas/", views.sheet, name="sheet"),
    path("<slug:slug>/", views.topic, name="topic"),
]
