import pytest

from tests.factories import PASSWORD


@pytest.fixture(autouse=True)
def _site(db, settings):
    settings.ROOT_URLCONF = "tests.lifequiz.accounts.site"


@pytest.fixture
def sign_in(client):
    def post(name, password=PASSWORD, query="", **extra):
        data = {"username": name, "password": password}
        return client.post("/accounts/sign-in/" + query, data, **extra)

    return post


@pytest.fixture
def sign_up(client):
    def post(url="/accounts/sign-up/", **fields):
        usual = {"username": "newcomer", "password1": PASSWORD, "password2": PASSWORD}
        return client.post(url, usual | fields)

    return post


@pytest.fixture
def signed_in(client):
    """`signed_in()` is the user whom the site takes the client for, or None."""

    def who():
        user = client.get("/test/read/").wsgi_request.user
        return user if user.is_authenticated else None

    return who
