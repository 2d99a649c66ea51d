from django.urls import path

from lifequiz.progress import views

app_name = "progress"
urlpatterns = [
    path("", views.home, name="home"),
    path("history/", views.past_work, name="history"),
    path("next/", views.practise_next, name="next"),
    path("drill/", views.drill, name="drill"),
    path("scope/", views.scope, name="scope"),
]
