slug: complete-the-table-from-birth
title: A life table from birth
topic: reading-tables
level: 1
given:
  D: '[integer(4000, 9000), integer(1400, 2400), integer(850, 1300), integer(550, 800), integer(350, 500)]'
  a: integer(0, 1)
  b: choice(1, 3)
  f: integer(3, 4)
  M: table(0, d=D, radix=100000)
require: b != f
textbook:
  given:
    D: '[2477, 3400, 2949, 3940, 1296]'
    a: 0
    b: 1
    f: 4
  answers: [2477, 0.9651364, 0.0313313, 1296, 0.0148566]
text: |
  These are the first rows of a life table for a population with heavy child mortality.

  << show(M, "l") >>
parts:
  - ask: Calculate $d_{<< a >>}$.
    answer: d(M, a)
    count: true
    mistakes:
      row-too-early: d(M, a - 1) if a > 0 else none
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
      divided-by-radix: p(M, 0, b + 1)
      row-too-early: p(M, b - 1)
    steps:
      - hint: |
          Of the lives at age << b >>, find the share who reach age << b + 1 >>. That is
          ${}_{<< 1 >>}p_{<< b >>}$.
        value: l(M, b + 1) / l(M, b)
        work: |
          $${}_{<< 1 >>}p_{<< b >>} = \frac{\ell_{<< b + 1 >>}}{\ell_{<< b >>}}
            = \frac{<< l(M, b + 1) >>}{<< l(M, b) >>} = << value >>$$
  - ask: Calculate the probability that a child aged exactly 2 dies within a year.
    answer: q(M, 2, 1)
    decimals: 6
    mistakes:
      survival-for-death: p(M, 2, 1)
      divided-by-radix: d(M, 2) / l(M, 0)
      row-too-early: q(M, 1)
      divided-by-later-age: d(M, 2) / l(M, 3)
    steps:
      - hint: Find the number of deaths between ages << 2 >> and << 3 >>.
        name: dying
        value: l(M, 2) - l(M, 3)
        work: $$\ell_{<< 2 >>} - \ell_{<< 3 >>} = << l(M, 2) >> - << l(M, 3) >> = << value >>$$
      - hint: Divide those deaths by the lives at age << 2 >> to get ${}_{<< 1 >>}q_{<< 2 >>}$.
        value: dying / l(M, 2)
        work: $${}_{<< 1 >>}q_{<< 2 >>} = \frac{<< dying >>}{<< l(M, 2) >>} = << value >>$$
  - ask: Calculate $d_{<< f >>}$.
    name: deaths
    answer: d(M, f)
    count: true
    mistakes:
      row-too-early: d(M, f - 1)
      row-too-late: d(M, f + 1) if f < 4 else none
      lives-for-deaths: l(M, f + 1)
    steps:
      - hint: |
          Find $d_{<< f >>}$, the fall in the number of lives from age << f >> to age << f + 1 >>.
        value: l(M, f) - l(M, f + 1)
        work: |
          $$d_{<< f >>} = \ell_{<< f >>} - \ell_{<< f + 1 >>} = << l(M, f) >> - << l(M, f + 1) >>
            = << value >>$$
  - ask: Calculate $q_{<< f >>}$.
    answer: q(M, f)
    decimals: 6
    mistakes:
      survival-for-death: p(M, f)
      divided-by-radix: d(M, f) / l(M, 0)
      divided-by-later-age: d(M, f) / l(M, f + 1)
      row-too-early: q(M, f - 1)
    steps:
      - hint: |
          Divide the deaths between ages << f >> and << f + 1 >> by the lives at age << f >> to get
          $q_{<< f >>}$.
        value: deaths / l(M, f)
        work: |
          $$q_{<< f >>} = \frac{\ell_{<< f >>} - \ell_{<< f + 1 >>}}{\ell_{<< f >>}}
            = \frac{<< l(M, f) >> - << l(M, f + 1) >>}{<< l(M, f) >>} = << value >>$$
