slug: temporary-and-deferred-annuities
title: Temporary and deferred annuities
topic: annuities
level: 2
tables: [SULT]
given:
  x: integer(45, 65)
  n: choice(10, 20)
  B: choice(1000, 1200, 1500, 1800)
  arrears: choice(true, false)
  u: n + 5
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  E_column: '"10E" if n == 10 else "20E"'
  half_column: '"5E" if n == 10 else "10E"'
  Es: |
    [printed(E_column, x), printed("l", x + n) / printed("l", x) / 1.05^n,
     printed(half_column, x) * printed(half_column, x + n / 2)]
  due_column: '"a:10" if n == 10 else "a:20"'
  dues: |
    [printed(due_column, x)] + [printed("a", x) - E * printed("a", x + n) for E in Es]
    + [(1 - printed("A:10" if n == 10 else "A:20", x)) / d for d in ds]
  long_Es: |
    [Es[0] * printed("5E", x + n), round(Es[0] * printed("5E", x + n), 5),
     printed("5E", x) * printed(E_column, x + 5), printed("l", x + u) / printed("l", x) / 1.05^u]
  laters: '[printed("a", x + u)] + [(1 - printed("A", x + u)) / d for d in ds]'
text: |
  A life is aged << x >>. Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: |
      An annuity pays << money(B) >> at the << "end" if arrears else "start" >> of each year while the life
      survives, with at most << n >> payments. Calculate its expected present value.
    answer: epv(SULT, x, 0.05, while_alive(B, n, due=not arrears))
    decimals: 0
    also: '[B * (a - 1 + E if arrears else a) for a in dues for E in Es]'
    mistakes:
      due-for-immediate: B * dues[0] if arrears else none
      immediate-for-due: none if arrears else B * (dues[0] - 1 + Es[0])
      final-arrears-payment-lost: B * (dues[0] - 1) if arrears else none
      whole-life-for-temporary-annuity: B * (printed("a", x) - (1 if arrears else 0))
      annuity-taken-as-certain: B * annuity_certain(0.05, n, due=not arrears)
    steps:
      - when: arrears
        hint: |
          The table's temporary annuity is in advance. Remove the payment at time 0 and add one at time
          << n >> to get $a_{<< x >>:\angl{<< n >>}}$.
        name: unit
        value: printed(due_column, x) - 1 + printed(E_column, x)
        decimals: 5
        work: $$\ddot{a}_{<< x >>:\angl{<< n >>}} - 1 + {}_{<< n >>}E_{<< x >>} = << fixed(printed(due_column, x), 4) >> - 1 + << fixed(printed(E_column, x), 5) >> = << unit >>$$
      - when: arrears
        hint: Multiply by the payment to get the expected present value.
        value: B * unit
        work: $$<< B >> \times << unit >> = << value >>$$
      - when: not arrears
        hint: This is a temporary annuity-due, which the table gives. Multiply $\ddot{a}_{<< x >>:\angl{<< n >>}}$ by the payment.
        value: B * printed(due_column, x)
        work: $$<< B >>\,\ddot{a}_{<< x >>:\angl{<< n >>}} = << B >> \times << fixed(printed(due_column, x), 4) >> = << value >>$$
  - ask: |
      A pension pays << money(B) >> once a year for life, with the first payment at age << x + u >>. Nothing is
      paid on earlier death. Calculate its expected present value at age << x >>.
    answer: B * annuity_due(SULT, x, 0.05, defer=u)
    decimals: 0
    also: '[B * E * a for E in long_Es for a in laters]'
    mistakes:
      later-annuity-without-survival: B * laters[0] / 1.05^u
      later-value-at-issue-age: B * long_Es[0] * printed("a", x)
      immediate-for-due: B * long_Es[0] * (laters[0] - 1)
      second-period-from-issue-age: B * Es[0] * printed("5E", x) * laters[0]
    timeline: {now: x, to: x + u}
    steps:
      - hint: The table has no << u >>-year pure endowment. Find ${}_{<< u >>}E_{<< x >>}$ as << n >> years followed by 5 more.
        name: E
        value: printed(E_column, x) * printed("5E", x + n)
        decimals: 6
        work: $${}_{<< u >>}E_{<< x >>} = {}_{<< n >>}E_{<< x >>}\;{}_{5}E_{<< x + n >>} = << fixed(printed(E_column, x), 5) >> \times << fixed(printed("5E", x + n), 5) >> = << E >>$$
      - hint: At age << x + u >> the pension is a whole life annuity-due. Bring its value back to age << x >>.
        value: B * E * printed("a", x + u)
        work: $$<< B >>\,{}_{<< u >>}E_{<< x >>}\,\ddot{a}_{<< x + u >>} = << B >> \times << E >> \times << fixed(printed("a", x + u), 4) >> = << value >>$$
