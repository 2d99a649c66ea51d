slug: spread-of-loss-at-issue
title: The standard deviation of the loss at issue
topic: premiums
level: 3
tables: [SULT]
given:
  x: integer(50, 75)
  S: choice(5000, 8000, 10000, 15000)
  I: integer(100, 200, 50)
  R: choice(10, 15, 20)
  share: choice(5, 8, 10)
  loading: uniform(1.2, 1.4, 0.1)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  A: printed("A", x)
  a: printed("a", x)
  G: 10 * ceil((S * A / a * loading + R + I / a) / 10)
  kept: (1 - share / 100) * G - R
  spread: printed("2A", x) - A^2
  root: sqrt(spread)
  # The standard deviation of cover of 1, and its multiplier at the net premium, by each fair route.
  roots: '[root, sqrt(round(spread, 5)), round(root, 4)] + [sqrt(printed("2A", x) - (1 - d * a)^2) for d in ds]'
  scales: '[S / (1 - A)] + [S + round(S * A / a, 2) / d for d in ds] + [S / (d * a) for d in ds]'
text: |
  A whole life insurance on a life aged << x >> pays << money(S) >> at the end of the year of death. Level
  premiums are paid at the start of each year for life.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the standard deviation of the net loss at issue, when the premium is the net premium.
    answer: sqrt(pv_variance(SULT, x, 0.05, loss(policy(on_death(S)), net_premium(SULT, x, 0.05, policy(on_death(S))))))
    decimals: 0
    also: '[scales[0] * r for r in roots] + [k * root for k in scales]'
    mistakes:
      loss-spread-from-benefit-only: S * root
      loss-premium-term-subtracted: abs(S - S * A / a / ds[0]) * root
      second-moment-for-variance: scales[0] * sqrt(printed("2A", x))
      variance-for-sd: scales[0]^2 * spread
    steps:
      - hint: Find the net premium $P$.
        name: P
        value: S * printed("A", x) / printed("a", x)
        decimals: 2
        work: $$P = \frac{<< S >>\,A_{<< x >>}}{\ddot{a}_{<< x >>}} = \frac{<< S >> \times << fixed(printed("A", x), 5) >>}{<< fixed(printed("a", x), 4) >>} = << P >>$$
      - hint: With $Z = v^{K+1}$, the loss is $<< S >>\,Z - P(1 - Z)/d$. Collect the terms in $Z$, and find its multiplier.
        name: scale
        value: S + P / ds[0]
        decimals: 2
        work: $$<< S >> + \frac{P}{d} = << S >> + \frac{<< P >>}{0.05/1.05} = << scale >>$$
      - hint: Find the variance of $Z$.
        name: variance
        value: printed("2A", x) - printed("A", x)^2
        decimals: 6
        work: $${}^2A_{<< x >>} - (A_{<< x >>})^2 = << fixed(printed("2A", x), 5) >> - << fixed(printed("A", x), 5) >>^2 = << variance >>$$
      - hint: The rest of the loss is a constant, which has no spread. Find the standard deviation of the loss.
        value: scale * sqrt(variance)
        work: $$<< scale >>\sqrt{<< variance >>} = << value >>$$
  - ask: |
      The gross premium is << money(G) >>. Expenses are << money(R) >> plus << share >>% of the premium at the start of
      every year, and a further << money(I) >> at issue. Calculate the standard deviation of the gross loss at issue.
    answer: |
      sqrt(pv_variance(SULT, x, 0.05,
        loss(policy(on_death(S), expenses=while_alive([I + R, R]), commission=share / 100), G)))
    decimals: 0
    also: '[(S + kept / ds[0]) * r for r in roots] + [(S + kept / ds[1]) * r for r in roots]'
    mistakes:
      premium-expenses-left-out: (S + G / ds[0]) * root
      loss-spread-from-benefit-only: S * root
      loss-premium-term-subtracted: abs(S - kept / ds[0]) * root
      second-moment-for-variance: (S + kept / ds[0]) * sqrt(printed("2A", x))
      variance-for-sd: (S + kept / ds[0])^2 * spread
    steps:
      - hint: Find what the insurer keeps of each premium after the expenses that come every year.
        name: left
        value: (1 - share / 100) * G - R
        decimals: 2
        work: $$<< 1 - share / 100 >> \times << G >> - << R >> = << left >>$$
      - hint: With $Z = v^{K+1}$, the loss is $<< S >>\,Z + << I >> - << left >>\,(1 - Z)/d$. Find the multiplier of $Z$.
        name: scale
        value: S + left / ds[0]
        decimals: 2
        work: $$<< S >> + \frac{<< left >>}{0.05/1.05} = << scale >>$$
      - hint: Find the variance of $Z$.
        name: variance
        value: printed("2A", x) - printed("A", x)^2
        decimals: 6
        work: $${}^2A_{<< x >>} - (A_{<< x >>})^2 = << fixed(printed("2A", x), 5) >> - << fixed(printed("A", x), 5) >>^2 = << variance >>$$
      - hint: The expense at issue is certain, so it adds no spread. Find the standard deviation of the loss.
        value: scale * sqrt(variance)
        work: $$<< scale >>\sqrt{<< variance >>} = << value >>$$
