from django.urls import path

from lifequiz import views

urlpatterns = [
    path("healthz", views.health, name="health"),
]
