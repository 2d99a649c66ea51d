slug: cairns-blake-dowd-forecast
title: A Cairns–Blake–Dowd forecast
topic: improvement
level: 4
given:
  x: integer(80, 88)
  base: choice(2020, 2025)
  k1: uniform(-3.8, -3.4, 0.05)
  k2: uniform(0.095, 0.115, 0.005)
  c1: uniform(-0.03, -0.015, 0.005)
  c2: uniform(0.0002, 0.0006, 0.0001)
  s1: uniform(0.02, 0.04, 0.005)
  s2: choice(0.001, 0.0015, 0.002)
  rho: uniform(0.3, 0.6, 0.1)
  n: integer(4, 10)
  survival: choice(true, false)
  gap: x - 70
  y: k1 + n * c1 + gap * (k2 + n * c2)
  apart: s1^2 + (gap * s2)^2
  v: apart + 2 * gap * rho * s1 * s2
  z: '-1.645 if survival else 1.645'
  side: '-1 if survival else 1'
text: |
  In a Cairns–Blake–Dowd model, $q(x, t)$ is the probability that a life aged $x$ at the start of
  year $t$ dies in that year. Its logit is

  $$\ln \frac{q(x, t)}{1 - q(x, t)} = K^{(1)}_t + K^{(2)}_t (x - 70).$$

  Each index follows $K^{(i)}_{t+1} = K^{(i)}_t + c_i + \sigma_i Z^{(i)}_{t+1}$. In each year,
  $Z^{(1)}$ and $Z^{(2)}$ are standard bivariate normal with correlation << rho >>. Different years
  are independent.

  | $i$ | $K^{(i)}_{<< year(base) >>}$ | $c_i$ | $\sigma_i$ |
  |--:|--:|--:|--:|
  | 1 | $<< fixed(k1, 3) >>$ | $<< fixed(c1, 4) >>$ | $<< fixed(s1, 4) >>$ |
  | 2 | $<< fixed(k2, 3) >>$ | $<< fixed(c2, 4) >>$ | $<< fixed(s2, 4) >>$ |
parts:
  - ask: Calculate the median of $q(<< x >>, << year(base + n) >>)$.
    answer: cbd_q(k1 + n * c1, k2 + n * c2, x, 70)
    decimals: 5
    mistakes:
      logit-taken-as-log: exp(y)
      cbd-slope-not-projected: cbd_q(k1 + n * c1, k2, x, 70)
      index-drift-miscounted: '[cbd_q(k1 + c1, k2 + c2, x, 70), cbd_q(k1, k2, x, 70)]'
    steps:
      - hint: |
          Move each index on by << n >> years of drift, and find the mean of the logit of
          $q(<< x >>, << year(base + n) >>)$.
        name: centre
        value: k1 + n * c1 + gap * (k2 + n * c2)
        work: |
          $$\mathrm{E}[K^{(1)}_{<< year(base + n) >>}] = << k1 >> + << n >> \times << c1 >>
            = << k1 + n * c1 >>$$
          $$\mathrm{E}[K^{(2)}_{<< year(base + n) >>}] = << k2 >> + << n >> \times << c2 >>
            = << k2 + n * c2 >>$$

          The mean of the logit is

          $$<< k1 + n * c1 >> + << k2 + n * c2 >>(<< x >> - 70) = << value >>$$
      - hint: |
          The logit is normal, so its median is its mean, and $q$ rises with it. Undo the logit to
          get the median of $q$.
        value: exp(centre) / (1 + exp(centre))
        work: $$\frac{e^{<< centre >>}}{1 + e^{<< centre >>}} = << value >>$$
  - ask: |
      Calculate the 95th percentile of << if survival >>the one-year survival probability
      $1 - q(<< x >>, << year(base + n) >>)$<< else >>$q(<< x >>, << year(base + n) >>)$<< end >>. The 95th
      percentile of the standard normal distribution is 1.645.
    answer: inverse_logit(side * (y + z * sqrt(n * v)))
    decimals: 4
    mistakes:
      cbd-covariance-left-out: inverse_logit(side * (y + z * sqrt(n * apart)))
      forecast-wrong-tail: inverse_logit(side * (y - z * sqrt(n * v)))
      forecast-spread-misscaled: '[inverse_logit(side * (y + z * sqrt(v))), inverse_logit(side * (y + z * n * sqrt(v)))]'
      logit-taken-as-log: 1 - exp(y + z * sqrt(n * v)) if survival else exp(y + z * sqrt(n * v))
    steps:
      - hint: |
          Move each index on by << n >> years of drift, and find the mean of the logit of
          $q(<< x >>, << year(base + n) >>)$.
        name: centre
        value: k1 + n * c1 + gap * (k2 + n * c2)
        work: |
          $$\mathrm{E}[K^{(1)}_{<< year(base + n) >>}] = << k1 >> + << n >> \times << c1 >>
            = << k1 + n * c1 >>$$
          $$\mathrm{E}[K^{(2)}_{<< year(base + n) >>}] = << k2 >> + << n >> \times << c2 >>
            = << k2 + n * c2 >>$$

          The mean of the logit is

          $$<< k1 + n * c1 >> + << k2 + n * c2 >>(<< x >> - 70) = << value >>$$
      - hint: |
          One year adds the shock $\sigma_1 Z^{(1)} + << gap >>\sigma_2 Z^{(2)}$ to the logit. Find
          the variance of that one-year shock.
        name: yearly
        value: s1^2 + (gap * s2)^2 + 2 * rho * s1 * gap * s2
        work: |
          Here $<< gap >>\sigma_2 = << gap * s2 >>$, and the variance is

          $$<< s1 >>^2 + << gap * s2 >>^2 + 2(<< rho >>)(<< s1 >>)(<< gap * s2 >>) = << value >>$$
      - hint: |
          Variances add over the << n >> years. << if survival >>Survival is high when the logit is
          low, so find the 5th<< else >>The rate rises with the logit, so find the 95th<< end >>
          percentile of the logit.
        name: edge
        value: centre + z * sqrt(n * yearly)
        decimals: 5
        work: $$<< centre >> + << z >>\sqrt{<< n >>(<< yearly >>)} = << value >>$$
      - hint: Undo the logit to get the 95th percentile of << "$1 - q$" if survival else "$q$" >>.
        value: (1 if survival else exp(edge)) / (1 + exp(edge))
        work: |
          $$<< if survival >>1 - << end >>\frac{e^{<< edge >>}}{1 + e^{<< edge >>}} = << value >>$$
