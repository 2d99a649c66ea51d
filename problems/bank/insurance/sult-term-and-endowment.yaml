slug: sult-term-and-endowment
title: Four kinds of insurance from the standard table
topic: insurance
level: 2
tables: [SULT]
given:
  x: integer(50, 75)
  n: choice(5, 10, 20)
  S: choice(20000, 25000, 30000)
  share: choice(0.25, 0.5, 1.5, 2)
  B: share * S
  E_column: '"5E" if n == 5 else "10E" if n == 10 else "20E"'
  A_column: '"A:10" if n == 10 else "A:20"'
  # Each fair route through the printed figures, as a pair: term cover of 1, and the pure endowment.
  Es: |
    [printed(E_column, x), printed("l", x + n) / printed("l", x) / 1.05^n]
    + [printed(half, x) * printed(half, x + n / 2) for half in ["5E" if n == 10 else "10E"] if n > 5]
  dues: |
    [printed("a", x) - Es[0] * printed("a", x + n)]
    + ([] if n == 5 else [printed("a:10" if n == 10 else "a:20", x)])
  routes: |
    [[printed("A", x) - E * printed("A", x + n), E] for E in Es]
    + [[printed(A_column, x) - E, E] for E in Es if n > 5]
    + [[1 - due * 0.05 / 1.05 - Es[0], Es[0]] for due in dues]
    + [[1 - due * printed("d(m)", 1) - Es[0], Es[0]] for due in dues]
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  wholes: '[printed("A", x)] + [1 - d * printed("a", x) for d in ds]'
  laters: '[printed("A", x + n)] + [1 - d * printed("a", x + n) for d in ds]'
textbook:
  given: {x: 20, n: 5, S: 500000, share: 0.5}
  answers: [557.22, none, none, 196186.24]
text: |
  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$. Death benefits are paid at the
  end of the year of death.
parts:
  - ask: |
      Calculate the expected present value of a << n >>-year term insurance of << money(S) >> on a
      life aged << x >>.
    name: cover
    answer: S * insurance(SULT, x, 0.05, n)
    decimals: 0
    also: '[S * r[0] for r in routes] + [S * round(r[0], 5) for r in routes]'
    mistakes:
      endowment-for-term: S * endowment(SULT, x, 0.05, n)
      whole-life-for-term: S * printed("A", x)
      later-cover-without-survival: S * (printed("A", x) - printed("A", x + n) / 1.05^n)
    timeline: {now: x, dies_from: x, to: x + n}
    steps:
      - when: n == 5
        hint: |
          The table has no five-year cover, so start from whole life cover and remove the part that
          pays on death after age << x + n >>. Find the value of that part, ${}_{5|}A_{<< x >>}$.
        name: later
        value: printed("5E", x) * printed("A", x + 5)
        decimals: 6
        work: |
          $${}_{5|}A_{<< x >>} = {}_5E_{<< x >>}\,A_{<< x + 5 >>}
            = << fixed(printed("5E", x), 5) >> \times << fixed(printed("A", x + 5), 5) >> = << later >>$$
      - when: n == 5
        hint: Take it from $A_{<< x >>}$ to leave term cover of 1, $A_{\overset{1}{<< x >>}:\angl{5}}$.
        name: remainder
        value: printed("A", x) - later
        decimals: 6
        work: |
          $$A_{\overset{1}{<< x >>}:\angl{5}} = A_{<< x >>} - {}_{5|}A_{<< x >>}
            = << fixed(printed("A", x), 5) >> - << later >> = << remainder >>$$
      - when: n > 5
        hint: |
          The table's $A_{<< x >>:\angl{<< n >>}}$ is endowment insurance, which also pays on survival.
          Remove the pure endowment to leave term cover of 1, $A_{\overset{1}{<< x >>}:\angl{<< n >>}}$.
        name: difference
        value: printed(A_column, x) - printed(E_column, x)
        decimals: 5
        work: |
          $$A_{\overset{1}{<< x >>}:\angl{<< n >>}} = A_{<< x >>:\angl{<< n >>}} - {}_{<< n >>}E_{<< x >>}
            = << fixed(printed(A_column, x), 5) >> - << fixed(printed(E_column, x), 5) >> = << difference >>$$
      - hint: Multiply by the sum insured to get the expected present value.
        value: S * (remainder if n == 5 else difference)
        work: |
          $$<< S >> \times << if n == 5 >><< remainder >><< else >><< difference >><< end >> = << value >>$$
  - ask: Calculate the expected present value of a whole life insurance of << money(S) >> on a life aged << x >>.
    answer: S * insurance(SULT, x, 0.05)
    decimals: 0
    also: '[S * A for A in wholes]'
    mistakes:
      benefit-discounted-a-year-short: S * 1.05 * printed("A", x)
      row-too-late: S * printed("A", x + 1)
    steps:
      - hint: The table gives whole life cover of 1. Multiply $A_{<< x >>}$ by the sum insured.
        value: S * printed("A", x)
        work: |
          $$<< S >>\,A_{<< x >>} = << S >> \times << fixed(printed("A", x), 5) >> = << value >>$$
  - ask: |
      Calculate the expected present value of a << n >>-year deferred whole life insurance of
      << money(S) >> on a life aged << x >>.
    answer: S * insurance(SULT, x, 0.05, defer=n)
    decimals: 0
    also: |
      [S * E * A for E in Es for A in laters] + [S * (wholes[0] - r[0]) for r in routes]
      + [S * round(Es[0] * laters[0], 5), round(S * wholes[0]) - round(S * routes[0][0])]
    mistakes:
      later-cover-without-survival: S * laters[0] / 1.05^n
      later-value-not-discounted: S * laters[0]
      later-value-at-issue-age: S * Es[0] * wholes[0]
      term-for-deferred-cover: cover
    timeline: {now: x, to: x + n}
    steps:
      - hint: |
          A life who reaches age << x + n >> then holds whole life cover. Bring that back for interest and
          survival to get ${}_{<< n >>|}A_{<< x >>}$.
        name: unit
        value: printed(E_column, x) * printed("A", x + n)
        decimals: 6
        work: |
          $${}_{<< n >>|}A_{<< x >>} = {}_{<< n >>}E_{<< x >>}\,A_{<< x + n >>}
            = << fixed(printed(E_column, x), 5) >> \times << fixed(printed("A", x + n), 5) >> = << unit >>$$
      - hint: Multiply by the sum insured to get the expected present value.
        value: S * unit
        work: |
          $$<< S >> \times << unit >> = << value >>$$
  - ask: |
      A << n >>-year endowment insurance on a life aged << x >> pays << money(S) >> on death within the
      term, or << money(B) >> at the end of the term if the life is then alive. Calculate its expected
      present value.
    answer: epv(SULT, x, 0.05, on_death(S, n) + on_survival(B, n))
    decimals: 0
    also: |
      [S * r[0] + B * r[1] for r in routes] + [round(S * r[0]) + B * r[1] for r in routes]
      + [cover + B * Es[0], round(cover) + B * Es[0]]
    mistakes:
      one-sum-for-both-benefits: '[amount * endowment(SULT, x, 0.05, n) for amount in [S, B]]'
      maturity-taken-as-certain: cover + B / 1.05^n
      maturity-counted-twice: cover + (S + B) * Es[0]
    steps:
      - hint: |
          The two sums differ, so value the benefits separately. The survival benefit is a pure
          endowment: find its expected present value.
        name: maturity
        value: B * printed(E_column, x)
        decimals: 2
        work: |
          $$<< B >>\,{}_{<< n >>}E_{<< x >>} = << B >> \times << fixed(printed(E_column, x), 5) >> = << maturity >>$$
      - hint: |
          The death benefit is a << n >>-year term insurance of << money(S) >>, and
          $A_{\overset{1}{<< x >>}:\angl{<< n >>}} = A_{<< x >>} - {}_{<< n >>}E_{<< x >>}\,A_{<< x + n >>}$.
          Add its expected present value to get the total.
        value: cover + maturity
        work: |
          $$<< S >>\,A_{\overset{1}{<< x >>}:\angl{<< n >>}} + << maturity >> = << cover >> + << maturity >> = << value >>$$
