slug: lives-from-yearly-rates
title: Lives from a radix and yearly rates
topic: reading-tables
level: 2
given:
  x: integer(70, 86)
  column: choice("p", "q")
  n: integer(3, 4)
  j: integer(2, 3)
  lives: choice(5000, 10000, 20000)
  later: choice(4000, 8000, 15000)
  M: random_table(x, rows=5, column="q", decimals=3)
  ps: '[p(M, x + k) for k in 0..4]'
text: |
  You are given these one-year probabilities.

  << show(M, column) >>
parts:
  - ask: |
      A life table built from these rates has $\ell_{<< x >>} = << lives >>$. Calculate
      $\ell_{<< x + n >>}$.
    answer: lives * p(M, x, n)
    decimals: 0
    also: round(round(round(round(lives * ps[0]) * ps[1]) * ps[2]) * (ps[3] if n == 4 else 1))
    mistakes:
      row-too-late: lives * p(M, x, n + 1)
      row-too-early: lives * p(M, x, n - 1)
      added-probabilities: lives * (1 - sum([1 - ps[k] for k in 0..n - 1]))
      deaths-for-lives: lives * q(M, x, n)
    steps:
      - hint: |
          To reach age << x + n >>, a life must survive each year of age from << x >> to
          << x + n - 1 >>.<< if column == "q" >> Each $p$ is $1 - q$.<< end >> Multiply to find
          ${}_{<< n >>}p_{<< x >>}$.
        name: chain
        value: product([p(M, x + k) for k in 0..n - 1])
        decimals: 6
        work: |
          $${}_{<< n >>}p_{<< x >>} = << ps[0] >><< for k in 1..n - 1 >> \times << ps[k] >><< end >>
            = << value >>$$
      - hint: Apply that probability to the lives at age << x >> to get $\ell_{<< x + n >>}$.
        value: lives * chain
        work: |
          $$\ell_{<< x + n >>} = \ell_{<< x >>} \times {}_{<< n >>}p_{<< x >>}
            = << lives >>(<< chain >>) = << value >>$$
  - ask: |
      A life table built from these rates has its radix chosen so that
      $\ell_{<< x + j >>} = << later >>$. Calculate $\ell_{<< x >>}$ in that table.
    answer: later / p(M, x, j)
    decimals: 0
    also: round(round(round(later / (ps[2] if j == 3 else 1)) / ps[1]) / ps[0])
    mistakes:
      scaled-the-wrong-way: later * p(M, x, j)
      row-too-late: '[later / p(M, x, j + 1), later / p(M, x + 1, j)]'
      row-too-early: later / p(M, x, j - 1)
    steps:
      - hint: |
          The rates do not depend on the radix. Find ${}_{<< j >>}p_{<< x >>}$, which links the two
          ages.
        name: chain
        value: product([p(M, x + k) for k in 0..j - 1])
        decimals: 6
        work: |
          $${}_{<< j >>}p_{<< x >>} = << ps[0] >><< for k in 1..j - 1 >> \times << ps[k] >><< end >>
            = << value >>$$
      - hint: |
          Going back to a younger age, divide by the survival probability. Find $\ell_{<< x >>}$.
        value: later / chain
        work: |
          $$\ell_{<< x >>} = \frac{\ell_{<< x + j >>}}{{}_{<< j >>}p_{<< x >>}}
            = \frac{<< later >>}{<< chain >>} = << value >>$$
