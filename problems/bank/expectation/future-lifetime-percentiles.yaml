slug: future-lifetime-percentiles
title: The median lifetime and other percentiles
topic: expectation
level: 3
given:
  x: integer(95, 100)
  rank: choice(25, 30, 40, 60, 70, 75)
  rule: choice("udd", "cf")
  M: random_table(x - 1, rows=9, lives=choice(5000, 8000, 10000))
  share: rank / 100
  A: udd(M) if rule == "udd" else cf(M)
  B: cf(M) if rule == "udd" else udd(M)
  j: sum(1 if p(M, x, t) > 0.5 else 0 for t in 1..7)
  k: sum(1 if q(M, x, t) < share else 0 for t in 1..7)
require:
  - p(M, x, 7) < 0.25
  - p(M, x - 1) > 0.5
text: |
  In this extract from a life table,
  << "deaths are uniformly distributed over" if rule == "udd" else "the force of mortality is constant within" >>
  each year of age. The random variable $T_{<< x >>}$ is the complete future lifetime of a life aged << x >>.

  << show(M, "l") >>
parts:
  - ask: Calculate the median of $T_{<< x >>}$.
    answer: percentile(A, x, 0.5)
    decimals: 3
    mistakes:
      age-for-future-lifetime: x + percentile(A, x, 0.5)
      percentile-from-first-row: percentile(A, x - 1, 0.5) - 1
      wrong-assumption: percentile(B, x, 0.5)
    steps:
      - hint: At the median, half of the lives aged << x >> are left. Find that number of lives.
        name: target
        value: l(M, x) / 2
        work: |
          $$0.5\,\ell_{<< x >>} = 0.5(<< l(M, x) >>) = << target >>$$
      - hint: Find the year of age in which $\ell$ falls to << target >>. What fraction $s$ of that year does it take to get there?
        name: s
        value: (l(M, x + j) - target) / (l(M, x + j) - l(M, x + j + 1)) if rule == "udd" else ln(target / l(M, x + j)) / ln(l(M, x + j + 1) / l(M, x + j))
        decimals: 4
        work: |
          It happens between ages << x + j >> and << x + j + 1 >>.
          << if rule == "udd" >>
          With uniform deaths, $\ell_{<< x + j >>+s} = \ell_{<< x + j >>} - s\,d_{<< x + j >>}$.

          $$s = \frac{<< l(M, x + j) >> - << target >>}{<< l(M, x + j) >> - << l(M, x + j + 1) >>} = << s >>$$
          << else >>
          With a constant force, $\ell_{<< x + j >>+s} = \ell_{<< x + j >>}\,(p_{<< x + j >>})^s$.

          $$s = \frac{\ln(<< target >>/<< l(M, x + j) >>)}{\ln(<< l(M, x + j + 1) >>/<< l(M, x + j) >>)} = << s >>$$
          << end >>
      - hint: The median is the time from age << x >> to that point. Find it.
        value: j + s
        work: |
          $$(<< x + j >> + << s >>) - << x >> = << value >>$$
  - ask: Calculate the << rank >>th percentile of $T_{<< x >>}$.
    answer: percentile(A, x, share)
    decimals: 3
    mistakes:
      lifetime-percentile-reversed: percentile(A, x, 1 - share)
      age-for-future-lifetime: x + percentile(A, x, share)
      wrong-assumption: percentile(B, x, share)
    steps:
      - hint: By this percentile, << rank >>% of the lives aged << x >> have died. Find how many are still alive.
        name: target
        value: (1 - share) * l(M, x)
        work: |
          $$<< 1 - share >>\,\ell_{<< x >>} = << 1 - share >>(<< l(M, x) >>) = << target >>$$
      - hint: Find the year of age in which $\ell$ falls to << target >>. What fraction $s$ of that year does it take to get there?
        name: s
        value: (l(M, x + k) - target) / (l(M, x + k) - l(M, x + k + 1)) if rule == "udd" else ln(target / l(M, x + k)) / ln(l(M, x + k + 1) / l(M, x + k))
        decimals: 4
        work: |
          It happens between ages << x + k >> and << x + k + 1 >>.
          << if rule == "udd" >>
          With uniform deaths, $\ell_{<< x + k >>+s} = \ell_{<< x + k >>} - s\,d_{<< x + k >>}$.

          $$s = \frac{<< l(M, x + k) >> - << target >>}{<< l(M, x + k) >> - << l(M, x + k + 1) >>} = << s >>$$
          << else >>
          With a constant force, $\ell_{<< x + k >>+s} = \ell_{<< x + k >>}\,(p_{<< x + k >>})^s$.

          $$s = \frac{\ln(<< target >>/<< l(M, x + k) >>)}{\ln(<< l(M, x + k + 1) >>/<< l(M, x + k) >>)} = << s >>$$
          << end >>
      - hint: The percentile is the time from age << x >> to that point. Find it.
        value: k + s
        work: |
          $$(<< x + k >> + << s >>) - << x >> = << value >>$$
