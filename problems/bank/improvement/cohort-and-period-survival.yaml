slug: cohort-and-period-survival
title: Cohort and period survival
topic: improvement
level: 2
given:
  x: integer(78, 88)
  base: choice(2015, 2020, 2025)
  M: random_table(x, rows=3, column="q", decimals=4)
  Q: '[q(M, x + k) for k in 0..2]'
  top: uniform(0.016, 0.028, 0.001)
  n: integer(4, 12)
  phi: '[top - 0.001 * k for k in 0..2]'
  year: period(M, phi, n)
  life: cohort(M, phi, x, n)
  longer: choice(true, false)
text: |
  The death rate $q(x, t)$ is the probability that a life aged exactly $x$ on 1 January of year $t$
  dies in that year. From the base year, << year(base) >>, the rate at age $x$ falls by a fraction
  $\varphi_x$ each year:

  $$q(x, t + 1) = q(x, t)(1 - \varphi_x).$$

  | $x$ | $q(x, << year(base) >>)$ | $\varphi_x$ |
  |--:|--:|--:|
  << for k in 0..2 >>
  | << x + k >> | << fixed(Q[k], 4) >> | << fixed(phi[k], 3) >> |
  << end >>
parts:
  - ask: Calculate ${}_3p_{<< x >>}$ in the period life table for << year(base + n) >>.
    answer: p(year, x, 3)
    decimals: 4
    mistakes:
      cohort-for-period: p(life, x, 3)
      improvement-left-out: p(M, x, 3)
      death-for-survival: q(year, x, 3)
      added-probabilities: 1 - sum([q(year, x + k) for k in 0..2])
    steps:
      - hint: |
          A period table takes every rate from one calendar year, here after << n >> years of
          improvement. Find $q(<< x >>, << year(base + n) >>)$.
        name: r0
        value: Q[0] * (1 - phi[0])^n
        decimals: 6
        work: $$q(<< x >>, << year(base + n) >>) = << Q[0] >>(<< 1 - phi[0] >>)^{<< n >>} = << value >>$$
      - hint: |
          Move to the next age, in the same calendar year. Find $q(<< x + 1 >>, << year(base + n) >>)$.
        name: r1
        value: Q[1] * (1 - phi[1])^n
        decimals: 6
        work: |
          $$q(<< x + 1 >>, << year(base + n) >>) = << Q[1] >>(<< 1 - phi[1] >>)^{<< n >>} = << value >>$$
      - hint: Do the same for the third age. Find $q(<< x + 2 >>, << year(base + n) >>)$.
        name: r2
        value: Q[2] * (1 - phi[2])^n
        decimals: 6
        work: |
          $$q(<< x + 2 >>, << year(base + n) >>) = << Q[2] >>(<< 1 - phi[2] >>)^{<< n >>} = << value >>$$
      - hint: Multiply the three one-year survival probabilities to get ${}_3p_{<< x >>}$.
        value: (1 - r0) * (1 - r1) * (1 - r2)
        work: |
          $${}_3p_{<< x >>} = (1 - << r0 >>) \times (1 - << r1 >>) \times (1 - << r2 >>)
            = << value >>$$
  - ask: |
      Calculate the probability that a life aged exactly << x >> on 1 January << year(base + n) >>
      survives three years, allowing for improvement during those years.
    answer: p(life, x, 3)
    decimals: 4
    mistakes:
      period-for-cohort: p(year, x, 3)
      improvement-left-out: p(M, x, 3)
      improvement-years-miscounted: '[p(cohort(M, phi, x), x, 3), p(cohort(M, phi, x, n + 1), x, 3)]'
      death-for-survival: q(life, x, 3)
    steps:
      - hint: |
          The life is aged << x >> in << year(base + n) >>, after << n >> years of improvement. Find
          $q(<< x >>, << year(base + n) >>)$.
        name: r0
        value: Q[0] * (1 - phi[0])^n
        decimals: 6
        work: $$q(<< x >>, << year(base + n) >>) = << Q[0] >>(<< 1 - phi[0] >>)^{<< n >>} = << value >>$$
      - hint: |
          A year later the life is a year older, and rates have improved once more. Find
          $q(<< x + 1 >>, << year(base + n + 1) >>)$.
        name: r1
        value: Q[1] * (1 - phi[1])^(n + 1)
        decimals: 6
        work: |
          $$q(<< x + 1 >>, << year(base + n + 1) >>) = << Q[1] >>(<< 1 - phi[1] >>)^{<< n + 1 >>}
            = << value >>$$
      - hint: Move on one more year in both age and time. Find $q(<< x + 2 >>, << year(base + n + 2) >>)$.
        name: r2
        value: Q[2] * (1 - phi[2])^(n + 2)
        decimals: 6
        work: |
          $$q(<< x + 2 >>, << year(base + n + 2) >>) = << Q[2] >>(<< 1 - phi[2] >>)^{<< n + 2 >>}
            = << value >>$$
      - hint: Multiply the three one-year survival probabilities to get ${}_3p_{<< x >>}$.
        value: (1 - r0) * (1 - r1) * (1 - r2)
        work: |
          $${}_3p_{<< x >>} = (1 - << r0 >>) \times (1 - << r1 >>) \times (1 - << r2 >>)
            = << value >>$$
  - kind: choice
    ask: |
      Rates keep improving at every age. An insurer values
      << "life annuities" if longer else "term insurances" >> for lives aged << x >> in
      << year(base + n) >> with the period table for that year. Compared with the cohort table, what effect
      does this have?
    options:
      - text: It understates survival, so the value is too low.
        right: longer
        why: |
          The period table misses later improvement, so survival is too low. That lowers the value
          of an annuity and raises that of a term insurance.
      - text: It understates survival, so the value is too high.
        right: not longer
        why: |
          Survival is too low in the period table. That means more death benefits, but fewer annuity
          payments.
      - text: It overstates survival, so the value is too low.
        why: The period rates are the higher ones, so survival is understated.
      - text: It overstates survival, so the value is too high.
        why: The cohort meets lower rates in later years, so it has the better survival.
