slug: survivors-of-two-groups
title: Survivors from two groups
topic: survivor-counts
level: 3
given:
  x: integer(50, 62)
  y: integer(74, 82)
  sizes: sample([100, 150, 200, 250, 300, 400], 2)
  scale: uniform(0.97, 1.02, 0.01)
  offset: choice(-1, 1) * uniform(0.3, 1.1, 0.05)
  wording: choice("at least", "more than")
  a: sizes[0]
  b: sizes[1]
  pa: round(scale * p(US2004, x, 10), 2)
  pb: round(scale * p(US2004, y, 10), 2)
  m: survivors_mean(sizes, [pa, pb])
  s: sqrt(survivors_variance(sizes, [pa, pb]))
  va: a * pa * (1 - pa)
  vb: b * pb * (1 - pb)
  pooled: sqrt(m * (1 - m / (a + b)))
  k: round(m + offset * s)
  half: -0.5 if wording == "at least" else 0.5
  gap: m - k - half
text: |
  A pension plan has << a >> members aged << x >> and << b >> members aged << y >>. All their future
  lifetimes are independent, with ${}_{10}p_{<< x >>} = << fixed(pa, 2) >>$ and
  ${}_{10}p_{<< y >>} = << fixed(pb, 2) >>$. Let $N$ be the number of these members who are alive in 10 years' time.
parts:
  - ask: Calculate $\mathrm{E}[N]$.
    name: mean
    answer: m
    decimals: 1
    mistakes:
      group-sizes-ignored: (a + b) * (pa + pb) / 2
      deaths-counted-for-survivors: a + b - m
    steps:
      - hint: Add the expected survivors of the two groups to get $\mathrm{E}[N]$.
        value: a * pa + b * pb
        work: |
          $$\mathrm{E}[N] = << a >>(<< pa >>) + << b >>(<< pb >>) = << value >>$$
  - ask: Calculate the standard deviation of $N$.
    name: sd
    answer: s
    decimals: 3
    mistakes:
      group-deviations-added: sqrt(va) + sqrt(vb)
      groups-pooled: pooled
      variance-for-sd: va + vb
    steps:
      - hint: Each group's count is binomial, and the groups are independent. Add their variances to get the variance of $N$.
        name: variance
        value: a * pa * (1 - pa) + b * pb * (1 - pb)
        work: |
          $$\operatorname{Var}[N] = << a >>(<< pa >>)(<< 1 - pa >>) + << b >>(<< pb >>)(<< 1 - pb >>) = << variance >>$$
      - hint: Take the square root to get the standard deviation.
        value: sqrt(variance)
        work: |
          $$\sqrt{<< variance >>} = << value >>$$
  - ask: Use the normal approximation, with a continuity correction, to calculate the probability that $N$ is << wording >> << k >>.
    answer: survivors_normal(sizes, [pa, pb], at_least=k + half + 0.5, correction=true)
    decimals: 3
    also: "[normal_cdf(round((mean - k - half) / sd + h, 2)) for h in [-0.0005, 0.0005]]"
    mistakes:
      continuity-correction-omitted: "[normal_cdf((m - k) / s), normal_cdf(round((m - k) / s, 2))]"
      continuity-correction-wrong-way: "[normal_cdf((m - k + half) / s), normal_cdf(round((m - k + half) / s, 2))]"
      count-wrong-tail: "[normal_cdf(-gap / s), normal_cdf(round(-gap / s, 2))]"
      group-deviations-added: "[normal_cdf(gap / (sqrt(va) + sqrt(vb))), normal_cdf(round(gap / (sqrt(va) + sqrt(vb)), 2))]"
      groups-pooled: "[normal_cdf(gap / pooled), normal_cdf(round(gap / pooled, 2))]"
    steps:
      - hint: Find the corrected boundary, halfway between the smallest count that qualifies and the count below it.
        name: boundary
        value: k + half
        work: |
          A count of << k + half + 0.5 >> qualifies and << k + half - 0.5 >> does not, so the boundary is << boundary >>.
      - hint: Standardise the boundary with the mean and standard deviation of $N$ to find $z$.
        name: z
        value: (boundary - mean) / sd
        decimals: 3
        work: |
          The groups' means add up to $<< a * pa >> + << b * pb >> = << mean >>$. Their variances add too,
          so the standard deviation is $\sqrt{<< va >> + << vb >>} = << sd >>$.

          $$z = \frac{<< boundary >> - << mean >>}{<< sd >>} = << z >>$$
      - hint: Find the standard normal probability above $z$.
        value: 1 - normal_cdf(z)
        work: |
          $$1 - \Phi(<< z >>) = << value >>$$

          A normal table, with $z$ rounded to two places, gives << fixed(normal_cdf(round(gap / s, 2)), 4) >>. That is accepted too.
