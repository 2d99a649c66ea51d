slug: person-years-columns
title: Filling in the person-years columns
topic: expectation
level: 2
given:
  x: integer(96, 104)
  j: integer(0, 1)
  M: random_table(x, rows=5, closed=true, lives=integer(400, 2000, 100))
  U: udd(M)
text: |
  These are the last rows of a life table in which deaths are uniformly distributed over each year
  of age. $L_x$ is the number of years that the table's lives live between ages $x$ and $x + 1$, and
  $T_x$ is the number that they live after age $x$.

  << show(M, "l") >>
parts:
  - kind: cells
    ask: Fill in $L_x$, $T_x$ and the complete expectation of life.
    rows: k in 0..3
    columns:
      - {head: $x$, value: x + k}
      - head: $L_x$
        value: years_lived(U, x + k, 1)
        blank: "true"
        decimals: 1
        mistakes:
          full-year-for-deaths: l(M, x + k)
          no-time-for-deaths: l(M, x + k + 1)
      - head: $T_x$
        value: years_lived(U, x + k)
        blank: "true"
        decimals: 1
        mistakes:
          years-summed-from-top: years_lived(U, x, k + 1)
          full-year-for-deaths: years_lived(U, x + k) + l(M, x + k) / 2
      - head: $\mathring{e}_x$
        value: e_complete(U, x + k)
        blank: "true"
        decimals: 3
        mistakes:
          curtate-for-complete: e(M, x + k)
          half-year-added-twice: e(M, x + k) + 1
          years-over-wrong-lives: years_lived(U, x + k) / l(M, x) if k > 0 else none
    steps:
      - hint: With uniform deaths, $L_x$ is the average of the lives at the start and the end of the year.
        name: L
        value: "[(l(M, x + k) + l(M, x + k + 1)) / 2 for k in 0..3]"
        decimals: 1
        work: |
          << for k in 0..3 >>
          $$L_{<< x + k >>} = \tfrac12(<< l(M, x + k) >> + << l(M, x + k + 1) >>) = << L[k] >>$$

          << end >>
      - hint: Start at the oldest age and work up the table, using $T_x = L_x + T_{x+1}$.
        name: T
        value: "[sum(L[i] for i in k..3) for k in 0..3]"
        decimals: 1
        work: |
          $$T_{<< x + 3 >>} = L_{<< x + 3 >>} = << T[3] >>$$

          << for k in [2, 1, 0] >>
          $$T_{<< x + k >>} = << L[k] >> + << T[k + 1] >> = << T[k] >>$$

          << end >>
      - hint: Divide each $T_x$ by the lives at the same age.
        name: expected
        value: "[T[k] / l(M, x + k) for k in 0..3]"
        decimals: 3
        work: |
          << for k in 0..3 >>
          $$\mathring{e}_{<< x + k >>} = << T[k] >>/<< l(M, x + k) >> = << expected[k] >>$$

          << end >>
  - ask: Calculate $\mathring{e}_{<< x + j >>:\angl{2}}$, the time that a life aged << x + j >> expects to live in the next two years.
    answer: e_complete(U, x + j, 2)
    decimals: 3
    also: round(e_complete(U, x + j), 3) - p(M, x + j, 2) * round(e_complete(U, x + j + 2), 3)
    mistakes:
      term-ignored: e_complete(U, x + j)
      curtate-for-complete: e(M, x + j, 2)
      half-year-for-survivors-too: e(M, x + j, 2) + 0.5
    steps:
      - hint: Find the years lived between ages << x + j >> and << x + j + 2 >>, which are $L_{<< x + j >>} + L_{<< x + j + 1 >>}$.
        name: lived
        value: l(M, x + j) / 2 + l(M, x + j + 1) + l(M, x + j + 2) / 2
        work: |
          $$\tfrac12(<< l(M, x + j) >> + << l(M, x + j + 1) >>) + \tfrac12(<< l(M, x + j + 1) >> + << l(M, x + j + 2) >>) = << lived >>$$
      - hint: Share those years among the lives aged << x + j >> to get the expectation.
        value: lived / l(M, x + j)
        work: |
          $$\mathring{e}_{<< x + j >>:\angl{2}} = \frac{<< lived >>}{<< l(M, x + j) >>} = << value >>$$
