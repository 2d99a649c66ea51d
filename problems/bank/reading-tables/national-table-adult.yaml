slug: national-table-adult
title: The prospects of an adult
topic: reading-tables
level: 2
given:
  x: integer(21, 38)
  a: integer(45, 65, 5)
  b: integer(55, 75, 5)
  y: integer(45, 60, 5)
  n: choice(5, 10, 15)
  ages: choice(true, false)
require: a != b
textbook:
  given:
    x: 25
    a: 50
    b: 60
    y: 50
    n: 15
    ages: true
  answers: [0.0459154, 0.8960976, 0.1081062]
text: |
  This extract is from the 2004 life table for the total US population (National Center for Health
  Statistics). Its radix is $\ell_0 = 100,000$.

  << show(US2004, "l", first=20, last=79) >>
parts:
  - ask: |
      Calculate the probability that a life aged << x >> dies << if ages >>before age
      << a >><< else >>within the next << a - x >> years<< end >>.
    answer: q(US2004, x, a - x)
    decimals: 5
    mistakes:
      survival-for-death: p(US2004, x, a - x)
      divided-by-radix: '[d(US2004, x, a - x) / l(US2004, 0), d(US2004, x, a - x) / l(US2004, 20)]'
      divided-by-later-age: d(US2004, x, a - x) / l(US2004, a)
      age-as-duration: q(US2004, x, a) if ages and x + a < 80 else none
    steps:
      - hint: Find the number of deaths between ages << x >> and << a >>.
        name: dying
        value: l(US2004, x) - l(US2004, a)
        work: |
          $$\ell_{<< x >>} - \ell_{<< a >>} = << l(US2004, x) >> - << l(US2004, a) >>
            = << value >>$$
      - hint: Divide those deaths by the lives at age << x >> to get ${}_{<< a - x >>}q_{<< x >>}$.
        value: dying / l(US2004, x)
        work: $${}_{<< a - x >>}q_{<< x >>} = \frac{<< dying >>}{<< l(US2004, x) >>} = << value >>$$
  - ask: Calculate the probability that a life aged << x >> survives to age << b >>.
    answer: p(US2004, x, b - x)
    decimals: 5
    mistakes:
      death-for-survival: q(US2004, x, b - x)
      divided-by-radix: '[p(US2004, 0, b), p(US2004, 20, b - 20)]'
      age-as-duration: p(US2004, x, b) if x + b < 80 else none
    steps:
      - hint: |
          Of the lives at age << x >>, find the share who reach age << b >>. That is
          ${}_{<< b - x >>}p_{<< x >>}$.
        value: l(US2004, b) / l(US2004, x)
        work: |
          $${}_{<< b - x >>}p_{<< x >>} = \frac{\ell_{<< b >>}}{\ell_{<< x >>}}
            = \frac{<< l(US2004, b) >>}{<< l(US2004, x) >>} = << value >>$$
  - ask: |
      Calculate the probability that a life aged << x >> << if ages >>dies between exact ages
      << y >> and << y + n >><< else >>survives << y - x >> years and then dies within the following
      << n >> years<< end >>.
    answer: q(US2004, x, n, defer=y - x)
    decimals: 5
    mistakes:
      deferral-ignored: q(US2004, y, n)
      deaths-since-the-start: q(US2004, x, y - x + n)
      divided-by-radix: '[d(US2004, y, n) / l(US2004, 0), d(US2004, y, n) / l(US2004, 20)]'
    timeline:
      now: x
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
          Divide those deaths by the lives at the present age, << x >>, to get
          ${}_{<< y - x >>|<< n >>}q_{<< x >>}$.
        value: dying / l(US2004, x)
        work: |
          $${}_{<< y - x >>|<< n >>}q_{<< x >>}
            = \frac{\ell_{<< y >>} - \ell_{<< y + n >>}}{\ell_{<< x >>}}
            = \frac{<< dying >>}{<< l(US2004, x) >>} = << value >>$$
