from django.urls import path, register_converter

from lifequiz.practice import views
from lifequiz.practice.links import SeedConverter
from lifequiz.practice.models import TEXTBOOK

register_converter(SeedConverter, "seed")

app_name = "practice"
urlpatterns = [
    path("", views.home, name="home"),
    path("topics/<slug:slug>/", views.topic, name="topic"),
    path("problems/", views.search, name="search"),
    path("problems/<slug:slug>/", views.start, name="start"),
    path("problems/<slug:slug>/textbook/", views.start, {"seed": TEXTBOOK}, name="textbook"),
    path("problems/<slug:slug>/<int:number>/<seed:seed>/", views.variant, name="variant"),
    path("work/<int:id>/", views.saved, name="saved"),
]
