import csv
import io

import pytest
from django.urls import reverse


@pytest.fixture
def post(client, db):
    """`post("fit", method="gompertz")`. In a name, `__` stands for the hyphen after a prefix."""

    def send(tool, **fields):
        data = {name.replace("__", "-"): value for name, value in fields.items()}
        return client.post(reverse(f"lab:{tool}"), data)

    return send


@pytest.fixture
def download(post):
    """A table's CSV as a dictionary of columns."""

    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text

    def fetch(tool, key, **fields):
        response = post(tool, download=key, **fields)
        assert response.status_code == 200
        rows = csv.reader(io.StringIO(response.content.decode("utf-8-sig")))
        return {name: list(map(cell, cells)) for name, *cells in zip(*rows, strict=True)}

    return fetch
