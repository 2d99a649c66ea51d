slug: benefit-that-a-premium-buys
title: The sum insured that a premium buys
topic: premiums
level: 3
tables: [SULT]
given:
  x: integer(35, 65)
  whole: choice(true, false)
  G: integer(1500, 4000, 250)
  first_share: integer(40, 70, 10)
  later_share: choice(5, 8, 10)
  R: integer(40, 100, 20)
  per_thousand: choice(0.5, 1, 1.5)
  a_column: '"a" if whole else "a:20"'
  status: join([x]) if whole else join([x, ":\angl{20}"], "")
  term: inf if whole else 20
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  c: later_share / 100
  extra: (first_share - later_share) / 100 * G
  kept: (1 - c) * G - R
  A: printed("A", x)
  a: printed(a_column, x)
  # The insurance and the annuity, by each fair route through the printed figures.
  routes: |
    [[A, a]] + [[1 - d * printed("a", x), a] for d in ds]
    + ([[A, (1 - A) / d] for d in ds] if whole else [[A, printed("a", x) - printed("20E", x) * printed("a", x + 20)]])
text: |
  A life aged << x >> can afford a gross premium of << money(G) >> at the start of each year<< if whole >> for life<< else >> while alive, for at most 20 years<< end >>.
  It buys whole life insurance, paid at the end of the year of death. Expenses arise only when a premium is paid. They are:

  - << first_share >>% of the first premium and << later_share >>% of each later one;
  - with every premium, << money(R) >> plus << money(per_thousand) >> for each \$1,000 of the sum insured.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the sum insured by the equivalence principle, in thousands of dollars.
    answer: |
      epv(SULT, x, 0.05, while_alive([(1 - first_share / 100) * G - R, kept], term))
      / epv(SULT, x, 0.05, on_death(1000) + while_alive(per_thousand, term))
    decimals: 1
    unit: thousand
    also: '[(kept * r[1] - extra) / (1000 * r[0] + per_thousand * r[1]) for r in routes]'
    mistakes:
      premium-expenses-left-out: G * a / (1000 * A)
      per-thousand-expense-left-out: (kept * a - extra) / (1000 * A)
      first-year-expenses-counted-twice: (kept * a - extra - c * G) / (1000 * A + per_thousand * a)
      initial-expenses-left-out: kept * a / (1000 * A + per_thousand * a)
    steps:
      - hint: Find what is left of a renewal premium after the expenses that do not depend on the sum insured.
        name: left
        value: (1 - c) * G - R
        decimals: 2
        work: $$<< 1 - c >> \times << fixed(G, 0) >> - << R >> = << left >>$$
      - hint: Expenses take a further << first_share - later_share >>% of the first premium, which is << money(extra) >>. Find the expected present value of what is left of all the premiums.
        name: income
        value: left * printed(a_column, x) - extra
        decimals: 2
        work: $$<< left >>\,\ddot{a}_{<< status >>} - << extra >> = << left >> \times << fixed(printed(a_column, x), 4) >> - << extra >> = << income >>$$
      - hint: Find the expected present value of \$1,000 of cover, together with the yearly expense that it brings.
        name: price
        value: 1000 * printed("A", x) + per_thousand * printed(a_column, x)
        decimals: 3
        work: $$1,000\,A_{<< x >>} + << per_thousand >> \times \ddot{a}_{<< status >>} = << 1000 * A >> + << per_thousand >> \times << fixed(printed(a_column, x), 4) >> = << price >>$$
      - hint: Divide to find how many thousands the premiums buy.
        value: income / price
        work: $$\frac{<< income >>}{<< price >>} = << value >>$$
