slug: constant-force-backwards
title: Recovering yearly rates under a constant force
topic: fractional-ages
level: 4
given:
  x: integer(80, 92)
  rate: uniform(0.07, 0.16, 0.005)
  rise: uniform(0.01, 0.025, 0.005)
  s: choice(0.1, 0.2, 0.4, 0.5)
  t: choice(0.25, 0.4, 0.5)
  u: choice(0.3, 0.4, 0.6, 0.7)
  r: choice(0.4, 0.5, 0.6, 0.8)
  n: 1 - u + r
  a: round(1 - (1 - rate) ^ t, 3)
  b: round((1 - a) ^ ((1 - u) / t) * (1 - rate - rise) ^ r, 3)
  shown: choice("p", "q")
  m0: -ln(1 - a) / t
  m1: (-ln(b) - (1 - u) * m0) / r
  M: cf(table(x, p=[exp(-m0), exp(-m1)]))
  even: a / (t + s * a)
# On a period centred on mid-year, the two assumptions give the same yearly rate.
require: [n != 1, abs(s + t / 2 - 0.5) > 0.06]
text: |
  The force of mortality is constant within each year of age. You are given:

  $${}_{<< t >>}q_{<< x + s >>} = << a >> \qquad {}_{<< n >>}<< shown >>_{<< x + u >>} = << b if shown == "p" else 1 - b >>$$
parts:
  - ask: Calculate $q_{<< x >>}$.
    answer: q(M, x)
    decimals: 4
    mistakes:
      wrong-assumption: "[a / t, even]"
      fraction-applied-backwards: 1 - (1 - a) ^ t
      mu-for-q: m0
    steps:
      - hint: |
          Ages << x + s >> to << x + s + t >> lie inside one year of age, where only the length of a period matters:
          ${}_{<< t >>}p_{<< x + s >>} = (p_{<< x >>})^{<< t >>}$. Solve for $p_{<< x >>}$.
        name: p0
        value: (1 - a) ^ (1 / t)
        decimals: 6
        work: |
          $$p_{<< x >>} = (1 - << a >>)^{1/<< t >>} = << value >>$$
      - hint: Take that from 1 to get $q_{<< x >>}$.
        value: 1 - p0
        work: |
          $$q_{<< x >>} = 1 - << p0 >> = << value >>$$
  - ask: Calculate $q_{<< x + 1 >>}$.
    answer: q(M, x + 1)
    decimals: 4
    also: 1 - (b / (1 - round(q(M, x), 4)) ^ (1 - u)) ^ (1 / r)
    mistakes:
      wrong-assumption: (1 - b * (1 - u * even) / (1 - even)) / r
      earlier-stretch-not-removed: 1 - b ^ (1 / r)
      birthday-ignored: 1 - b ^ (1 / n)
      part-year-as-whole-year: q(M, x + 1, r)
      mu-for-q: m1
    timeline: {now: x + u, to: x + 1 + r}
    steps:
      - hint: |
          The second given covers << 1 - u >> of a year before age << x + 1 >> and << r >> of a year after it.
          The first given fixes the force before that birthday: use it to find ${}_{<< 1 - u >>}p_{<< x + u >>}$.
        name: before
        value: (1 - a) ^ ((1 - u) / t)
        decimals: 6
        work: |
          $${}_{<< 1 - u >>}p_{<< x + u >>} = ({}_{<< t >>}p_{<< x + s >>})^{<< 1 - u >>/<< t >>} = << 1 - a >>^{<< 1 - u >>/<< t >>} = << value >>$$
      - hint: Survival multiplies across the birthday. Divide out the first piece to find ${}_{<< r >>}p_{<< x + 1 >>}$.
        name: after
        value: b / before
        decimals: 6
        work: |
          $${}_{<< r >>}p_{<< x + 1 >>} = \frac{{}_{<< n >>}p_{<< x + u >>}}{{}_{<< 1 - u >>}p_{<< x + u >>}} = \frac{<< b >>}{<< before >>} = << value >>$$
      - hint: That is $(p_{<< x + 1 >>})^{<< r >>}$. Undo the power and find $q_{<< x + 1 >>}$.
        value: 1 - after ^ (1 / r)
        work: |
          $$q_{<< x + 1 >>} = 1 - << after >>^{1/<< r >>} = << value >>$$
