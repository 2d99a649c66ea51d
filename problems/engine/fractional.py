"""Put an assumption between the whole ages of a model."""

from problems.engine.assumptions import Assumption, DeathShare, named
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


def death_share(model: SurvivalModel, share: float, first: float = 0.5) -> YearlyModel:
    """In every year, `share` of the deaths fall in its `first` part, uniformly in each part."""
    if not (0 < share < 1 and 0 < first < 1):
        raise EngineError("The share of deaths and the part of the year must lie between 0 and 1.")
    return assume(model, DeathShare(share, first))
