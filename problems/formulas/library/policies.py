"""Premiums, as yearly totals, and policy values at time t after issue at age x."""

from problems.engine import policies
from problems.engine.model import SurvivalModel
from problems.engine.policies import Policy
from problems.formulas.library.flows import Flows
from problems.formulas.library.products import VALUE, Rates
from problems.formulas.registry import function

_COVER = "policy(on_death(100000), expenses=while_alive([500, 50]), commission=[0.5, 0.05])"


@function(
    "A contract. `premiums` (by default, yearly for the term) and `refund` are the flows for "
    "a premium of 1. `commission` is the share of premiums spent, or a list of shares by year.",
    example=f"gross_premium(SULT, 50, 0.05, {_COVER})",
)
def policy(
    benefits: Flows,
    premiums: Flows | None = None,
    expenses: Flows | None = None,
    commission: float | list[float] = 0,
    refund: Flows | None = None,
) -> Policy:
    return Policy(
        tuple(benefits),
        policies.yearly_premiums(benefits) if premiums is None else tuple(premiums),
        tuple(refund or ()),
        tuple(expenses or ()),
        tuple(commission) if isinstance(commission, list) else (commission,),
    )


@function(
    "The insurer's loss at this premium, as cash flows; net=true leaves out the expenses.",
    example="pv_exceeds(SULT, 50, 0.05, loss(policy(on_death(100000)), 1200))",
    cost=100,
)
def loss(contract: Policy, premium: float, net: bool = False) -> Flows:
    return list((contract.net if net else contract).loss(premium))


@function(
    "The equivalence premium, without expenses.",
    example="net_premium(SULT, 50, 0.05, policy(on_death(100000), while_alive(1, 20)))",
    cost=3 * VALUE,
)
def net_premium(M: SurvivalModel, x: float, i: Rates, contract: Policy) -> float:
    return policies.premium(M, x, i, contract.net)


@function(
    "The premium with expenses. The expected profit at issue is `profit`, plus `margin` times the "
    "value of the premiums.",
    example=f"gross_premium(SULT, 50, 0.05, {_COVER}, profit=300)",
    cost=4 * VALUE,
)
def gross_premium(
    M: SurvivalModel, x: float, i: Rates, contract: Policy, profit: float = 0, margin: float = 0
) -> float:
    return policies.premium(M, x, i, contract, profit, margin)


@function(
    "The portfolio percentile premium: the total loss has its mean z standard deviations below 0.",
    example="portfolio_premium(SULT, 50, 0.05, policy(on_death(100000)), 1000, 1.645)",
    cost=20 * VALUE,
)
def portfolio_premium(
    M: SurvivalModel, x: float, i: Rates, contract: Policy, lives: float, z: float
) -> float:
    return policies.portfolio_premium(M, x, i, contract, lives, z)


@function(
    "The policy value without expenses, at the net premium on this basis unless one is given.",
    example="net_policy_value(SULT, 50, 0.05, policy(on_death(100000)), 10)",
    cost=6 * VALUE,
)
def net_policy_value(
    M: SurvivalModel, x: float, i: Rates, contract: Policy, t: float, premium: float | None = None
) -> float:
    return policies.policy_value(M, x, i, contract.net, t, premium)


@function(
    "The policy value with expenses, at the equivalence premium on this basis unless one is given.",
    example=f"gross_policy_value(SULT, 50, 0.04, {_COVER}, 10, premium=1300)",
    cost=8 * VALUE,
)
def gross_policy_value(
    M: SurvivalModel, x: float, i: Rates, contract: Policy, t: float, premium: float | None = None
) -> float:
    return policies.policy_value(M, x, i, contract, t, premium)


@function(
    "The gross policy value less the net one. `premium` is the gross premium.",
    example=f"expense_policy_value(SULT, 50, 0.05, {_COVER}, 10)",
    cost=14 * VALUE,
)
def expense_policy_value(
    M: SurvivalModel, x: float, i: Rates, contract: Policy, t: float, premium: float | None = None
) -> float:
    gross = policies.policy_value(M, x, i, contract, t, premium)
    return gross - policies.policy_value(M, x, i, contract.net, t)


@function(
    "The full preliminary term premium of the later years, or of the first with first=true.",
    example="fpt_premium(SULT, 50, 0.05, policy(on_death(100000)))",
    cost=6 * VALUE,
)
def fpt_premium(
    M: SurvivalModel, x: float, i: Rates, contract: Policy, first: bool = False
) -> float:
    return policies.fpt_premiums(M, x, i, contract)[0 if first else 1]


@function(
    "The full preliminary term policy value.",
    example="fpt_policy_value(SULT, 50, 0.05, policy(on_death(100000)), 10)",
    cost=9 * VALUE,
)
def fpt_policy_value(M: SurvivalModel, x: float, i: Rates, contract: Policy, t: float) -> float:
    return policies.fpt_policy_value(M, x, i, contract, t)


@function(
    "The recursion: the policy value h years after `age`, from the fund just after any premium and "
    "expenses. The death benefit is paid `wait` years after the step ends.",
    example="roll_forward(SULT, 60, 0.05, 12000 + 1100, 100000)",
)
def roll_forward(
    M: SurvivalModel,
    age: float,
    i: float,
    fund: float,
    benefit: float,
    h: float = 1,
    wait: float = 0,
) -> float:
    return policies.roll_forward(M, age, i, fund, benefit, h, wait)
