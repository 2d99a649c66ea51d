slug: select-build-lives
title: Building the select columns from rates
topic: select-tables
level: 2
given:
  x: integer(64, 82)
  radix: integer(40000, 80000, 1000)
  R: random_select(x, rows=3, column="q", decimals=4)
  U: tabulate(R, x + 2, x + 4, decimals=0, radix=radix)
  one: "[q(R[x + k], x + k) for k in 0..2]"
  two: "[q(R[x + k], x + k + 1) for k in 0..2]"
  S: select_from_ultimate(x, [[one[k], two[k]] for k in 0..2], U)
  y: x + 2
# A student who goes on from the rounded middle column must still be right.
require: all([abs(round(round(l(S[x + k], x + k + 1)) / (1 - one[k])) - l(S[x + k], x + k)) < 0.95 for k in 0..1])
text: |
  A life table has a select period of two years. These are its select rates.

  | $x$ | $q_{[x]}$ | $q_{[x]+1}$ |
  |--:|--:|--:|
  << for k in 0..2 >>
  | << x + k >> | << fixed(one[k], 4) >> | << fixed(two[k], 4) >> |
  << end >>

  This is its ultimate column.

  << show(U, "l") >>
parts:
  - kind: cells
    ask: Complete these two rows of the select table.
    rows: k in 0..1
    columns:
      - {head: $x$, value: x + k}
      - head: $\ell_{[x]}$
        value: l(S[x + k], x + k)
        blank: "true"
        decimals: 0
        mistakes:
          multiplied-going-back: l(U, x + k + 2) * (1 - one[k]) * (1 - two[k])
          deaths-on-closing-lives: l(U, x + k + 2) * (1 + one[k]) * (1 + two[k])
      - head: $\ell_{[x]+1}$
        value: l(S[x + k], x + k + 1)
        blank: "true"
        decimals: 0
        mistakes:
          multiplied-going-back: l(U, x + k + 2) * (1 - two[k])
          deaths-on-closing-lives: l(U, x + k + 2) * (1 + two[k])
      - {head: '$\ell_{x+2}$', value: "l(U, x + k + 2)"}
    steps:
      - hint: Each row ends in the ultimate column, so work from right to left. Divide $\ell_{x+2}$ by $p_{[x]+1}$ to get $\ell_{[x]+1}$.
        name: middle
        value: "[l(U, x + k + 2) / (1 - two[k]) for k in 0..1]"
        decimals: 1
        work: |
          << for k in 0..1 >>
          $$\ell_{[<< x + k >>]+1} = \frac{<< l(U, x + k + 2) >>}{1 - << two[k] >>} = << fixed(middle[k], 1) >>$$

          << end >>
      - hint: Go back one more year, dividing by $p_{[x]}$, to get $\ell_{[x]}$.
        name: opening
        value: "[middle[k] / (1 - one[k]) for k in 0..1]"
        decimals: 0
        work: |
          << for k in 0..1 >>
          $$\ell_{[<< x + k >>]} = \frac{<< fixed(middle[k], 1) >>}{1 - << one[k] >>} = << opening[k] >>$$

          << end >>
  - ask: Calculate $\ell_{[<< y >>]}$.
    answer: l(S[y], y)
    decimals: 0
    also: round(l(S[y], y + 1)) / (1 - one[2])
    mistakes:
      ultimate-for-select: l(U, y)
      multiplied-going-back: l(U, y + 2) * (1 - one[2]) * (1 - two[2])
      ultimate-column-misread: l(U, y) / (1 - one[2]) / (1 - two[2])
      deaths-on-closing-lives: l(U, y + 2) * (1 + one[2]) * (1 + two[2])
    steps:
      - hint: Lives selected at << y >> join the ultimate column at age << y + 2 >>. Work back a year from there to $\ell_{[<< y >>]+1}$.
        name: second
        value: l(U, y + 2) / (1 - two[2])
        decimals: 1
        work: |
          $$\ell_{[<< y >>]+1} = \frac{\ell_{<< y + 2 >>}}{1 - q_{[<< y >>]+1}} = \frac{<< l(U, y + 2) >>}{1 - << two[2] >>} = << second >>$$
      - hint: Work back one more year to $\ell_{[<< y >>]}$.
        value: second / (1 - one[2])
        work: |
          $$\ell_{[<< y >>]} = \frac{\ell_{[<< y >>]+1}}{1 - q_{[<< y >>]}} = \frac{<< second >>}{1 - << one[2] >>} = << value >>$$
