slug: annuity-with-a-guarantee
title: A pension with a guaranteed period
topic: annuities
level: 3
tables: [SULT]
given:
  x: integer(60, 78)
  n: choice(10, 20)
  B: choice(1000, 1200, 1500)
  pension: choice(8000, 9000, 10000, 12000)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  E_column: '"10E" if n == 10 else "20E"'
  half_column: '"5E" if n == 10 else "10E"'
  Es: |
    [printed(E_column, x), printed("l", x + n) / printed("l", x) / 1.05^n,
     printed(half_column, x) * printed(half_column, x + n / 2)]
  certains: '[(1 - 1.05^-n) / d for d in ds] + [round(annuity_certain(0.05, n), 4)]'
  nows: '[printed("a", x)] + [(1 - printed("A", x)) / d for d in ds]'
  tails: '[E * printed("a", x + n) for E in Es] + [nows[0] - printed("a:10" if n == 10 else "a:20", x)]'
  routes: '[c + t for c in certains for t in tails]'
text: |
  A life is aged << x >>. Mortality follows the Standard Ultimate Life Table, and $i = 0.05$. A
  guaranteed pension is paid at the start of each year, beginning today. Its first << n >> payments are
  made whether or not the life survives, and later ones only while the life is alive.
parts:
  - ask: Calculate the expected present value of a guaranteed pension of << money(B) >> a year.
    answer: B * annuity_due(SULT, x, 0.05, certain=n)
    decimals: 0
    also: '[B * a for a in routes]'
    mistakes:
      annuity-guarantee-ignored: B * nows[0]
      guaranteed-years-counted-twice: B * (certains[0] + nows[0])
      later-annuity-without-survival: B * (certains[0] + printed("a", x + n) / 1.05^n)
      immediate-for-due: B * (certains[0] / 1.05 + tails[0])
    steps:
      - hint: The guaranteed payments involve interest only. Find the annuity-certain $\ddot{a}_{\angl{<< n >>}}$.
        name: sure
        value: (1 - 1.05^-n) / (0.05 / 1.05)
        decimals: 5
        work: $$\ddot{a}_{\angl{<< n >>}} = \frac{1 - v^{<< n >>}}{d} = \frac{1 - 1.05^{-<< n >>}}{0.05/1.05} = << sure >>$$
      - hint: The later payments are a deferred life annuity. Find ${}_{<< n >>|}\ddot{a}_{<< x >>}$.
        name: later
        value: printed(E_column, x) * printed("a", x + n)
        decimals: 5
        work: $${}_{<< n >>}E_{<< x >>}\,\ddot{a}_{<< x + n >>} = << fixed(printed(E_column, x), 5) >> \times << fixed(printed("a", x + n), 4) >> = << later >>$$
      - hint: Add the two and multiply by the payment.
        value: B * (sure + later)
        work: $$<< B >>\,(<< sure >> + << later >>) = << value >>$$
  - ask: |
      The life is entitled to << money(pension) >> at the start of each year for life, beginning today, with no
      guarantee. Calculate the yearly amount of a guaranteed pension with the same expected present value.
    answer: pension * annuity_due(SULT, x, 0.05) / annuity_due(SULT, x, 0.05, certain=n)
    decimals: 0
    also: '[pension * nows[0] / a for a in routes] + [pension * a / routes[0] for a in nows]'
    mistakes:
      guaranteed-years-counted-twice: pension * nows[0] / (certains[0] + nows[0])
      later-annuity-without-survival: pension * nows[0] / (certains[0] + printed("a", x + n) / 1.05^n)
      immediate-for-due: pension * nows[0] / (certains[0] / 1.05 + tails[0])
    steps:
      - hint: Find the expected present value of the pension that is given up.
        name: worth
        value: pension * printed("a", x)
        decimals: 1
        work: $$<< pension >>\,\ddot{a}_{<< x >>} = << pension >> \times << fixed(printed("a", x), 4) >> = << worth >>$$
      - hint: Value a guaranteed pension of 1 a year, as an annuity-certain plus a deferred life annuity.
        name: unit
        value: (1 - 1.05^-n) / (0.05 / 1.05) + printed(E_column, x) * printed("a", x + n)
        decimals: 5
        work: |
          $$\ddot{a}_{\angl{<< n >>}} + {}_{<< n >>}E_{<< x >>}\,\ddot{a}_{<< x + n >>}
            = \frac{1 - 1.05^{-<< n >>}}{0.05/1.05} + << fixed(printed(E_column, x), 5) >>(<< fixed(printed("a", x + n), 4) >>) = << unit >>$$
      - hint: Divide to get the yearly amount that the same value buys.
        value: worth / unit
        work: $$\frac{<< worth >>}{<< unit >>} = << value >>$$
