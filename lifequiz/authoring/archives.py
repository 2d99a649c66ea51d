"""Problems out as YAML or a zip with their tables, and back in as drafts."""

import io
import json
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PurePosixPath

from django.db import transaction

from lifequiz.accounts.models import User
from lifequiz.authoring import tables
from lifequiz.authoring.drafts import start_draft, tidy
from lifequiz.authoring.models import Draft
from lifequiz.downloads import safe_name
from lifequiz.refusals import Refused
from problems.formulas.values import Value
from problems.models import TableFigures
from problems.pinning import Figures
from problems.spec.errors import ProblemError
from problems.spec.problem import load_problem
from problems.spec.source import Fields, decode, read_yaml
from problems.spec.stored import Pin
from problems.tablefiles import TableFileError
from problems.timing import is_out_of_time, time_limit

MAX_BYTES = 5 * 2**20
MAX_UNPACKED = 10 * 2**20
MAX_FILES = 200
SECONDS = 10


def _fields(source: str) -> Fields:
    """A draft may be broken, and is exported all the same."""
    try:
        return read_yaml(source)
    except ProblemError:
        return Fields()


def file_name(source: str) -> str:
    slug = _fields(source).get("slug")
    return safe_name(slug if isinstance(slug, str) and slug else "problem")


def pins_in(source: str) -> list[Pin]:
    named = _fields(source).get("stored_tables") if "stored_tables" in source else None
    pins = []
    for node in named.values() if isinstance(named, Fields) else ():
        with suppress(ValueError):
            pins.append(Pin.read(node))
    return pins


def export_zip(sources: Iterable[str], user: User) -> bytes:
    """A table that the user may not use is left out."""
    archive, names = io.BytesIO(), Counter[str]()
    pins: dict[str, Pin] = {}
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as zipped:
        for source in sources:
            names[name := file_name(source)] += 1
            zipped.writestr(f"{name}{f' ({names[name]})' * (names[name] > 1)}.yaml", source)
            pins |= {pin.fingerprint: pin for pin in pins_in(source)}
        for fingerprint, pin in pins.items():
            if tables.may_use(user, fingerprint):
                version = tables.usable_versions(user).filter(figures=fingerprint).first()
                table = {
                    "title": version.table.title if version else pin.name,
                    "figures": TableFigures.objects.get(pk=fingerprint).data,
                }
                zipped.writestr(f"tables/{pin}.json", json.dumps(table, indent=1))
    return archive.getvalue()


def _unpack(data: bytes) -> Iterator[tuple[str, bytes]]:
    """Nothing is written to disk, so a name in the archive is only a label."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as zipped:
            members = [member for member in zipped.infolist() if _is_wanted(member.filename)]
            if len(members) > MAX_FILES:
                raise Refused(f"An archive may hold at most {MAX_FILES} problems and tables.")
            if sum(member.file_size for member in members) > MAX_UNPACKED:
                raise Refused(f"An archive may unpack to at most {MAX_UNPACKED // 2**20} MB.")
            for member in members:
                # Other methods unpack a whole block at once, however large it turns out.
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise Refused("The archive is packed in an unusual way. Zip the files again.")
                with zipped.open(member) as file:
                    yield member.filename, file.read(member.file_size)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError):
        raise Refused("The archive is damaged, or needs a password.") from None


def _is_wanted(name: str) -> bool:
    """Archivers add hidden files of their own."""
    path = PurePosixPath(name.replace("\\", "/").lower())
    is_table = path.suffix == ".json" and path.parent.name == "tables"
    is_hidden = path.name.startswith(".") or "__macosx" in path.parts
    return (is_table or path.suffix in (".yaml", ".yml")) and not is_hidden


@dataclass(frozen=True)
class _Table:
    title: str
    figures: Figures
    value: Value


def _read_table(data: bytes) -> _Table:
    try:
        table = json.loads(data)
        title, figures = table["title"], table["figures"]
    except (ValueError, RecursionError, KeyError, TypeError):
        raise TableFileError("This is not a table as lifequiz exports it.") from None
    read = Figures.read(figures)
    title = " ".join(tidy(str(title).encode(errors="replace").decode()).split())[:120]
    return _Table(title or "Table", read, read.value())


@dataclass(frozen=True)
class Imported:
    drafts: list[Draft]
    tables: int
    # Problems that the instructor has already, letter for letter.
    skipped: int


def _read_files(files: list[tuple[str, bytes]], owner: User) -> tuple[list[str], list[_Table]]:
    sources: list[str] = []
    found: dict[str, _Table] = {}

    def find(pin: Pin) -> Value:
        table = found.get(pin.fingerprint)
        return table.value if table else tables.finder_for(owner)(pin)

    # Tables come first, since problems name them.
    for name, data in sorted(files, key=lambda file: not _is_table(file[0])):
        if is_out_of_time():
            raise Refused("The archive takes too long to read. Import it in smaller parts.")
        try:
            if _is_table(name):
                table = _read_table(data)
                found[table.figures.fingerprint] = table
            else:
                sources.append(decode(data))
                load_problem(sources[-1], find)
        except (ProblemError, TableFileError) as error:
            raise Refused(f"{name[:100]}, {error}") from None
    return sources, list(found.values())


def _is_table(name: str) -> bool:
    return name.lower().endswith(".json")


def import_file(owner: User, name: str, data: bytes) -> Imported:
    """All of it, or none. Problems arrive as new drafts, so nothing is overwritten."""
    if len(data) > MAX_BYTES:
        raise Refused(f"The file is larger than {MAX_BYTES // 2**20} MB.")
    with time_limit(SECONDS):
        files = list(_unpack(data)) if data.startswith(b"PK") else [(name, data)]
        sources, found = _read_files(files, owner)
    if not sources:
        raise Refused("The file holds no problem. Each must be a .yaml file.")
    with transaction.atomic():
        own = tables.usable_versions(owner).filter(table__owner=owner)
        new = [table for table in found if not own.filter(figures=table.figures.fingerprint)]
        for table in new:
            origin = f"Imported from {tidy(name)[:255]}."
            tables.add_version(tables.new_table(owner, table.title), table.figures, origin)
        fresh = [s for s in dict.fromkeys(sources) if not owner.drafts.filter(source=s).exists()]
        drafts = [start_draft(owner, source) for source in fresh]
    return Imported(drafts, len(new), len(sources) - len(drafts))
