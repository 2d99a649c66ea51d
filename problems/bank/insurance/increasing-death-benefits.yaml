slug: increasing-death-benefits
title: Death benefits that rise each year
topic: insurance
level: 4
tables: [SULT]
given:
  x: integer(55, 78)
  B: choice(10000, 15000, 20000)
  C: choice(500, 1000, 1500)
  j: choice(0.01, 0.02, 0.03, 0.04)
  rate: 1.05 * (1 + j) - 1
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  As: '[printed("A", x)] + [1 - d * printed("a", x) for d in ds]'
  IA: round(increasing_insurance(SULT, x, 0.05), 4)
  qs: '[printed("q", x), 1 - printed("l", x + 1) / printed("l", x)]'
text: |
  Mortality follows the Standard Ultimate Life Table. Death benefits are paid at the end of the year
  of death.
parts:
  - ask: |
      A whole life insurance on a life aged << x >> pays << money(B) >> for death in the first year. The
      benefit rises by << money(C) >> in each later year. At $i = 0.05$, $(IA)_{<< x >>} = << fixed(IA, 4) >>$.
      Calculate the expected present value at that rate.
    answer: epv(SULT, x, 0.05, on_death(B, increase=C))
    decimals: 0
    also: '[(B - C) * A + C * IA for A in As]'
    mistakes:
      increase-a-year-early: B * As[0] + C * IA
      varying-benefit-taken-as-level: B * As[0]
    steps:
      - hint: |
          << money(C) >> times the standard increasing insurance supplies the rises, and pays << money(C) >>
          in year 1. Find the level benefit that must go with it.
        name: level
        value: B - C
        decimals: 0
        work: $$<< B >> - << C >> = << level >>$$
      - hint: Value the level part and the increasing part, and add them.
        value: level * printed("A", x) + C * IA
        work: |
          $$<< level >>\,A_{<< x >>} + << C >>\,(IA)_{<< x >>} = << level >>(<< fixed(printed("A", x), 5) >>) + << C >>(<< fixed(IA, 4) >>) = << value >>$$
  - ask: At $i = 0.05$, $(IA)_{<< x >>} = << fixed(IA, 4) >>$. Calculate $(IA)_{<< x + 1 >>}$ at that rate.
    answer: increasing_insurance(SULT, x + 1, 0.05)
    decimals: 3
    also: |
      [(IA - A) * 1.05 / (1 - r) for A in As for r in qs]
      + [(1.05 * IA - r) / (1 - r) - printed("A", x + 1) for r in qs]
    mistakes:
      increasing-recursion-level-part-lost: (1.05 * IA - qs[0]) / (1 - qs[0])
      value-recursion-survival-left-out: (IA - As[0]) * 1.05
      value-recursion-discount-left-out: (IA - As[0]) / (1 - qs[0])
    steps:
      - hint: |
          Taking level cover of 1 from benefits of 1, 2, 3, … leaves 0, 1, 2, …, which is the
          increasing insurance deferred a year. Find its value at age << x >>.
        name: deferred
        value: IA - printed("A", x)
        decimals: 5
        work: |
          $$v\,p_{<< x >>}\,(IA)_{<< x + 1 >>} = (IA)_{<< x >>} - A_{<< x >>} = << fixed(IA, 4) >> - << fixed(printed("A", x), 5) >> = << deferred >>$$
      - hint: Undo the year's interest and survival to get $(IA)_{<< x + 1 >>}$.
        value: deferred * 1.05 / (1 - printed("q", x))
        work: $$(IA)_{<< x + 1 >>} = \frac{<< deferred >> \times 1.05}{1 - << fixed(printed("q", x), 6) >>} = << value >>$$
  - ask: |
      A whole life insurance on a life aged << x >> pays << money(B) >> for death in the first year. Each
      later year's benefit is << 100 * j >>% more than the year before's. Calculate the expected present
      value at $i = << rate >>$.
    answer: epv(SULT, x, rate, on_death(B, growth=j))
    decimals: 0
    also: '[B * A / (1 + j) for A in As]'
    mistakes:
      increase-a-year-early: B * As[0]
      benefit-discounted-a-year-short: B * As[0] * 1.05
    steps:
      - hint: |
          Growth offsets part of the discount. Find the rate $i^*$, as a decimal, for which $1 + i^*$ is
          $1 + i$ divided by the growth factor.
        name: net
        value: (1 + rate) / (1 + j) - 1
        decimals: 4
        work: $$i^* = \frac{<< 1 + rate >>}{<< 1 + j >>} - 1 = << net >>$$
      - hint: |
          A claim paid at time $k + 1$ has had only $k$ rises, one fewer than $A_{<< x >>}$ at rate $i^*$
          allows for. Remove that rise to get the expected present value.
        value: B * printed("A", x) / (1 + j)
        work: |
          The present value is $<< B >>(<< 1 + j >>)^k\,v^{k+1}$, which is $<< B >>(1.05)^{-(k+1)}/<< 1 + j >>$.
          So the table at 5% applies.

          $$\frac{<< B >>\,A_{<< x >>}}{<< 1 + j >>} = \frac{<< B >> \times << fixed(printed("A", x), 5) >>}{<< 1 + j >>} = << value >>$$
