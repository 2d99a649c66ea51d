import pytest
from django.core.exceptions import ImproperlyConfigured

from lifequiz import environment


def test_a_data_folder_that_cannot_be_made_is_named(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("LIFEQUIZ_HOME", str(tmp_path / "file"))
    with pytest.raises(ImproperlyConfigured, match="file cannot be used"):
        environment.home()


def test_sqlite_named_by_a_url_also_takes_its_write_lock_at_once(tmp_path, monkeypatch):
    monkeypatch.setenv("DATABASE_URL", "sqlite:///other.db")
    config = environment.database(tmp_path)
    assert (config["NAME"], config["OPTIONS"]["transaction_mode"]) == ("other.db", "IMMEDIATE")


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("DATABASE_URL", "nonsense", environment.database),
        ("LIFEQUIZ_URL", "quiz.example.edu", lambda _: environment.site_url()),
        ("LIFEQUIZ_URL", "https://example.edu/quiz", lambda _: environment.site_url()),
        ("DATABASE_URL", "mysql://localhost/quiz", environment.database),
        ("LIFEQUIZ_PROXY", "nginx", lambda _: environment.proxies()),
        ("LIFEQUIZ_SMTP_PORT", "smtp", lambda _: environment.smtp_port()),
        ("LIFEQUIZ_SMTP_HOST", "localhost", lambda _: environment.smtp_host("")),
    ],
)
def test_a_bad_variable_is_named(name, value, read, tmp_path, monkeypatch):
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=name):
        read(tmp_path)
