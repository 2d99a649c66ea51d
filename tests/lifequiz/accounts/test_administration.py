import pytest
from django.test import Client

from lifequiz.accounts.models import SitePolicy, User
from lifequiz.accounts.services import setup_path
from tests.lifequiz.accounts.test_passwords import NEW, choose_password


def test_the_set_up_link_makes_an_administrator_once(sign_up, signed_in):
    link = setup_path()
    assert setup_path() == link
    sign_up(link)
    assert signed_in().is_administrator
    assert setup_path() is None
    User.objects.all().delete()
    assert Client().get(link).status_code == 404


def test_the_set_up_link_can_promote_whoever_is_signed_in(client_for, student):
    client, link = client_for(student), setup_path()
    client.get(link)
    assert not User.objects.get().is_administrator
    client.post(link)
    assert User.objects.get().is_administrator


def test_a_mistyped_set_up_link_does_nothing(sign_up):
    assert sign_up(setup_path()[:-2] + "/").status_code == 404
    assert not User.objects.exists()


@pytest.mark.parametrize("path", ["site/", "people/new/", "people/{}/", "people/{}/password-link/"])
def test_an_instructor_may_not_administer(client_for, instructor, student, path):
    assert client_for(instructor).post("/accounts/" + path.format(student.pk)).status_code == 403


def test_clearing_both_boxes_closes_the_site(client_for, administrator):
    client_for(administrator).post("/accounts/site/", {})
    policy = SitePolicy.current()
    assert (policy.sign_up_open, policy.guests_allowed) == (False, False)


def test_an_administrator_appoints_an_instructor(client_for, administrator, student):
    client_for(administrator).post(f"/accounts/people/{student.pk}/", {"is_instructor": "on"})
    assert client_for(student).get("/test/instructor/").status_code == 200


def test_the_last_administrator_cannot_step_down(client_for, administrator):
    response = client_for(administrator).post(f"/accounts/people/{administrator.pk}/", {})
    assert "Appoint another first" in response.text
    assert User.objects.get().is_administrator


def test_the_list_of_people_can_be_searched_and_omits_guests(
    client_for, administrator, student, guest
):
    client = client_for(administrator)
    assert list(client.get("/accounts/site/").context["page"]) == [administrator, student]
    assert list(client.get("/accounts/site/?q=STUD&page=x").context["page"]) == [student]


def test_an_added_person_chooses_a_password_through_a_link(
    client, client_for, signed_in, administrator
):
    office = client_for(administrator)
    page = office.post("/accounts/people/new/", {"username": "added"}).url
    assert not User.objects.get(username="added").has_usable_password()
    choose_password(client, office.post(page + "password-link/").context["link"])
    assert signed_in().username == "added"
    assert signed_in().check_password(NEW)
