import pytest

from lifequiz.accounts.forms import SignUpForm
from lifequiz.accounts.models import SitePolicy, User
from tests.factories import PASSWORD, UserFactory


def test_signing_up_signs_in_with_no_special_role(client, sign_up, signed_in):
    client.cookies["lifequiz_zone"] = "America/Toronto"
    response = sign_up("/accounts/sign-up/?next=/here/", email="N@Example.org", is_instructor="on")
    user = signed_in()
    assert response.url == "/here/"
    assert (user.email, user.time_zone) == ("n@example.org", "America/Toronto")
    assert user.check_password(PASSWORD)
    assert not user.can_teach


def test_many_accounts_may_have_no_email_address(sign_up, signed_in):
    UserFactory(email="")
    sign_up()
    assert signed_in().username == "newcomer"


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({"username": "ÉLÈVE"}, "That username is taken"),
        ({"email": "TAKEN@example.org"}, "Another account has that email"),
        ({"username": "a@b.org"}, "Use letters, digits"),
        ({"username": "guest:1"}, "Use letters, digits"),
        ({"username": "x" * 41}, "at most 40 characters"),
        ({"username": "a\0b"}, "Null characters"),
        ({"password2": "something-else"}, "passwords differ"),
        ({"password1": "qx", "password2": "qx"}, "too short"),
        ({"password1": "password1", "password2": "password1"}, "too common"),
        ({"password1": "newcomer1", "password2": "newcomer1"}, "too similar"),
        ({"password1": "qx" * 200, "password2": "qx" * 200}, "at most 256"),
    ],
)
def test_a_bad_sign_up_says_what_is_wrong(sign_up, fields, complaint):
    UserFactory(username="élève", email="taken@example.org")
    assert complaint in sign_up(**fields).text
    assert User.objects.count() == 1


def test_a_name_taken_between_the_check_and_the_save_is_reported(sign_up, monkeypatch):
    UserFactory(username="Newcomer")
    monkeypatch.setattr(SignUpForm, "_unless_taken", lambda form, name, complaint: name)
    assert "has just been created" in sign_up().text


def test_closed_sign_up_makes_no_account(sign_up):
    SitePolicy(pk=1, sign_up_open=False).save()
    assert sign_up().status_code == 403
    assert not User.objects.exists()
