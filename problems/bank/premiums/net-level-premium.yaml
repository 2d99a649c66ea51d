slug: net-level-premium
title: Level net premiums from the standard table
topic: premiums
level: 1
tables: [SULT]
given:
  x: integer(48, 70)
  n: choice(10, 20)
  S: choice(100000, 150000, 200000, 250000)
  endows: choice(true, false)
  a_column: '"a:10" if n == 10 else "a:20"'
  A_column: '"A:10" if n == 10 else "A:20"'
  E_column: '"10E" if n == 10 else "20E"'
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  A: printed("A", x)
  a: printed("a", x)
  An: printed(A_column, x)
  an: printed(a_column, x)
  E: printed(E_column, x)
  dropped: 0 if endows else E
  # The premium for cover of 1, by each fair route through the printed figures.
  whole_rates: '[A / a] + [1 / a - d for d in ds] + [d * A / (1 - A) for d in ds]'
  term: A - E * printed("A", x + n)
  dues: '[an, a - E * printed("a", x + n)] + [(1 - An) / d for d in ds]'
  rates: |
    [(An - dropped) / due for due in dues] + [(term + E - dropped) / due for due in dues]
    + [(1 - dropped) / an - d for d in ds]
text: |
  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$. Death benefits are paid at the end of the year of death. Level premiums are paid at the
  start of each year of cover while the life is alive.
parts:
  - ask: Calculate the annual net premium for a whole life insurance of << money(S) >> on a life aged << x >>.
    answer: net_premium(SULT, x, 0.05, policy(on_death(S)))
    decimals: 0
    also: '[S * r for r in whole_rates] + [S * round(r, 5) for r in whole_rates]'
    mistakes:
      single-premium-for-yearly: S * A
      immediate-for-due: S * A / (a - 1)
      interest-for-discount-rate: S * (1 / a - 0.05)
    steps:
      - hint: Find the expected present value of the death benefit.
        name: cost
        value: S * printed("A", x)
        decimals: 2
        work: $$<< S >>\,A_{<< x >>} = << S >> \times << fixed(printed("A", x), 5) >> = << cost >>$$
      - hint: Premiums of $P$ a year for life are worth $P\,\ddot{a}_{<< x >>}$. Make the two values equal, and find $P$.
        value: cost / printed("a", x)
        work: $$P = \frac{<< cost >>}{\ddot{a}_{<< x >>}} = \frac{<< cost >>}{<< fixed(printed("a", x), 4) >>} = << value >>$$
  - ask: |
      Calculate the annual net premium for a << n >>-year << "endowment" if endows else "term" >> insurance of
      << money(S) >> on a life aged << x >>.
    answer: net_premium(SULT, x, 0.05, policy(on_death(S, n) + on_survival(S if endows else 0, n)))
    decimals: 0
    also: '[S * r for r in rates] + [S * round(r, 5) for r in rates]'
    mistakes:
      premium-term-mismatched: S * (An - dropped) / a
      single-premium-for-yearly: S * (An - dropped)
      endowment-for-term: none if endows else S * An / an
      term-for-endowment: S * (An - E) / an if endows else none
    steps:
      - hint: |
          The table's $A_{<< x >>:\angl{<< n >>}}$ is endowment insurance<< if not endows >>, so take away the pure endowment to leave term cover<< end >>.
          Find the expected present value of this policy's benefits.
        name: cost
        value: S * (printed(A_column, x) - (0 if endows else printed(E_column, x)))
        decimals: 2
        work: |
          << if endows >>
          $$<< S >>\,A_{<< x >>:\angl{<< n >>}} = << S >> \times << fixed(printed(A_column, x), 5) >> = << cost >>$$
          << else >>
          $$<< S >>\,(A_{<< x >>:\angl{<< n >>}} - {}_{<< n >>}E_{<< x >>}) = << S >> \times (<< fixed(printed(A_column, x), 5) >> - << fixed(printed(E_column, x), 5) >>) = << cost >>$$
          << end >>
      - hint: There are at most << n >> premiums, worth $P\,\ddot{a}_{<< x >>:\angl{<< n >>}}$. Make the two values equal, and find $P$.
        value: cost / printed(a_column, x)
        work: $$P = \frac{<< cost >>}{\ddot{a}_{<< x >>:\angl{<< n >>}}} = \frac{<< cost >>}{<< fixed(printed(a_column, x), 4) >>} = << value >>$$
