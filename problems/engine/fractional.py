"""Put an assumption between the whole ages of a model."""

from problems.engine.assumptions import Assumption, named
from problems.engine.errors import EngineError
from problems.engine.model import SurvivalModel
from problems.engine.tables import MAX_ROWS
from problems.engine.yearly import Interpolated, YearlyModel


def assume(model: SurvivalModel, *assumptions: Assumption) -> YearlyModel:
    """A table stays a table, and a select table stays select."""
    yearly = model if isinstance(model, YearlyModel) else Interpolated(model)
    return yearly.assuming(assumptions)


def between(model: SurvivalModel, *names: str) -> YearlyModel:
    """An assumption for each year from the model's first age; the last one goes on."""
    if not 1 <= len(names) <= MAX_ROWS:
        raise EngineError(f"Name from 1 to {MAX_ROWS} assumptions, such as 'udd' or 'cf'.")
    return assume(model, *map(named, names))


def udd(model: SurvivalModel) -> YearlyModel:
    return assume(model, named("udd"))


def cf(model: SurvivalModel) -> YearlyModel:
    return assume(model, named("cf"))


def balducci(model: SurvivalModel) -> YearlyModel:
    return assume(model, named("balducci"))
