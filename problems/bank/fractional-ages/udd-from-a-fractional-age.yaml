slug: udd-from-a-fractional-age
title: Starting between birthdays
topic: fractional-ages
level: 3
given:
  x: integer(80, 92)
  q0: uniform(0.07, 0.16, 0.005)
  rise: uniform(0.01, 0.02, 0.002)
  q1: q0 + rise
  s: choice(0.2, 0.25, 0.3, 0.4, 0.5, 0.6)
  t: choice(0.2, 0.25, 0.3)
  r: choice(0.2, 0.3, 0.4, 0.5, 0.7, 0.8)
  n: 1 - s + r
  words: choice(true, false)
  T: table(x, q=[q0, q1])
  M: udd(T)
text: |
  Deaths are uniformly distributed over each year of age, $q_{<< x >>} = << q0 >>$ and $q_{<< x + 1 >>} = << q1 >>$.
parts:
  - ask: Calculate ${}_{<< t >>}q_{<< x + s >>}$.
    answer: q(M, x + s, t)
    decimals: 5
    mistakes:
      linear-from-fractional-age: t * q0
      wrong-assumption: q(cf(T), x + s, t)
      survival-for-death: p(M, x + s, t)
    timeline: {now: x + s, dies_from: x + s, to: x + s + t}
    steps:
      - hint: Take $\ell_{<< x >>} = 1$, so that $\ell$ falls by $q_{<< x >>}$ over the year. Find $\ell_{<< x + s >>}$.
        name: start
        value: 1 - s * q0
        decimals: 5
        work: |
          $$\ell_{<< x + s >>} = 1 - << s >>\,q_{<< x >>} = 1 - << s >>(<< q0 >>) = << value >>$$
      - hint: |
          Deaths are spread evenly, so a period of length << t >> holds that fraction of the year's deaths. Divide them by the lives at age << x + s >> to get ${}_{<< t >>}q_{<< x + s >>}$.
        value: t * q0 / start
        work: |
          $${}_{<< t >>}q_{<< x + s >>} = \frac{<< t >>\,q_{<< x >>}}{\ell_{<< x + s >>}} = \frac{<< t >>(<< q0 >>)}{<< start >>} = << value >>$$
  - ask: |
      << if words >>Calculate the probability that a life aged exactly << x + s >> dies before age << x + 1 + r >>.<< else >>Calculate ${}_{<< n >>}q_{<< x + s >>}$.<< end >>
    answer: q(M, x + s, n)
    decimals: 5
    mistakes:
      linear-from-fractional-age: "[1 - (1 - (1 - s) * q0) * (1 - r * q1), q(M, x, n, defer=s)]"
      birthday-ignored: n * q0 / (1 - s * q0)
      wrong-assumption: q(cf(T), x + s, n)
      survival-for-death: p(M, x + s, n)
    timeline: {now: x + s, dies_from: x + s, to: x + 1 + r}
    steps:
      - hint: The period crosses a birthday, so work with lives. Take $\ell_{<< x >>} = 1$ and find $\ell_{<< x + s >>}$.
        name: start
        value: 1 - s * q0
        decimals: 5
        work: |
          $$\ell_{<< x + s >>} = 1 - << s >>(<< q0 >>) = << value >>$$
      - hint: On the same scale, find $\ell_{<< x + 1 + r >>}$. Survive the whole first year, then << r >> of the second.
        name: finish
        value: (1 - q0) * (1 - r * q1)
        decimals: 7
        work: |
          $$\ell_{<< x + 1 + r >>} = p_{<< x >>}\,(1 - << r >>\,q_{<< x + 1 >>}) = << 1 - q0 >>\,(1 - << r >> \times << q1 >>) = << value >>$$
      - hint: The ratio of the two is the chance of surviving. Take it from 1 to get ${}_{<< n >>}q_{<< x + s >>}$.
        value: 1 - finish / start
        work: |
          $${}_{<< n >>}q_{<< x + s >>} = 1 - \frac{\ell_{<< x + 1 + r >>}}{\ell_{<< x + s >>}} = 1 - \frac{<< finish >>}{<< start >>} = << value >>$$
