import pytest

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("address", "figure"),
    [("/tables/", "0.18931"), ("/tables/sult/sheets/", "0.46651"), ("/tables/sssm/", "99,327.82")],
)
def test_anybody_can_read_the_standard_tables(client, address, figure):
    assert f"<td>{figure}</td>" in client.get(address).text


def test_there_is_no_page_for_an_unknown_table(client):
    assert client.get("/tables/other/").status_code == 404


def test_the_notes_link_to_the_tables(client):
    assert 'href="/tables/"' in client.get("/notes/").text
