slug: lee-carter-forecast
title: A Lee–Carter rate and its forecast
topic: improvement
level: 3
given:
  x: integer(70, 80, 5)
  base: choice(2020, 2025)
  offset: uniform(-0.2, 0.2, 0.05)
  beta: uniform(0.04, 0.07, 0.005)
  k0: uniform(-8, -2, 0.5)
  c: uniform(-0.7, -0.3, 0.05)
  sd: uniform(0.8, 1.4, 0.1)
  n: integer(6, 15)
  upper: choice(true, false)
  alpha: '-3.6 + 0.09 * (x - 70) + offset'
  kn: k0 + n * c
  z: 1.645 if upper else -1.645
  spread: sd * sqrt(n)
text: |
  In a Lee–Carter model, the central death rate $m(x, t)$ at age $x$ in year $t$ satisfies

  $$\ln m(x, t) = \alpha_x + \beta_x K_t, \qquad K_{t+1} = K_t + c + \sigma Z_{t+1},$$

  where the $Z_t$ are independent standard normal variables. You are given
  $\alpha_{<< x >>} = << alpha >>$, $\beta_{<< x >>} = << beta >>$, $K_{<< year(base) >>} = << k0 >>$,
  $c = << c >>$ and $\sigma = << sd >>$.
parts:
  - ask: Calculate $m(<< x >>, << year(base) >>)$.
    answer: lee_carter_m(alpha, beta, k0)
    decimals: 5
    mistakes:
      log-rate-for-rate: alpha + beta * k0
      index-loading-left-out: exp(alpha + k0)
    steps:
      - hint: The index for << year(base) >> is known. Find $\ln m(<< x >>, << year(base) >>)$.
        name: level
        value: alpha + beta * k0
        work: |
          $$\ln m(<< x >>, << year(base) >>) = << alpha >> + << beta >> \times << k0 >> = << value >>$$
      - hint: Undo the logarithm to get $m(<< x >>, << year(base) >>)$.
        value: exp(level)
        work: $$m(<< x >>, << year(base) >>) = e^{<< level >>} = << value >>$$
  - ask: Calculate the median of $m(<< x >>, << year(base + n) >>)$.
    answer: lee_carter_m(alpha, beta, kn)
    decimals: 5
    mistakes:
      index-drift-miscounted: '[lee_carter_m(alpha, beta, k0 + c), lee_carter_m(alpha, beta, kn - c), lee_carter_m(alpha, beta, n * c)]'
      log-rate-for-rate: alpha + beta * kn
      forecast-mean-for-median: exp(alpha + beta * kn + (beta * spread)^2 / 2)
    steps:
      - hint: |
          The future index is normal, so its median is its mean. Find the mean of
          $K_{<< year(base + n) >>}$.
        name: index
        value: k0 + n * c
        work: |
          $$\mathrm{E}[K_{<< year(base + n) >>}] = K_{<< year(base) >>} + << n >>c
            = << k0 >> + << n >> \times << c >> = << value >>$$
      - hint: |
          The rate rises with the index, so the median index gives the median rate. Find that rate.
        value: exp(alpha + beta * index)
        work: |
          $$\exp(<< alpha >> + << beta >> \times << index >>) = e^{<< alpha + beta * kn >>}
            = << value >>$$
  - ask: |
      Calculate the << 95 if upper else 5 >>th percentile of $m(<< x >>, << year(base + n) >>)$. The 95th
      percentile of the standard normal distribution is 1.645.
    answer: lee_carter_m(alpha, beta, kn + z * spread)
    decimals: 5
    also:
      - lee_carter_m(alpha, beta, kn + normal_quantile(0.95 if upper else 0.05) * spread)
      - round(lee_carter_m(alpha, beta, kn), 5) * exp(beta * z * spread)
      - round(lee_carter_m(alpha, beta, k0), 5) * exp(beta * (n * c + z * spread))
    mistakes:
      forecast-spread-misscaled: '[lee_carter_m(alpha, beta, kn + z * sd), lee_carter_m(alpha, beta, kn + z * sd * n)]'
      forecast-wrong-tail: lee_carter_m(alpha, beta, kn - z * spread)
      index-drift-miscounted: lee_carter_m(alpha, beta, k0 + z * spread)
    steps:
      - hint: |
          The index takes << n >> independent steps. Find the standard deviation of
          $K_{<< year(base + n) >>}$.
        name: width
        value: sd * sqrt(n)
        decimals: 5
        work: $$\sigma\sqrt{<< n >>} = << sd >>\sqrt{<< n >>} = << value >>$$
      - hint: |
          Add the drift for << n >> years, and find the << 95 if upper else 5 >>th percentile of
          $K_{<< year(base + n) >>}$.
        name: index
        value: k0 + n * c + z * width
        decimals: 5
        work: $$<< k0 >> + << n >> \times << c >> + << z >>(<< width >>) = << value >>$$
      - hint: |
          Since $\beta_{<< x >>}$ is positive, the rate rises with the index. Put that index into
          the model to get the percentile of the rate.
        value: exp(alpha + beta * index)
        work: $$\exp(<< alpha >> + << beta >> \times << index >>) = << value >>$$
