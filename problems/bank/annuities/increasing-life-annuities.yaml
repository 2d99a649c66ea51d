slug: increasing-life-annuities
title: Annuities that rise each year
topic: annuities
level: 3
tables: [SULT]
given:
  x: integer(55, 78)
  B: choice(1000, 1200, 1500, 1800)
  C: choice(50, 100, 200)
  j: choice(0.01, 0.02, 0.03, 0.04)
  limited: choice(true, false)
  rate: 1.05 * (1 + j) - 1
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  dues: '[printed("a", x)] + [(1 - printed("A", x)) / d for d in ds]'
  Ia: round(increasing_annuity_due(SULT, x, 0.05), 3)
  grown: |
    [printed("a:20", x), dues[0] - printed("20E", x) * printed("a", x + 20)] + [(1 - printed("A:20", x)) / d for d in ds]
    if limited else dues
text: |
  A life is aged << x >>. Mortality follows the Standard Ultimate Life Table.
parts:
  - ask: |
      A whole life annuity-due pays << money(B) >> today, and each yearly payment is << money(C) >> more than the
      one before. At $i = 0.05$, $(I\ddot{a})_{<< x >>} = << fixed(Ia, 3) >>$. Calculate the expected present
      value at that rate.
    answer: epv(SULT, x, 0.05, while_alive(B, increase=C))
    decimals: 0
    also: '[(B - C) * a + C * Ia for a in dues]'
    mistakes:
      increase-a-year-early: B * dues[0] + C * Ia
      varying-benefit-taken-as-level: B * dues[0]
    steps:
      - hint: |
          $(I\ddot{a})_{<< x >>}$ values payments of 1, 2, 3, …, so << money(C) >> times it supplies the rises and
          pays << money(C) >> today. Find the level payment that must go with it.
        name: level
        value: B - C
        decimals: 0
        work: $$<< B >> - << C >> = << level >>$$
      - hint: Value the level part and the increasing part, and add them.
        value: level * printed("a", x) + C * Ia
        work: |
          $$<< level >>\,\ddot{a}_{<< x >>} + << C >>\,(I\ddot{a})_{<< x >>} = << level >>(<< fixed(printed("a", x), 4) >>) + << C >>(<< fixed(Ia, 3) >>) = << value >>$$
  - ask: |
      An annuity pays at the end of each year while the life survives<< if limited >>, with at most 20 payments<< end >>.
      The first payment is << money(B) >>, and each later one is << 100 * j >>% more than the one before. Calculate the
      expected present value at $i = << rate >>$.
    answer: epv(SULT, x, rate, while_alive(B, 20 if limited else inf, growth=j, due=false))
    decimals: 0
    also: '[B * (a - 1 + (printed("20E", x) if limited else 0)) / (1 + j) for a in grown]'
    mistakes:
      increase-a-year-early: B * annuity_immediate(SULT, x, 0.05, 20 if limited else inf)
      due-for-immediate: '[B * grown[0], B * grown[0] / (1 + j)]'
      final-arrears-payment-lost: B * (grown[0] - 1) / (1 + j) if limited else none
    steps:
      - hint: |
          Growth offsets part of the discount. Find the rate $i^*$, as a decimal, for which $1 + i^*$ is
          $1 + i$ divided by the growth factor.
        name: net
        value: (1 + rate) / (1 + j) - 1
        decimals: 4
        work: $$i^* = \frac{<< 1 + rate >>}{<< 1 + j >>} - 1 = << net >>$$
      - hint: Find the value at rate $i^*$ of a level annuity of 1, paid on the same dates.
        name: unit
        value: printed("a:20", x) - 1 + printed("20E", x) if limited else printed("a", x) - 1
        decimals: 5
        work: |
          << if limited >>$$\ddot{a}_{<< x >>:\angl{20}} - 1 + {}_{20}E_{<< x >>} = << fixed(printed("a:20", x), 4) >> - 1 + << fixed(printed("20E", x), 5) >> = << unit >>$$
          << else >>$$\ddot{a}_{<< x >>} - 1 = << fixed(printed("a", x), 4) >> - 1 = << unit >>$$<< end >>
      - hint: |
          That allows for $k$ rises in the payment at time $k$, which has had only $k - 1$. Remove one
          rise, and multiply by the first payment.
        value: B * unit / (1 + j)
        work: $$\frac{<< B >> \times << unit >>}{<< 1 + j >>} = << value >>$$
