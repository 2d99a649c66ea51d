slug: exact-survivor-probability
title: Exact probabilities for a small group
topic: survivor-counts
level: 2
given:
  x: integer(80, 90)
  n: integer(6, 10)
  j: integer(1, 3)
  wording: choice("at least", "more than")
  M: random_table(x, rows=2, column="q", decimals=2)
  ps: p(M, x, 2)
  qs: 1 - ps
  k: n - j
  named: n - 2 if wording == "at least" else n - 3
text: |
  A group has << n >> lives aged << x >>. Their future lifetimes are independent, with
  $q_{<< x >>} = << fixed(q(M, x), 2) >>$ and $q_{<< x + 1 >>} = << fixed(q(M, x + 1), 2) >>$.
parts:
  - ask: Calculate the probability that exactly << k >> of them are alive in two years' time.
    answer: survivors_exactly(n, ps, k)
    decimals: 4
    mistakes:
      binomial-coefficient-left-out: ps^k * qs^j
      other-lives-left-out: "[ps^k, combinations(n, k) * ps^k]"
      one-year-for-whole-period: combinations(n, k) * p(M, x)^k * q(M, x)^j
      deaths-counted-for-survivors: combinations(n, k) * qs^k * ps^j if k != j else none
    steps:
      - hint: Find the probability that one life survives both years.
        name: each
        value: (1 - q(M, x)) * (1 - q(M, x + 1))
        work: |
          $${}_2p_{<< x >>} = << p(M, x) >> \times << p(M, x + 1) >> = << each >>$$
      - hint: Count the ways to choose which << k >> of the << n >> lives survive.
        name: ways
        value: combinations(n, k)
        work: |
          $$\binom{<< n >>}{<< k >>} = \frac{<< n >>!}{<< k >>!\,<< j >>!} = << ways >>$$
      - hint: Each way needs << k >> survivals and << j >> << "death" if j == 1 else "deaths" >>. Multiply its probability by the number of ways to get the answer.
        value: ways * each^k * (1 - each)^j
        work: |
          $$<< ways >>(<< each >>)^{<< k >>}(<< 1 - each >>)<< if j > 1 >>^{<< j >>}<< end >> = << value >>$$
  - ask: Calculate the exact probability that << wording >> << named >> of them are alive in two years' time.
    answer: survivors_between(n, ps, at_least=n - 2)
    decimals: 4
    mistakes:
      boundary-count-misplaced: survivors_between(n, ps, at_least=n - 1 if wording == "at least" else n - 3)
      exact-count-for-range: combinations(n, 2) * ps^(n - 2) * qs^2
      binomial-coefficient-left-out: ps^n + ps^(n - 1) * qs + ps^(n - 2) * qs^2
    steps:
      - hint: Find the probability that one life survives both years.
        name: each
        value: (1 - q(M, x)) * (1 - q(M, x + 1))
        work: |
          $${}_2p_{<< x >>} = << p(M, x) >> \times << p(M, x + 1) >> = << each >>$$
      - hint: List the numbers of survivors that are << wording >> << named >>, and find the binomial probability of each.
        name: terms
        value: "[combinations(n, i) * each^(n - i) * (1 - each)^i for i in 0..2]"
        decimals: 6
        work: |
          The number of survivors, $N$, may be << n >>, << n - 1 >> or << n - 2 >>.

          $$\Pr[N = << n >>] = << each >>^{<< n >>} = << terms[0] >>$$

          $$\Pr[N = << n - 1 >>] = << n >>(<< each >>)^{<< n - 1 >>}(<< 1 - each >>) = << terms[1] >>$$

          $$\Pr[N = << n - 2 >>] = << combinations(n, 2) >>(<< each >>)^{<< n - 2 >>}(<< 1 - each >>)^2 = << terms[2] >>$$
      - hint: Add those probabilities to get the answer.
        value: sum(terms)
        work: |
          $$<< join(terms, " + ") >> = << value >>$$
