slug: law-gompertz-from-two-forces
title: Gompertz's law from two forces
topic: mortality-laws
level: 3
given:
  x: integer(40, 60, 5)
  n: choice(10, 15, 20)
  t: choice(4, 6, 8, 12)
  level: uniform(0.003, 0.007, 0.0005)
  growth: uniform(1.08, 1.11, 0.005)
  y: x + n
  low: significant(level * growth^(x - 50), 2)
  high: significant(low * growth^n, 2)
  ratio: (high / low)^(1 / n)
  M: gompertz(low / ratio^x, ratio)
text: |
  Mortality follows Gompertz's law, $\mu_x = Bc^x$. You know that $\mu_{<< x >>} = << low >>$ and $\mu_{<< y >>} = << high >>$.
parts:
  - ask: Calculate $c$.
    name: c
    answer: ratio
    decimals: 5
    mistakes:
      law-ratio-not-rooted: high / low
      law-growth-taken-as-linear: 1 + (high / low - 1) / n
      law-c-minus-one-for-ln-c: 1 + ln(high / low) / n
    steps:
      - hint: Divide one force by the other, so that $B$ cancels. That gives $c^{<< n >>}$.
        name: factor
        value: high / low
        decimals: 5
        work: |
          $$c^{<< n >>} = \frac{\mu_{<< y >>}}{\mu_{<< x >>}} = \frac{<< high >>}{<< low >>} = << factor >>$$
      - hint: Take the root to get $c$.
        value: factor^(1 / n)
        work: |
          $$c = << factor >>^{1/<< n >>} = << value >>$$
  - ask: Calculate ${}_{<< t >>}p_{<< y >>}$.
    answer: p(M, y, t)
    decimals: 4
    mistakes:
      force-frozen: exp(-high * t)
      law-ln-c-left-out: exp(-high * (ratio^t - 1))
      law-c-minus-one-for-ln-c: exp(-high * (ratio^t - 1) / (ratio - 1))
      law-from-birth: p(M, 0, y + t)
    steps:
      - hint: |
          The ratio of the two forces gives $c$. You do not need $B$, because $\mu_{<< y >>+s} = \mu_{<< y >>}\,c^s$.
          Integrate this force from $s = 0$ to << t >>.
        name: total
        value: high * (c^t - 1) / ln(c)
        decimals: 5
        work: |
          With $c = (<< high >>/<< low >>)^{1/<< n >>} = << c >>$,

          $$\mu_{<< y >>}\,\frac{c^{<< t >>} - 1}{\ln c} = << high >> \times \frac{<< c >>^{<< t >>} - 1}{\ln << c >>} = << total >>$$
      - hint: Turn the integrated force into ${}_{<< t >>}p_{<< y >>}$.
        value: exp(-total)
        work: |
          $${}_{<< t >>}p_{<< y >>} = e^{-<< total >>} = << value >>$$
