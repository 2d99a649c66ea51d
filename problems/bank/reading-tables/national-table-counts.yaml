slug: national-table-counts
title: Lives and deaths in a national table
topic: reading-tables
level: 1
given:
  first: integer(10, 60, 10)
  i: integer(0, 15)
  j: integer(18, 30)
  n: integer(3, 8)
  words: choice(true, false)
  a: first + i
  b: first + j
textbook:
  given:
    first: 10
    i: 0
    j: 25
    n: 5
    words: false
  answers: [99129, 124, 733]
text: |
  This extract is from the 2004 life table for the total US population (National Center for Health
  Statistics). Its radix is $\ell_0 = 100,000$.

  << show(US2004, "l", first=first, last=first + 39) >>
parts:
  - ask: Of 100,000 newborns, how many are expected to reach age << a >>?
    answer: l(US2004, a)
    count: true
    mistakes:
      deaths-for-lives: 100000 - l(US2004, a)
      row-too-early: l(US2004, a - 1)
      row-too-late: l(US2004, a + 1)
    steps:
      - hint: |
          The table follows 100,000 newborns, so no scaling is needed. Read off $\ell_{<< a >>}$,
          the number alive at exact age << a >>.
        value: l(US2004, a)
        work: $$\ell_{<< a >>} = << value >>$$
  - ask: |
      << if words >>Of 100,000 newborns, how many are expected to die aged << b >> last
      birthday?<< else >>Calculate $d_{<< b >>}$.<< end >>
    answer: d(US2004, b)
    count: true
    mistakes:
      row-too-early: d(US2004, b - 1)
      row-too-late: d(US2004, b + 1)
      lives-for-deaths: l(US2004, b + 1)
    steps:
      - hint: |
          Find $d_{<< b >>}$, the fall in the number of lives from age << b >> to age << b + 1 >>.
        value: l(US2004, b) - l(US2004, b + 1)
        work: |
          $$d_{<< b >>} = \ell_{<< b >>} - \ell_{<< b + 1 >>}
            = << l(US2004, b) >> - << l(US2004, b + 1) >> = << value >>$$
  - ask: |
      Of 100,000 newborns, how many are expected to die << if words >>between exact ages << b >> and
      << b + n >><< else >>at ages << b >> to << b + n - 1 >> last birthday, inclusive<< end >>?
    answer: d(US2004, b, n)
    count: true
    mistakes:
      row-too-early: d(US2004, b, n - 1)
      row-too-late: d(US2004, b, n + 1)
      deaths-since-the-start: d(US2004, 0, b + n)
      one-year-for-several: d(US2004, b)
    steps:
      - hint: |
          These lives are alive at exact age << b >> but not at exact age << b + n >>. Find their
          number, ${}_{<< n >>}d_{<< b >>}$.
        value: l(US2004, b) - l(US2004, b + n)
        work: |
          $${}_{<< n >>}d_{<< b >>} = \ell_{<< b >>} - \ell_{<< b + n >>}
            = << l(US2004, b) >> - << l(US2004, b + n) >> = << value >>$$
