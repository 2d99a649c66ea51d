slug: spread-of-future-loss
title: The mean and spread of the future loss
topic: policy-values
level: 3
given:
  y: integer(76, 86)
  n: choice(10, 15, 20)
  S: choice(10000, 15000, 20000)
  rate: integer(3, 6)
  funded: uniform(0.4, 0.6, 0.05)
  M: random_table(y, rows=2, column="q", decimals=3)
  x: y - n + 2
  t: n - 2
  i: rate / 100
  v: 1 / (1 + i)
  q0: q(M, y)
  q1: q(M, y + 1)
  P: 10 * round(funded * S * q0 / 10)
  L: loss(policy(on_death(S, 2)), P)
  chances: '[q0, (1 - q0) * q1, (1 - q0) * (1 - q1)]'
  outcomes: '[S * v - P, S * v^2 - P - P * v, -P - P * v]'
  average: epv(M, y, i, L)
  second: sum(chances[k] * outcomes[k]^2 for k in 0..2)
text: |
  A << n >>-year term insurance issued to a life aged << x >> pays << money(S) >> at the end of the year of death. A premium of
  << money(P) >> is paid at the start of each year, and there are no expenses. Interest is << rate >>% a year effective.

  The policy is in force at time << t >>. Let $L_{<< t >>}$ be the present value then of the future loss, just before the
  premium then due.

  << show(M, "q") >>
parts:
  - ask: Calculate the policy value $\mathrm{E}[L_{<< t >>}]$.
    name: mean
    answer: average
    decimals: 0
    mistakes:
      future-premiums-left-out: S * (v * q0 + v^2 * chances[1])
      premium-now-due-left-out: average + P
      claim-without-survival: average + S * v^2 * q0 * q1
    steps:
      - hint: Two years remain, from age << y >>. Find the expected present value of the death benefit.
        name: benefit
        value: S * (v * q(M, y) + v^2 * (1 - q0) * q(M, y + 1))
        decimals: 2
        work: $$<< S >> \times \left(\frac{<< q0 >>}{<< 1 + i >>} + \frac{<< 1 - q0 >> \times << q1 >>}{<< 1 + i >>^2}\right) = << benefit >>$$
      - hint: One premium is due now, and one in a year if the life survives. Subtract their value to find the policy value.
        value: benefit - P * (1 + v * (1 - q0))
        work: $$<< benefit >> - << P >> \times \left(1 + \frac{<< 1 - q0 >>}{<< 1 + i >>}\right) = << value >>$$
  - ask: Calculate the standard deviation of $L_{<< t >>}$.
    answer: sqrt(pv_variance(M, y, i, L))
    decimals: 0
    mistakes:
      second-moment-for-variance: sqrt(second)
      future-loss-premiums-fixed: S * sqrt(v^2 * q0 + v^4 * chances[1] - (v * q0 + v^2 * chances[1])^2)
      variance-for-sd: second - average^2
    steps:
      - hint: There are three outcomes. The life dies in the coming year, dies in the year after, or survives both. Find the loss in each.
        name: losses
        value: outcomes
        decimals: 2
        work: |
          - Death in the coming year: $<< S >>\,v - << P >> = << losses[0] >>$
          - Death in the year after: $<< S >>\,v^2 - << P >>\,(1 + v) = << losses[1] >>$
          - Survival: $-<< P >>\,(1 + v) = << losses[2] >>$
      - hint: Weight the square of each loss by its probability to find $\mathrm{E}[L_{<< t >>}^2]$.
        name: squares
        value: sum(chances[k] * losses[k]^2 for k in 0..2)
        decimals: 0
        work: |
          The probabilities are $q_{<< y >>} = << q0 >>$, $p_{<< y >>}\,q_{<< y + 1 >>} = << chances[1] >>$ and ${}_2p_{<< y >>} = << chances[2] >>$.

          $$<< q0 >> \times << losses[0] >>^2 + << chances[1] >> \times << losses[1] >>^2 + << chances[2] >> \times (<< losses[2] >>)^2 = << squares >>$$
      - hint: Subtract the square of the mean loss, and take the root to find the standard deviation.
        value: sqrt(squares - mean^2)
        work: |
          The same probabilities, applied to the losses themselves, give the mean $\mathrm{E}[L_{<< t >>}] = << mean >>$.

          $$\sqrt{<< squares >> - << mean >>^2} = << value >>$$
