slug: force-and-density-within-a-year
title: The force and the density inside a year
topic: fractional-ages
level: 2
given:
  x: integer(80, 92)
  q0: uniform(0.07, 0.16, 0.005)
  rise: uniform(0.01, 0.02, 0.002)
  q1: q0 + rise
  s: choice(0.2, 0.25, 0.3, 0.7, 0.75, 0.8)
  r: choice(0.2, 0.25, 0.3, 0.7, 0.75, 0.8)
  even: choice(true, true, false)
  T: table(x, q=[q0, q1])
  M: udd(T) if even else cf(T)
  other: cf(T) if even else udd(T)
text: |
  You are given $q_{<< x >>} = << q0 >>$ and $q_{<< x + 1 >>} = << q1 >>$.
  << "Deaths are uniformly distributed over each year of age." if even else "The force of mortality is constant within each year of age." >>
parts:
  - ask: Calculate $\mu_{<< x + s >>}$.
    answer: mu(M, x + s)
    decimals: 5
    mistakes:
      q-for-mu: q0
      wrong-assumption: mu(other, x + s)
      udd-force-wrong-age: mu(M, x + 1 - s) if even else none
    steps:
      - when: even
        hint: The force is the rate of deaths divided by the share still alive. Find that share, ${}_{<< s >>}p_{<< x >>}$.
        value: 1 - s * q0
        decimals: 5
        work: |
          $${}_{<< s >>}p_{<< x >>} = 1 - << s >>(<< q0 >>) = << value >>$$
      - when: even
        hint: Deaths occur at the steady rate $q_{<< x >>}$ a year. Divide by the share alive to get $\mu_{<< x + s >>}$.
        value: q0 / (1 - s * q0)
        decimals: 5
        work: |
          $$\mu_{<< x + s >>} = \frac{q_{<< x >>}}{{}_{<< s >>}p_{<< x >>}} = \frac{<< q0 >>}{<< 1 - s * q0 >>} = << value >>$$
      - when: not even
        hint: The force has one value $\mu$ throughout the year, and $p_{<< x >>} = e^{-\mu}$. Solve for $\mu$.
        value: -ln(1 - q0)
        work: |
          $$\mu_{<< x + s >>} = -\ln p_{<< x >>} = -\ln << 1 - q0 >> = << value >>$$
  - ask: Calculate $f_{<< x >>}(<< 1 + r >>)$, the probability density of the future lifetime of $(<< x >>)$ at time << 1 + r >>.
    answer: density(M, x, 1 + r)
    decimals: 5
    mistakes:
      force-as-density-within-year: mu(M, x + 1 + r)
      wrong-assumption: density(other, x, 1 + r)
      q-for-mu: p(M, x, 1 + r) * q1
    timeline: {now: x, to: x + 1 + r}
    steps:
      - hint: The density is ${}_tp_x\,\mu_{x+t}$, the chance of being alive times the force. Find ${}_{<< 1 + r >>}p_{<< x >>}$.
        name: alive
        value: (1 - q0) * (1 - r * q1 if even else (1 - q1) ^ r)
        decimals: 6
        work: |
          $${}_{<< 1 + r >>}p_{<< x >>} = p_{<< x >>} \times {}_{<< r >>}p_{<< x + 1 >>}
            = << 1 - q0 >><< if even >>\,(1 - << r >> \times << q1 >>)<< else >> \times << 1 - q1 >>^{<< r >>}<< end >> = << value >>$$
      - hint: Find $\mu_{<< x + 1 + r >>}$, from the rate for the year of age that contains it.
        name: force
        value: q1 / (1 - r * q1) if even else -ln(1 - q1)
        decimals: 6
        work: |
          $$\mu_{<< x + 1 + r >>} = << if even >>\frac{<< q1 >>}{1 - << r >>(<< q1 >>)}<< else >>-\ln << 1 - q1 >><< end >> = << value >>$$
      - hint: Multiply the two to get the density.
        value: alive * force
        work: |
          $$f_{<< x >>}(<< 1 + r >>) = << alive >> \times << force >> = << value >>$$

          << if even >>This is just $p_{<< x >>}\,q_{<< x + 1 >>}$: with uniform deaths the density is flat over each year of age.<< else >>With a constant force the density falls through each year of age, as the survivors thin out.<< end >>
