slug: signs-test-of-rates
title: The signs test
topic: fitting
level: 2
given:
  x: integer(60, 75)
  n: integer(9, 13)
  few: integer(1, 3)
  side: choice(1, -1)
  odd: sample([k for k in 0..n - 1], few)
  gaps: sample([1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9], n)
  base: integer(24, 40)
  X: "[round(base * 1.06 ^ k, 1) for k in 0..n - 1]"
  signs: "[-side if any([j == k for j in odd]) else side for k in 0..n - 1]"
  D: "[round(X[k]) + signs[k] * gaps[k] for k in 0..n - 1]"
  test: signs_test([D[k] - X[k] for k in 0..n - 1])
  ways: "[combinations(n, k) for k in 0..few]"
  key: test["p_value"]
text: |
  The deaths in a study are compared with those expected under a standard table. If the table is right, actual deaths are taken to be
  equally likely to lie above or below expected deaths, independently at each age.

  | Age | Actual | Expected |
  |--:|--:|--:|
  << for k in 0..n - 1 >>
  | << x + k >> | << D[k] >> | << fixed(X[k], 1) >> |
  << end >>
parts:
  - ask: Calculate the exact two-sided $p$-value of the signs test.
    answer: key
    decimals: 5
    mistakes:
      signs-one-tail: key / 2
      signs-single-count: "[2 * ways[few] / 2 ^ n, ways[few] / 2 ^ n]"
      signs-observed-left-out: key - 2 * ways[few] / 2 ^ n
    steps:
      - hint: Only the sign of actual less expected matters. Count the ages with the rarer sign.
        value: few
        decimals: 0
        work: |
          Actual deaths are above expected at << test["positive"] >> of the << n >> ages and below at << test["negative"] >>, so the smaller count is << value >>.
      - hint: All $2^{<< n >>}$ patterns of signs are equally likely. Count the patterns in which that sign appears this often or less.
        name: patterns
        value: sum(ways)
        decimals: 0
        work: |
          $$\binom{<< n >>}{0}<< for k in 1..few >> + \binom{<< n >>}{<< k >>}<< end >> = << join(ways, " + ") >> = << value >>$$
      - hint: The same imbalance the other way would be just as surprising. Double the tail probability to get the $p$-value.
        value: 2 * patterns / 2 ^ n
        work: |
          $$2 \times \frac{<< patterns >>}{2^{<< n >>}} = << value >>$$
  - kind: choice
    ask: What does the two-sided signs test conclude at the 5% level?
    shuffle: false
    options:
      - text: The table's rates are too low
        right: key < 0.05 and side == 1
      - text: The table's rates are too high
        right: key < 0.05 and side == -1
      - text: No bias is established
        right: key >= 0.05
      - text: The table is shown to be right
        why: A test can fail to reject a table, but cannot prove it right.
    steps:
      - hint: Compare the $p$-value with 0.05. If it is smaller, see which sign is the commoner.
        work: |
          << if key < 0.05 >>
          The $p$-value, << fixed(key, 5) >>, is below 0.05, so the table is rejected. Most ages have << "more" if side == 1 else "fewer" >> deaths than expected, so its rates are too << "low" if side == 1 else "high" >>.
          << else >>
          The $p$-value, << fixed(key, 5) >>, is above 0.05. An imbalance like this could well be chance, so the table is not rejected.
          << end >>
