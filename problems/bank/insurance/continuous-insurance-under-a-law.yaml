slug: continuous-insurance-under-a-law
title: Cover paid at the moment of death
topic: insurance
level: 2
given:
  constant: choice(true, false)
  x: integer(40, 65, 5)
  omega: choice(100, 105, 110)
  force: uniform(0.015, 0.05, 0.005)
  delta: uniform(0.04, 0.08, 0.01)
  u: choice(5, 10)
  n: choice(10, 15, 20)
  S: choice(5000, 10000, 20000)
  M: constant_force(force) if constant else de_moivre(omega)
  i: exp(delta) - 1
  span: omega - x
text: |
  << if constant >>A life aged << x >> has a constant force of mortality of << force >>.
  << else >>A life aged << x >> has mortality with $\ell_y = << omega >> - y$ for $0 \le y \le << omega >>$.
  << end >>The force of interest is $\delta = << delta >>$. Benefits are paid at the moment of death.
parts:
  - ask: Calculate the expected present value of a whole life insurance of << money(S) >> on this life.
    answer: S * insurance(M, x, i, m=inf)
    decimals: 0
    mistakes:
      year-end-for-earlier-payment: S * insurance(M, x, i)
      interest-rate-for-force: '[S * insurance(M, x, rate, m=inf) for rate in [delta, exp(i) - 1]]'
      cover-valued-from-birth: none if constant else S * insurance(M, 0, i, m=inf)
    steps:
      - hint: Integrate the discount factor against the density of the future lifetime to get $\bar{A}_{<< x >>}$.
        name: unit
        value: force / (force + delta) if constant else (1 - exp(-delta * span)) / (delta * span)
        decimals: 6
        work: |
          << if constant >>The density is $\mu e^{-\mu t}$.

          $$\bar{A}_{<< x >>} = \int_0^\infty e^{-\delta t}\,\mu e^{-\mu t}\,dt = \frac{\mu}{\mu + \delta}
            = \frac{<< force >>}{<< force + delta >>} = << unit >>$$
          << else >>The time of death is uniform over the next << span >> years.

          $$\bar{A}_{<< x >>} = \int_0^{<< span >>} \frac{e^{-<< delta >>t}}{<< span >>}\,dt
            = \frac{1 - e^{-<< delta * span >>}}{<< span >> \times << delta >>} = << unit >>$$
          << end >>
      - hint: Multiply by the sum insured to get the expected present value.
        value: S * unit
        work: $$<< S >> \times << unit >> = << value >>$$
  - ask: |
      An insurance pays << money(S) >> only if this life dies between ages << x + u >> and << x + u + n >>.
      Calculate its expected present value at age << x >>.
    answer: S * insurance(M, x, i, n, u, m=inf)
    decimals: 0
    mistakes:
      later-cover-without-survival: S * exp(-delta * u) * insurance(M, x + u, i, n, m=inf)
      later-value-not-discounted: S * insurance(M, x + u, i, n, m=inf)
      whole-life-for-term: S * insurance(M, x, i, defer=u, m=inf)
      year-end-for-earlier-payment: S * insurance(M, x, i, n, u)
    timeline: {now: x, dies_from: x + u, to: x + u + n}
    steps:
      - hint: |
          Integrate the discount factor against the density of the future lifetime, from time << u >> to
          time << u + n >>, to value a benefit of 1.
        name: unit
        value: |
          force / (force + delta) * (exp(-(force + delta) * u) - exp(-(force + delta) * (u + n)))
          if constant else (exp(-delta * u) - exp(-delta * (u + n))) / (delta * span)
        decimals: 6
        work: |
          << if constant >>
          $$\int_{<< u >>}^{<< u + n >>} << force >>\,e^{-<< force + delta >>t}\,dt
            = \frac{<< force >>}{<< force + delta >>}\left(e^{-<< (force + delta) * u >>} - e^{-<< (force + delta) * (u + n) >>}\right) = << unit >>$$
          << else >>
          $$\int_{<< u >>}^{<< u + n >>} \frac{e^{-<< delta >>t}}{<< span >>}\,dt
            = \frac{e^{-<< delta * u >>} - e^{-<< delta * (u + n) >>}}{<< span >> \times << delta >>} = << unit >>$$
          << end >>
      - hint: Multiply by the sum insured to get the expected present value.
        value: S * unit
        work: $$<< S >> \times << unit >> = << value >>$$
