slug: premium-for-target-profit
title: A premium for a target profit
topic: premiums
level: 3
given:
  x: integer(60, 75)
  M: random_table(x, rows=3, column="q", decimals=3)
  rate: integer(3, 7)
  S: choice(50000, 80000, 100000)
  I: integer(100, 300, 50)
  share: choice(4, 5, 8)
  target: choice("sum", "first", "all")
  amount: integer(100, 300, 50)
  percent: choice(10, 12, 15)
  i: rate / 100
  c: share / 100
  k: percent / 100
  a: annuity_due(M, x, i, 3)
  outgo: S * insurance(M, x, i, 3) + I
  kept: (1 - c) * a
text: |
  A three-year term insurance on a life aged << x >> pays << money(S) >> at the end of the year of death. Level
  premiums are paid at the start of each year while the life is alive. Expenses are << share >>% of every
  premium, and a further << money(I) >> at issue. Interest is << rate >>% a year effective.

  << show(M, "q") >>
parts:
  - ask: |
      The insurer wants the expected present value at issue of its profit to be
      << if target == "sum" >><< money(amount) >><< elif target == "first" >><< percent >>% of one annual premium<< else >><< percent >>% of the expected present value of the gross premiums<< end >>.
      Calculate the annual gross premium.
    answer: |
      gross_premium(M, x, i,
        policy(on_death(S, 3), expenses=on_survival(I, 0), commission=[c + (k if target == "first" else 0), c]),
        profit=amount if target == "sum" else 0, margin=k if target == "all" else 0)
    decimals: 0
    mistakes:
      target-profit-left-out: outgo / kept
      target-profit-misread: (outgo + amount * a) / kept if target == "sum" else outgo / (kept - k * (a if target == "first" else 1))
      premium-share-expenses-left-out: (outgo + amount) / a if target == "sum" else outgo / (a - k * (1 if target == "first" else a))
    steps:
      - hint: Find $\ddot{a}_{<< x >>:\angl{3}}$, the expected present value of premiums of 1.
        name: due
        value: 1 + (1 - q(M, x)) / (1 + i) + (1 - q(M, x)) * (1 - q(M, x + 1)) / (1 + i)^2
        decimals: 5
        work: $$\ddot{a}_{<< x >>:\angl{3}} = 1 + \frac{<< p(M, x) >>}{<< 1 + i >>} + \frac{<< p(M, x) >> \times << p(M, x + 1) >>}{<< 1 + i >>^2} = << due >>$$
      - hint: Find $A_{\overset{1}{<< x >>}:\angl{3}}$. For each year, the life must survive the earlier years and then die.
        name: cover
        value: q(M, x) / (1 + i) + p(M, x) * q(M, x + 1) / (1 + i)^2 + p(M, x) * p(M, x + 1) * q(M, x + 2) / (1 + i)^3
        decimals: 7
        work: |
          $$A_{\overset{1}{<< x >>}:\angl{3}} = \frac{<< q(M, x) >>}{<< 1 + i >>} + \frac{<< p(M, x) >> \times << q(M, x + 1) >>}{<< 1 + i >>^2}
            + \frac{<< p(M, x) >> \times << p(M, x + 1) >> \times << q(M, x + 2) >>}{<< 1 + i >>^3} = << cover >>$$
      - hint: Add up the values that do not depend on the premium. They are the benefit<< if target == "sum" >>, the expense at issue and the profit<< else >> and the fixed expense at issue<< end >>.
        name: needed
        value: S * cover + I + (amount if target == "sum" else 0)
        decimals: 2
        work: $$<< S >> \times << cover >> + << I >><< if target == "sum" >> + << amount >><< end >> = << needed >>$$
      - hint: For premiums of 1, find the value that is left after the percentage expenses<< if target != "sum" >> and the profit<< end >>.
        name: income
        value: (1 - c) * due - (0 if target == "sum" else k if target == "first" else k * due)
        decimals: 5
        work: $$<< if target == "all" >>(1 - << c >> - << k >>)<< else >>(1 - << c >>)<< end >> \times << due >><< if target == "first" >> - << k >><< end >> = << income >>$$
      - hint: Divide to find the gross premium $G$.
        value: needed / income
        work: $$G = \frac{<< needed >>}{<< income >>} = << value >>$$
