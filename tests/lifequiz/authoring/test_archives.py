import io
import json
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from lifequiz.authoring import archives
from lifequiz.authoring.drafts import read_problem, start_draft
from lifequiz.authoring.models import Draft
from lifequiz.refusals import Refused
from problems.models import StoredTable
from tests.authors import PLAIN, on_table, published, store

pytestmark = pytest.mark.usefixtures("author")


def zipped(files, method=zipfile.ZIP_DEFLATED):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", method) as opened:
        for name, text in files.items():
            opened.writestr(name, text)
    return archive.getvalue()


def table(**figures):
    return {"tables/t.json": json.dumps({"title": "T", "figures": figures}), "a.yaml": PLAIN}


def send(client, data):
    return client.post("/authoring/import/", {"file": SimpleUploadedFile("a", data)}, follow=True)


def test_a_file_round_trips_unchanged(author, instructor, colleague, client_for):
    source = f"# ℓ, kept\n{PLAIN}\n\n"
    export = author.get(f"{start_draft(instructor, source).get_absolute_url()}export/")
    assert export.content == source.encode()
    send(client_for(colleague), export.content)
    assert colleague.drafts.get().source == source


def test_a_zip_round_trips_with_its_tables_and_only_once(author, instructor, colleague, client_for):
    sources = [on_table(store(instructor).pin), PLAIN]
    for source in sources:
        published(instructor, source)
    archive = author.get("/authoring/export/").content
    assert "Imported 2 problems and 1 table." in send(client_for(colleague), archive).text
    assert "You had 2 already." in send(client_for(colleague), archive).text
    assert [draft.source for draft in colleague.drafts.order_by("pk")] == sources
    assert colleague.tables.get().title == "Secret lives"
    assert read_problem(sources[0], colleague).stored_values["T"].l[2] == 720


def test_files_as_other_systems_save_them_are_read(instructor):
    text = PLAIN.replace("\n", "\r\n").encode("utf-16")
    files = {"x/A.YML": text, "__MACOSX/x/._A.YML": "\0", "x/notes.txt": "?"}
    assert archives.import_file(instructor, "a.zip", zipped(files)).drafts[0].source == PLAIN


BAD = {
    "b.yaml, line 9": lambda: zipped(
        table(kind="life", q={60: 0.1}) | {"b.yaml": PLAIN.replace("x + 100", "y")}
    ),
    "unpack to at most 10 MB": lambda: zipped({"a.yaml": " " * (archives.MAX_UNPACKED + 1)}),
    "at most 200": lambda: zipped({f"{n}.yaml": "" for n in range(201)}),
    "larger than 5 MB": lambda: b" " * (archives.MAX_BYTES + 1),
    "damaged": lambda: zipped({"a.yaml": PLAIN})[:-30],
    "unusual way": lambda: zipped({"a.yaml": PLAIN}, zipfile.ZIP_BZIP2),
    "holds no problem": lambda: zipped({"a.txt": PLAIN}),
    "not a table as": lambda: zipped({"tables/t.json": "[" * 100_000}),
    "skips an age": lambda: zipped(table(kind="life", q={60: 0.1, 62: 0.1})),
    "from 0 to 1": lambda: zipped(table(kind="life", q={60: 2})),
    "no select rates": lambda: zipped(table(kind="select", q={60: 0.1})),
    "no stored table": lambda: on_table("gone@0123456789abcdef").encode(),
}


@pytest.mark.parametrize("words", BAD)
def test_a_bad_import_names_its_cause_and_changes_nothing(instructor, words):
    with pytest.raises(Refused, match=words):
        archives.import_file(instructor, "a", BAD[words]())
    assert not Draft.objects.exists()
    assert not StoredTable.objects.exists()


def test_a_slow_import_stops_at_its_deadline(author, monkeypatch):
    monkeypatch.setattr(archives, "SECONDS", -1)
    assert "takes too long" in send(author, PLAIN.encode()).text
