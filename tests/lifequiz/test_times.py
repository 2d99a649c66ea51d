from datetime import UTC, datetime

import pytest
from django.conf import settings
from django.template import engines
from django.utils import timezone

NOON = datetime(2027, 3, 12, 12, tzinfo=UTC)


@pytest.mark.parametrize(
    ("zone", "shown"),
    [
        ("UTC", "Fri 12 Mar 2027, 12:00 UTC"),
        ("America/New_York", "Fri 12 Mar 2027, 07:00 EST"),
        ("Asia/Dubai", "Fri 12 Mar 2027, 16:00 UTC+04"),
    ],
)
def test_a_moment_is_shown_in_the_reader_s_zone_and_names_it(zone, shown):
    with timezone.override(zone):
        assert engines["django"].from_string("{{ at|when }}").render({"at": NOON}) == shown


def test_no_template_prints_a_time_of_day_without_its_zone():
    pages = (settings.ASSETS_DIR / "templates").rglob("*.html")
    assert [page.name for page in pages if 'H:i"' in page.read_text(encoding="utf-8")] == []
