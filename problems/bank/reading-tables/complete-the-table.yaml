slug: complete-the-table
title: Completing a life table
topic: reading-tables
level: 1
given:
  x: integer(58, 85)
  i: integer(0, 1)
  j: integer(0, 1)
  h: integer(2, 3)
  M: random_table(x, rows=6)
  a: x + i
  b: x + j
  c: x + 1 - j
  f: x + h
textbook:
  given:
    x: 40
    i: 0
    j: 0
    h: 2
    M: table(40, l=[24983, 24541, 24175, 23880, 23656, 23495])
  answers: [442, 0.982308, 0.0149138, 295, 161]
text: |
  You are given this extract from a life table.

  << show(M, "l") >>
parts:
  - ask: Calculate $d_{<< a >>}$.
    answer: d(M, a)
    count: true
    mistakes:
      row-too-early: d(M, a - 1) if i > 0 else none
      row-too-late: d(M, a + 1)
      lives-for-deaths: l(M, a + 1)
    steps:
      - hint: |
          Find $d_{<< a >>}$, the fall in the number of lives from age << a >> to age << a + 1 >>.
        value: l(M, a) - l(M, a + 1)
        work: |
          $$d_{<< a >>} = \ell_{<< a >>} - \ell_{<< a + 1 >>} = << l(M, a) >> - << l(M, a + 1) >>
            = << value >>$$
  - ask: Calculate $p_{<< b >>}$.
    answer: p(M, b, 1)
    decimals: 6
    mistakes:
      death-for-survival: q(M, b, 1)
      row-too-late: p(M, b + 1)
      divided-by-radix: p(M, x, 2) if j > 0 else none
    steps:
      - hint: |
          Of the lives at age << b >>, find the share who reach age << b + 1 >>. That is
          ${}_{<< 1 >>}p_{<< b >>}$.
        value: l(M, b + 1) / l(M, b)
        work: |
          $${}_{<< 1 >>}p_{<< b >>} = \frac{\ell_{<< b + 1 >>}}{\ell_{<< b >>}}
            = \frac{<< l(M, b + 1) >>}{<< l(M, b) >>} = << value >>$$
  - ask: Calculate $q_{<< c >>}$.
    answer: q(M, c, 1)
    decimals: 6
    mistakes:
      survival-for-death: p(M, c, 1)
      divided-by-later-age: d(M, c) / l(M, c + 1)
      row-too-late: q(M, c + 1)
      divided-by-radix: d(M, c) / l(M, x) if c > x else none
    steps:
      - hint: Find the number of deaths between ages << c >> and << c + 1 >>.
        name: dying
        value: l(M, c) - l(M, c + 1)
        work: |
          $$\ell_{<< c >>} - \ell_{<< c + 1 >>} = << l(M, c) >> - << l(M, c + 1) >> = << value >>$$
      - hint: Divide those deaths by the lives at age << c >> to get ${}_{<< 1 >>}q_{<< c >>}$.
        value: dying / l(M, c)
        work: $${}_{<< 1 >>}q_{<< c >>} = \frac{<< dying >>}{<< l(M, c) >>} = << value >>$$
  - ask: Calculate $d_{<< f >>}$.
    answer: d(M, f)
    count: true
    mistakes:
      row-too-early: d(M, f - 1)
      row-too-late: d(M, f + 1)
      lives-for-deaths: l(M, f + 1)
    steps:
      - hint: |
          Find $d_{<< f >>}$, the fall in the number of lives from age << f >> to age << f + 1 >>.
        value: l(M, f) - l(M, f + 1)
        work: |
          $$d_{<< f >>} = \ell_{<< f >>} - \ell_{<< f + 1 >>} = << l(M, f) >> - << l(M, f + 1) >>
            = << value >>$$
  - ask: Calculate $d_{<< x + 4 >>}$.
    answer: d(M, x + 4)
    count: true
    mistakes:
      row-too-early: d(M, x + 4 - 1)
      lives-for-deaths: l(M, x + 4 + 1)
    steps:
      - hint: |
          Find $d_{<< x + 4 >>}$, the fall in the number of lives from age << x + 4 >> to age
          << x + 4 + 1 >>.
        value: l(M, x + 4) - l(M, x + 4 + 1)
        work: |
          $$d_{<< x + 4 >>} = \ell_{<< x + 4 >>} - \ell_{<< x + 4 + 1 >>}
            = << l(M, x + 4) >> - << l(M, x + 4 + 1) >> = << value >>$$
  - kind: cells
    ask: Fill in the probabilities for these ages.
    rows: y in x + 2..x + 4
    columns:
      - head: $x$
        value: y
      - head: $p_x$
        value: p(M, y)
        blank: true
        decimals: 5
        mistakes:
          death-for-survival: q(M, y)
          divided-by-radix: l(M, y + 1) / l(M, x)
      - head: $q_x$
        value: q(M, y)
        blank: true
        decimals: 5
        mistakes:
          survival-for-death: p(M, y)
          divided-by-radix: d(M, y) / l(M, x)
    steps:
      - hint: For each $p_x$, divide the lives at the next age by the lives at age $x$.
        name: ps
        value: '[l(M, y + 1) / l(M, y) for y in x + 2..x + 4]'
        decimals: 5
        work: |
          << for k in 0..2 >>
          $$p_{<< x + 2 + k >>} = \frac{<< l(M, x + 3 + k) >>}{<< l(M, x + 2 + k) >>}
            = << ps[k] >>$$
          << end >>
      - hint: A life either survives the year or dies in it, so $q_x = 1 - p_x$.
        name: qs
        value: '[1 - each for each in ps]'
        decimals: 5
        work: |
          << for k in 0..2 >>
          $$q_{<< x + 2 + k >>} = 1 - << ps[k] >> = << qs[k] >>$$
          << end >>
  - kind: choice
    ask: Which of these cannot be found from the extract?
    options:
      - text: $<< "d" if i == 0 else "q" >>_{<< x + 5 >>}$
        right: true
        why: |
          It needs $\ell_{<< x + 6 >>}$. The extract stops at age << x + 5 >>, but that does not
          mean that everyone dies in that year.
      - text: $p_{<< x + 4 >>}$
        why: It is $\ell_{<< x + 5 >>} / \ell_{<< x + 4 >>}$.
      - text: ${}_{5}q_{<< x >>}$
        why: It is $1 - \ell_{<< x + 5 >>} / \ell_{<< x >>}$.
      - text: ${}_{3|}q_{<< x + 1 >>}$
        why: It is $d_{<< x + 4 >>} / \ell_{<< x + 1 >>}$.
