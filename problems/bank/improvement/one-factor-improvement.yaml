slug: one-factor-improvement
title: Projecting with a one-factor scale
topic: improvement
level: 1
given:
  x: integer(68, 82)
  base: choice(2015, 2020, 2025)
  M: random_table(x, rows=3, column="q", decimals=4)
  Q: '[q(M, x + k) for k in 0..2]'
  top: uniform(0.016, 0.028, 0.001)
  j: integer(0, 2)
  n: integer(8, 20)
  m: choice(10, 15, 20)
  fall: choice(20, 25, 30, 35, 40)
  phi: '[top - 0.001 * k for k in 0..2]'
  left: 1 - fall / 100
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
  - ask: Calculate $q(<< x + j >>, << year(base + n) >>)$.
    answer: improved(Q[j], phi[j], n)
    decimals: 5
    mistakes:
      improvement-not-compounded: Q[j] * (1 - n * phi[j])
      improvement-years-miscounted: '[improved(Q[j], phi[j], n - 1), improved(Q[j], phi[j], n + 1)]'
      improvement-as-discount: Q[j] / (1 + phi[j])^n
      improvement-as-continuous: Q[j] * exp(-n * phi[j])
    steps:
      - hint: |
          From << year(base) >> to << year(base + n) >> there are << n >> years of improvement. Find the factor
          by which they multiply the rate at age << x + j >>.
        name: factor
        value: (1 - phi[j])^n
        decimals: 6
        work: $$(1 - \varphi_{<< x + j >>})^{<< n >>} = << 1 - phi[j] >>^{<< n >>} = << value >>$$
      - hint: Apply that factor to the base rate to get $q(<< x + j >>, << year(base + n) >>)$.
        value: Q[j] * factor
        work: $$q(<< x + j >>, << year(base + n) >>) = << Q[j] >>(<< factor >>) = << value >>$$
  - ask: |
      A revised scale of the same form makes the rate at age << x >> in << year(base + m) >> lower by
      << fall >>% than in << year(base) >>. Calculate the revised $\varphi_{<< x >>}$, as a percentage.
    answer: 100 * (1 - left^(1 / m))
    decimals: 3
    unit: '%'
    mistakes:
      improvement-not-compounded: fall / m
      improvement-as-continuous: '-100 * ln(left) / m'
      improvement-as-discount: 100 * (left^(-1 / m) - 1)
      improvement-years-miscounted: '[100 * (1 - left^(1 / (m + 1))), 100 * (1 - left^(1 / (m - 1)))]'
    steps:
      - hint: |
          After << m >> years, << 100 - fall >>% of the rate is left. Find the yearly factor
          $1 - \varphi_{<< x >>}$.
        name: factor
        value: left^(1 / m)
        decimals: 6
        work: |
          $$(1 - \varphi_{<< x >>})^{<< m >>} = << left >>$$
          $$1 - \varphi_{<< x >>} = << left >>^{1/<< m >>} = << value >>$$
      - hint: Take that from 1, and give $\varphi_{<< x >>}$ as a percentage.
        value: 100 * (1 - factor)
        work: $$\varphi_{<< x >>} = 1 - << factor >> = << value >>\%$$
