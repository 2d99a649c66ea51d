slug: instalment-annuities-under-udd
title: Instalments with uniform deaths
topic: annuities
level: 3
tables: [SULT]
given:
  x: integer(50, 72)
  n: choice(10, 20)
  m: choice(4, 12)
  # Large enough to tell UDD from Woolhouse's two terms over a limited period.
  B: choice(3600, 4800)
  deferred: choice(true, false)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  E_column: '"10E" if n == 10 else "20E"'
  half_column: '"5E" if n == 10 else "10E"'
  Es: |
    [printed(E_column, x), printed("l", x + n) / printed("l", x) / 1.05^n,
     printed(half_column, x) * printed(half_column, x + n / 2)]
  alpha: printed("alpha", m)
  beta: printed("beta", m)
  dues: '[printed("a", x)] + [(1 - printed("A", x)) / d for d in ds]'
  uplifts: '[printed("i/i(m)", m), 0.05 / printed("i(m)", m), 0.05 / nominal_interest(0.05, m)]'
  dms: '[printed("d(m)", m), nominal_discount(0.05, m)]'
  lag: (m - 1) / (2 * m)
  # The m-thly annuity at each end of the period, through alpha and beta or through the insurance.
  ends: |
    [[alpha * printed("a", y) - beta for y in [x, x + n]],
     [round(alpha * printed("a", y) - beta, 4) for y in [x, x + n]],
     [udd_alpha(0.05, m) * printed("a", y) - udd_beta(0.05, m) for y in [x, x + n]]]
    + [[(1 - f * printed("A", y)) / d for y in [x, x + n]] for f in uplifts for d in dms]
  due_column: '"a:10" if n == 10 else "a:20"'
  temporary: printed(due_column, x)
  both: printed("A:10" if n == 10 else "A:20", x)
  yearly: Es[0] * printed("a", x + n) if deferred else temporary
  share: Es[0] if deferred else 1 - Es[0]
  period: '"month" if m == 12 else "quarter"'
text: |
  A life is aged << x >>. Mortality follows the Standard Ultimate Life Table, with deaths uniformly
  distributed over each year of age, and $i = 0.05$.
parts:
  - ask: |
      An annuity pays << money(B / m) >> at the start of each << period >> for life, beginning today. Calculate
      its expected present value.
    answer: B * annuity_due(udd(SULT), x, 0.05, m=m)
    decimals: 0
    also: '[B * pair[0] for pair in ends] + [B * (alpha * a - beta) for a in dues]'
    mistakes:
      yearly-for-mthly-annuity: B * dues[0]
      instalment-for-yearly-total: B / m * ends[0][0]
      other-mthly-annuity-method: B * (dues[0] - lag)
      mthly-adjustment-added: B * (alpha * dues[0] + beta)
    steps:
      - hint: Adjust the yearly annuity with $\alpha(<< m >>)$ and $\beta(<< m >>)$ to get $\ddot{a}_{<< x >>}^{(<< m >>)}$.
        name: unit
        value: printed("alpha", m) * printed("a", x) - printed("beta", m)
        decimals: 5
        work: $$\alpha(<< m >>)\,\ddot{a}_{<< x >>} - \beta(<< m >>) = << fixed(printed("alpha", m), 5) >> \times << fixed(printed("a", x), 4) >> - << fixed(printed("beta", m), 5) >> = << unit >>$$
      - hint: That values a total of 1 a year. Multiply by the yearly total of the payments.
        value: B * unit
        work: $$<< m >> \times << B / m >> \times << unit >> = << value >>$$
  - ask: |
      An annuity pays << money(B / m) >> at the start of each << period >> while the life survives,
      << if deferred >>beginning at age << x + n >><< else >>beginning today and for at most << n >> years<< end >>.
      Calculate its expected present value at age << x >>.
    answer: B * annuity_due(udd(SULT), x, 0.05, inf if deferred else n, n if deferred else 0, m)
    decimals: 0
    also: |
      [B * (E * pair[1] if deferred else pair[0] - E * pair[1]) for pair in ends for E in Es]
      + [B * (ends[0][0] - a if deferred else a) for a in [alpha * temporary - beta * (1 - E) for E in Es]]
      + [B * (1 - f * (both - Es[0]) - Es[0]) / d for f in uplifts for d in dms if not deferred]
    mistakes:
      mthly-term-adjustment-in-full: B * (alpha * yearly - beta)
      yearly-for-mthly-annuity: B * yearly
      other-mthly-annuity-method: B * (yearly - lag * share)
      instalment-for-yearly-total: B / m * (alpha * yearly - beta * share)
    timeline: {now: x, to: x + n, when: deferred}
    steps:
      - when: deferred
        hint: Value the annuity at the age at which it begins. Find $\ddot{a}_{<< x + n >>}^{(<< m >>)}$.
        name: later
        value: printed("alpha", m) * printed("a", x + n) - printed("beta", m)
        decimals: 5
        work: $$\alpha(<< m >>)\,\ddot{a}_{<< x + n >>} - \beta(<< m >>) = << fixed(printed("alpha", m), 5) >> \times << fixed(printed("a", x + n), 4) >> - << fixed(printed("beta", m), 5) >> = << later >>$$
      - when: deferred
        hint: Bring it back to age << x >> and multiply by the yearly total, << money(B) >>.
        value: B * printed(E_column, x) * later
        work: $$<< B >>\,{}_{<< n >>}E_{<< x >>}\,\ddot{a}_{<< x + n >>}^{(<< m >>)} = << B >> \times << fixed(printed(E_column, x), 5) >> \times << later >> = << value >>$$
      - when: not deferred
        hint: For a temporary annuity, $\beta(<< m >>)$ is multiplied by $1 - {}_{<< n >>}E_{<< x >>}$. Find that factor.
        name: stopped
        value: 1 - printed(E_column, x)
        decimals: 5
        work: $$1 - {}_{<< n >>}E_{<< x >>} = 1 - << fixed(printed(E_column, x), 5) >> = << stopped >>$$
      - when: not deferred
        hint: Adjust the yearly temporary annuity to get $\ddot{a}_{<< x >>:\angl{<< n >>}}^{(<< m >>)}$.
        name: unit
        value: printed("alpha", m) * printed(due_column, x) - printed("beta", m) * stopped
        decimals: 5
        work: |
          $$\alpha(<< m >>)\,\ddot{a}_{<< x >>:\angl{<< n >>}} - \beta(<< m >>)(1 - {}_{<< n >>}E_{<< x >>})
            = << fixed(printed("alpha", m), 5) >> \times << fixed(printed(due_column, x), 4) >> - << fixed(printed("beta", m), 5) >> \times << stopped >> = << unit >>$$
      - when: not deferred
        hint: Multiply by the yearly total, << money(B) >>.
        value: B * unit
        work: $$<< B >> \times << unit >> = << value >>$$
