slug: open-group-with-yearly-entrants
title: A group that takes in new lives each year
topic: survivor-counts
level: 3
given:
  x: integer(80, 90)
  n: choice(40, 50, 60, 80, 100, 120, 150)
  scale: uniform(0.95, 1.15, 0.01)
  moment: choice("after", "before")
  M: table(x, q=[round(scale * q(US2004, x + k), 2) for k in 0..2])
  expectation: round(e(US2004, x) / scale^0.7, 1)
  P: "[p(M, x, k) for k in 1..3]"
  Y: "[p(M, x + k) for k in 0..2]"
  fresh: n if moment == "after" else 0
text: |
  A new retirement home admits << n >> residents on 1 January each year, all aged exactly << x >>.
  Residents leave only by death. Their future lifetimes are independent, with these death rates.

  << show(M, "q", decimals=2) >>
parts:
  - ask: Calculate the expected number of residents just << moment >> the fourth intake, which comes three years after the first.
    answer: fresh + n * e(M, x, 3)
    decimals: 2
    mistakes:
      intakes-miscounted: n - fresh + n * sum(P)
      intake-one-year-only: fresh + n * sum(Y)
    steps:
      - hint: The three earlier intakes have been there for one, two and three years. Find the probability that a member of each is still alive.
        name: alive
        value: "[product(1 - q(M, x + i) for i in 0..k) for k in 0..2]"
        work: |
          $$p_{<< x >>} = 1 - << q(M, x) >> = << p(M, x) >>$$

          $${}_2p_{<< x >>} = << p(M, x) >>(<< Y[1] >>) = << P[1] >>$$

          $${}_3p_{<< x >>} = << P[1] >>(<< Y[2] >>) = << P[2] >>$$
      - hint: Add the expected survivors of every intake so far to get the expected number of residents.
        value: fresh + n * sum(alive)
        work: |
          << "The fourth intake has just arrived, so it counts in full." if moment == "after" else "The fourth intake has not arrived, so it does not count." >>

          $$<< if moment == "after" >><< n >> + << end >><< n >>(<< P[0] >>) + << n >>(<< P[1] >>) + << n >>(<< P[2] >>) = << value >>$$
  - ask: |
      The curtate expectation of life of a new resident is $e_{<< x >>} = << fixed(expectation, 1) >>$.
      Calculate the expected number of residents just << moment >> an intake, once the home has been
      open for longer than any resident can live.
    answer: fresh + n * expectation
    decimals: 0
    mistakes:
      intakes-miscounted: n - fresh + n * expectation
      complete-for-curtate: "[n * (expectation + 0.5), n * (expectation + 1.5)]"
    steps:
      - hint: The intake of $k$ years ago has $<< n >>\,{}_kp_{<< x >>}$ expected survivors. Add these over all the intakes present to get the expected number of residents.
        value: n * (expectation + (1 if moment == "after" else 0))
        work: |
          << if moment == "after" >>
          The newest intake has $k = 0$ and counts in full.

          $$<< n >>\sum_{k \ge 0} {}_kp_{<< x >>} = << n >>(1 + e_{<< x >>}) = << n >>(<< 1 + expectation >>) = << value >>$$
          << else >>
          The newest intake present joined a year ago, so the sum starts at $k = 1$.

          $$<< n >>\sum_{k \ge 1} {}_kp_{<< x >>} = << n >>\,e_{<< x >>} = << n >>(<< expectation >>) = << value >>$$
          << end >>
  - ask: Calculate the variance of the number of residents just << moment >> the fourth intake, which comes three years after the first.
    answer: survivors_variance(n, P)
    decimals: 2
    mistakes:
      groups-pooled: "[n * sum(P) * (1 - sum(P) / 3), (fresh + n * sum(P)) * (1 - (fresh + n * sum(P)) / (fresh + 3 * n))]"
      intake-one-year-only: n * sum(c * (1 - c) for c in Y)
      count-variance-times-n-squared: n^2 * sum(c * (1 - c) for c in P)
    steps:
      - hint: The survivors of each of the first three intakes are binomial, with probabilities $p_{<< x >>}$, ${}_2p_{<< x >>}$ and ${}_3p_{<< x >>}$. Find the three variances.
        name: each
        value: "[n * c * (1 - c) for c in P]"
        decimals: 4
        work: |
          << for k in 0..2 >>
          $$<< n >>(<< P[k] >>)(<< 1 - P[k] >>) = << each[k] >>$$

          << end >>
      - hint: The intakes are independent<< ", and the size of the newest is certain" if moment == "after" else "" >>. Add the variances to get the variance of the total.
        value: sum(each)
        work: |
          $$<< join(each, " + ") >> = << value >>$$
