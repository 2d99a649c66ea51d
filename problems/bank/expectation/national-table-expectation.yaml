slug: national-table-expectation
title: Expectation of life in the United States
topic: expectation
level: 2
given:
  a: integer(0, 35)
  b: integer(50, 85)
  c: integer(99, 105)
  U: udd(US2004)
  later: round(e(US2004, a) * l(US2004, a))
  beyond: round(years_lived(U, b + 2), 1)
textbook:
  given: {a: 0, b: 50, c: 100}
  answers: [77.83696, 30.869904518056, 2.4816]
text: |
  The figures below come from the National Center for Health Statistics' 2004 life table for the
  total US population, with the ages above 100 from Arcones' extension of it. The radix is
  $\ell_0 = 100,000$, and the last life dies aged 112. Assume that deaths are uniformly
  distributed over each year of age.
parts:
  - ask: |
      You are given that<< if a > 0 >> $\ell_{<< a >>} = << l(US2004, a) >>$ and<< end >>

      $$\ell_{<< a + 1 >>} + \ell_{<< a + 2 >>} + \dots + \ell_{112} = << later >>.$$

      Calculate the complete expectation of life $\mathring{e}_{<< a >>}$.
    answer: e_complete(U, a)
    decimals: 3
    mistakes:
      curtate-for-complete: e(US2004, a)
      full-year-for-deaths: e(US2004, a) + 1
      years-over-wrong-lives: later / 100000 + 0.5 if a > 0 else none
    steps:
      - hint: The sum counts the whole years lived after age << a >>. Use it to find the curtate expectation, $e_{<< a >>}$.
        name: curtate
        value: later / l(US2004, a)
        decimals: 5
        work: |
          $$e_{<< a >>} = \frac{<< later >>}{<< l(US2004, a) >>} = << curtate >>$$
      - hint: Add the average time lived in the year of death to get $\mathring{e}_{<< a >>}$.
        value: curtate + 0.5
        work: |
          $$\mathring{e}_{<< a >>} = e_{<< a >>} + \tfrac12 = << curtate >> + 0.5 = << value >>$$
  - ask: |
      The table's lives live a total of $T_{<< b + 2 >>} = << beyond >>$ years after age << b + 2 >>.

      << show(US2004, "l", first=b, last=b + 2) >>

      Calculate the complete expectation of life $\mathring{e}_{<< b >>}$.
    answer: e_complete(U, b)
    decimals: 3
    mistakes:
      years-over-wrong-lives: "[beyond / l(US2004, b), years_lived(U, b) / 100000]"
      full-year-for-deaths: (beyond + l(US2004, b) + l(US2004, b + 1)) / l(US2004, b)
      no-time-for-deaths: (beyond + l(US2004, b + 1) + l(US2004, b + 2)) / l(US2004, b)
      half-year-added-twice: e_complete(U, b) + 0.5
    steps:
      - hint: With uniform deaths, each $L$ is the average of the lives at the two ends of its year. Find $L_{<< b >>} + L_{<< b + 1 >>}$.
        name: lived
        value: l(US2004, b) / 2 + l(US2004, b + 1) + l(US2004, b + 2) / 2
        work: |
          $$L_{<< b >>} + L_{<< b + 1 >>} = \tfrac12(<< l(US2004, b) >>) + << l(US2004, b + 1) >> + \tfrac12(<< l(US2004, b + 2) >>) = << lived >>$$
      - hint: Add the years lived after age << b + 2 >> to get $T_{<< b >>}$.
        name: total
        value: lived + beyond
        work: |
          $$T_{<< b >>} = << lived >> + << beyond >> = << total >>$$
      - hint: Share those years among the lives aged << b >> to get $\mathring{e}_{<< b >>}$.
        value: total / l(US2004, b)
        work: |
          $$\mathring{e}_{<< b >>} = \frac{T_{<< b >>}}{\ell_{<< b >>}} = \frac{<< total >>}{<< l(US2004, b) >>} = << value >>$$
  - ask: |
      These are the last rows of the table.

      << show(US2004, "l", first=c, last=113) >>

      Calculate the complete expectation of life $\mathring{e}_{<< c >>}$.
    answer: e_complete(U, c)
    decimals: 4
    mistakes:
      curtate-for-complete: e(US2004, c)
      full-year-for-deaths: e(US2004, c) + 1
      sum-from-zero: e(US2004, c) + 1.5
    steps:
      - hint: Count the whole years lived by adding up $\ell$ at every age after << c >>.
        name: years
        value: sum(l(US2004, k) for k in (c + 1)..112)
        work: |
          $$<< join([l(US2004, k) for k in (c + 1)..112], " + ") >> = << years >>$$
      - hint: Divide by the lives aged << c >>, then add the average time lived in the year of death, to get $\mathring{e}_{<< c >>}$.
        value: years / l(US2004, c) + 0.5
        work: |
          $$\mathring{e}_{<< c >>} = \frac{<< years >>}{<< l(US2004, c) >>} + \frac12 = << value >>$$
