slug: woolhouse-annuities
title: Instalments by Woolhouse's formula
topic: annuities
level: 3
tables: [SULT]
given:
  # Near 80, UDD agrees with three terms; near 88, with a third term that lacks the force of interest.
  x: choice(84, 85, 86, 90, 91, 92, 93)
  y: integer(50, 72)
  n: choice(10, 20)
  m: choice(4, 12)
  B: choice(3600, 4200, 4800)
  deferred: choice(true, false)
  law: makeham(0.00022, 0.0000027, 1.124)
  force: round(mu(law, x), 4)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  E_column: '"10E" if n == 10 else "20E"'
  half_column: '"5E" if n == 10 else "10E"'
  due_column: '"a:10" if n == 10 else "a:20"'
  Es: |
    [printed(E_column, y), printed("l", y + n) / printed("l", y) / 1.05^n,
     printed(half_column, y) * printed(half_column, y + n / 2)]
  dues: '[printed("a", x)] + [(1 - printed("A", x)) / d for d in ds]'
  lag: (m - 1) / (2 * m)
  bend: (m^2 - 1) / (12 * m^2)
  delta: ln(1.05)
  yearly: Es[0] * printed("a", y + n) if deferred else printed(due_column, y)
  share: Es[0] if deferred else 1 - Es[0]
  alpha: printed("alpha", m)
  beta: printed("beta", m)
  # UDD by way of the insurance, at the ages that the parts need.
  through_A: '[(1 - printed("i/i(m)", m) * printed("A", age)) / printed("d(m)", m) for age in [x, y, y + n]]'
  period: '"month" if m == 12 else "quarter"'
text: |
  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: |
      An annuity on a life aged << x >> pays << money(B / m) >> at the start of each << period >> for life, beginning today.
      You are given $\mu_{<< x >>} = << fixed(force, 4) >>$. Calculate its expected present value by Woolhouse's formula with
      three terms.
    answer: B * woolhouse(law, x, 0.05, m=m, terms=3)
    decimals: 0
    also: '[B * (a - second - bend * (delta + force)) for a in dues for second in [lag, round(lag, 4)]]'
    mistakes:
      woolhouse-third-term-left-out: B * (dues[0] - lag)
      other-mthly-annuity-method: '[B * (alpha * dues[0] - beta), B * through_A[0]]'
      woolhouse-third-term-incomplete: '[B * (dues[0] - lag - bend * one) for one in [delta, force]]'
      mthly-adjustment-added: '[B * (dues[0] + sign * lag + bend * (delta + force)) for sign in [-1, 1]]'
      instalment-for-yearly-total: B / m * (dues[0] - lag - bend * (delta + force))
    steps:
      - hint: Find the size of the third term, $\frac{m^2 - 1}{12m^2}(\delta + \mu_{<< x >>})$.
        name: third
        value: bend * (ln(1.05) + force)
        decimals: 6
        work: $$\frac{<< m^2 - 1 >>}{<< 12 * m^2 >>}(\ln 1.05 + << fixed(force, 4) >>) = << third >>$$
      - hint: Subtract it and $(m - 1)/(2m)$ from the yearly annuity to get $\ddot{a}_{<< x >>}^{(<< m >>)}$.
        name: unit
        value: printed("a", x) - lag - third
        decimals: 5
        work: $$\ddot{a}_{<< x >>}^{(<< m >>)} \approx << fixed(printed("a", x), 4) >> - \frac{<< m - 1 >>}{<< 2 * m >>} - << third >> = << unit >>$$
      - hint: That values a total of 1 a year. Multiply by the yearly total of the payments.
        value: B * unit
        work: $$<< m >> \times << B / m >> \times << unit >> = << value >>$$
  - ask: |
      An annuity on a life now aged << y >> pays << money(B / m) >> at the start of each << period >> while the life survives,
      << if deferred >>beginning at age << y + n >><< else >>beginning today and for at most << n >> years<< end >>.
      Calculate its expected present value today by Woolhouse's formula with two terms.
    answer: B * woolhouse(SULT, y, 0.05, inf if deferred else n, n if deferred else 0, m)
    decimals: 0
    also: |
      [B * (tail if deferred else printed("a", y) - lag - tail) for E in Es for tail in [E * (printed("a", y + n) - lag)]]
      + [B * (printed("a", y) - lag - a if deferred else a) for E in Es for a in [printed(due_column, y) - lag * (1 - E)]]
      + [B * ((1 - printed("A:10" if n == 10 else "A:20", y)) / d - lag * share) for d in ds if not deferred]
    mistakes:
      mthly-term-adjustment-in-full: B * (yearly - lag)
      yearly-for-mthly-annuity: B * yearly
      other-mthly-annuity-method: |
        [B * (alpha * yearly - beta * share),
         B * (Es[0] * through_A[2] if deferred else through_A[1] - Es[0] * through_A[2]),
         B * woolhouse(law, y, 0.05, inf if deferred else n, n if deferred else 0, m, terms=3)]
      mthly-adjustment-added: B * (yearly + lag * share)
      instalment-for-yearly-total: B / m * (yearly - lag * share)
    timeline: {now: y, to: y + n, when: deferred}
    steps:
      - hint: |
          << if deferred >>Subtract $(m - 1)/(2m)$ from the yearly annuity at age << y + n >>, and bring the result back to age << y >>.
          << else >>For a temporary annuity, the second term $(m - 1)/(2m)$ is multiplied by $1 - {}_{<< n >>}E_{<< y >>}$.
          << end >>Find the value of the annuity for a total of 1 a year.
        name: unit
        value: |
          printed(E_column, y) * (printed("a", y + n) - lag) if deferred
          else printed(due_column, y) - lag * (1 - printed(E_column, y))
        decimals: 5
        work: |
          << if deferred >>
          $${}_{<< n >>}E_{<< y >>}\left(\ddot{a}_{<< y + n >>} - \tfrac{<< m - 1 >>}{<< 2 * m >>}\right)
            = << fixed(printed(E_column, y), 5) >>\left(<< fixed(printed("a", y + n), 4) >> - \tfrac{<< m - 1 >>}{<< 2 * m >>}\right) = << unit >>$$
          << else >>
          $$\ddot{a}_{<< y >>:\angl{<< n >>}} - \tfrac{<< m - 1 >>}{<< 2 * m >>}(1 - {}_{<< n >>}E_{<< y >>})
            = << fixed(printed(due_column, y), 4) >> - \tfrac{<< m - 1 >>}{<< 2 * m >>}(1 - << fixed(printed(E_column, y), 5) >>) = << unit >>$$
          << end >>
      - hint: Multiply by the yearly total of the payments.
        value: B * unit
        work: $$<< m >> \times << B / m >> \times << unit >> = << value >>$$
