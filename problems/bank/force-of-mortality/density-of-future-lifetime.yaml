slug: density-of-future-lifetime
title: The density of the future lifetime
topic: force-of-mortality
level: 2
given:
  from_density: choice(true, false)
  x: integer(55, 70, 5)
  t: integer(6, 20)
  w: choice(30, 40)
  h: choice(10, 15, 20, 30)
  a: uniform(0.01, 0.03, 0.005)
  b: choice(0.001, 0.002, 0.004)
  total: w^2 / 2 + h * w
  M: from_survival(s -> 1 - (s^2 / 2 + h * s) / total, end=w) if from_density else from_survival(s -> exp(-a * s - b * s^2 / 2), end=40)
text: |
  $T_{<< x >>}$ is the future lifetime of a life aged << x >>, and $f_{<< x >>}(t)$ is its
  probability density function. You are given that

  << if from_density >>
  $$f_{<< x >>}(t) = \frac{t + << h >>}{<< fixed(total, 0) >>}, \qquad 0 \le t \le << w >>.$$
  << else >>
  $$\mu_{<< x >>+t} = << a >> + << b >>t, \qquad t \ge 0.$$
  << end >>
parts:
  - ask: Calculate $\Pr[T_{<< x >>} \gt << t >>]$.
    name: alive
    answer: p(M, 0, t)
    decimals: 5
    mistakes:
      death-for-survival: q(M, 0, t)
      density-taken-as-probability: '[1 - density(M, 0, t), density(M, 0, t)] if from_density else none'
      force-frozen: none if from_density else [exp(-t * a), exp(-t * mu(M, t))]
    steps:
      - when: from_density
        hint: Integrate the density from 0 to << t >> to find ${}_{<< t >>}q_{<< x >>}$.
        name: dead
        value: (t^2 / 2 + h * t) / total
        decimals: 6
        work: |
          $${}_{<< t >>}q_{<< x >>} = \int_0^{<< t >>} \frac{s + << h >>}{<< fixed(total, 0) >>} \, ds
            = \frac{<< t >>^2/2 + << h >>(<< t >>)}{<< fixed(total, 0) >>} = << value >>$$
      - when: from_density
        hint: |
          Take that from 1 to get $\Pr[T_{<< x >>} \gt << t >>]$, which is
          ${}_{<< t >>}p_{<< x >>}$.
        value: 1 - dead
        work: $${}_{<< t >>}p_{<< x >>} = 1 - << dead >> = << value >>$$
      - when: not from_density
        hint: Integrate the force over the next << t >> years.
        name: area
        value: a * t + b * t^2 / 2
        work: |
          $$\int_0^{<< t >>} \mu_{<< x >>+s} \, ds = << a >>(<< t >>) + << b / 2 >>(<< t >>^2)
            = << value >>$$
      - when: not from_density
        hint: |
          $\Pr[T_{<< x >>} \gt << t >>]$ is ${}_{<< t >>}p_{<< x >>}$. Find it as $e$ to the power
          minus that integral.
        value: exp(-area)
        work: $${}_{<< t >>}p_{<< x >>} = e^{-<< area >>} = << value >>$$
  - ask: |
      Calculate << if from_density >>$\mu_{<< x + t >>}$<< else >>$f_{<< x >>}(<< t >>)$<< end >>.
    answer: mu(M, t) if from_density else density(M, 0, t)
    decimals: 5
    mistakes:
      density-for-force: density(M, 0, t) if from_density else none
      force-for-lifetime-density: none if from_density else mu(M, t)
      survival-factor-inverted: density(M, 0, t) * p(M, 0, t) if from_density else mu(M, t) / p(M, 0, t)
      q-for-mu: q(M, t) if from_density else none
      density-taken-as-probability: none if from_density else q(M, 0, 1, defer=t)
    steps:
      - when: from_density
        hint: |
          Age << x + t >> is reached at $t = << t >>$. Find the density there,
          $f_{<< x >>}(<< t >>)$.
        name: height
        value: (t + h) / total
        decimals: 7
        work: $$f_{<< x >>}(<< t >>) = \frac{<< t >> + << h >>}{<< fixed(total, 0) >>} = << value >>$$
      - when: from_density
        hint: |
          The force is the density per survivor. Divide by ${}_{<< t >>}p_{<< x >>}$ to get
          $\mu_{<< x + t >>}$.
        value: height / alive
        work: |
          $${}_{<< t >>}p_{<< x >>} = 1 - \frac{<< t >>^2/2 + << h >>(<< t >>)}{<< fixed(total, 0) >>}
            = << alive >>$$
          $$\mu_{<< x + t >>} = \frac{f_{<< x >>}(<< t >>)}{{}_{<< t >>}p_{<< x >>}}
            = \frac{<< height >>}{<< alive >>} = << value >>$$
      - when: not from_density
        hint: Find the force at $t = << t >>$, which is $\mu_{<< x + t >>}$.
        name: force
        value: a + b * t
        work: $$\mu_{<< x + t >>} = << a >> + << b >>(<< t >>) = << value >>$$
      - when: not from_density
        hint: |
          The life must survive to that moment and then die. Multiply the force by
          ${}_{<< t >>}p_{<< x >>}$ to get $f_{<< x >>}(<< t >>)$.
        value: alive * force
        work: |
          $${}_{<< t >>}p_{<< x >>} = e^{-<< a >>(<< t >>) - << b / 2 >>(<< t >>^2)} = << alive >>$$
          $$f_{<< x >>}(<< t >>) = {}_{<< t >>}p_{<< x >>} \, \mu_{<< x + t >>}
            = << alive >>(<< force >>) = << value >>$$
