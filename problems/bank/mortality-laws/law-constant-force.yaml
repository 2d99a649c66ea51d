slug: law-constant-force
title: The same force at every age
topic: mortality-laws
level: 1
given:
  x: integer(30, 60, 5)
  gap: integer(10, 25, 5)
  n: choice(4, 5, 8, 10)
  t: choice(3, 6, 7, 12, 15)
  chance: uniform(0.6, 0.85, 0.01)
  as_death: choice(true, false)
  curtate: choice(true, false)
  y: x + gap
  M: constant_force(-ln(chance) / n)
text: |
  The force of mortality $\mu$ is the same at every age, and
  << if as_death >>${}_{<< n >>}q_{<< x >>} = << 1 - chance >>$<< else >>${}_{<< n >>}p_{<< x >>} = << chance >>$<< end >>.
parts:
  - ask: Calculate $\mu$.
    name: force
    answer: mu(M, x)
    decimals: 6
    mistakes:
      q-for-mu: "[q(M, x), (1 - chance) / n]"
      death-for-survival: -ln(1 - chance) / n
      law-integral-for-force: -ln(chance)
    steps:
      - hint: With a constant force, ${}_tp_x = e^{-\mu t}$. Take logarithms of the survival probability and solve for $\mu$.
        value: -ln(chance) / n
        work: |
          << if as_death >>Here ${}_{<< n >>}p_{<< x >>} = 1 - << 1 - chance >> = << chance >>$.<< end >>

          $$\mu = \frac{-\ln << chance >>}{<< n >>} = << value >>$$
  - ask: Calculate ${}_{<< t >>}p_{<< y >>}$.
    answer: p(M, y, t)
    decimals: 4
    mistakes:
      law-from-birth: p(M, 0, y + t)
      law-taken-as-uniform: 1 - t * (1 - chance) / n if t * (1 - chance) < n else none
      death-for-survival: q(M, y, t)
    steps:
      - hint: The force does not depend on age, so neither does the chance of surviving << t >> years. Find that chance from $\mu$.
        value: exp(-force * t)
        work: |
          With $\mu = -\ln(<< chance >>)/<< n >> = << force >>$,

          $${}_{<< t >>}p_{<< y >>} = e^{-<< t >>(<< force >>)} = << value >>$$
  - ask: Calculate the << if curtate >>curtate expectation of life $e_{<< y >>}$<< else >>complete expectation of life $\mathring{e}_{<< y >>}$<< end >>.
    answer: e(M, y) if curtate else e_complete(M, y)
    decimals: 1
    mistakes:
      complete-for-curtate: e_complete(M, y) if curtate else none
      curtate-for-complete: none if curtate else e(M, y)
      sum-from-zero: 1 + e(M, y) if curtate else none
      age-for-future-lifetime: y + (e(M, y) if curtate else e_complete(M, y))
    steps:
      - when: not curtate
        hint: The future lifetime is exponential with rate $\mu$, at any age. Its mean is $\mathring{e}_{<< y >>}$.
        value: 1 / force
        work: |
          With $\mu = -\ln(<< chance >>)/<< n >> = << force >>$,

          $$\mathring{e}_{<< y >>} = \int_0^\infty e^{-\mu t}\,dt = \frac{1}{<< force >>} = << value >>$$
      - when: curtate
        hint: Every year has the same survival probability $p$. Find it.
        name: yearly
        value: exp(-force)
        decimals: 6
        work: |
          With $\mu = -\ln(<< chance >>)/<< n >> = << force >>$,

          $$p = e^{-<< force >>} = << yearly >>$$
      - when: curtate
        hint: The curtate expectation is $p + p^2 + p^3 + \cdots$. Sum the series.
        value: yearly / (1 - yearly)
        work: |
          $$e_{<< y >>} = \frac{p}{1 - p} = \frac{<< yearly >>}{1 - << yearly >>} = << value >>$$
