slug: limited-or-stepped-premiums
title: Premiums that stop or change
topic: premiums
level: 2
tables: [SULT]
given:
  x: integer(35, 65)
  n: choice(10, 20)
  S: choice(100000, 150000, 200000, 250000)
  ratio: choice(0, 0, 0.5, 2)
  a_column: '"a:10" if n == 10 else "a:20"'
  E_column: '"10E" if n == 10 else "20E"'
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  A: printed("A", x)
  a: printed("a", x)
  an: printed(a_column, x)
  tail: printed(E_column, x) * printed("a", x + n)
  # Premiums that start at 1, and the premium for cover of 1, by each fair route.
  dues: '[an + ratio * tail, an + ratio * (a - an), a + (ratio - 1) * tail]'
  rates: |
    [A / due for due in dues] + [(1 - ds[0] * a) / due for due in dues]
    + [(1 - ds[1] * a) / due for due in dues]
text: |
  A whole life insurance on a life aged << x >> pays << money(S) >> at the end of the year of death.
  Premiums are paid at the start of each year while the life is alive.
  << if ratio == 0 >>They are level, and stop after << n >> have been paid.<< else >>Each of the first << n >> is $P$, and each later one is $<< ratio >>P$.<< end >>

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: << if ratio == 0 >>Calculate the annual net premium.<< else >>Calculate $P$ by the equivalence principle, with no expenses.<< end >>
    answer: net_premium(SULT, x, 0.05, policy(on_death(S), premiums=while_alive([1 if k < n else ratio for k in 0..n])))
    decimals: 0
    also: '[S * r for r in rates] + [S * round(r, 5) for r in rates]'
    mistakes:
      premium-term-mismatched: S * A / (a if ratio == 0 else an)
      single-premium-for-yearly: S * A
      premium-step-in-full: S * A / (a + ratio * tail) if ratio > 0 else none
      later-annuity-without-survival: S * A / (an + ratio * printed("a", x + n) / 1.05^n) if ratio > 0 else none
      annuity-taken-as-certain: S * A / annuity_certain(0.05, n) if ratio == 0 else none
    steps:
      - hint: The cover lasts for life, whatever the premiums do. Find the expected present value of the benefit.
        name: cost
        value: S * printed("A", x)
        decimals: 2
        work: $$<< S >>\,A_{<< x >>} = << S >> \times << fixed(printed("A", x), 5) >> = << cost >>$$
      - when: ratio > 0
        hint: Find the expected present value of the premiums when $P = 1$. They are a temporary annuity-due of 1 and a deferred one of << ratio >>.
        name: income
        value: printed(a_column, x) + ratio * printed(E_column, x) * printed("a", x + n)
        decimals: 5
        work: |
          $$\ddot{a}_{<< x >>:\angl{<< n >>}} + << ratio >>\,{}_{<< n >>}E_{<< x >>}\,\ddot{a}_{<< x + n >>}
            = << fixed(printed(a_column, x), 4) >> + << ratio >> \times << fixed(printed(E_column, x), 5) >> \times << fixed(printed("a", x + n), 4) >> = << income >>$$
      - when: ratio > 0
        hint: The premiums must be worth the same as the benefit. Divide to find $P$.
        value: cost / income
        work: $$P = \frac{<< cost >>}{<< income >>} = << value >>$$
      - when: ratio == 0
        hint: At most << n >> premiums are paid, so they form a temporary annuity-due. Divide by it to find the premium.
        value: cost / printed(a_column, x)
        work: $$P = \frac{<< cost >>}{\ddot{a}_{<< x >>:\angl{<< n >>}}} = \frac{<< cost >>}{<< fixed(printed(a_column, x), 4) >>} = << value >>$$
