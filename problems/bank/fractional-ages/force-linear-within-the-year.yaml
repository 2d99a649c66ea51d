slug: force-linear-within-the-year
title: A force that is linear within each year
topic: fractional-ages
level: 3
given:
  x: integer(78, 90)
  m0: uniform(0.06, 0.14, 0.005)
  up: choice(0.008, 0.01, 0.012)
  more: choice(0.002, 0.004)
  m1: m0 + up
  m2: m1 + up + more
  t: choice(0.4, 0.6, 0.75, 0.8)
  s: choice(0.2, 0.25, 0.4, 0.5, 0.6)
  r: choice(0.25, 0.4, 0.5, 0.75, 0.8)
  n: 1 - s + r
  M: linear_force(x, [m0, m1, m2])
text: |
  The force of mortality is a linear function of age between each whole age and the next. You are given:

  $$\mu_{<< x >>} = << m0 >> \qquad \mu_{<< x + 1 >>} = << m1 >> \qquad \mu_{<< x + 2 >>} = << m2 >>$$
parts:
  - ask: Calculate ${}_{<< t >>}p_{<< x >>}$.
    answer: p(M, x, t)
    decimals: 5
    mistakes:
      linear-force-one-end: exp(-t * m0)
      linear-force-whole-year-average: exp(-t * (m0 + m1) / 2)
      mu-for-q: 1 + ln(p(M, x, t))
      death-for-survival: q(M, x, t)
    timeline: {now: x, to: x + t}
    steps:
      - hint: You need the area under the force from age << x >> to << x + t >>. First interpolate to find $\mu_{<< x + t >>}$.
        name: last
        value: (1 - t) * m0 + t * m1
        decimals: 4
        work: |
          $$\mu_{<< x + t >>} = << 1 - t >>(<< m0 >>) + << t >>(<< m1 >>) = << value >>$$
      - hint: The area is a trapezium, its width times the average of its two heights. Find this integral of the force.
        name: area
        value: t * (m0 + last) / 2
        decimals: 6
        work: |
          $$\int_0^{<< t >>} \mu_{<< x >>+s}\,ds = << t >> \times \frac{<< m0 >> + << last >>}{2} = << value >>$$
      - hint: Survival is $e$ to the power of minus that integral. Find ${}_{<< t >>}p_{<< x >>}$.
        value: exp(-area)
        work: |
          $${}_{<< t >>}p_{<< x >>} = e^{-<< area >>} = << value >>$$
  - ask: Calculate ${}_{<< n >>}q_{<< x + s >>}$.
    answer: q(M, x + s, n)
    decimals: 5
    also: 1 - round(p(M, x + s, 1 - s), 5) * round(p(M, x + 1, r), 5)
    mistakes:
      linear-force-one-end: 1 - exp(-n * mu(M, x + s))
      birthday-ignored: 1 - exp(-n * (mu(M, x + s) + m1 + r * up) / 2)
      linear-force-bend-ignored: 1 - exp(-n * (mu(M, x + s) + mu(M, x + 1 + r)) / 2)
      mu-for-q: -ln(p(M, x + s, n))
      survival-for-death: p(M, x + s, n)
    timeline: {now: x + s, dies_from: x + s, to: x + 1 + r}
    steps:
      - hint: |
          The slope of the force changes at age << x + 1 >>, so split the period there. Interpolate $\mu_{<< x + s >>}$,
          and find the area under the force from age << x + s >> to << x + 1 >>.
        name: before
        value: (1 - s) * ((1 - s) * m0 + s * m1 + m1) / 2
        decimals: 6
        work: |
          $$\mu_{<< x + s >>} = << 1 - s >>(<< m0 >>) + << s >>(<< m1 >>) = << m0 + s * up >>$$

          $$<< 1 - s >> \times \frac{<< m0 + s * up >> + << m1 >>}{2} = << value >>$$
      - hint: In the same way, find the area from age << x + 1 >> to << x + 1 + r >>.
        name: after
        value: r * (m1 + (1 - r) * m1 + r * m2) / 2
        decimals: 6
        work: |
          $$\mu_{<< x + 1 + r >>} = << 1 - r >>(<< m1 >>) + << r >>(<< m2 >>) = << m1 + r * (up + more) >>$$

          $$<< r >> \times \frac{<< m1 >> + << m1 + r * (up + more) >>}{2} = << value >>$$
      - hint: The two areas add up to the integral of the force. Turn it into ${}_{<< n >>}q_{<< x + s >>}$.
        value: 1 - exp(-before - after)
        work: |
          $${}_{<< n >>}q_{<< x + s >>} = 1 - e^{-(<< before >> + << after >>)} = << value >>$$
