slug: curtate-moments
title: Mean and variance of the curtate lifetime
topic: expectation
level: 2
given:
  x: integer(91, 99)
  n: integer(2, 3)
  M: random_table(x - 1, rows=7, closed=true)
textbook:
  given: {x: 95, n: 3, M: "table(94, l=[16208, 10902, 7212, 4637, 2893, 1747, 0])"}
  answers: [1.5124747752706, 2.0984960035373, 1.3522289488167]
text: |
  These are the last rows of a life table. $K_{<< x >>}$ is the curtate future lifetime of a life
  aged << x >>: the number of whole years that it goes on to live.

  << show(M, "l") >>
parts:
  - ask: Calculate the curtate expectation of life, $e_{<< x >>}$.
    name: mean
    answer: e(M, x)
    decimals: 4
    mistakes:
      sum-from-zero: e(M, x) + 1
      complete-for-curtate: e(M, x) + 0.5
      years-over-wrong-lives: e(M, x) * p(M, x - 1)
      row-too-early: e(M, x - 1)
    steps:
      - hint: Each life that reaches a later birthday has completed one more year. Add up $\ell$ at every age after << x >>.
        name: years
        value: sum(l(M, x + k) for k in 1..4)
        work: |
          $$\ell_{<< x + 1 >>} + \dots + \ell_{<< x + 4 >>} = << join([l(M, x + k) for k in 1..4], " + ") >> = << years >>$$
      - hint: Share those whole years among the lives aged << x >> to get $e_{<< x >>}$.
        value: years / l(M, x)
        work: |
          $$e_{<< x >>} = \frac{<< years >>}{<< l(M, x) >>} = << value >>$$
  - ask: Calculate $\operatorname{Var}[K_{<< x >>}]$.
    answer: var_curtate(M, x)
    decimals: 3
    mistakes:
      second-moment-for-variance: var_curtate(M, x) + e(M, x)^2
      mean-not-squared: var_curtate(M, x) + e(M, x)^2 - e(M, x)
      squares-on-survival: sum(k^2 * p(M, x, k) for k in 1..4) - e(M, x)^2
    steps:
      - hint: A life that dies aged $<< x >> + k$ has $K_{<< x >>} = k$. Find the deaths at each age, and add up $k^2\,d_{<< x >>+k}$.
        name: squares
        value: sum(k^2 * (l(M, x + k) - l(M, x + k + 1)) for k in 1..4)
        work: |
          | $k$ | $k^2$ | $d_{<< x >>+k}$ | Product |
          |--:|--:|--:|--:|
          << for k in 0..4 >>
          | << k >> | << k^2 >> | << d(M, x + k) >> | << k^2 * d(M, x + k) >> |
          << end >>

          The products add up to << squares >>.
      - hint: Divide by the lives aged << x >> to get the second moment, $\mathrm{E}[K_{<< x >>}^2]$.
        name: second
        value: squares / l(M, x)
        decimals: 5
        work: |
          $$\mathrm{E}[K_{<< x >>}^2] = \frac{<< squares >>}{<< l(M, x) >>} = << second >>$$
      - hint: Subtract the square of the mean, $e_{<< x >>}$, to get the variance.
        value: second - mean^2
        work: |
          The mean is $e_{<< x >>} = << sum(l(M, x + k) for k in 1..4) >>/<< l(M, x) >> = << mean >>$.

          $$\operatorname{Var}[K_{<< x >>}] = << second >> - << mean >>^2 = << value >>$$
  - ask: Calculate the temporary curtate expectation $e_{<< x >>:\angl{<< n >>}}$.
    answer: e(M, x, n)
    decimals: 4
    mistakes:
      sum-from-zero: "[1 + e(M, x, n - 1), 1 + e(M, x, n)]"
      term-miscounted: "[e(M, x, n - 1), e(M, x, 3)] if n == 2 else e(M, x, n - 1)"
      term-ignored: e(M, x)
      term-survivors-left-out: e(M, x, n) - n * p(M, x, n)
    steps:
      - hint: Only the next << n >> birthdays count. Add up $\ell$ at those ages.
        name: years
        value: sum(l(M, x + k) for k in 1..n)
        work: |
          $$\ell_{<< x + 1 >>}<< for k in 2..n >> + \ell_{<< x + k >>}<< end >> = << join([l(M, x + k) for k in 1..n], " + ") >> = << years >>$$
      - hint: Divide by the lives aged << x >> to get $e_{<< x >>:\angl{<< n >>}}$.
        value: years / l(M, x)
        work: |
          $$e_{<< x >>:\angl{<< n >>}} = \frac{<< years >>}{<< l(M, x) >>} = << value >>$$
