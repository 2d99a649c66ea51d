slug: person-years
title: Person-years and the complete expectation
topic: expectation
level: 1
given:
  x: integer(58, 80)
  alive: 500 * round(l(US2004, x) * uniform(0.94, 1.02, 0.01) / 500)
  deaths: round(alive * q(US2004, x) * uniform(0.85, 1.2, 0.01))
  total: 1000 * round(alive * e_complete(udd(US2004), x) * uniform(0.94, 1.06, 0.005) / 1000)
  left: alive - deaths
  M: table(x, l=[alive, left])
textbook:
  given: {x: 60, alive: 85000, deaths: 434, total: 2125000}
  answers: [0.0051058823529412, 84783, 25]
text: |
  In a life table with a radix of 100,000, $L_x$ is the number of years that the table's lives live
  between ages $x$ and $x + 1$, and $T_x$ is the number that they live after age $x$. Deaths are
  uniformly distributed over each year of age. You are given:

  - $\ell_{<< x >>} = << alive >>$
  - $\ell_{<< x + 1 >>} = << left >>$
  - $T_{<< x >>} = << total >>$
parts:
  - ask: Calculate $q_{<< x >>}$.
    answer: q(M, x)
    decimals: 6
    mistakes:
      survival-for-death: p(M, x)
      divided-by-later-age: deaths / left
      central-rate-for-death-rate: central_rate(udd(M), x)
    steps:
      - hint: Find the deaths in the year, $d_{<< x >>}$.
        name: died
        value: alive - left
        work: |
          $$d_{<< x >>} = << alive >> - << left >> = << died >>$$
      - hint: Divide by the lives at the start of the year to get $q_{<< x >>}$.
        value: died / alive
        work: |
          $$q_{<< x >>} = \frac{d_{<< x >>}}{\ell_{<< x >>}} = \frac{<< died >>}{<< alive >>} = << value >>$$
  - ask: Calculate $L_{<< x >>}$.
    name: lived
    answer: years_lived(udd(M), x, 1)
    decimals: 1
    mistakes:
      full-year-for-deaths: alive
      no-time-for-deaths: left
    steps:
      - hint: Each survivor lives the whole year, and those who die live half of it on average. Add the two to get $L_{<< x >>}$.
        value: left + deaths / 2
        work: |
          $$L_{<< x >>} = \ell_{<< x + 1 >>} + \tfrac12 d_{<< x >>} = << left >> + \tfrac12(<< fixed(deaths, 0) >>) = << value >>$$
  - ask: Calculate the complete expectation of life $\mathring{e}_{<< x >>}$.
    answer: total / l(M, x)
    decimals: 4
    mistakes:
      curtate-for-complete: total / alive - 0.5
      half-year-added-twice: total / alive + 0.5
      years-over-wrong-lives: "[total / 100000, total / left]"
    steps:
      - hint: Share the years lived after age << x >> among the lives aged << x >> to get $\mathring{e}_{<< x >>}$.
        value: total / alive
        work: |
          $$\mathring{e}_{<< x >>} = \frac{T_{<< x >>}}{\ell_{<< x >>}} = \frac{<< total >>}{<< alive >>} = << value >>$$
  - ask: Calculate the complete expectation of life $\mathring{e}_{<< x + 1 >>}$.
    answer: (total - years_lived(udd(M), x, 1)) / left
    decimals: 3
    mistakes:
      years-over-wrong-lives: "[total / left, (total - (alive + left) / 2) / alive]"
      recursion-survival-left-out: total / alive - 1
      # With few deaths, these two barely move the third decimal place.
      full-year-for-deaths: (total - alive) / left if deaths / left > 0.0065 else none
      no-time-for-deaths: (total - left) / left if deaths / left > 0.0065 else none
    steps:
      - hint: Take the years lived between ages << x >> and << x + 1 >> away from $T_{<< x >>}$ to get $T_{<< x + 1 >>}$.
        name: rest
        value: total - lived
        decimals: 1
        work: |
          $$T_{<< x + 1 >>} = T_{<< x >>} - L_{<< x >>} = << total >> - << lived >> = << rest >>$$
      - hint: Share those years among the lives aged << x + 1 >> to get $\mathring{e}_{<< x + 1 >>}$.
        value: rest / left
        work: |
          $$\mathring{e}_{<< x + 1 >>} = \frac{T_{<< x + 1 >>}}{\ell_{<< x + 1 >>}} = \frac{<< rest >>}{<< left >>} = << value >>$$
