slug: curtate-distribution
title: The distribution of the curtate lifetime
topic: expectation
level: 1
given:
  x: integer(88, 97)
  i: integer(1, 3)
  j: integer(2, 4)
  M: random_table(x, rows=7, closed=true, lives=choice(400, 500, 1000, 2000))
textbook:
  given: {x: 80, i: 1, j: 2, M: "table(80, l=[250, 217, 161, 107, 62, 28, 0])"}
  answers: [56, 0.216, 2.3]
text: |
  This table follows a group of lives aged << x >> until none is left. $K_{<< x >>}$ is the curtate
  future lifetime of one of them: the number of whole years that it goes on to live.

  << show(M, "l") >>
parts:
  - ask: Calculate $d_{<< x + i >>}$.
    answer: d(M, x + i)
    count: true
    mistakes:
      row-too-early: d(M, x + i - 1)
      row-too-late: d(M, x + i + 1)
    steps:
      - hint: $d_{<< x + i >>}$ counts the lives that reach age << x + i >> but not age << x + i + 1 >>. Find it by subtraction.
        value: l(M, x + i) - l(M, x + i + 1)
        work: |
          $$d_{<< x + i >>} = \ell_{<< x + i >>} - \ell_{<< x + i + 1 >>} = << l(M, x + i) >> - << l(M, x + i + 1) >> = << value >>$$
  - ask: Calculate $\Pr[K_{<< x >>} = << j >>]$.
    answer: q(M, x, 1, defer=j)
    decimals: 4
    mistakes:
      curtate-lifetime-off-by-one: q(M, x, 1, defer=j - 1)
      deferral-ignored: q(M, x + j)
      survival-for-year-of-death: p(M, x, j)
    timeline: {now: x, dies_from: x + j, to: x + j + 1}
    steps:
      - hint: The life must complete << j >> years but not << j + 1 >>. Count the deaths in the year of age when that happens.
        name: deaths
        value: l(M, x + j) - l(M, x + j + 1)
        work: |
          $$d_{<< x + j >>} = << l(M, x + j) >> - << l(M, x + j + 1) >> = << deaths >>$$
      - hint: Divide by the lives aged << x >> to get the probability.
        value: deaths / l(M, x)
        work: |
          $$\Pr[K_{<< x >>} = << j >>] = \frac{d_{<< x + j >>}}{\ell_{<< x >>}} = \frac{<< deaths >>}{<< l(M, x) >>} = << value >>$$
  - ask: Calculate $e_{<< x >>}$, the mean of $K_{<< x >>}$.
    answer: e(M, x)
    decimals: 4
    mistakes:
      sum-from-zero: e(M, x) + 1
      complete-for-curtate: e(M, x) + 0.5
    steps:
      - hint: Each life that reaches a later birthday has completed one more year. Add up $\ell$ at every age after << x >>.
        name: years
        value: sum(l(M, x + k) for k in 1..5)
        work: |
          $$\ell_{<< x + 1 >>} + \dots + \ell_{<< x + 5 >>} = << join([l(M, x + k) for k in 1..5], " + ") >> = << years >>$$
      - hint: Share those whole years among the lives aged << x >> to get $e_{<< x >>}$.
        value: years / l(M, x)
        work: |
          $$e_{<< x >>} = \frac{<< years >>}{<< l(M, x) >>} = << value >>$$

          Adding up $k \Pr[K_{<< x >>} = k]$ gives the same figure.
  - kind: cells
    ask: Fill in the probability function of $K_{<< x >>}$.
    rows: k in 0..5
    columns:
      - {head: $k$, value: k}
      - head: $\Pr[K_{<< x >>} = k]$
        value: q(M, x, 1, defer=k)
        blank: "true"
        decimals: 4
        mistakes:
          deferral-ignored: q(M, x + k) if k > 0 else none
          survival-for-year-of-death: p(M, x, k) if k < 5 else none
    steps:
      - hint: $K_{<< x >>} = k$ for the lives that die aged $<< x >> + k$. Divide each year's deaths by $\ell_{<< x >>}$.
        name: chances
        value: "[(l(M, x + k) - l(M, x + k + 1)) / l(M, x) for k in 0..5]"
        decimals: 4
        work: |
          | $k$ | $d_{<< x >>+k}$ | $d_{<< x >>+k}/<< l(M, x) >>$ |
          |--:|--:|--:|
          << for k in 0..5 >>
          | << k >> | << d(M, x + k) >> | << chances[k] >> |
          << end >>

          The probabilities add up to 1, as they must.
