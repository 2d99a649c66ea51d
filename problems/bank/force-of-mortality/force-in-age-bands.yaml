slug: force-in-age-bands
title: A force that is constant in bands of age
topic: force-of-mortality
level: 2
given:
  b1: choice(60, 65, 70)
  before: integer(3, 8)
  into: integer(2, 8)
  beyond: integer(3, 9)
  m1: uniform(0.008, 0.016, 0.002)
  m2: uniform(0.02, 0.035, 0.005)
  m3: uniform(0.05, 0.09, 0.01)
  x: b1 - before
  b2: b1 + 10
  t: before + into
  target: round(exp(-before * m1 - 10 * m2 - beyond * m3), 2)
  M: cf(table(x, p=[exp(-(m1 if y < b1 else m2 if y < b2 else m3)) for y in x..b2 + 10]))
text: |
  The force of mortality at age $x$ is

  $$\mu_x
    = \begin{cases} << m1 >>, & << b1 - 10 >> \le x \lt << b1 >> \\ << m2 >>, & << b1 >> \le x \lt << b2 >> \\ << m3 >>, & x \ge << b2 >>. \end{cases}$$
parts:
  - ask: Calculate the probability that a life aged << x >> dies within << t >> years.
    answer: q(M, x, t)
    decimals: 4
    mistakes:
      force-frozen: '[1 - exp(-t * m1), 1 - exp(-t * m2)]'
      mu-for-q: before * m1 + into * m2
      survival-for-death: p(M, x, t)
      added-probabilities: q(M, x, before) + q(M, b1, into)
    steps:
      - hint: |
          The force changes at age << b1 >>. Find its integral from age << x >> to age << x + t >>:
          each force times the years for which it applies.
        name: area
        value: before * m1 + into * m2
        work: |
          $$\int_{<< x >>}^{<< x + t >>} \mu_y \, dy = << before >>(<< m1 >>) + << into >>(<< m2 >>)
            = << value >>$$
      - hint: |
          Survival is $e$ to the power minus that integral. Take it from 1 to get
          ${}_{<< t >>}q_{<< x >>}$.
        value: 1 - exp(-area)
        work: $${}_{<< t >>}q_{<< x >>} = 1 - e^{-<< area >>} = << value >>$$
  - ask: Calculate the time $t$, in years, for which ${}_tp_{<< x >>} = << target >>$.
    answer: percentile(M, x, 1 - target)
    decimals: 2
    mistakes:
      force-frozen: '[-ln(target) / m1, -ln(target) / m3]'
      earlier-pieces-left-out: (ln(p(M, x, b2 - x)) - ln(target)) / m3
      age-as-duration: b2 + (ln(p(M, x, b2 - x)) - ln(target)) / m3
    steps:
      - hint: |
          Find the value that the integral of the force must reach for survival to be << target >>.
        name: needed
        value: '-ln(target)'
        decimals: 6
        work: $$\int_{<< x >>}^{<< x >>+t} \mu_y \, dy = -\ln << target >> = << value >>$$
      - hint: |
          Find the integral of the force from age << x >> to age << b2 >>, to see in which band that
          happens.
        name: used
        value: before * m1 + 10 * m2
        work: |
          $$<< before >>(<< m1 >>) + 10(<< m2 >>) = << value >>$$

          That is less than << needed >>, so the time falls after age << b2 >>.
      - hint: |
          The rest builds up at << m3 >> a year. Add the time that takes to the years before age
          << b2 >> to get $t$.
        value: b2 - x + (needed - used) / m3
        work: $$t = << b2 - x >> + \frac{<< needed >> - << used >>}{<< m3 >>} = << value >>$$
