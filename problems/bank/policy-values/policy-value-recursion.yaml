slug: policy-value-recursion
title: From one policy value to the next
topic: policy-values
level: 1
given:
  x: integer(50, 62)
  t: integer(6, 12)
  S: choice(50000, 80000, 100000)
  rate: integer(3, 6)
  gross: choice(true, false)
  share: choice(4, 5, 8)
  R: integer(30, 60, 10)
  y: x + t
  M: random_table(y, rows=2, column="q", decimals=4, heavier=0.5)
  i: rate / 100
  P: 10 * round(S * (insurance(SULT, x, 0.05) / annuity_due(SULT, x, 0.05)) * (1.15 if gross else 1) / 10)
  V: 50 * round(S * (1 - annuity_due(SULT, y, 0.05) / annuity_due(SULT, x, 0.05)) / 50)
  kept: (1 - share / 100) * P - R if gross else P
  kind: '"gross" if gross else "net"'
  q0: q(M, y)
  q1: q(M, y + 1)
text: |
  A whole life insurance issued to a life aged << x >> pays << money(S) >> at the end of the year of death. The << kind >>
  premium of << money(P) >> is paid at the start of each year.
  << if gross >>With each renewal premium there are expenses of << money(R) >> plus << share >>% of the premium.<< end >>
  The << kind >> premium policy value at time << t >>, just before the premium then due, is << money(V) >>.
  Interest is << rate >>% a year effective.

  << show(M, "q") >>
parts:
  - ask: Calculate the << kind >> premium policy value at time << t + 1 >>.
    name: V1
    answer: roll_forward(M, y, i, V + kept, S)
    decimals: 0
    mistakes:
      reserve-not-shared-by-survivors: (V + kept) * (1 + i) - q0 * S
      recursion-premium-without-interest: (V * (1 + i) + kept - q0 * S) / (1 - q0)
      recursion-claims-left-out: (V + kept) * (1 + i) / (1 - q0)
      recursion-premium-left-out: (V * (1 + i) - q0 * S) / (1 - q0)
      future-expenses-left-out: ((V + P) * (1 + i) - q0 * S) / (1 - q0) if gross else none
    steps:
      - hint: Add the premium<< if gross >>, less its expenses,<< end >> to the policy value. Find what this fund grows to by the end of the year.
        name: fund
        value: (V + kept) * (1 + i)
        decimals: 2
        work: |
          << if gross >>The insurer keeps $<< 1 - share / 100 >> \times << P >> - << R >> = << kept >>$ of the premium.<< end >>

          $$(<< V >> + << kept >>) \times << 1 + i >> = << fund >>$$
      - hint: The life is aged << y >> at the start of the year. Find the expected cost of the death benefit, at the end of the year.
        name: claims
        value: S * q(M, y)
        decimals: 2
        work: $$<< S >>\,q_{<< y >>} = << S >> \times << q0 >> = << claims >>$$
      - hint: Pay the claims, and share what is left among the survivors to find the policy value.
        value: (fund - claims) / (1 - q0)
        work: $${}_{<< t + 1 >>}V = \frac{<< fund >> - << claims >>}{1 - << q0 >>} = << value >>$$
  - ask: Calculate the << kind >> premium policy value at time << t + 2 >>.
    answer: roll_forward(M, y + 1, i, V1 + kept, S)
    decimals: 0
    also: ((round(V1) + kept) * (1 + i) - q1 * S) / (1 - q1)
    mistakes:
      reserve-not-shared-by-survivors: (((V + kept) * (1 + i) - q0 * S) + kept) * (1 + i) - q1 * S
      recursion-premium-left-out: (V1 * (1 + i) - q1 * S) / (1 - q1)
      recursion-claims-left-out: (V1 + kept) * (1 + i) / (1 - q1)
    steps:
      - hint: |
          Take one year at a time, with $({}_kV + << kept >>)(1 + i) = << S >>\,q + p\;{}_{k+1}V$. Find the fund at time << t + 2 >>,
          before that year's claims are paid.
        name: fund
        value: (V1 + kept) * (1 + i)
        decimals: 2
        work: |
          << if gross >>The insurer keeps << money(kept) >> of each premium after expenses. << end >>The year from time << t >> gives

          $${}_{<< t + 1 >>}V = \frac{<< V + kept >> \times << 1 + i >> - << S * q0 >>}{<< 1 - q0 >>} = << V1 >>$$

          Over the next year the fund grows to

          $$(<< V1 >> + << kept >>) \times << 1 + i >> = << fund >>$$
      - hint: Pay the claims at the rate for age << y + 1 >>, and share what is left among the survivors to find the policy value.
        value: (fund - S * q(M, y + 1)) / (1 - q1)
        work: $${}_{<< t + 2 >>}V = \frac{<< fund >> - << S * q1 >>}{1 - << q1 >>} = << value >>$$
