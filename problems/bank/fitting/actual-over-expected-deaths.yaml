slug: actual-over-expected-deaths
title: Actual against expected deaths
topic: fitting
level: 1
given:
  x: integer(50, 65, 5)
  young: integer(4000, 8000, 500)
  middle: integer(2250, 3500, 250)
  old: integer(500, 1500, 100)
  scale: uniform(0.8, 1.2, 0.05)
  noise: sample([0.65, 0.75, 0.85, 0.95, 1.1, 1.25, 1.4], 3)
  N: "[young, middle, old]"
  Q: "[round(scale * 0.04 * 1.095 ^ (x + 10 * k), 1) for k in 0..2]"
  R: "[v / 1000 for v in Q]"
  X: "[N[k] * R[k] for k in 0..2]"
  D: "[round(X[k] * noise[k]) for k in 0..2]"
text: |
  An insurer observes three groups of lives for one year, each from the exact age shown. Nobody joins or leaves except by death.
  The rates $q_x$ come from a standard table.

  | Age $x$ | Lives | Deaths | $1000\,q_x$ |
  |--:|--:|--:|--:|
  << for k in 0..2 >>
  | << x + 10 * k >> | << fixed(N[k], 0) >> | << D[k] >> | << fixed(Q[k], 1) >> |
  << end >>
parts:
  - ask: Calculate the total number of deaths expected under the standard table.
    name: expected
    answer: sum([N[k] * q(table(x + 10 * k, q=[R[k]]), x + 10 * k) for k in 0..2])
    decimals: 2
    mistakes:
      group-ratios-averaged: sum(N) * sum(R) / 3
      expected-survivors-for-deaths: sum(N) - sum(X)
      factor-of-1000: 1000 * sum(X)
    steps:
      - hint: Multiply each group's lives by its $q_x$, remembering that the table shows $1000\,q_x$. Add to get the expected deaths.
        value: sum(X)
        work: |
          $$<< N[0] >>(<< R[0] >>)<< for k in 1..2 >> + << fixed(N[k], 0) >>(<< R[k] >>)<< end >> = << join(X, " + ") >> = << value >>$$
  - ask: Calculate the ratio of actual to expected deaths for the three groups together, as a percentage.
    answer: 100 * actual_over_expected(D, N, R)
    decimals: 1
    unit: "%"
    mistakes:
      expected-over-actual: 100 * sum(X) / sum(D)
      group-ratios-averaged: 100 * sum([D[k] / X[k] for k in 0..2]) / 3
    steps:
      - hint: Add up the actual deaths.
        name: actual
        value: sum(D)
        decimals: 0
        work: |
          $$<< join(D, " + ") >> = << value >>$$
      - hint: Divide by the total of lives times $q_x$, and give the ratio as a percentage.
        value: 100 * actual / expected
        work: |
          Expected deaths are $<< join(X, " + ") >> = << sum(X) >>$.

          $$100\% \times \frac{<< actual >>}{<< sum(X) >>} = << value >>\%$$

          Mortality was << "heavier" if sum(D) > sum(X) else "lighter" >> than the table's.
