slug: recursion-solved-backwards
title: A premium and a mortality rate from three policy values
topic: policy-values
level: 4
given:
  x: integer(55, 65)
  t: integer(8, 14)
  S: choice(50000, 80000, 100000)
  rate: integer(3, 6)
  y: x + t
  M: random_table(y, rows=2, column="q", decimals=4, heavier=0.5)
  i: rate / 100
  q0: q(M, y)
  rough: S * insurance(SULT, x, 0.05) / annuity_due(SULT, x, 0.05)
  V0: 10 * round(S * (1 - annuity_due(SULT, y, 0.05) / annuity_due(SULT, x, 0.05)) / 10)
  V1: 10 * round(roll_forward(M, y, i, V0 + rough, S) / 10)
  V2: 10 * round(roll_forward(M, y + 1, i, V1 + rough, S) / 10)
text: |
  A whole life insurance issued to a life aged << x >> pays << money(S) >> at the end of the year of death. Level net
  premiums are paid at the start of each year for life. Interest is << rate >>% a year effective, and $q_{<< y >>} = << q0 >>$.
  These net premium policy values are each taken just before the premium then due.

  | $t$ | ${}_tV$ |
  |---|---|
  | << t >> | << V0 >> |
  | << t + 1 >> | << V1 >> |
  | << t + 2 >> | << V2 >> |
parts:
  - ask: Calculate the annual net premium.
    name: P
    answer: epv(M, y, i, on_death(S, 1) + on_survival(V1, 1)) - V0
    decimals: 1
    also: '[(q0 * S + (1 - q0) * V1) * round(1 / (1 + i), places) - V0 for places in [5, 6]]'
    mistakes:
      reserve-not-shared-by-survivors: (q0 * S + V1) / (1 + i) - V0
      recursion-premium-without-interest: q0 * S + (1 - q0) * V1 - V0 * (1 + i)
      recursion-claims-left-out: (1 - q0) * V1 / (1 + i) - V0
    steps:
      - hint: Use the year from time << t >> to << t + 1 >>, whose mortality rate is known. Find the expected amount needed at its end, for claims and for the survivors' policy values.
        name: needed
        value: q0 * S + (1 - q0) * V1
        decimals: 3
        work: $$<< S >>\,q_{<< y >>} + p_{<< y >>}\;{}_{<< t + 1 >>}V = << q0 * S >> + << 1 - q0 >> \times << V1 >> = << needed >>$$
      - hint: The opening policy value and the premium must grow to that amount. Find the premium.
        value: needed / (1 + i) - V0
        work: $$P = \frac{<< needed >>}{<< 1 + i >>} - << V0 >> = << value >>$$
  - ask: Calculate $q_{<< y + 1 >>}$.
    answer: ((V1 + P) * (1 + i) - V2) / (S - V2)
    decimals: 5
    mistakes:
      sum-insured-for-amount-at-risk: ((V1 + P) * (1 + i) - V2) / S
      recursion-premium-without-interest: (V1 * (1 + i) + P - V2) / (S - V2)
      recursion-premium-left-out: (V1 * (1 + i) - V2) / (S - V2)
    steps:
      - hint: The recursion from time << t >> to << t + 1 >> gives the premium $P$. Use it to find the fund at time << t + 2 >>, before that year's claims are paid.
        name: fund
        value: (V1 + P) * (1 + i)
        decimals: 2
        work: |
          $$P = \frac{<< q0 * S >> + << 1 - q0 >> \times << V1 >>}{<< 1 + i >>} - << V0 >> = << P >>$$

          $$({}_{<< t + 1 >>}V + P)(1 + i) = (<< V1 >> + << P >>) \times << 1 + i >> = << fund >>$$
      - hint: Every policy needs ${}_{<< t + 2 >>}V$, and a death needs more. Find that extra cost, the net amount at risk.
        name: risk
        value: S - V2
        decimals: 0
        work: $$<< S >> - << V2 >> = << risk >>$$
      - hint: The fund is ${}_{<< t + 2 >>}V$ plus $q_{<< y + 1 >>}$ times the net amount at risk. Solve for $q_{<< y + 1 >>}$.
        value: (fund - V2) / risk
        work: $$q_{<< y + 1 >>} = \frac{<< fund >> - << V2 >>}{<< risk >>} = << value >>$$
