slug: annuities-with-extra-risk
title: Values for a life with extra risk
topic: annuities
level: 4
tables: [SULT]
given:
  x: integer(45, 72)
  k: integer(3, 8)
  n: choice(10, 20)
  i: choice(0.02, 0.025, 0.03, 0.035, 0.04)
  B: choice(1000, 1200, 1500)
  S: choice(10000, 20000)
  c: round(ln(1.05 / (1 + i)), 6)
  M: added_force(SULT, c)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  E_column: '"10E" if n == 10 else "20E"'
  half_column: '"5E" if n == 10 else "10E"'
  Es: |
    [printed(E_column, x), printed("l", x + n) / printed("l", x) / 1.05^n,
     printed(half_column, x) * printed(half_column, x + n / 2)]
  due_column: '"a:10" if n == 10 else "a:20"'
  A_column: '"A:10" if n == 10 else "A:20"'
  rated: '[printed("a", x + k)] + [(1 - printed("A", x + k)) / d for d in ds]'
  wholes: '[printed("a", x)] + [(1 - printed("A", x)) / d for d in ds]'
  dues: |
    [printed(due_column, x)] + [wholes[0] - E * printed("a", x + n) for E in Es]
    + [(1 - printed(A_column, x)) / d for d in ds]
  true_d: i / (1 + i)
text: |
  Standard mortality follows the Standard Ultimate Life Table. Each life below is aged << x >> and has heavier mortality.
parts:
  - ask: |
      A life is rated up by << k >> years of age. Calculate the expected present value, at $i = 0.05$, of a whole life annuity-due
      of << money(B) >> a year.
    answer: B * annuity_due(age_rated(SULT, k), x, 0.05)
    decimals: 0
    also: '[B * a for a in rated]'
    mistakes:
      age-rating-reversed: B * printed("a", x - k)
      later-value-for-rated-life: B * annuity_due(SULT, x, 0.05, defer=k)
      immediate-for-due: B * (rated[0] - 1)
    steps:
      - hint: The life has the mortality of a standard life << k >> years older. Multiply that life's annuity by the payment.
        value: B * printed("a", x + k)
        work: $$<< B >>\,\ddot{a}_{<< x + k >>} = << B >> \times << fixed(printed("a", x + k), 4) >> = << value >>$$
  - ask: |
      A life's force of mortality is the standard force plus << fixed(c, 6) >> at every age. Calculate the expected present value, at
      $i = << i >>$, of a << n >>-year temporary annuity-due of << money(B) >> a year.
    answer: B * annuity_due(M, x, i, n)
    decimals: 0
    also: '[B * a for a in dues]'
    mistakes:
      extra-force-discounted-twice: B * dues[0] * exp(-c * n)
      whole-life-for-temporary-annuity: B * wholes[0]
      immediate-for-due: B * (dues[0] - 1 + Es[0])
    steps:
      - hint: |
          An extra force $c$ multiplies ${}_tp_{<< x >>}$ by $e^{-ct}$, which acts like extra discount. Find the rate
          $i^*$, as a decimal, that gives the same value on standard mortality.
        value: (1 + i) * exp(c) - 1
        decimals: 4
        work: $$i^* = (1 + i)\,e^c - 1 = << 1 + i >>\,e^{<< fixed(c, 6) >>} - 1 = << value >>$$
      - hint: Read the standard annuity at that rate, and multiply by the payment.
        value: B * printed(due_column, x)
        work: $$<< B >>\,\ddot{a}_{<< x >>:\angl{<< n >>}} = << B >> \times << fixed(printed(due_column, x), 4) >> = << value >>$$
  - ask: |
      A life's force of mortality is the standard force plus << fixed(c, 6) >> at every age. Calculate the expected present value, at
      $i = << i >>$, of a whole life insurance of << money(S) >>, paid at the end of the year of death.
    answer: S * insurance(M, x, i)
    decimals: 0
    also: '[S * (1 - d * a) for a in wholes for d in [true_d, round(true_d, 5)]]'
    mistakes:
      rated-insurance-at-raised-interest: S * printed("A", x)
      interest-for-discount-rate: S * (1 - i * wholes[0])
    steps:
      - hint: |
          An extra force acts like extra interest for an annuity, but not for an insurance. So find this life's
          whole life annuity-due first, from the standard table at the raised rate.
        name: annuity
        value: printed("a", x)
        decimals: 4
        work: |
          $<< 1 + i >>\,e^{<< fixed(c, 6) >>} = 1.0500$, so the annuity is the standard one at 5%, $\ddot{a}_{<< x >>} = << annuity >>$.
      - hint: The identity $A = 1 - d\,\ddot{a}$ holds for any mortality. Find $d$ at the true rate of interest.
        name: d
        value: i / (1 + i)
        decimals: 6
        work: $$d = \frac{<< i >>}{<< 1 + i >>} = << d >>$$
      - hint: Apply the identity and multiply by the sum insured.
        value: S * (1 - d * annuity)
        work: $$<< S >>\,(1 - << d >> \times << annuity >>) = << value >>$$
