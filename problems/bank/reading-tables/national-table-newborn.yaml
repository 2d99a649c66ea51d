slug: national-table-newborn
title: The prospects of a newborn
topic: reading-tables
level: 1
given:
  a: integer(42, 70)
  b: integer(55, 88)
  y: integer(45, 65)
  n: choice(5, 10, 15, 20)
require: a != b
textbook:
  given:
    a: 50
    b: 60
    y: 45
    n: 20
  answers: [0.06265, 0.88038, 0.12292]
text: |
  This extract is from the 2004 life table for the total US population (National Center for Health
  Statistics). Its radix is $\ell_0 = 100,000$.

  << show(US2004, "l", first=40, last=89) >>
parts:
  - ask: Calculate the probability that a newborn dies before age << a >>.
    answer: q(US2004, 0, a)
    decimals: 5
    mistakes:
      survival-for-death: p(US2004, 0, a)
      row-too-late: q(US2004, 0, a + 1)
      row-too-early: q(US2004, 0, a - 1)
      newborn-taken-as-older: q(US2004, 40, a - 40)
    steps:
      - hint: Find the number of deaths between ages << 0 >> and << a >>.
        name: dying
        value: l(US2004, 0) - l(US2004, a)
        work: |
          $$\ell_{<< 0 >>} - \ell_{<< a >>} = << l(US2004, 0) >> - << l(US2004, a) >>
            = << value >>$$
      - hint: Divide those deaths by the lives at age << 0 >> to get ${}_{<< a >>}q_{<< 0 >>}$.
        value: dying / l(US2004, 0)
        work: $${}_{<< a >>}q_{<< 0 >>} = \frac{<< dying >>}{<< l(US2004, 0) >>} = << value >>$$
  - ask: Calculate the probability that a newborn survives to age << b >>.
    answer: p(US2004, 0, b)
    decimals: 5
    mistakes:
      death-for-survival: q(US2004, 0, b)
      row-too-late: p(US2004, 0, b + 1)
      newborn-taken-as-older: p(US2004, 40, b - 40)
    steps:
      - hint: |
          Of the lives at age << 0 >>, find the share who reach age << b >>. That is
          ${}_{<< b >>}p_{<< 0 >>}$.
        value: l(US2004, b) / l(US2004, 0)
        work: |
          $${}_{<< b >>}p_{<< 0 >>} = \frac{\ell_{<< b >>}}{\ell_{<< 0 >>}}
            = \frac{<< l(US2004, b) >>}{<< l(US2004, 0) >>} = << value >>$$
  - ask: Calculate the probability that a newborn dies between exact ages << y >> and << y + n >>.
    answer: q(US2004, 0, n, defer=y)
    decimals: 5
    mistakes:
      deferral-ignored: q(US2004, y, n)
      deaths-since-the-start: q(US2004, 0, y + n)
      row-too-late: q(US2004, 0, n + 1, defer=y)
      newborn-taken-as-older: d(US2004, y, n) / l(US2004, 40)
    timeline:
      now: 0
      dies_from: y
      to: y + n
    steps:
      - hint: |
          The life must reach age << y >> and then die before age << y + n >>. Find the number of
          deaths between those ages.
        name: dying
        value: l(US2004, y) - l(US2004, y + n)
        work: |
          $$\ell_{<< y >>} - \ell_{<< y + n >>} = << l(US2004, y) >> - << l(US2004, y + n) >>
            = << value >>$$
      - hint: |
          Divide those deaths by the lives at the present age, << 0 >>, to get
          ${}_{<< y >>|<< n >>}q_{<< 0 >>}$.
        value: dying / l(US2004, 0)
        work: |
          $${}_{<< y >>|<< n >>}q_{<< 0 >>}
            = \frac{\ell_{<< y >>} - \ell_{<< y + n >>}}{\ell_{<< 0 >>}}
            = \frac{<< dying >>}{<< l(US2004, 0) >>} = << value >>$$
