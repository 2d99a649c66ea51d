slug: basic-probabilities
title: Probabilities asked in words
topic: reading-tables
level: 2
given:
  x: integer(45, 70, 5)
  j: integer(0, 2)
  n: integer(3, 6)
  u: integer(3, 6)
  t: integer(2, 3)
  M: random_table(x, rows=11, lives=10000, decimals=2)
  a: x + j
require: j + u + t <= 9
textbook:
  given:
    x: 30
    j: 0
    n: 5
    u: 6
    t: 2
    M: table(30, l=[10000, 9965.22, 9927.12, 9885.35, 9839.55, 9789.29, 9734.12, 9673.56, 9607.07, 9534.08, 9453.97])
  answers: [0.978929, 0.9915975, 0.054603, 0.012705]
text: |
  You are given this extract from an illustrative life table.

  << show(M, "l", "d", last=x + 9) >>
parts:
  - ask: Calculate the probability that a life aged << a >> survives << n >> years.
    answer: p(M, a, n)
    decimals: 5
    mistakes:
      death-for-survival: q(M, a, n)
      row-too-early: p(M, a, n - 1)
      row-too-late: p(M, a, n + 1)
      divided-by-radix: p(M, x, j + n) if j > 0 else none
    steps:
      - hint: |
          Of the lives at age << a >>, find the share who reach age << a + n >>. That is
          ${}_{<< n >>}p_{<< a >>}$.
        value: l(M, a + n) / l(M, a)
        work: |
          $${}_{<< n >>}p_{<< a >>} = \frac{\ell_{<< a + n >>}}{\ell_{<< a >>}}
            = \frac{<< l(M, a + n) >>}{<< l(M, a) >>} = << value >>$$
  - ask: Calculate the probability that a life aged << x + 9 >> reaches age << x + 10 >>.
    answer: p(M, x + 9)
    decimals: 5
    mistakes:
      death-for-survival: q(M, x + 9)
      divided-by-radix: p(M, x, 10)
      row-too-early: p(M, x + 8)
    steps:
      - hint: |
          The extract has no row for age << x + 10 >>, but it has the deaths at age << x + 9 >>.
          Find $\ell_{<< x + 10 >>}$.
        name: alive
        value: l(M, x + 9) - d(M, x + 9)
        decimals: 2
        work: |
          $$\ell_{<< x + 10 >>} = \ell_{<< x + 9 >>} - d_{<< x + 9 >>}
            = << fixed(l(M, x + 9), 2) >> - << fixed(d(M, x + 9), 2) >> = << value >>$$
      - hint: Divide by the lives at age << x + 9 >> to get $p_{<< x + 9 >>}$.
        value: alive / l(M, x + 9)
        work: $$p_{<< x + 9 >>} = \frac{<< alive >>}{<< fixed(l(M, x + 9), 2) >>} = << value >>$$
  - ask: Calculate the probability that a life aged << a >> dies within << 10 - j >> years.
    answer: q(M, a, 10 - j)
    decimals: 5
    mistakes:
      survival-for-death: p(M, a, 10 - j)
      row-too-early: q(M, a, 9 - j)
      divided-by-radix: d(M, a, 10 - j) / l(M, x) if j > 0 else none
    steps:
      - hint: |
          The period ends at age << x + 10 >>, one year past the last row. Find
          $\ell_{<< x + 10 >>}$.
        name: alive
        value: l(M, x + 9) - d(M, x + 9)
        decimals: 2
        work: |
          $$\ell_{<< x + 10 >>} = \ell_{<< x + 9 >>} - d_{<< x + 9 >>}
            = << fixed(l(M, x + 9), 2) >> - << fixed(d(M, x + 9), 2) >> = << value >>$$
      - hint: Find the share who survive, and take it from 1 to get ${}_{<< 10 - j >>}q_{<< a >>}$.
        value: 1 - alive / l(M, a)
        work: |
          $${}_{<< 10 - j >>}q_{<< a >>} = 1 - \frac{\ell_{<< x + 10 >>}}{\ell_{<< a >>}}
            = 1 - \frac{<< alive >>}{<< l(M, a) >>} = << value >>$$
  - ask: |
      Calculate the probability that a life aged << a >> dies between exact ages << a + u >> and
      << a + u + t >>.
    answer: q(M, a, t, defer=u)
    decimals: 5
    mistakes:
      deferral-ignored: q(M, a + u, t)
      deaths-since-the-start: q(M, a, u + t)
      row-too-late: q(M, a, t + 1, defer=u)
      divided-by-radix: d(M, a + u, t) / l(M, x) if j > 0 else none
    timeline:
      now: a
      dies_from: a + u
      to: a + u + t
    steps:
      - hint: |
          The life must reach age << a + u >> and then die before age << a + u + t >>. Find the
          number of deaths between those ages.
        name: dying
        value: l(M, a + u) - l(M, a + u + t)
        work: |
          $$\ell_{<< a + u >>} - \ell_{<< a + u + t >>} = << l(M, a + u) >> - << l(M, a + u + t) >>
            = << value >>$$
      - hint: |
          Divide those deaths by the lives at the present age, << a >>, to get
          ${}_{<< u >>|<< t >>}q_{<< a >>}$.
        value: dying / l(M, a)
        work: |
          $${}_{<< u >>|<< t >>}q_{<< a >>}
            = \frac{\ell_{<< a + u >>} - \ell_{<< a + u + t >>}}{\ell_{<< a >>}}
            = \frac{<< dying >>}{<< l(M, a) >>} = << value >>$$
