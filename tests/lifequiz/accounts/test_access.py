import pytest

from lifequiz.accounts.models import SitePolicy, User

PAGES = ["/test/account/", "/test/instructor/", "/test/administrator/"]


@pytest.mark.parametrize(
    ("who", "statuses"),
    [
        ("guest", [302, 302, 302]),
        ("student", [200, 403, 403]),
        ("instructor", [200, 200, 403]),
        ("administrator", [200, 200, 200]),
    ],
)
def test_each_role_reaches_its_own_pages(who, statuses, request, client_for):
    client = client_for(request.getfixturevalue(who))
    assert [client.get(page).status_code for page in PAGES] == statuses


def test_a_visitor_is_sent_to_sign_in_and_back(client):
    assert client.get("/test/account/?a=1").url == "/accounts/sign-in/?next=/test/account/%3Fa%3D1"


def test_a_refusal_says_why(client_for, student):
    assert "is for instructors" in client_for(student).get("/test/instructor/").text


def test_htmx_is_told_to_load_the_sign_in_page_whole_and_come_back_to_the_page(client):
    headers = {"HX-Request": "true", "HX-Current-URL": "http://testserver/problem/"}
    response = client.post("/test/account/", headers=headers)
    assert response.status_code == 200
    assert response["HX-Redirect"] == "/accounts/sign-in/?next=/problem/"


def test_closed_guest_access_covers_views_that_know_nothing_of_it(
    client, client_for, guest, student
):
    assert client.get("/test/read/").status_code == 200
    SitePolicy(pk=1, guests_allowed=False).save()
    assert client.post("/test/write/").status_code == 302
    assert client_for(guest).get("/test/read/").status_code == 302
    assert client_for(student).get("/test/read/").status_code == 200
    assert User.objects.count() == 2


@pytest.mark.parametrize(
    "url",
    [
        "/healthz",
        "/accounts/sign-in/",
        "/accounts/sign-up/",
        "/accounts/password/forgotten/",
        "/accounts/password/x/y/",
        "/accounts/download/",
        "/static/css/site.css",
    ],
)
def test_closed_guest_access_leaves_the_ways_in_open(client_for, guest, url):
    SitePolicy(pk=1, guests_allowed=False).save()
    response = client_for(guest).get(url)
    assert response.status_code == 200
    if response.streaming:
        assert response.getvalue()
