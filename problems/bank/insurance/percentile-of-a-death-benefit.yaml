slug: percentile-of-a-death-benefit
title: Percentiles of an insurance's present value
topic: insurance
level: 4
given:
  constant: choice(true, false)
  x: integer(40, 60, 5)
  omega: choice(100, 105, 110)
  force: uniform(0.02, 0.04, 0.005)
  delta: uniform(0.03, 0.06, 0.01)
  u: choice(5, 8, 10)
  level: choice(0.7, 0.75, 0.8, 0.9)
  S: choice(1000, 2500)
  M: constant_force(force) if constant else de_moivre(omega)
  i: exp(delta) - 1
  span: omega - x
text: |
  << if constant >>A life aged << x >> has a constant force of mortality of << force >>.
  << else >>The future lifetime of a life aged << x >> is uniformly distributed from 0 to << span >> years.
  << end >>The force of interest is $\delta = << delta >>$. Benefits are paid at the moment of death.
parts:
  - ask: |
      Calculate the << 100 * level >>th percentile of the present value of a whole life insurance of
      << money(S) >> on this life.
    answer: pv_percentile(M, x, i, on_death(S, m=inf), level)
    decimals: 0
    mistakes:
      present-value-wrong-tail: S * exp(-delta * percentile(M, x, level))
      mean-for-present-value-percentile: S * insurance(M, x, i, m=inf)
    steps:
      - hint: |
          The present value falls as the lifetime grows, so its largest << 100 - 100 * level >>% of values
          come from the earliest deaths. Find the time $t$ by which << 100 - 100 * level >>% of such lives have died.
        name: t
        value: -ln(level) / force if constant else (1 - level) * span
        decimals: 3
        work: |
          << if constant >>$$e^{-<< force >>t} = << level >> \Rightarrow t = \frac{-\ln << level >>}{<< force >>} = << t >>$$
          << else >>$$\frac{t}{<< span >>} = << 1 - level >> \Rightarrow t = << t >>$$<< end >>
      - hint: Discount the benefit from that time to get the percentile.
        value: S * exp(-delta * t)
        work: $$<< S >>\,e^{-<< delta >> \times << t >>} = << value >>$$
  - ask: |
      An insurance pays << money(S) >> only if this life dies after reaching age << x + u >>. Calculate the
      << 100 * level >>th percentile of its present value at age << x >>.
    answer: pv_percentile(M, x, i, on_death(S, defer=u, m=inf), level)
    decimals: 0
    mistakes:
      no-claim-outcome-ignored: |
        [S * exp(-delta * t) for t in [percentile(M, x, 1 - level), u + percentile(M, x + u, 1 - level)]]
      present-value-wrong-tail: S * exp(-delta * percentile(M, x, level))
      mean-for-present-value-percentile: S * insurance(M, x, i, defer=u, m=inf)
    steps:
      - hint: |
          Death in the first << u >> years gives a present value of 0. The largest values come from deaths
          between time << u >> and some time $t$, which must have probability << 1 - level >>. Find ${}_tp_{<< x >>}$.
        name: alive
        value: p(M, x, u) - (1 - level)
        decimals: 6
        work: |
          $${}_tp_{<< x >>} = {}_{<< u >>}p_{<< x >>} - << 1 - level >>
            = << if constant >>e^{-<< force * u >>}<< else >>\frac{<< span - u >>}{<< span >>}<< end >> - << 1 - level >> = << alive >>$$
      - hint: Solve for $t$.
        name: t
        value: -ln(alive) / force if constant else (1 - alive) * span
        decimals: 3
        work: |
          $$t = << if constant >>\frac{-\ln << alive >>}{<< force >>}<< else >><< span >>\,(1 - << alive >>)<< end >> = << t >>$$
      - hint: Discount the benefit from that time to get the percentile.
        value: S * exp(-delta * t)
        work: $$<< S >>\,e^{-<< delta >> \times << t >>} = << value >>$$
