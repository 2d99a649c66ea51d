slug: central-death-rate
title: The central death rate
topic: expectation
level: 3
given:
  x: integer(90, 97)
  scale: uniform(0.95, 1.2, 0.01)
  alive: integer(4000, 12000, 500)
  asked: choice("q", "p")
  left: round(alive * (1 - scale * q(US2004, x)))
  m: "[round(q / (1 - q / 2), 2) for q in [scale * q(US2004, x + k) for k in 1..2]]"
  M: table(x, p=[left / alive, (2 - m[0]) / (2 + m[0]), (2 - m[1]) / (2 + m[1])])
  as_q: left / alive * (1 - m[0]) * (1 - m[1])
  as_force: left / alive * exp(-m[0] - m[1])
text: |
  The central death rate $m_x$ is the number of deaths between ages $x$ and $x + 1$, divided by the
  years lived between those ages. Deaths are uniformly distributed over each year of age.
  You are given:

  - $\ell_{<< x >>} = << alive >>$ and $\ell_{<< x + 1 >>} = << left >>$
  - $m_{<< x + 1 >>} = << fixed(m[0], 2) >>$ and $m_{<< x + 2 >>} = << fixed(m[1], 2) >>$
parts:
  - ask: Calculate $m_{<< x >>}$.
    answer: central_rate(udd(M), x)
    decimals: 5
    mistakes:
      death-rate-for-central-rate: q(M, x)
      no-time-for-deaths: (alive - left) / left
      wrong-assumption: ln(alive / left)
    steps:
      - hint: Find the years lived between ages << x >> and << x + 1 >>, $L_{<< x >>}$.
        name: lived
        value: (alive + left) / 2
        work: |
          $$L_{<< x >>} = \tfrac12(<< alive >> + << left >>) = << lived >>$$
      - hint: Divide the year's deaths by those years to get $m_{<< x >>}$.
        value: (alive - left) / lived
        work: |
          $$m_{<< x >>} = \frac{d_{<< x >>}}{L_{<< x >>}} = \frac{<< alive >> - << left >>}{<< lived >>} = << value >>$$
  - ask: Calculate ${}_3<< asked >>_{<< x >>}$.
    answer: q(M, x, 3) if asked == "q" else p(M, x, 3)
    decimals: 4
    mistakes:
      central-rate-for-death-rate: 1 - as_q if asked == "q" else as_q
      wrong-assumption: 1 - as_force if asked == "q" else as_force
      survival-for-death: p(M, x, 3) if asked == "q" else none
      death-for-survival: q(M, x, 3) if asked == "p" else none
    steps:
      - hint: With uniform deaths, $m = q/(1 - q/2)$. Solve this for $q$, and so find $p_{<< x + 1 >>}$.
        name: p1
        value: 1 - m[0] / (1 + m[0] / 2)
        decimals: 6
        work: |
          $$p_{<< x + 1 >>} = 1 - \frac{m_{<< x + 1 >>}}{1 + \frac12 m_{<< x + 1 >>}} = 1 - \frac{<< m[0] >>}{<< 1 + m[0] / 2 >>} = << p1 >>$$
      - hint: In the same way, find $p_{<< x + 2 >>}$.
        name: p2
        value: 1 - m[1] / (1 + m[1] / 2)
        decimals: 6
        work: |
          $$p_{<< x + 2 >>} = 1 - \frac{<< m[1] >>}{<< 1 + m[1] / 2 >>} = << p2 >>$$
      - hint: Multiply the three years' survival probabilities to get ${}_3p_{<< x >>}$.
        name: survives
        value: left / alive * p1 * p2
        decimals: 4 if asked == "p" else 6
        work: |
          $${}_3p_{<< x >>} = \frac{<< left >>}{<< alive >>} \times << p1 >> \times << p2 >> = << survives >>$$
      - when: asked == "q"
        hint: Take that from 1 to get ${}_3q_{<< x >>}$.
        value: 1 - survives
        work: |
          $${}_3q_{<< x >>} = 1 - << survives >> = << value >>$$
