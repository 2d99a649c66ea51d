slug: runs-test-of-a-graduation
title: The runs test
topic: fitting
level: 3
given:
  r: integer(4, 9)
  lengths: sample([1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5] if r > 6 else [2, 3, 3, 4, 4, 5, 5, 6], r)
  first: choice(1, -1)
  n: sum(lengths)
  ends: "[sum([lengths[j] for j in 0..k]) for k in 0..r - 1]"
  signs: "[first * (-1) ^ sum([1 if k >= v else 0 for v in ends]) for k in 0..n - 1]"
  test: runs_test(signs)
  up: (n + sum(signs)) / 2
  down: n - up
  sd: sqrt(test["variance"])
  z: (test["runs"] - test["mean"]) / sd
require: [n >= 18, up >= 7, down >= 7, z < -1, abs(z + 1.645) > 0.05, abs(up - r) > 1]
text: |
  These are the signs of actual less expected deaths at << n >> consecutive ages of a graduation, youngest first.

  << join(["$+$" if v > 0 else "$-$" for v in signs], " ") >>

  A run is an unbroken group of like signs, of either kind, that is as long as it can be. If $n_1$ plus signs and $n_2$ minus signs are in random order,
  and $n = n_1 + n_2$, the number of runs $R$ has

  $$\mathrm{E}[R] = 1 + \frac{2 n_1 n_2}{n} \qquad \operatorname{Var}[R] = \frac{2 n_1 n_2 (2 n_1 n_2 - n)}{n^2 (n - 1)}$$
parts:
  - ask: Count the runs.
    name: runs
    answer: test["runs"]
    count: true
    mistakes:
      sign-changes-for-runs: r - 1
      positive-groups-for-runs: test["positive_groups"]
      signs-counted-for-runs: up
    steps:
      - hint: Start a new group each time the sign changes, and count the groups of both signs.
        value: length(lengths)
        work: |
          The groups have lengths << join(lengths, ", ", " and ") >>, so there are << value >> runs.
  - ask: Calculate the standardised number of runs, $z = (R - \mathrm{E}[R]) / \sqrt{\operatorname{Var}[R]}$, without a continuity correction.
    answer: z
    decimals: 2
    mistakes:
      variance-for-sd: z / sd
      sign-changes-for-runs: z - 1 / sd
      positive-groups-for-runs: (test["positive_groups"] - test["mean"]) / sd
    steps:
      - hint: Count the signs of each kind, and find $\mathrm{E}[R]$.
        name: mean
        value: 1 + 2 * up * down / n
        decimals: 4
        work: |
          There are << up >> plus signs and << down >> minus signs, so $2 n_1 n_2 = << 2 * up * down >>$.

          $$\mathrm{E}[R] = 1 + \frac{<< 2 * up * down >>}{<< n >>} = << value >>$$
      - hint: Find $\operatorname{Var}[R]$.
        name: spread
        value: 2 * up * down * (2 * up * down - n) / (n ^ 2 * (n - 1))
        decimals: 4
        work: |
          $$\operatorname{Var}[R] = \frac{<< 2 * up * down >>(<< 2 * up * down >> - << n >>)}{<< n >>^2(<< n - 1 >>)} = << value >>$$
      - hint: Count the runs, subtract their mean and divide by their standard deviation to get $z$.
        value: (runs - mean) / sqrt(spread)
        work: |
          $$z = \frac{<< r >> - << mean >>}{\sqrt{<< spread >>}} = << value >>$$
  - kind: choice
    ask: The test is one-sided at the 5% level, and rejects when $z < -1.645$, with no continuity correction. What does it find?
    shuffle: false
    options:
      - text: Like signs cluster, so the curve has the wrong shape
        right: z < -1.645
      - text: Signs alternate too often, so the curve is too rough
        why: That would show as too many runs, and a positive $z$.
      - text: One sign is too common, so the curve is biased
        why: That is the signs test's question. The runs test takes the number of each sign as given.
      - text: The order of the signs could well be due to chance
        right: z >= -1.645
    steps:
      - hint: Too few runs mean long stretches of ages where the curve lies on one side of the data. Compare $z$ with the critical value.
        work: |
          Here $z = << fixed(z, 2) >>$, which is << "below" if z < -1.645 else "above" >> $-1.645$.
          << "There are significantly few runs." if z < -1.645 else "There are fewer runs than expected, but not significantly so." >>
