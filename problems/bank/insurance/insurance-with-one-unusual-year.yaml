slug: insurance-with-one-unusual-year
title: Cover with one unusual year
topic: insurance
level: 4
tables: [SULT]
given:
  x: integer(50, 72)
  n: choice(10, 20)
  S: choice(10000, 20000, 25000)
  risk: choice(0.03, 0.04, 0.05, 0.06, 0.08)
  rate: choice(0.02, 0.03, 0.07, 0.08)
  changed: choice("mortality", "interest", "both")
  j: 0.05 if changed == "mortality" else rate
  standard: printed("q", x)
  r: standard if changed == "interest" else risk
  M: SULT if changed == "interest" else multiplied_q(SULT, risk / q(SULT, x), x, x + 1)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  As: '[printed("A", x + 1)] + [1 - d * printed("a", x + 1) for d in ds]'
  A_column: '"A:10" if n == 10 else "A:20"'
  endowments: |
    [printed(A_column, x)] + [1 - d * printed("a:10" if n == 10 else "a:20", x) for d in ds]
  # The endowment insurance a year on: by recursion, or from whole life cover.
  Es: |
    [printed("l", x + n) / printed("l", x + 1) / 1.05^(n - 1),
     printed("10E" if n == 10 else "20E", x) * 1.05 / (1 - standard)]
  nexts: |
    [(1.05 * A - standard) / (1 - standard) for A in endowments]
    + [A + E * (1 - printed("A", x + n)) for A in As for E in Es]
text: |
  A life is aged << x >>. Mortality follows the Standard Ultimate Life Table and interest is 5% a year,
  except in the coming year, when
  << if changed != "interest" >>the life's probability of death is << risk >><< end >><< if changed == "both" >> and << end >><< if changed != "mortality" >>interest is << 100 * rate >>%<< end >>.
  Death benefits are paid at the end of the year of death.
parts:
  - ask: Calculate the expected present value of a whole life insurance of << money(S) >> on this life.
    answer: S * insurance(M, x, [j, 0.05])
    decimals: 0
    also: |
      [S * (r + (1 - r) * A) / (1 + j) for A in As + [(1.05 * printed("A", x) - standard) / (1 - standard)]]
    mistakes:
      changed-basis-ignored: S * printed("A", x)
      changed-rate-in-one-term: |
        ([] if changed == "interest" else [S * (r + (1 - standard) * As[0]) / (1 + j)])
        + ([] if changed == "mortality" else [S * (r / (1 + j) + (1 - r) * As[0] / 1.05)])
      insurance-recursion-claim-left-out: S * (1 - r) * As[0] / (1 + j)
    steps:
      - hint: |
          From age << x + 1 >> the table applies again. In a year, cover of 1 either pays 1 or is worth
          $A_{<< x + 1 >>}$. Find the expected value of that, at that date.
        name: then
        value: r + (1 - r) * printed("A", x + 1)
        decimals: 6
        work: $$q + (1 - q)\,A_{<< x + 1 >>} = << r >> + << 1 - r >> \times << fixed(printed("A", x + 1), 5) >> = << then >>$$
      - hint: Discount at the coming year's rate and multiply by the sum insured.
        value: S * then / (1 + j)
        work: $$\frac{<< S >> \times << then >>}{<< 1 + j >>} = << value >>$$
  - ask: Calculate the expected present value of a << n >>-year endowment insurance of << money(S) >> on this life.
    answer: S * endowment(M, x, [j, 0.05], n)
    decimals: 0
    also: '[S * (r + (1 - r) * A) / (1 + j) for A in nexts]'
    mistakes:
      changed-basis-ignored: S * endowments[0]
      term-not-shortened: S * (r + (1 - r) * printed(A_column, x + 1)) / (1 + j)
      changed-rate-in-one-term: |
        ([] if changed == "interest" else [S * (r + (1 - standard) * nexts[0]) / (1 + j)])
        + ([] if changed == "mortality" else [S * (r / (1 + j) + (1 - r) * nexts[0] / 1.05)])
    steps:
      - hint: |
          In a year the policy has << n - 1 >> years to run, on the standard basis. Find $A_{<< x + 1 >>:\angl{<< n - 1 >>}}$
          from the table's $A_{<< x >>:\angl{<< n >>}}$, by the recursion with standard mortality and interest.
        name: later
        value: (1.05 * printed(A_column, x) - printed("q", x)) / (1 - printed("q", x))
        decimals: 6
        work: |
          $$A_{<< x + 1 >>:\angl{<< n - 1 >>}} = \frac{1.05\,A_{<< x >>:\angl{<< n >>}} - q_{<< x >>}}{1 - q_{<< x >>}}
            = \frac{1.05(<< fixed(printed(A_column, x), 5) >>) - << fixed(printed("q", x), 6) >>}{1 - << fixed(printed("q", x), 6) >>} = << later >>$$
      - hint: Now use the coming year's own probability of death. Find the expected value, a year from now, of cover of 1.
        name: then
        value: r + (1 - r) * later
        decimals: 6
        work: $$<< r >> + << 1 - r >> \times << later >> = << then >>$$
      - hint: Discount at the coming year's rate and multiply by the sum insured.
        value: S * then / (1 + j)
        work: $$\frac{<< S >> \times << then >>}{<< 1 + j >>} = << value >>$$
