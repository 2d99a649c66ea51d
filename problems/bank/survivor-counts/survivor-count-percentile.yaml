slug: survivor-count-percentile
title: How many survivors can be counted on
topic: survivor-counts
level: 4
given:
  x: integer(55, 70)
  t: choice(10, 15)
  ps: round(p(US2004, x, t) * uniform(0.96, 1.04, 0.01), 2)
  n: integer(500, 2000, 100)
  needed: integer(200, 800, 50)
  row: integer(0, 2)
  percent: "[90, 95, 99][row]"
  z: "[1.282, 1.645, 2.326][row]"
  wide: "[1.645, 1.96, 2.576][row]"
  pq: ps * (1 - ps)
  low: survivors_normal_percentile(n, ps, 1 - percent / 100)
  sizes: "[((c * sqrt(pq) + sqrt(c^2 * pq + 4 * ps * needed)) / (2 * ps))^2 for c in [normal_quantile(percent / 100), wide, -z]]"
require:
  # Far enough from a whole number that a rounded z or root cannot change the count.
  - 0.12 < low - floor(low) < 0.88
  - 0.12 < sizes[0] - floor(sizes[0]) < 0.88
text: |
  Lives aged << x >> have independent future lifetimes, with ${}_{<< t >>}p_{<< x >>} = << fixed(ps, 2) >>$.
  Use the normal approximation, without a continuity correction, and these standard normal values.

  | $\Phi(z)$ | $z$ |
  |--:|--:|
  | 0.900 | 1.282 |
  | 0.950 | 1.645 |
  | 0.975 | 1.960 |
  | 0.990 | 2.326 |
  | 0.995 | 2.576 |
parts:
  - ask: |
      A group has << fixed(n, 0) >> of these lives. Calculate the largest whole number $k$ for which the
      probability that $k$ or more survive to age << x + t >> is at least << percent >>%.
    answer: floor(low)
    count: true
    mistakes:
      count-rounded-wrong-way: ceil(low)
      count-wrong-tail: "[floor(2 * n * ps - low), ceil(2 * n * ps - low)]"
      two-sided-z-for-count: floor(n * ps - wide * sqrt(n * pq))
      variance-for-sd: floor(n * ps - z * n * pq)
    steps:
      - hint: The number of survivors is binomial. Find its standard deviation.
        name: sd
        value: sqrt(n * ps * (1 - ps))
        decimals: 4
        work: |
          $$\sqrt{<< fixed(n, 0) >>(<< ps >>)(<< 1 - ps >>)} = << sd >>$$
      - hint: The point with << percent >>% of the distribution above it is the << 100 - percent >><< "st" if percent == 99 else "th" >> percentile, which lies below the mean. Find it, using the table's $z$.
        name: point
        value: n * ps - z * sd
        decimals: 2
        work: |
          $$<< fixed(n, 0) >>(<< ps >>) - << z >>(<< sd >>) = << point >>$$
      - hint: Any larger number is reached with a probability below << percent >>%. Choose the whole number $k$.
        value: floor(point)
        work: |
          We need $k \le << point >>$, so round down to $k = << value >>$.
  - ask: |
      A study needs << needed >> or more of its participants to survive to age << x + t >>. Calculate
      the smallest number of lives aged << x >> that it must enrol for this to have a probability of at
      least << percent >>%.
    answer: ceil(sizes[0])
    count: true
    mistakes:
      count-rounded-wrong-way: floor(sizes[0])
      count-margin-left-out: ceil(round(needed / ps, 6))
      two-sided-z-for-count: ceil(sizes[1])
      count-wrong-tail: ceil(sizes[2])
    steps:
      - hint: With $n$ lives, the mean number of survivors must exceed << needed >> by $z$ standard deviations. That margin is a multiple of $\sqrt{n}$. Find the multiple.
        name: b
        value: z * sqrt(ps * (1 - ps))
        decimals: 5
        work: |
          $$<< z >>\sqrt{n(<< ps >>)(<< 1 - ps >>)} = << b >>\sqrt{n}$$
      - hint: Set the mean less that margin equal to << needed >>. This is a quadratic in $\sqrt{n}$. Find its positive root.
        name: root
        value: (b + sqrt(b^2 + 4 * ps * needed)) / (2 * ps)
        decimals: 4
        work: |
          $$<< ps >>\,n - << b >>\sqrt{n} - << needed >> = 0$$

          The discriminant is $<< b >>^2 + 4(<< ps >>)(<< needed >>) = << fixed(b^2 + 4 * ps * needed, 4) >>$.

          $$\sqrt{n} = \frac{<< b >> + \sqrt{<< fixed(b^2 + 4 * ps * needed, 4) >>}}{2(<< ps >>)} = << root >>$$
      - hint: Square the root, and choose the smallest whole number of lives that is enough.
        value: ceil(root^2)
        work: |
          We need $n \ge << root >>^2 = << fixed(root^2, 2) >>$, so round up to $n = << value >>$.
