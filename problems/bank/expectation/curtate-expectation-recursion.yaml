slug: curtate-expectation-recursion
title: The curtate recursion in both directions
topic: expectation
level: 3
given:
  x: integer(66, 86)
  scale: uniform(0.9, 1.15, 0.01)
  known: round(e(US2004, x + 1) * uniform(0.96, 1.04, 0.005), 1)
  column: choice("q", "p")
  extra: uniform(0.05, 0.2, 0.01)
  rates: "[round(scale * q(US2004, x + k), 3) for k in 0..2]"
  M: table(x, q=rates)
  p0: 1 - rates[0]
  p1: 1 - rates[1]
  p2: 1 - rates[2]
  raised: round(rates[1] + extra, 2)
text: |
  In a life table, the curtate expectation of life at age << x + 1 >> is
  $e_{<< x + 1 >>} = << fixed(known, 1) >>$. The table has these one-year probabilities.

  << show(M, column, decimals=3) >>
parts:
  - ask: Calculate $e_{<< x >>}$.
    answer: e(M, x, 1) + p(M, x) * known
    decimals: 3
    mistakes:
      recursion-survival-left-out: "[1 + known, p0 + known]"
      recursion-year-left-out: p0 * known
      recursion-year-certain: 1 + p0 * known
      row-too-late: p1 * (1 + known)
    steps:
      - hint: A life that survives the first year has one whole year, and expects $e_{<< x + 1 >>}$ more. One that dies has none. Use this to find $e_{<< x >>}$.
        value: p(M, x) * (1 + known)
        work: |
          << if column == "q" >>
          $$p_{<< x >>} = 1 - << rates[0] >> = << p0 >>$$

          << end >>
          $$e_{<< x >>} = p_{<< x >>}(1 + e_{<< x + 1 >>}) = << p(M, x) >>(1 + << known >>) = << value >>$$
  - ask: Calculate $e_{<< x + 3 >>}$.
    answer: (known - e(M, x + 1, 2)) / p(M, x + 1, 2)
    decimals: 3
    mistakes:
      recursion-survival-left-out: "[known - 2, known - p1 - p1 * p2]"
      recursion-year-certain: ((known - 1) / p1 - 1) / p2
      recursion-wrong-way: p2 * (1 + p1 * (1 + known))
      row-too-early: (known / p0 - 1) / p1 - 1
    steps:
      - hint: Rearrange $e_{<< x + 1 >>} = p_{<< x + 1 >>}(1 + e_{<< x + 2 >>})$ to find $e_{<< x + 2 >>}$.
        name: next
        value: known / p(M, x + 1) - 1
        decimals: 5
        work: |
          $$e_{<< x + 2 >>} = \frac{e_{<< x + 1 >>}}{p_{<< x + 1 >>}} - 1 = \frac{<< known >>}{<< p1 >>} - 1 = << next >>$$
      - hint: Go on one more year in the same way to find $e_{<< x + 3 >>}$.
        value: next / p(M, x + 2) - 1
        work: |
          $$e_{<< x + 3 >>} = \frac{e_{<< x + 2 >>}}{p_{<< x + 2 >>}} - 1 = \frac{<< next >>}{<< p2 >>} - 1 = << value >>$$
  - ask: |
      A life aged << x >> will have an operation at age << x + 1 >>, which raises its
      $q_{<< x + 1 >>}$ to << raised >>. At every other age its mortality follows the table.
      Calculate this life's curtate expectation of life at age << x >>.
    answer: p0 + p0 * known * (1 - raised) / p1
    decimals: 3
    mistakes:
      changed-year-ignored: p0 * (1 + known)
      row-too-early: (1 - raised) * (1 + known)
      recursion-year-certain: 1 + p0 * (1 + (1 - raised) * (known - 1) / p1)
      recursion-year-left-out: p0 * known * (1 - raised) / p1
    steps:
      - hint: Nothing changes from age << x + 2 >> on. Find $e_{<< x + 2 >>}$ from the table's own rates.
        name: next
        value: known / p(M, x + 1) - 1
        decimals: 5
        work: |
          $$e_{<< x + 2 >>} = \frac{<< known >>}{<< p1 >>} - 1 = << next >>$$
      - hint: Come back a year with the new survival probability, to find this life's expectation at age << x + 1 >>, $e^*_{<< x + 1 >>}$.
        name: changed
        value: (1 - raised) * (1 + next)
        decimals: 5
        work: |
          $$e^*_{<< x + 1 >>} = (1 - << raised >>)(1 + << next >>) = << changed >>$$
      - hint: Come back one more year, with the table's $p_{<< x >>}$, to find $e^*_{<< x >>}$.
        value: p(M, x) * (1 + changed)
        work: |
          $$e^*_{<< x >>} = << p0 >>(1 + << changed >>) = << value >>$$
