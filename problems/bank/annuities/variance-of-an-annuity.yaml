slug: variance-of-an-annuity
title: The spread of an annuity's present value
topic: annuities
level: 3
tables: [SULT]
given:
  x: integer(50, 85)
  B: choice(100, 200, 250, 400)
  q0: uniform(0.05, 0.15, 0.01)
  rise: uniform(0.02, 0.08, 0.01)
  i: choice(0.03, 0.04, 0.06)
  q1: q0 + rise
  M: table(0, q=[q0, q1, 1])
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  As: '[printed("A", x)] + [1 - d * printed("a", x) for d in ds]'
  V: printed("2A", x) - As[0]^2
  short_mean: annuity_due(M, 0, i, 3)
  short_variance: pv_variance(M, 0, i, while_alive(1, 3))
text: |
  Each annuity below pays << money(B) >> at the start of each year, beginning today, while its holder is alive.
parts:
  - ask: |
      An annuity makes at most three payments. For its holder, aged $y$, $q_y = << q0 >>$ and $q_{y+1} = << q1 >>$.
      Calculate the standard deviation of its present value at $i = << i >>$.
    answer: B * sqrt(short_variance)
    decimals: 1
    mistakes:
      second-moment-for-variance: B * sqrt(short_variance + short_mean^2)
      variance-for-sd: B^2 * short_variance
      sum-insured-not-squared: sqrt(B * short_variance)
    steps:
      - hint: The holder receives one, two or three payments. Find the probability of each.
        name: chances
        value: '[q0, (1 - q0) * q1, (1 - q0) * (1 - q1)]'
        decimals: 4
        work: |
          One payment has probability << chances[0] >>, two have $<< 1 - q0 >> \times << q1 >> = << chances[1] >>$, and
          three have $<< 1 - q0 >> \times << 1 - q1 >> = << chances[2] >>$.
      - hint: Find the present value in each case.
        name: Y
        value: '[B * sum((1 + i)^-t for t in 0..k) for k in 0..2]'
        decimals: 3
        work: They are << B >>, $<< B >>(1 + v) = << Y[1] >>$ and $<< B >>(1 + v + v^2) = << Y[2] >>$.
      - hint: Weight them by their probabilities to get the mean.
        name: mean
        value: sum(chances[k] * Y[k] for k in 0..2)
        decimals: 4
        work: $$<< chances[0] >>(<< B >>) + << chances[1] >>(<< Y[1] >>) + << chances[2] >>(<< Y[2] >>) = << mean >>$$
      - hint: Weight their squares to get the second moment.
        name: square
        value: sum(chances[k] * Y[k]^2 for k in 0..2)
        decimals: 1
        work: $$<< chances[0] >>(<< B >>)^2 + << chances[1] >>(<< Y[1] >>)^2 + << chances[2] >>(<< Y[2] >>)^2 = << square >>$$
      - hint: Subtract the squared mean and take the root to get the standard deviation.
        value: sqrt(square - mean^2)
        work: $$\sqrt{<< square >> - << mean >>^2} = << value >>$$
  - ask: |
      A whole life annuity is held by a life aged << x >>, whose mortality follows the Standard Ultimate Life
      Table. Calculate the standard deviation of its present value at $i = 0.05$.
    answer: sqrt(pv_variance(SULT, x, 0.05, while_alive(B)))
    decimals: 0
    also: '[B * sqrt(printed("2A", x) - A^2) / d for A in As for d in ds]'
    mistakes:
      interest-for-discount-rate: B * sqrt(V) / 0.05
      annuity-variance-divisor: '[B * sqrt(V), B * sqrt(V / ds[0])]'
      second-moment-for-variance: B * sqrt(printed("2A", x)) / ds[0]
      variance-for-sd: B^2 * V / ds[0]^2
    steps:
      - hint: |
          An annuity-due of 1 has present value $(1 - Z)/d$, where $Z$ is the present value of whole life
          cover of 1. Find $\operatorname{Var}[Z]$.
        name: variance
        value: printed("2A", x) - printed("A", x)^2
        decimals: 6
        work: $${}^2A_{<< x >>} - (A_{<< x >>})^2 = << fixed(printed("2A", x), 5) >> - << fixed(printed("A", x), 5) >>^2 = << variance >>$$
      - hint: Take the root, divide by $d$ and multiply by the payment to get the standard deviation.
        value: B * sqrt(variance) / printed("d(m)", 1)
        work: $$\frac{<< B >>\sqrt{<< variance >>}}{<< fixed(printed("d(m)", 1), 5) >>} = << value >>$$
