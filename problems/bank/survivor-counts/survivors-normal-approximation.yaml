slug: survivors-normal-approximation
title: The normal approximation to a count
topic: survivor-counts
level: 2
given:
  x: integer(55, 72)
  t: choice(10, 15)
  n: integer(100, 400, 50)
  ps: round(p(US2004, x, t) * uniform(0.96, 1.04, 0.01), 2)
  offset: choice(-1, 1) * uniform(0.3, 1.1, 0.05)
  first: choice("at least", "at most")
  second: choice("at least", "more than", "at most", "fewer than")
  m: n * ps
  v: n * ps * (1 - ps)
  s: sqrt(v)
  k: round(m + offset * s)
  up1: first == "at least"
  up2: second == "at least" or second == "more than"
  sign1: -1 if up1 else 1
  sign2: -1 if up2 else 1
  half: -0.5 if second == "at least" or second == "fewer than" else 0.5
  edge: k + half
  z1: sign1 * (k - m) / s
  z2: sign2 * (edge - m) / s
text: |
  A group has << n >> lives aged << x >>, with independent future lifetimes and
  ${}_{<< t >>}p_{<< x >>} = << fixed(ps, 2) >>$. Let $N$ be the number who survive to age << x + t >>.
parts:
  - ask: Use the normal approximation, without a continuity correction, to calculate the probability that $N$ is << first >> << k >>.
    answer: survivors_normal(n, ps, at_least=k) if up1 else survivors_normal(n, ps, at_most=k)
    decimals: 3
    also: "[normal_cdf(round(z1 + h, 2)) for h in [-0.0005, 0.0005]]"
    mistakes:
      continuity-correction-unwanted: "[normal_cdf(z1 + 0.5 / s), normal_cdf(round(z1 + 0.5 / s, 2))]"
      count-wrong-tail: "[normal_cdf(-z1), normal_cdf(round(-z1, 2))]"
      variance-for-sd: "[normal_cdf(z1 / s), normal_cdf(round(z1 / s, 2))]"
    steps:
      - hint: $N$ is binomial. Find its mean.
        name: mean
        value: n * ps
        work: |
          $$\mathrm{E}[N] = << n >>(<< ps >>) = << mean >>$$
      - hint: Find the standard deviation of $N$.
        name: sd
        value: sqrt(n * ps * (1 - ps))
        decimals: 4
        work: |
          $$\sqrt{<< n >>(<< ps >>)(<< 1 - ps >>)} = \sqrt{<< v >>} = << sd >>$$
      - hint: Standardise << k >>, with no correction, to find $z$.
        name: z
        value: (k - mean) / sd
        decimals: 4
        work: |
          $$z = \frac{<< k >> - << mean >>}{<< sd >>} = << z >>$$
      - hint: Find the standard normal probability << "above" if up1 else "below" >> $z$.
        value: 1 - normal_cdf(z) if up1 else normal_cdf(z)
        work: |
          $$<< "1 - " if up1 else "" >>\Phi(<< z >>) = << value >>$$

          A normal table, with $z$ rounded to two places, gives << fixed(normal_cdf(round(z1, 2)), 4) >>. That is accepted too.
  - ask: Use the normal approximation, with a continuity correction, to calculate the probability that $N$ is << second >> << k >>.
    answer: survivors_normal(n, ps, at_least=edge + 0.5, correction=true) if up2 else survivors_normal(n, ps, at_most=edge - 0.5, correction=true)
    decimals: 3
    also: "[normal_cdf(round(z2 + h, 2)) for h in [-0.0005, 0.0005]]"
    mistakes:
      continuity-correction-omitted: "[normal_cdf(sign2 * (k - m) / s), normal_cdf(round(sign2 * (k - m) / s, 2))]"
      continuity-correction-wrong-way: "[normal_cdf(sign2 * (k - half - m) / s), normal_cdf(round(sign2 * (k - half - m) / s, 2))]"
      count-wrong-tail: "[normal_cdf(-z2), normal_cdf(round(-z2, 2))]"
    steps:
      - hint: Find the corrected boundary, halfway between the counts that qualify and those that do not.
        name: boundary
        value: k + half
        work: |
          A count of << edge + 0.5 if up2 else edge - 0.5 >> qualifies and << edge - 0.5 if up2 else edge + 0.5 >> does not, so the boundary is << boundary >>.
      - hint: Standardise the boundary with the binomial mean and variance to find $z$.
        name: z
        value: (boundary - n * ps) / sqrt(n * ps * (1 - ps))
        decimals: 4
        work: |
          The mean is $<< n >>(<< ps >>) = << m >>$ and the variance is $<< m >>(<< 1 - ps >>) = << v >>$.

          $$z = \frac{<< boundary >> - << m >>}{\sqrt{<< v >>}} = << z >>$$
      - hint: Find the standard normal probability << "above" if up2 else "below" >> $z$.
        value: 1 - normal_cdf(z) if up2 else normal_cdf(z)
        work: |
          $$<< "1 - " if up2 else "" >>\Phi(<< z >>) = << value >>$$

          A normal table, with $z$ rounded to two places, gives << fixed(normal_cdf(round(z2, 2)), 4) >>. That is accepted too.
