slug: law-makeham-from-three-forces
title: Makeham's law from three forces
topic: mortality-laws
level: 4
given:
  x: integer(50, 60, 5)
  constant: uniform(0.0005, 0.002, 0.0001)
  term: uniform(0.002, 0.007, 0.001)
  r: choice(2.2, 2.4, 2.5, 2.6, 2.8, 3)
  j: integer(0, 2)
  t: choice(5, 10, 15)
  y: x + 10 * j
  f: "[constant + term * r^k for k in 0..2]"
  M: makeham(constant, term / r^(x / 10), r^0.1)
text: |
  Mortality follows Makeham's law, $\mu_x = A + Bc^x$. Three values of the force are known.

  | $x$ | $\mu_x$ |
  |--:|--:|
  << for k in 0..2 >>
  | << x + 10 * k >> | << fixed(f[k], 5) >> |
  << end >>
parts:
  - ask: Calculate $A$.
    answer: constant
    decimals: 5
    mistakes:
      makeham-ratio-of-forces: f[0] - (f[1] - f[0]) / (f[2] / f[1] - 1)
      makeham-difference-for-term: "[2 * f[0] - f[1], f[0] - (f[1] - f[0]) / r]"
    steps:
      - hint: Subtracting neighbouring forces removes $A$. Dividing one difference by the other then removes $B$. Find $c^{10}$.
        name: factor
        value: (f[2] - f[1]) / (f[1] - f[0])
        work: |
          $$c^{10} = \frac{\mu_{<< x + 20 >>} - \mu_{<< x + 10 >>}}{\mu_{<< x + 10 >>} - \mu_{<< x >>}} = \frac{<< f[2] - f[1] >>}{<< f[1] - f[0] >>} = << factor >>$$
      - hint: The difference $\mu_{<< x + 10 >>} - \mu_{<< x >>}$ is $Bc^{<< x >>}(c^{10} - 1)$. Find $Bc^{<< x >>}$.
        name: ageing
        value: (f[1] - f[0]) / (factor - 1)
        work: |
          $$Bc^{<< x >>} = \frac{<< f[1] - f[0] >>}{<< factor >> - 1} = << ageing >>$$
      - hint: The rest of $\mu_{<< x >>}$ is $A$.
        value: f[0] - ageing
        work: |
          $$A = << f[0] >> - << ageing >> = << value >>$$
  - ask: Calculate ${}_{<< t >>}p_{<< y >>}$.
    answer: p(M, y, t)
    decimals: 4
    mistakes:
      makeham-constant-left-out: p(M, y, t) * exp(constant * t)
      makeham-constant-counted-once: p(M, y, t) * exp(constant * (t - 1))
      makeham-constant-grown: exp(-f[j] * (r^(t / 10) - 1) / ln(r^0.1))
      law-ln-c-left-out: exp(-constant * t - term * r^j * (r^(t / 10) - 1))
      force-frozen: exp(-f[j] * t)
    steps:
      - hint: Differences of the forces are free of $A$, and their ratio is free of $B$ too. Find $c^{10}$.
        name: factor
        value: (f[2] - f[1]) / (f[1] - f[0])
        work: |
          $$c^{10} = \frac{\mu_{<< x + 20 >>} - \mu_{<< x + 10 >>}}{\mu_{<< x + 10 >>} - \mu_{<< x >>}} = \frac{<< f[2] - f[1] >>}{<< f[1] - f[0] >>} = << factor >>$$
      - hint: The difference $\mu_{<< x + 10 >>} - \mu_{<< x >>}$ is $Bc^{<< x >>}(c^{10} - 1)$. Use it to split $\mu_{<< x >>}$ into its two terms, and find $A$.
        name: A
        value: f[0] - (f[1] - f[0]) / (factor - 1)
        work: |
          $$A = \mu_{<< x >>} - Bc^{<< x >>} = << f[0] >> - \frac{<< f[1] - f[0] >>}{<< factor >> - 1} = << A >>$$
      - hint: At age << y >> the growing term is $Bc^{<< y >>} = \mu_{<< y >>} - A$. Integrate that term over the next << t >> years.
        name: ageing
        value: (f[j] - A) * (factor^(t / 10) - 1) / (ln(factor) / 10)
        decimals: 6
        work: |
          Here $Bc^{<< y >>} = << f[j] >> - << A >> = << f[j] - A >>$, and $c = << factor >>^{0.1}$.

          $$Bc^{<< y >>}\,\frac{c^{<< t >>} - 1}{\ln c} = << f[j] - A >> \times \frac{<< factor >><< if t != 10 >>^{<< t / 10 >>}<< end >> - 1}{0.1 \ln << factor >>} = << ageing >>$$
      - hint: Add the integral of the constant, and turn the total into ${}_{<< t >>}p_{<< y >>}$.
        value: exp(-A * t - ageing)
        work: |
          $${}_{<< t >>}p_{<< y >>} = \exp(-<< t >>(<< A >>) - << ageing >>) = << value >>$$
