slug: select-relations
title: Linking two rows of a select table
topic: select-tables
level: 4
given:
  period: integer(2, 3)
  n: integer(4, 6)
  lives: integer(40000, 90000, 5000)
  k: choice(15, 20, 25, 30, 40)
  a: choice(0.6, 0.64, 0.7, 0.72, 0.75, 0.8)
  r: choice(0.96, 0.97, 0.98, 0.99)
# Mortality must rise with age and with the time since selection.
require: [r > 1 - 1 / k, a < (1 - 1 / k)^(n + 1)]
textbook:
  given: {period: 3, n: 5, lives: 90000, k: 6, a: 0.8, r: 0.9}
  answers: [150000]
text: |
  A life table has a select period of << "two" if period == 2 else "three" >> years. For one particular age $x$:

  - $\ell_{x+<< n + 1 >>} = << lives >>$
  - $q_{[x]} = 1/<< k >>$
  - ${}_{<< n >>}p_{[x+1]} = << a >>$
  - ${}_{<< period >>}p_{[x]+1} = << r >> \times {}_{<< period >>}p_{[x+1]}$
parts:
  - ask: Calculate $\ell_{[x]}$.
    answer: lives * k / (a * r * (k - 1))
    decimals: 0
    also: lives / a / r / round(1 - 1 / k, 5)
    mistakes:
      selected-afresh: lives / a / (1 - 1 / k)
      select-ratio-inverted: lives / a * r / (1 - 1 / k)
      multiplied-going-back: lives / a / r * (1 - 1 / k)
      deaths-on-closing-lives: lives / a / r * (1 + 1 / k)
    steps:
      - hint: |
          After << n >> years, a life selected at $x + 1$ is in the ultimate column.
          Write ${}_{<< n >>}p_{[x+1]}$ as a ratio of lives, and find $\ell_{[x+1]}$.
        name: next_row
        value: lives / a
        decimals: 2
        work: |
          $$\ell_{[x+1]} = \frac{\ell_{x+<< n + 1 >>}}{{}_{<< n >>}p_{[x+1]}} = \frac{<< lives >>}{<< a >>} = << next_row >>$$
      - hint: |
          After << period >> years, both $[x]+1$ and $[x+1]$ are past the select period, so they share one ultimate $\ell$.
          Write the last relation in lives, cancel that $\ell$, and find $\ell_{[x]+1}$.
        name: second
        value: next_row / r
        decimals: 2
        work: |
          $$\frac{\ell_{x+<< period + 1 >>}}{\ell_{[x]+1}} = << r >> \times \frac{\ell_{x+<< period + 1 >>}}{\ell_{[x+1]}}$$

          $$\ell_{[x]+1} = \frac{\ell_{[x+1]}}{<< r >>} = \frac{<< next_row >>}{<< r >>} = << second >>$$
      - hint: Go back one year along row $x$ to find $\ell_{[x]}$.
        value: second / (1 - 1 / k)
        work: |
          $$\ell_{[x]} = \frac{\ell_{[x]+1}}{1 - q_{[x]}} = \frac{<< second >>}{<< k - 1 >>/<< k >>} = << value >>$$
