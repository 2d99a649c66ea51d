slug: full-preliminary-term
title: Full preliminary term
topic: policy-values
level: 3
tables: [SULT]
given:
  x: integer(50, 70)
  t: integer(4, 15)
  S: choice(10000, 15000, 20000)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  C: policy(on_death(S))
  A1: printed("A", x + 1)
  a1: printed("a", x + 1)
  At: printed("A", x + t)
  at: printed("a", x + t)
  level: S * printed("A", x) / printed("a", x)
  # The premium of the later years, by each fair route through the printed figures.
  betas: |
    [S * A1 / a1, S * round(A1 / a1, 5), S * (printed("A", x) - printed("q", x) / 1.05) / (printed("a", x) - 1)]
    + [S * (1 / a1 - d) for d in ds] + [S * d * A1 / (1 - A1) for d in ds]
text: |
  A whole life insurance on a life aged << x >> pays << money(S) >> at the end of the year of death. Level premiums are
  paid at the start of each year for life. The insurer uses the full preliminary term (FPT) method.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the FPT net premium for the first year.
    answer: fpt_premium(SULT, x, 0.05, C, first=true)
    decimals: 1
    also: '[S * printed("q", x) / 1.05, S * (1 - printed("l", x + 1) / printed("l", x)) / 1.05]'
    mistakes:
      level-premium-for-preliminary-term: level
      benefit-discounted-a-year-short: S * printed("q", x)
      row-too-late: S * printed("q", x + 1) / 1.05
    steps:
      - hint: The first premium pays for the first year's cover and nothing more. Find the value of one-year term insurance.
        value: S * printed("q", x) / 1.05
        work: $$\alpha = << S >>\,v\,q_{<< x >>} = \frac{<< S >> \times << fixed(printed("q", x), 6) >>}{1.05} = << value >>$$
  - ask: Calculate the FPT policy value at time << t >>, just before the premium then due.
    answer: fpt_policy_value(SULT, x, 0.05, C, t)
    decimals: 0
    also: |
      [S * At - P * at for P in betas + [round(betas[0], 2)]]
      + [S * (1 - at / a1), S * (At - A1) / (1 - A1)]
    mistakes:
      level-premium-for-preliminary-term: S * At - level * at
      preliminary-term-duration-not-reduced: S * (1 - printed("a", x + t + 1) / a1)
      future-premiums-left-out: S * At
    steps:
      - hint: After the first year, the policy is treated as newly issued at age << x + 1 >>. Find its net premium $\beta$.
        name: beta
        value: S * printed("A", x + 1) / printed("a", x + 1)
        decimals: 2
        work: $$\beta = \frac{<< S >>\,A_{<< x + 1 >>}}{\ddot{a}_{<< x + 1 >>}} = \frac{<< S >> \times << fixed(printed("A", x + 1), 5) >>}{<< fixed(printed("a", x + 1), 4) >>} = << beta >>$$
      - hint: The life is now aged << x + t >>. Find the policy value, with $\beta$ as each future premium.
        value: S * printed("A", x + t) - beta * printed("a", x + t)
        work: $${}_{<< t >>}V^{\text{FPT}} = << S >>\,A_{<< x + t >>} - \beta\,\ddot{a}_{<< x + t >>} = {<< S >> \times << fixed(printed("A", x + t), 5) >>} - {<< beta >> \times << fixed(printed("a", x + t), 4) >>} = << value >>$$
