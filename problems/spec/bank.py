"""The built-in problems: a file for each, at bank/<topic>/<slug>.yaml."""

from collections.abc import Mapping
from pathlib import Path

from problems.formulas.errors import did_you_mean
from problems.spec.catalogue import HOME
from problems.spec.errors import ProblemError
from problems.spec.problem import ProblemSpec, load_problem
from problems.spec.source import MAX_CHARACTERS, decode

BANK = HOME / "bank"


def bank_files() -> Mapping[str, Path]:
    return {path.stem: path for path in sorted(BANK.glob("*/*.yaml"))}


def read_file(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decode(file.read(4 * MAX_CHARACTERS + 4))
    except OSError as error:
        raise ProblemError(f"{path} cannot be read: {error.strerror}.") from None


def find_problem(name: str) -> ProblemSpec:
    """A built-in problem by its slug, or any problem by the path of its file."""
    files = bank_files()
    if name not in files and not name.endswith((".yaml", ".yml")):
        raise ProblemError(f"There is no problem {name}.{did_you_mean(name, files)}")
    return load_problem(read_file(files.get(name) or Path(name)))
