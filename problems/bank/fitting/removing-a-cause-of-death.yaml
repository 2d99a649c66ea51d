slug: removing-a-cause-of-death
title: Causes of death, and removing one
topic: fitting
level: 4
given:
  x: integer(76, 90)
  M: random_table(x, rows=2, column="q", decimals=3)
  r0: uniform(0.2, 0.4, 0.05)
  change: choice(-0.04, -0.02, 0.02, 0.04)
  cause: choice("heart disease", "cancer")
  cut: choice(1, 1, 0.4, 0.6, 0.75)
  r1: r0 + change
  Q: "[q(M, x), q(M, x + 1)]"
  R: "[r0, r1]"
  left: without_cause(Q, [cut * r0, cut * r1])
text: |
  The table gives death rates from all causes, and the share of deaths that are due to << cause >>.
  Within each year of age, the force of mortality from << cause >> is that same share of the total force.

  | $x$ | $q_x$ | Share |
  |--:|--:|--:|
  << for k in 0..1 >>
  | << x + k >> | << fixed(Q[k], 3) >> | << 100 * R[k] >>% |
  << end >>
parts:
  - ask: Calculate the probability that $(<< x >>)$ dies of << cause >> within two years.
    answer: death_from_cause(Q, R)
    decimals: 5
    mistakes:
      cause-survival-left-out: "[r0 * Q[0] + r1 * Q[1], 1 - (1 - r0 * Q[0]) * (1 - r1 * Q[1])]"
      cause-acting-alone: 1 - (1 - Q[0]) ^ r0 * (1 - Q[1]) ^ r1
      wrong-cause-kept: death_from_cause(Q, [1 - r0, 1 - r1])
    steps:
      - hint: Take the years one at a time. Find the probability of dying of << cause >> in the first.
        name: one
        value: r0 * Q[0]
        decimals: 5
        work: |
          $$<< r0 >>\,q_{<< x >>} = << r0 >>(<< Q[0] >>) = << value >>$$
      - hint: Find the probability of surviving every cause in the first year and then dying of << cause >> in the second.
        name: two
        value: (1 - Q[0]) * r1 * Q[1]
        decimals: 6
        work: |
          $$p_{<< x >>} \times << r1 >>\,q_{<< x + 1 >>} = << 1 - Q[0] >> \times << r1 >>(<< Q[1] >>) = << value >>$$
      - hint: The two cannot both happen, so add them to get the probability for the two years.
        value: one + two
        work: |
          $$<< one >> + << two >> = << value >>$$
  - ask: |
      A new treatment << if cut == 1 >>removes << cause >> as a cause of death<< else >>cuts the force of mortality from << cause >> by << 100 * cut >>%<< end >>.
      The force from all other causes is unchanged. Calculate the new value of ${}_2q_{<< x >>}$.
    answer: q(table(x, q=left), x, 2)
    decimals: 5
    also: 1 - round(1 - left[0], 5) * round(1 - left[1], 5)
    mistakes:
      cause-removed-from-q: "[1 - (1 - (1 - cut * r0) * Q[0]) * (1 - (1 - cut * r1) * Q[1]), q(M, x, 2) - cut * death_from_cause(Q, R)]"
      wrong-cause-kept: 1 - (1 - Q[0]) ^ (1 - cut * (1 - r0)) * (1 - Q[1]) ^ (1 - cut * (1 - r1))
      added-probabilities: sum(left)
      survival-for-death: p(table(x, q=left), x, 2)
    steps:
      - hint: Multiplying the force by a constant raises $p$ to that power. Work out what fraction of the total force remains, and find the new $p_{<< x >>}$.
        name: p0
        value: (1 - Q[0]) ^ (1 - cut * r0)
        decimals: 6
        work: |
          The fraction that remains is $1 - << if cut != 1 >><< cut >> \times << end >><< r0 >> = << 1 - cut * r0 >>$.

          $$p^*_{<< x >>} = << 1 - Q[0] >>^{<< 1 - cut * r0 >>} = << value >>$$
      - hint: Find the new $p_{<< x + 1 >>}$ in the same way, with that year's share.
        name: p1
        value: (1 - Q[1]) ^ (1 - cut * r1)
        decimals: 6
        work: |
          The fraction that remains is $1 - << if cut != 1 >><< cut >> \times << end >><< r1 >> = << 1 - cut * r1 >>$.

          $$p^*_{<< x + 1 >>} = << 1 - Q[1] >>^{<< 1 - cut * r1 >>} = << value >>$$
      - hint: Multiply for survival over both years, and take the product from 1 to get the new ${}_2q_{<< x >>}$.
        value: 1 - p0 * p1
        work: |
          $${}_2q^*_{<< x >>} = 1 - << p0 >> \times << p1 >> = << value >>$$
