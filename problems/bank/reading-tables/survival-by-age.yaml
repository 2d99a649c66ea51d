slug: survival-by-age
title: The same span at four ages
topic: reading-tables
level: 1
given:
  a: integer(20, 29)
  gap: choice(15, 20)
  n: choice(3, 4, 5, 6, 8, 10)
  dying: choice(true, false)
  b: a + gap
  c: b + gap
  f: c + gap
textbook:
  given:
    a: 20
    gap: 20
    n: 5
    dying: false
  answers: [0.9953094, 0.9884891, 0.9440696, 0.7107835]
text: |
  This extract is from the 2004 life table for the total US population (National Center for Health
  Statistics). Its radix is $\ell_0 = 100,000$.

  << show(US2004, "l", first=20, last=99) >>
parts:
  - ask: Calculate ${}_{<< n >>}p_{<< a >>}$.
    answer: p(US2004, a, n)
    decimals: 5
    mistakes:
      death-for-survival: q(US2004, a, n)
      divided-by-radix: p(US2004, 0, a + n)
      row-too-early: p(US2004, a, n - 1)
      row-too-late: p(US2004, a, n + 1)
    steps:
      - hint: |
          Of the lives at age << a >>, find the share who reach age << a + n >>. That is
          ${}_{<< n >>}p_{<< a >>}$.
        value: l(US2004, a + n) / l(US2004, a)
        work: |
          $${}_{<< n >>}p_{<< a >>} = \frac{\ell_{<< a + n >>}}{\ell_{<< a >>}}
            = \frac{<< l(US2004, a + n) >>}{<< l(US2004, a) >>} = << value >>$$
  - ask: Calculate ${}_{<< n >>}p_{<< b >>}$.
    answer: p(US2004, b, n)
    decimals: 5
    mistakes:
      death-for-survival: q(US2004, b, n)
      divided-by-radix: p(US2004, 0, b + n)
      row-too-early: p(US2004, b, n - 1)
      row-too-late: p(US2004, b, n + 1)
    steps:
      - hint: |
          Of the lives at age << b >>, find the share who reach age << b + n >>. That is
          ${}_{<< n >>}p_{<< b >>}$.
        value: l(US2004, b + n) / l(US2004, b)
        work: |
          $${}_{<< n >>}p_{<< b >>} = \frac{\ell_{<< b + n >>}}{\ell_{<< b >>}}
            = \frac{<< l(US2004, b + n) >>}{<< l(US2004, b) >>} = << value >>$$
  - ask: Calculate ${}_{<< n >>}p_{<< c >>}$.
    answer: p(US2004, c, n)
    decimals: 5
    mistakes:
      death-for-survival: q(US2004, c, n)
      divided-by-radix: p(US2004, 0, c + n)
      row-too-early: p(US2004, c, n - 1)
      row-too-late: p(US2004, c, n + 1)
    steps:
      - hint: |
          Of the lives at age << c >>, find the share who reach age << c + n >>. That is
          ${}_{<< n >>}p_{<< c >>}$.
        value: l(US2004, c + n) / l(US2004, c)
        work: |
          $${}_{<< n >>}p_{<< c >>} = \frac{\ell_{<< c + n >>}}{\ell_{<< c >>}}
            = \frac{<< l(US2004, c + n) >>}{<< l(US2004, c) >>} = << value >>$$
  - ask: Calculate ${}_{<< n >>}p_{<< f >>}$.
    answer: p(US2004, f, n)
    decimals: 5
    mistakes:
      death-for-survival: q(US2004, f, n)
      divided-by-radix: p(US2004, 0, f + n)
      row-too-early: p(US2004, f, n - 1)
      row-too-late: p(US2004, f, n + 1)
    steps:
      - hint: |
          Of the lives at age << f >>, find the share who reach age << f + n >>. That is
          ${}_{<< n >>}p_{<< f >>}$.
        value: l(US2004, f + n) / l(US2004, f)
        work: |
          $${}_{<< n >>}p_{<< f >>} = \frac{\ell_{<< f + n >>}}{\ell_{<< f >>}}
            = \frac{<< l(US2004, f + n) >>}{<< l(US2004, f) >>} = << value >>$$
  - kind: order
    ask: Put these probabilities in order, smallest first.
    items:
      - text: ${}_{<< n >>}<< "q" if dying else "p" >>_{<< a >>}$
        value: q(US2004, a, n) if dying else p(US2004, a, n)
      - text: ${}_{<< n >>}<< "q" if dying else "p" >>_{<< b >>}$
        value: q(US2004, b, n) if dying else p(US2004, b, n)
      - text: ${}_{<< n >>}<< "q" if dying else "p" >>_{<< c >>}$
        value: q(US2004, c, n) if dying else p(US2004, c, n)
      - text: ${}_{<< n >>}<< "q" if dying else "p" >>_{<< f >>}$
        value: q(US2004, f, n) if dying else p(US2004, f, n)
    steps:
      - hint: |
          << if dying >>Each $q$ is 1 less the matching $p$, so the best chance of surviving is the
          smallest chance of dying.<< else >>The span is the same each time, so only the starting
          age matters. Compare the four survival probabilities.<< end >>
        work: |
          Across these ages, the older the life, the less likely it is to survive << n >> more
          years.

          << if dying >>$${}_{<< n >>}q_{<< a >>} \lt {}_{<< n >>}q_{<< b >>} \lt {}_{<< n >>}q_{<< c >>} \lt {}_{<< n >>}q_{<< f >>}$$<< else >>$${}_{<< n >>}p_{<< f >>} \lt {}_{<< n >>}p_{<< c >>} \lt {}_{<< n >>}p_{<< b >>} \lt {}_{<< n >>}p_{<< a >>}$$<< end >>
