from django.contrib.auth.views import LogoutView
from django.urls import path

from lifequiz.accounts.access import open_to_all
from lifequiz.accounts.views import account, administration, entry, passwords

app_name = "accounts"
urlpatterns = [
    path("", account.account, name="account"),
    path("download/", account.download, name="download"),
    path("delete/", account.delete, name="delete"),
    path("sign-in/", entry.sign_in, name="sign_in"),
    path("sign-up/", entry.sign_up, name="sign_up"),
    path("sign-out/", open_to_all(LogoutView.as_view()), name="sign_out"),
    path("set-up/<token>/", entry.set_up, name="set_up"),
    path("password/", passwords.change, name="change_password"),
    path("password/forgotten/", passwords.forgotten, name="forgotten_password"),
    path(
        "password/<uidb64>/<token>/",
        open_to_all(passwords.ChoosePassword.as_view()),
        name="choose_password",
    ),
    path("site/", administration.site, name="site"),
    path("people/new/", administration.add_person, name="add_person"),
    path("people/<int:pk>/", administration.person, name="person"),
    path("people/<int:pk>/password-link/", administration.password_link, name="password_link"),
]
