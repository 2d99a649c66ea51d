"""Premiums and policy values. x is the age at issue, and t the time since then."""

import math
from dataclasses import dataclass, replace

from problems.engine import interest, quantities
from problems.engine.errors import EngineError
from problems.engine.flows import CashFlow, Flows, on_survival, scaled
from problems.engine.interest import Rates
from problems.engine.model import SurvivalModel
from problems.engine.numbers import above, at_least
from problems.engine.valuation import covariance, epv, variance


@dataclass(frozen=True)
class Policy:
    benefits: tuple[CashFlow, ...]
    # What a premium of 1 brings in, and what it adds to the benefits.
    premiums: tuple[CashFlow, ...]
    refund: tuple[CashFlow, ...] = ()
    expenses: tuple[CashFlow, ...] = ()
    # The share of each year's premiums that goes in expenses; the last goes on.
    commission: tuple[float, ...] = (0.0,)

    @property
    def net(self) -> "Policy":
        return replace(self, expenses=(), commission=(0.0,))

    @property
    def outgo(self) -> Flows:
        return self.benefits + self.expenses

    @property
    def income(self) -> Flows:
        """What the insurer keeps of a premium of 1."""
        kept = scaled(self.premiums, *(1 - share for share in self.commission))
        return kept + scaled(self.refund, -1)

    def loss(self, premium: float) -> Flows:
        return (*self.outgo, *scaled(self.income, -premium))


def yearly_premiums(benefits: Flows) -> tuple[CashFlow, ...]:
    """Level premiums in advance, for as long as the benefits last."""
    if any(leg.kind in ("advance", "arrears") for leg in benefits):
        raise EngineError("Say when the premiums for an annuity are paid, with premiums=.")
    return (CashFlow("advance", n=max((leg.end for leg in benefits), default=0)),)


def _per_premium(cost: float, income: float) -> float:
    if income <= 0:
        raise EngineError("No premium can meet the cost: the premiums bring in nothing.")
    return cost / income


def premium(
    model: SurvivalModel, x: float, i: Rates, policy: Policy, profit: float = 0, margin: float = 0
) -> float:
    """The premium whose expected profit at issue is `profit`, plus `margin` of the premiums."""
    income = epv(model, x, i, policy.income)
    if margin:
        income -= margin * epv(model, x, i, policy.premiums)
    return _per_premium(epv(model, x, i, policy.outgo) + profit, income)


def portfolio_fund(
    model: SurvivalModel, x: float, i: Rates, flows: Flows, lives: float, z: float
) -> float:
    """z standard deviations above the mean present value for independent lives."""
    above(0, lives=lives)
    return lives * epv(model, x, i, flows) + z * math.sqrt(lives * variance(model, x, i, flows))


def portfolio_premium(
    model: SurvivalModel, x: float, i: Rates, policy: Policy, lives: float, z: float
) -> float:
    """The premium at which the total loss has its mean z standard deviations below 0."""
    above(0, lives=lives)
    at_least(0, z=z)
    fair, income = premium(model, x, i, policy), policy.income
    loss, share = policy.loss(fair), z * z / lives
    # The loading u solves (u E[income])^2 = share Var[loss - u income].
    a = epv(model, x, i, income) ** 2 - share * variance(model, x, i, income)
    b = share * covariance(model, x, i, loss, income)
    c = share * variance(model, x, i, loss)
    if a <= 0:
        raise EngineError("The portfolio is too small for any premium to give that probability.")
    return fair + (math.sqrt(b * b + a * c) - b) / a


def policy_value(
    model: SurvivalModel, x: float, i: Rates, policy: Policy, t: float, paid: float | None = None
) -> float:
    """The expected future loss, with the equivalence premium unless another is `paid`."""
    if t > max((leg.end for leg in policy.outgo), default=0) + 1e-9:
        raise EngineError(f"The policy has ended by time {t:.12g}.")
    if paid is None:
        paid = premium(model, x, i, policy)
        if t == 0:
            return 0.0
    return epv(model, x, i, policy.loss(paid), t)


def fpt_premiums(model: SurvivalModel, x: float, i: Rates, policy: Policy) -> tuple[float, float]:
    """Full preliminary term: the net premiums of the first year and of later years."""
    if policy.refund:
        raise EngineError("Full preliminary term needs benefits that do not depend on the premium.")
    benefits, premiums = policy.benefits, policy.premiums
    cost, income = epv(model, x, i, benefits, 1), epv(model, x, i, premiums, 1)
    reach = epv(model, x, i, [on_survival(1.0, 1)])
    first_cost = epv(model, x, i, benefits) - reach * cost
    first_income = epv(model, x, i, scaled(premiums, 1, 0))
    return _per_premium(first_cost, first_income), _per_premium(cost, income)


def fpt_policy_value(model: SurvivalModel, x: float, i: Rates, policy: Policy, t: float) -> float:
    modified = scaled(policy.premiums, *fpt_premiums(model, x, i, policy))
    if t in (0, 1):
        return 0.0
    return policy_value(model, x, i, Policy(policy.benefits, modified), t, paid=1)


def roll_forward(
    model: SurvivalModel,
    age: float,
    i: float,
    fund: float,
    benefit: float,
    h: float = 1,
    wait: float = 0,
) -> float:
    """The recursion: each survivor's share of a fund h years on. Claims are paid `wait` later."""
    at_least(0, wait=wait)
    delta = interest.force(i)
    if not (survival := float(quantities.p(model, age, h))):
        raise EngineError(f"Nobody reaches age {age + h:.12g} in this model.")
    claims = float(quantities.q(model, age, h)) * benefit * math.exp(-delta * wait)
    return (fund * math.exp(delta * h) - claims) / survival
