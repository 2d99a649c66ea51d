slug: year-of-death
title: The year of death
topic: expectation
level: 3
given:
  x: integer(84, 95)
  j: integer(2, 4)
  n: integer(3, 4)
  M: random_table(x, rows=4, column="q", decimals=2)
  m1: 1 + e(M, x, n - 1)
  m2: sum(k^2 * q(M, x, 1, defer=k - 1) for k in 1..n) + n^2 * p(M, x, n)
text: |
  For a life aged << x >>, let $J = K_{<< x >>} + 1$, where $K_{<< x >>}$ is the curtate future
  lifetime. So $J$ numbers the year of death, and $J = 1$ if the life dies within a year.

  << show(M, "q", decimals=2) >>
parts:
  - ask: Calculate $\Pr[J = << j >>]$.
    answer: q(M, x, 1, defer=j - 1)
    decimals: 4
    mistakes:
      curtate-lifetime-off-by-one: q(M, x, 1, defer=j) if j < 4 else none
      deferral-ignored: q(M, x + j - 1)
      survival-for-year-of-death: p(M, x, j - 1)
    timeline: {now: x, dies_from: x + j - 1, to: x + j}
    steps:
      - hint: To die in year << j >>, the life must first reach the start of that year. Find the probability that it does.
        name: reaches
        value: product(1 - q(M, x + k) for k in 0..(j - 2))
        work: |
          $${}_{<< j - 1 >>}p_{<< x >>} = << for k in 0..(j - 2) >>(1 - << q(M, x + k) >>)<< end >> = << reaches >>$$
      - hint: Multiply by the death rate for that year to get $\Pr[J = << j >>]$.
        value: reaches * q(M, x + j - 1)
        work: |
          $$\Pr[J = << j >>] = {}_{<< j - 1 >>}p_{<< x >>}\,q_{<< x + j - 1 >>} = << reaches >>(<< q(M, x + j - 1) >>) = << value >>$$
  - ask: |
      The life pays a premium at the start of each year while alive, for at most << n >> years, so it
      pays $\min(J, << n >>)$ premiums. Calculate the expected number of premiums.
    name: mean
    answer: m1
    decimals: 4
    mistakes:
      curtate-lifetime-off-by-one: e(M, x, n)
      term-miscounted: 1 + e(M, x, n)
      term-survivors-left-out: m1 - n * p(M, x, n)
    steps:
      - hint: The premium at time $k$ is paid with probability ${}_kp_{<< x >>}$. Find these probabilities up to $k = << n - 1 >>$.
        name: alive
        value: "[product(1 - q(M, x + i) for i in 0..(k - 1)) for k in 1..(n - 1)]"
        decimals: 2 * (n - 1)
        work: |
          $$p_{<< x >>} = 1 - << q(M, x) >> = << p(M, x) >>$$

          << for k in 2..(n - 1) >>
          $${}_{<< k >>}p_{<< x >>} = << p(M, x, k - 1) >>(1 - << q(M, x + k - 1) >>) = << p(M, x, k) >>$$

          << end >>
      - hint: The first premium is certain. Add the probabilities of all << n >> premiums to get the expected number.
        value: 1 + sum(alive)
        work: |
          $$\mathrm{E}[\min(J, << n >>)] = 1 + << join([p(M, x, k) for k in 1..(n - 1)], " + ") >> = << value >>$$
  - ask: Calculate the variance of $\min(J, << n >>)$.
    answer: m2 - m1^2
    decimals: 3
    mistakes:
      second-moment-for-variance: m2
      mean-not-squared: m2 - m1
      curtate-lifetime-off-by-one: sum((2 * k - 1) * p(M, x, k) for k in 1..n) - e(M, x, n)^2
      term-survivors-left-out: m2 - n^2 * p(M, x, n) - (m1 - n * p(M, x, n))^2
    steps:
      - hint: List the probability of each value of $\min(J, << n >>)$. It equals << n >> for every life that reaches age << x + n - 1 >>.
        name: chances
        value: "[p(M, x, k - 1) * (q(M, x + k - 1) if k < n else 1) for k in 1..n]"
        decimals: 2 * (n - 1)
        work: |
          | Value | Formula | Probability |
          |--:|:-:|--:|
          | 1 | $q_{<< x >>}$ | << chances[0] >> |
          << for k in 2..(n - 1) >>
          | << k >> | ${}_{<< k - 1 >>}p_{<< x >>}\,q_{<< x + k - 1 >>}$ | << chances[k - 1] >> |
          << end >>
          | << n >> | ${}_{<< n - 1 >>}p_{<< x >>}$ | << chances[n - 1] >> |
      - hint: Weight each probability by the square of its value to get the second moment.
        name: second
        value: sum(k^2 * chances[k - 1] for k in 1..n)
        decimals: 2 * (n - 1)
        work: |
          $$<< chances[0] >><< for k in 2..n >> + << k^2 >>(<< chances[k - 1] >>)<< end >> = << second >>$$
      - hint: Subtract the square of the mean of $\min(J, << n >>)$ to get the variance.
        value: second - mean^2
        work: |
          The mean is $<< chances[0] >><< for k in 2..n >> + << k >>(<< chances[k - 1] >>)<< end >> = << mean >>$, so the variance is

          $$<< second >> - << mean >>^2 = << value >>$$
