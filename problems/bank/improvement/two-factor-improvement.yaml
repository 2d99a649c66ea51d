slug: two-factor-improvement
title: Projecting with a two-factor scale
topic: improvement
level: 3
given:
  x: integer(80, 88)
  base: choice(2015, 2020, 2025)
  M: random_table(x, rows=3, column="q", decimals=4)
  Q: '[q(M, x + k) for k in 0..2]'
  top: uniform(0.026, 0.036, 0.002)
  by_year: choice(0.004, 0.005, 0.006)
  by_age: choice(0.002, 0.003)
  j: integer(0, 2)
  n: integer(2, 3)
  dies: choice(true, false)
  phi: '[[top - by_age * k - by_year * s for s in 0..2] for k in 0..2]'
  life: cohort(M, phi, x, 1)
  slips: '[p(period(M, phi, 1), x, 3), product([1 - Q[k] * (1 - phi[k][k]) for k in 0..2]), product([1 - Q[k] * (1 - phi[k][k])^(k + 1) for k in 0..2]), product([1 - Q[k] * product([1 - phi[s][s] for s in 0..k]) for k in 0..2]), p(cohort(M, phi, x), x, 3)]'
text: |
  $q(x, t)$ is the probability that a life aged exactly $x$ on 1 January of year $t$ dies in that
  year. Rates improve so that

  $$q(x, t) = q(x, t - 1)\,[1 - \varphi(x, t)].$$

  The rates in << year(base) >> are $q(<< x >>, << year(base) >>) = << fixed(Q[0], 4) >>$,
  $q(<< x + 1 >>, << year(base) >>) = << fixed(Q[1], 4) >>$ and $q(<< x + 2 >>, << year(base) >>) = << fixed(Q[2], 4) >>$.
  The table gives $\varphi(x, t)$.

  | $x$ | $t = << year(base + 1) >>$ | $t = << year(base + 2) >>$ | $t = << year(base + 3) >>$ |
  |--:|--:|--:|--:|
  << for k in 0..2 >>
  | << x + k >> | << fixed(phi[k][0], 3) >> | << fixed(phi[k][1], 3) >> | << fixed(phi[k][2], 3) >> |
  << end >>
parts:
  - ask: Calculate $q(<< x + j >>, << year(base + n) >>)$.
    answer: improved(Q[j], phi[j], n)
    decimals: 5
    mistakes:
      one-improvement-factor-only: Q[j] * (1 - phi[j][n - 1])
      latest-improvement-compounded: '[Q[j] * (1 - phi[j][n - 1])^n, Q[j] * (1 - phi[j][0])^n]'
      improvement-years-miscounted: improved(Q[j], phi[j], n - 1)
    steps:
      - hint: |
          Stay in the row for age << x + j >>. Apply the factor for each year from << year(base + 1) >> to
          << year(base + n) >> to get $q(<< x + j >>, << year(base + n) >>)$.
        value: Q[j] * product([1 - phi[j][s] for s in 0..n - 1])
        work: |
          $$q(<< x + j >>, << year(base + n) >>)
            = << Q[j] >><< for s in 0..n - 1 >> \times (1 - << phi[j][s] >>)<< end >>
            = << value >>$$
  - ask: |
      Calculate the probability that a life aged exactly << x >> on 1 January << year(base + 1) >>
      << "dies within" if dies else "survives" >> three years.
    answer: q(life, x, 3) if dies else p(life, x, 3)
    decimals: 4
    mistakes:
      period-for-cohort: 1 - slips[0] if dies else slips[0]
      one-improvement-factor-only: 1 - slips[1] if dies else slips[1]
      latest-improvement-compounded: 1 - slips[2] if dies else slips[2]
      improvement-along-diagonal: 1 - slips[3] if dies else slips[3]
      improvement-years-miscounted: 1 - slips[4] if dies else slips[4]
      survival-for-death: p(life, x, 3) if dies else none
      death-for-survival: none if dies else q(life, x, 3)
    steps:
      - hint: The life is aged << x >> in << year(base + 1) >>. Find $q(<< x >>, << year(base + 1) >>)$.
        name: r0
        value: Q[0] * (1 - phi[0][0])
        decimals: 6
        work: $$q(<< x >>, << year(base + 1) >>) = << Q[0] >> \times << 1 - phi[0][0] >> = << value >>$$
      - hint: |
          A year later, both the age and the calendar year have moved on. Use the row for the new
          age. Find $q(<< x + 1 >>, << year(base + 2) >>)$.
        name: r1
        value: Q[1] * (1 - phi[1][0]) * (1 - phi[1][1])
        decimals: 6
        work: |
          $$q(<< x + 1 >>, << year(base + 2) >>)
            = << Q[1] >> \times << 1 - phi[1][0] >> \times << 1 - phi[1][1] >> = << value >>$$
      - hint: |
          The third year needs three factors from its own row. Find
          $q(<< x + 2 >>, << year(base + 3) >>)$.
        name: r2
        value: Q[2] * (1 - phi[2][0]) * (1 - phi[2][1]) * (1 - phi[2][2])
        decimals: 6
        work: |
          $$q(<< x + 2 >>, << year(base + 3) >>)
            = << Q[2] >> \times << 1 - phi[2][0] >> \times << 1 - phi[2][1] >> \times << 1 - phi[2][2] >>
            = << value >>$$
      - hint: |
          Multiply the three one-year survival probabilities to find the probability of surviving
          three years.
        name: alive
        value: (1 - r0) * (1 - r1) * (1 - r2)
        decimals: 6 if dies else 4
        work: |
          $${}_3p_{<< x >>} = (1 - << r0 >>) \times (1 - << r1 >>) \times (1 - << r2 >>)
            = << value >>$$
      - when: dies
        hint: Take that from 1 to get the probability of dying within three years.
        value: 1 - alive
        work: $${}_3q_{<< x >>} = 1 - << alive >> = << value >>$$
