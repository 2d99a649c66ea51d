slug: insurance-on-a-select-life
title: Term cover on a select life
topic: insurance
level: 3
tables: [SULT, SSSM]
given:
  x: integer(60, 78)
  n: choice(10, 20)
  S: choice(20000, 25000, 30000, 40000)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  E_column: '"10E[x]" if n == 10 else "20E[x]"'
  A_column: '"A[x]:10" if n == 10 else "A[x]:20"'
  Es: |
    [printed(E_column, x), printed("l", x + n) / printed("l[x]", x) / 1.05^n,
     printed("5E[x]" if n == 10 else "10E[x]", x) * printed("5E" if n == 10 else "10E", x + n / 2)]
  endowments: |
    [printed(A_column, x)] + [1 - d * printed("a[x]:10" if n == 10 else "a[x]:20", x) for d in ds]
  later_E: printed("l", x + n + 1) / printed("l[x]+1", x) / 1.05^n
text: |
  Mortality follows the Standard Select Survival Model, whose select period is two years and whose
  ultimate part is the Standard Ultimate Life Table. Interest is $i = 0.05$. A << n >>-year term
  insurance pays << money(S) >> at the end of the year of death.
parts:
  - ask: Calculate its expected present value for a life who has just been selected at age << x >>.
    answer: S * insurance(SSSM[x], x, 0.05, n)
    decimals: 0
    also: |
      [S * (A - E) for A in endowments for E in Es]
      + [S * (printed("A[x]", x) - E * printed("A", x + n)) for E in Es]
      + [S * (1 - d * printed("a[x]", x) - E * (1 - d * printed("a", x + n))) for E in Es for d in ds]
    mistakes:
      ultimate-for-select: S * insurance(SULT, x, 0.05, n)
      endowment-for-term: S * printed(A_column, x)
      whole-life-for-term: S * printed("A[x]", x)
    timeline: {now: x, dies_from: x, to: x + n, select_until: x + 2}
    steps:
      - hint: |
          In the select table's row for << x >>, take the pure endowment from the endowment insurance
          to leave term cover of 1.
        name: unit
        value: printed(A_column, x) - printed(E_column, x)
        decimals: 5
        work: |
          $$A_{[<< x >>]:\angl{<< n >>}} - {}_{<< n >>}E_{[<< x >>]}
            = << fixed(printed(A_column, x), 5) >> - << fixed(printed(E_column, x), 5) >> = << unit >>$$
      - hint: Multiply by the sum insured to get the expected present value.
        value: S * unit
        work: $$<< S >> \times << unit >> = << value >>$$
  - ask: |
      Calculate its expected present value for a life now aged << x + 1 >> who was selected a year ago.
      The << n >> years of cover start now.
    answer: S * insurance(SSSM[x], x + 1, 0.05, n)
    decimals: 0
    also: |
      [S * (printed("A[x]+1", x) - E * printed("A", x + n + 1)) for E in [later_E, round(later_E, 5)]]
      + [S * (1 - d * printed("a[x]+1", x) - later_E * (1 - d * printed("a", x + n + 1))) for d in ds]
    mistakes:
      selected-afresh: S * insurance(SSSM[x + 1], x + 1, 0.05, n)
      ultimate-for-select: S * insurance(SULT, x + 1, 0.05, n)
      started-at-selection: S * insurance(SSSM[x], x, 0.05, n)
      later-cover-without-survival: S * (printed("A[x]+1", x) - printed("A", x + n + 1) / 1.05^n)
    timeline: {now: x + 1, dies_from: x + 1, to: x + n + 1, select_until: x + 2}
    steps:
      - hint: |
          The life is $[<< x >>]+1$, and no column gives its pure endowment. Find
          ${}_{<< n >>}E_{[<< x >>]+1}$ from the numbers alive.
        name: E
        value: printed("l", x + n + 1) / printed("l[x]+1", x) / 1.05^n
        decimals: 6
        work: |
          $$v^{<< n >>}\,\frac{\ell_{<< x + n + 1 >>}}{\ell_{[<< x >>]+1}}
            = 1.05^{-<< n >>} \times \frac{<< printed("l", x + n + 1) >>}{<< printed("l[x]+1", x) >>} = << E >>$$
      - hint: |
          By age << x + n + 1 >> the life is ultimate. Take the cover after that age from whole life
          cover to leave term cover of 1.
        name: unit
        value: printed("A[x]+1", x) - E * printed("A", x + n + 1)
        decimals: 6
        work: |
          $$A_{[<< x >>]+1} - {}_{<< n >>}E_{[<< x >>]+1}\,A_{<< x + n + 1 >>}
            = << fixed(printed("A[x]+1", x), 5) >> - << E >> \times << fixed(printed("A", x + n + 1), 5) >> = << unit >>$$
      - hint: Multiply by the sum insured to get the expected present value.
        value: S * unit
        work: $$<< S >> \times << unit >> = << value >>$$
