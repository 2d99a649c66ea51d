slug: curtate-second-moment
title: Second moments from survival probabilities
topic: expectation
level: 3
given:
  x: integer(88, 97)
  n: integer(3, 4)
  M: random_table(x, rows=7, closed=true, lives=choice(250, 500, 1000))
  capped: sum(min(k, n)^2 * q(M, x, 1, defer=k) for k in 0..5)
textbook:
  given: {x: 80, n: 3, M: "table(80, l=[250, 217, 161, 107, 62, 28, 0])"}
  answers: [7.684, 2.394, 1.94]
text: |
  This table follows a group of lives aged << x >> until none is left. $K_{<< x >>}$ is the curtate
  future lifetime of one of them.

  << show(M, "l") >>
parts:
  - ask: Calculate $\mathrm{E}[K_{<< x >>}^2]$.
    name: second
    answer: var_curtate(M, x) + e(M, x)^2
    decimals: 3
    mistakes:
      squares-on-survival: sum(k^2 * p(M, x, k) for k in 1..5)
      odd-weights-shifted: sum((2 * k + 1) * p(M, x, k) for k in 1..5)
      mean-squared-for-second-moment: e(M, x)^2
      curtate-lifetime-off-by-one: var_curtate(M, x) + (e(M, x) + 1)^2
    steps:
      - hint: Completing year $k$ raises $K_{<< x >>}^2$ from $(k-1)^2$ to $k^2$, a rise of $2k - 1$. Add up $(2k-1)\,\ell_{<< x >>+k}$ from $k = 1$.
        name: squares
        value: sum((2 * k - 1) * l(M, x + k) for k in 1..5)
        work: |
          $$<< l(M, x + 1) >><< for k in 2..5 >> + << 2 * k - 1 >>(<< l(M, x + k) >>)<< end >> = << squares >>$$
      - hint: Divide by the lives aged << x >> to get $\mathrm{E}[K_{<< x >>}^2]$.
        value: squares / l(M, x)
        work: |
          $$\mathrm{E}[K_{<< x >>}^2] = \sum_{k \ge 1} (2k-1)\,{}_kp_{<< x >>} = \frac{<< squares >>}{<< l(M, x) >>} = << value >>$$
  - ask: Calculate $\operatorname{Var}[K_{<< x >>}]$.
    answer: var_curtate(M, x)
    decimals: 3
    mistakes:
      second-moment-for-variance: var_curtate(M, x) + e(M, x)^2
      mean-not-squared: var_curtate(M, x) + e(M, x)^2 - e(M, x)
      squares-on-survival: sum(k^2 * p(M, x, k) for k in 1..5) - e(M, x)^2
    steps:
      - hint: Find the mean, $e_{<< x >>}$, from the lives at every later age.
        name: mean
        value: sum(l(M, x + k) for k in 1..5) / l(M, x)
        work: |
          $$e_{<< x >>} = \frac{<< join([l(M, x + k) for k in 1..5], " + ") >>}{<< l(M, x) >>} = << mean >>$$
      - hint: Subtract its square from the second moment, $\sum (2k-1)\,{}_kp_{<< x >>}$, to get the variance.
        value: second - mean^2
        work: |
          $$<< l(M, x + 1) >><< for k in 2..5 >> + << 2 * k - 1 >>(<< l(M, x + k) >>)<< end >> = << fixed(sum((2 * k - 1) * l(M, x + k) for k in 1..5), 0) >>$$

          $$\mathrm{E}[K_{<< x >>}^2] = \frac{<< fixed(sum((2 * k - 1) * l(M, x + k) for k in 1..5), 0) >>}{<< l(M, x) >>} = << second >>$$

          $$\operatorname{Var}[K_{<< x >>}] = \mathrm{E}[K_{<< x >>}^2] - e_{<< x >>}^2 = << second >> - << mean >>^2 = << value >>$$
  - ask: Calculate the temporary curtate expectation $e_{<< x >>:\angl{<< n >>}}$.
    name: temporary
    answer: e(M, x, n)
    decimals: 3
    mistakes:
      sum-from-zero: "[1 + e(M, x, n - 1), 1 + e(M, x, n)]"
      term-miscounted: e(M, x, n - 1)
      term-ignored: e(M, x)
      term-survivors-left-out: e(M, x, n) - n * p(M, x, n)
    steps:
      - hint: Only the next << n >> birthdays count. Add up $\ell$ at those ages.
        name: years
        value: sum(l(M, x + k) for k in 1..n)
        work: |
          $$<< join([l(M, x + k) for k in 1..n], " + ") >> = << years >>$$
      - hint: Divide by the lives aged << x >> to get $e_{<< x >>:\angl{<< n >>}}$.
        value: years / l(M, x)
        work: |
          $$e_{<< x >>:\angl{<< n >>}} = \frac{<< years >>}{<< l(M, x) >>} = << value >>$$
  - ask: Calculate the variance of $\min(K_{<< x >>}, << n >>)$.
    answer: capped - e(M, x, n)^2
    decimals: 3
    mistakes:
      second-moment-for-variance: capped
      mean-not-squared: capped - e(M, x, n)
      term-ignored: var_curtate(M, x)
      term-survivors-left-out: capped - n^2 * p(M, x, n) - (e(M, x, n) - n * p(M, x, n))^2
    steps:
      - hint: Years after the first << n >> add nothing. Find the second moment of $\min(K_{<< x >>}, << n >>)$ by adding $(2k-1)\,{}_kp_{<< x >>}$ up to $k = << n >>$.
        name: moment
        value: sum((2 * k - 1) * l(M, x + k) for k in 1..n) / l(M, x)
        work: |
          $$\frac{<< l(M, x + 1) >><< for k in 2..n >> + << 2 * k - 1 >>(<< l(M, x + k) >>)<< end >>}{<< l(M, x) >>} = << moment >>$$
      - hint: The mean of $\min(K_{<< x >>}, << n >>)$ is $e_{<< x >>:\angl{<< n >>}}$. Subtract its square to get the variance.
        value: moment - temporary^2
        work: |
          The mean is $<< sum(l(M, x + k) for k in 1..n) >>/<< l(M, x) >> = << temporary >>$, so the variance is

          $$<< moment >> - << temporary >>^2 = << value >>$$
