slug: chi-square-test-of-rates
title: A chi-square test of mortality rates
topic: fitting
level: 3
given:
  x: integer(66, 76)
  base: uniform(0.02, 0.035, 0.001)
  E: sample([1000, 1100, 1200, 1400, 1500, 1600, 1700], 5)
  noise: sample([-2.4, -1.9, -1.4, -0.9, -0.5, 0.4, 0.8, 1.3, 1.8, 2.3], 5)
  size: choice(0.7, 1, 1.2)
  fitted: choice(0, 2)
  T: "[round(base * 1.1 ^ k, 3) for k in 0..4]"
  D: "[round(E[k] * T[k] + size * noise[k] * sqrt(E[k] * T[k])) for k in 0..4]"
  line: fit_line([k for k in 0..4], [ln(D[k] / E[k]) for k in 0..4])
  R: T if fitted == 0 else [round(exp(line["intercept"] + k * line["slope"]), 3) for k in 0..4]
  X: "[E[k] * R[k] for k in 0..4]"
  stat: chi_square(D, E, R)
  df: 5 - fitted
  limit: round(chi_square_quantile(0.95, df), 2)
require:
  - abs(stat - limit) > 0.2
  - R[4] > R[0]
text: |
  The table shows central exposures $E^c_x$ in years, deaths $d_x$, and the central death rates $m_x$ that are to be tested.
  << "The rates come from a standard table, chosen before the deaths were seen." if fitted == 0 else "The rates come from a formula with two parameters, both estimated from these deaths." >>
  Treat the numbers of deaths as independent Poisson variables.

  | $x$ | $E^c_x$ | $d_x$ | $m_x$ |
  |--:|--:|--:|--:|
  << for k in 0..4 >>
  | << x + k >> | << fixed(E[k], 0) >> | << D[k] >> | << fixed(R[k], 3) >> |
  << end >>
parts:
  - ask: Calculate Pearson's chi-square statistic for the test.
    answer: stat
    decimals: 2
    mistakes:
      chi-square-over-actual: sum([(D[k] - X[k]) ^ 2 / D[k] for k in 0..4])
      chi-square-on-totals: (sum(D) - sum(X)) ^ 2 / sum(X)
    steps:
      - hint: The test works on numbers of deaths. Find the expected deaths $E^c_x\,m_x$ at each age.
        value: X
        decimals: 1
        work: |
          At age << x >>, $<< fixed(E[0], 0) >>(<< R[0] >>) = << X[0] >>$. The five ages give << join(X, ", ", " and ") >>.
      - hint: At each age, square actual less expected deaths and divide by expected deaths. Add the five terms to get the statistic.
        value: sum([(D[k] - X[k]) ^ 2 / X[k] for k in 0..4])
        work: |
          $$\chi^2 = \frac{(<< D[0] - X[0] >>)^2}{<< X[0] >>}<< for k in 1..4 >> + \frac{(<< D[k] - X[k] >>)^2}{<< X[k] >>}<< end >> = << value >>$$
  - kind: choice
    ask: |
      The 95th percentiles of the chi-square distribution with 3, 4 and 5 degrees of freedom are 7.81, 9.49 and 11.07.
      How many degrees of freedom does the test have, and are the rates rejected at the 5% level?
    shuffle: false
    options:
      - text: 3; rejected
        right: df == 3 and stat > limit
      - text: 3; not rejected
        right: df == 3 and stat < limit
      - text: 4; rejected
        mistake: wrong-degrees-of-freedom
      - text: 4; not rejected
        mistake: wrong-degrees-of-freedom
      - text: 5; rejected
        right: df == 5 and stat > limit
      - text: 5; not rejected
        right: df == 5 and stat < limit
    steps:
      - hint: Find the degrees of freedom. Each age gives one, and each parameter estimated from these deaths uses one up.
        value: df
        decimals: 0
        work: |
          There are $5 - << fitted >> = << df >>$ degrees of freedom, so the critical value is << limit >>.
          The statistic, << fixed(stat, 2) >>, is << "above it, so the rates are rejected" if stat > limit else "below it, so the rates are not rejected" >>.
