slug: policy-value-between-anniversaries
title: A policy value between anniversaries
topic: policy-values
level: 3
given:
  x: integer(52, 64)
  t: integer(10, 16)
  S: choice(100000, 150000, 200000)
  rate: integer(4, 7)
  s: choice(0.25, 0.4, 0.6, 0.75)
  y: x + t
  M: random_table(y, rows=2, column="q", decimals=4, heavier=0.5)
  i: rate / 100
  q0: q(M, y)
  P: 50 * round(S * insurance(SULT, x, 0.05) / annuity_due(SULT, x, 0.05) / 50)
  V: 100 * round(S * (1 - annuity_due(SULT, y, 0.05) / annuity_due(SULT, x, 0.05)) / 100)
  V1: roll_forward(M, y, i, V + P, S)
  line: (1 - s) * (V + P) + s * V1
  later_q: (1 - s) * q0 / (1 - s * q0)
text: |
  A whole life insurance issued to a life aged << x >> pays << money(S) >> at the end of the policy year of death. The net
  premium of << money(P) >> is paid at the start of each year. The net premium policy value at time << t >>, just
  before the premium then due, is << money(V) >>. Interest is << rate >>% a year effective, and $q_{<< y >>} = << q0 >>$.
parts:
  - ask: |
      Estimate the net premium policy value at time << t + s >> by linear interpolation over the policy year, allowing for the
      premium paid at its start.
    answer: line
    decimals: 0
    also: (1 - s) * (V + P) + s * round(V1)
    mistakes:
      interpolated-without-premium: (1 - s) * V + s * V1
      policy-value-weights-swapped: s * (V + P) + (1 - s) * V1
      reserve-not-shared-by-survivors: (1 - s) * (V + P) + s * V1 * (1 - q0)
    steps:
      - hint: Use the recursion to find the policy value at time << t + 1 >>.
        name: closing
        value: ((V + P) * (1 + i) - S * q0) / (1 - q0)
        decimals: 2
        work: |
          The fund starts at $<< V >> + << P >> = << V + P >>$, and the expected claims are $<< S >> \times << q0 >> = << S * q0 >>$.

          $${}_{<< t + 1 >>}V = \frac{<< V + P >> \times << 1 + i >> - << S * q0 >>}{<< 1 - q0 >>} = << closing >>$$
      - hint: Interpolate between the value just after the premium at time << t >> and the value just before the next one.
        value: (1 - s) * (V + P) + s * closing
        work: $${}_{<< t + s >>}V \approx << 1 - s >> \times << V + P >> + << s >> \times << closing >> = << value >>$$
  - ask: |
      Calculate the exact net premium policy value at time << t + s >>, if deaths are uniformly distributed over each
      year of age.
    answer: roll_forward(udd(M), y, i, V + P, S, h=s, wait=1 - s)
    decimals: 0
    also: |
      [(later_q * S + (1 - later_q) * round(V1)) / (1 + i)^(1 - s),
       (round(later_q, 5) * S + (1 - round(later_q, 5)) * V1) / (1 + i)^(1 - s)]
    mistakes:
      recursion-premium-left-out: (V * (1 + i)^s - s * q0 * S / (1 + i)^(1 - s)) / (1 - s * q0)
      interim-claims-not-discounted: ((V + P) * (1 + i)^s - s * q0 * S) / (1 - s * q0)
      reserve-not-shared-by-survivors: (V + P) * (1 + i)^s - s * q0 * S / (1 + i)^(1 - s)
      interpolation-for-exact-policy-value: line
    steps:
      - hint: Add the premium to the policy value at time << t >>, and find what this fund grows to by time << t + s >>.
        name: fund
        value: (V + P) * (1 + i)^s
        decimals: 2
        work: $$(<< V >> + << P >>) \times << 1 + i >>^{<< s >>} = << fund >>$$
      - hint: Deaths so far this year will be paid for at time << t + 1 >>. Find the expected cost of those claims, discounted to time << t + s >>.
        name: claims
        value: s * q0 * S / (1 + i)^(1 - s)
        decimals: 2
        work: |
          Under UDD, ${}_{<< s >>}q_{<< y >>} = << s >> \times << q0 >> = << s * q0 >>$.

          $$<< S >> \times << s * q0 >> \times << 1 + i >>^{-<< 1 - s >>} = << claims >>$$
      - hint: Set those claims aside, and share the rest among the lives still alive to find the policy value.
        value: (fund - claims) / (1 - s * q0)
        work: $${}_{<< t + s >>}V = \frac{<< fund >> - << claims >>}{1 - << s * q0 >>} = << value >>$$
