slug: udd-backwards
title: From part of a year to whole years
topic: fractional-ages
level: 2
given:
  x: integer(82, 92)
  s: choice(0.25, 0.4, 0.5, 0.6, 0.75)
  r: choice(0.2, 0.3, 0.4, 0.7, 0.8)
  rate: uniform(0.08, 0.18, 0.004)
  rise: uniform(0.01, 0.03, 0.005)
  fine: choice(3, 4)
  shown: choice("p", "q")
  a: round(s * rate, fine)
  b: round(r * (rate + rise), fine)
  M: table(x, q=[a / s, b / r])
textbook:
  given: {x: 65, s: 0.5, r: 0.3, rate: 0.1, rise: 0.1667, fine: 3, shown: '"p"'}
  answers: [0.1, 0.66]
text: |
  Deaths are uniformly distributed over each year of age. You are given:

  << if shown == "p" >>
  $${}_{<< s >>}p_{<< x >>} = << 1 - a >> \qquad {}_{<< r >>}p_{<< x + 1 >>} = << 1 - b >>$$
  << else >>
  $${}_{<< s >>}q_{<< x >>} = << a >> \qquad {}_{<< r >>}q_{<< x + 1 >>} = << b >>$$
  << end >>
parts:
  - ask: Calculate $q_{<< x >>}$.
    name: first
    answer: q(M, x)
    decimals: 4
    mistakes:
      wrong-assumption: 1 - (1 - a) ^ (1 / s)
      fraction-applied-backwards: a * s
      part-year-as-whole-year: a
      survival-for-death: p(M, x)
    steps:
      - when: shown == "p"
        hint: Uniform deaths give a simple rule for dying, not for surviving. Find ${}_{<< s >>}q_{<< x >>}$.
        value: a
        decimals: 4
        work: |
          $${}_{<< s >>}q_{<< x >>} = 1 - << 1 - a >> = << value >>$$
      - hint: From a whole age, uniform deaths give ${}_sq_x = s\,q_x$. Solve this for $q_{<< x >>}$.
        value: a / s
        work: |
          $$q_{<< x >>} = \frac{{}_{<< s >>}q_{<< x >>}}{<< s >>} = \frac{<< a >>}{<< s >>} = << value >>$$
  - ask: Calculate ${}_2p_{<< x >>}$.
    answer: p(M, x, 2)
    decimals: 4
    also: (1 - round(a / s, 4)) * (1 - round(b / r, 4))
    mistakes:
      wrong-assumption: (1 - a) ^ (1 / s) * (1 - b) ^ (1 / r)
      part-year-as-whole-year: (1 - a) * (1 - b)
      added-probabilities: 1 - a / s - b / r
      death-for-survival: q(M, x, 2)
    timeline: {now: x, to: x + 2}
    steps:
      - hint: Each year of age has its own rate. Use ${}_sq_x = s\,q_x$ to find $p_{<< x >>}$.
        name: p0
        value: 1 - first
        decimals: 6
        work: |
          $$p_{<< x >>} = 1 - \frac{{}_{<< s >>}q_{<< x >>}}{<< s >>} = 1 - \frac{<< a >>}{<< s >>} = << value >>$$
      - hint: Find $p_{<< x + 1 >>}$ in the same way.
        name: p1
        value: 1 - b / r
        decimals: 6
        work: |
          $$p_{<< x + 1 >>} = 1 - \frac{{}_{<< r >>}q_{<< x + 1 >>}}{<< r >>} = 1 - \frac{<< b >>}{<< r >>} = << value >>$$
      - hint: The life must survive both years. Multiply to get ${}_2p_{<< x >>}$.
        value: p0 * p1
        work: |
          $${}_2p_{<< x >>} = p_{<< x >>}\,p_{<< x + 1 >>} = << p0 >> \times << p1 >> = << value >>$$
