slug: whole-years-and-the-fraction
title: The year of death and the time within it
topic: fractional-ages
level: 3
given:
  x: integer(78, 92)
  M: random_table(x, rows=3, column="q", decimals=3)
  k: integer(1, 2)
  s: choice(0.2, 0.25, 0.3, 0.4, 0.6, 0.75)
  n: integer(1, 2)
  r: choice(0.2, 0.25, 0.4, 0.6, 0.7, 0.75)
text: |
  The future lifetime of $(<< x >>)$ is $T = K + R$, where $K$ is the curtate future lifetime and $R$ is the fraction
  of a year lived in the year of death. Deaths are uniformly distributed over each year of age.

  << show(M, "q") >>
parts:
  - ask: Calculate $\Pr[K = << k >> \text{ and } R \le << s >>]$.
    answer: q(udd(M), x, s, defer=k)
    decimals: 5
    mistakes:
      fraction-of-year-dropped: q(M, x, defer=k)
      deferral-ignored: s * q(M, x + k)
      row-too-early: s * q(M, x, defer=k - 1)
    timeline: {now: x, dies_from: x + k, to: x + k + s}
    steps:
      - hint: The event $K = << k >>$ means surviving << k >> years and dying in the next. Find $\Pr[K = << k >>]$.
        name: year
        value: product([1 - q(M, x + j) for j in 0..k - 1]) * q(M, x + k)
        decimals: 6
        work: |
          $$\Pr[K = << k >>] = {}_{<< k >>}p_{<< x >>}\,q_{<< x + k >>} = << for j in 0..k - 1 >><< p(M, x + j) >> \times << end >><< q(M, x + k) >> = << value >>$$
      - hint: With uniform deaths, $R$ is uniform on $(0, 1)$ and independent of $K$. Multiply by $\Pr[R \le << s >>]$ to get the joint probability.
        value: year * s
        work: |
          $$\Pr[K = << k >>]\,\Pr[R \le << s >>] = << year >> \times << s >> = << value >>$$
  - ask: Calculate $\Pr[K \le << n >> \text{ and } R > << r >>]$.
    answer: sum([q(udd(M), x, 1 - r, defer=j + r) for j in 0..n])
    decimals: 5
    mistakes:
      fraction-of-year-dropped: q(M, x, n + 1)
      row-too-early: (1 - r) * q(M, x, n)
      other-part-of-year: r * q(M, x, n + 1)
      added-probabilities: (1 - r) * sum([q(M, x + j) for j in 0..n])
    steps:
      - hint: The event $K \le << n >>$ means completing at most << n >> years, which is dying before time << n + 1 >>. Find $\Pr[K \le << n >>]$.
        name: years
        value: 1 - product([1 - q(M, x + j) for j in 0..n])
        decimals: 6
        work: |
          $$\Pr[K \le << n >>] = {}_{<< n + 1 >>}q_{<< x >>} = 1 - << join([p(M, x + j) for j in 0..n], " \times ") >> = << value >>$$
      - hint: The fraction $R$ is uniform and independent of $K$. Multiply by $\Pr[R > << r >>]$ to get the joint probability.
        value: years * (1 - r)
        work: |
          $$\Pr[K \le << n >>]\,\Pr[R > << r >>] = << years >>\,(1 - << r >>) = << value >>$$
