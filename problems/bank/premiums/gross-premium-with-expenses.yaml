slug: gross-premium-with-expenses
title: A gross premium with initial and renewal expenses
topic: premiums
level: 3
tables: [SULT]
given:
  x: integer(35, 65)
  n: choice(10, 20)
  whole: choice(true, false)
  on_top: choice(true, false)
  S: choice(100000, 150000, 200000)
  I: integer(300, 800, 100)
  R: integer(40, 100, 10)
  first_share: integer(30, 60, 10)
  later_share: choice(4, 5, 8, 10)
  claim: choice(500, 800, 1000)
  a_column: '"a" if whole else "a:10" if n == 10 else "a:20"'
  A_column: '"A" if whole else "A:10" if n == 10 else "A:20"'
  status: join([x]) if whole else join([x, ":\angl{", n, "}"], "")
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  c: later_share / 100
  extra: I if on_top else I - R
  extra_share: first_share / 100 - (0 if on_top else c)
  A: printed(A_column, x)
  a: printed(a_column, x)
  kept: (1 - c) * a - extra_share
  # The insurance and the annuity, by each fair route through the printed figures.
  routes: '[[A, a]] + [[1 - d * a, a] for d in ds] + [[A, (1 - A) / d] for d in ds]'
  term: inf if whole else n
text: |
  << if whole >>A whole life insurance on a life aged << x >> pays << money(S) >> at the end of the year of death.
  << else >>A << n >>-year endowment insurance on a life aged << x >> pays << money(S) >> at the end of the year of death, or at the end of the term on survival.
  << end >>Level premiums are paid at the start of each year of cover while the life is alive. The expenses are:

  << if on_top >>
  - << money(R) >> plus << later_share >>% of the premium at the start of every year, including the first;
  - a further << money(I) >> plus << first_share >>% of the first premium at issue;
  << else >>
  - << money(I) >> plus << first_share >>% of the premium at the start of the first year;
  - << money(R) >> plus << later_share >>% of the premium at the start of each later year;
  << end >>
  - << money(claim) >> when the sum insured is paid.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the annual gross premium by the equivalence principle.
    answer: |
      gross_premium(SULT, x, 0.05, policy(
        on_death(S + claim) if whole else on_death(S + claim, n) + on_survival(S + claim, n),
        expenses=while_alive([R + extra, R], term), commission=[c + extra_share, c]))
    decimals: 0
    also: '[((S + claim) * r[0] + extra + R * r[1]) / ((1 - c) * r[1] - extra_share) for r in routes]'
    mistakes:
      first-year-expenses-counted-twice: none if on_top else ((S + claim) * A + I + R * a) / (kept - c)
      extra-initial-expense-netted: ((S + claim) * A + I - R + R * a) / (kept + c) if on_top else none
      initial-expenses-left-out: ((S + claim) * A + R * a) / ((1 - c) * a)
      premium-share-expenses-left-out: ((S + claim) * A + extra + R * a) / a
      claim-expense-left-out: (S * A + extra + R * a) / kept
      premium-expenses-left-out: S * A / a
    steps:
      - hint: The claim expense is paid with the sum insured. Find the expected present value of the two together.
        name: claims
        value: (S + claim) * printed(A_column, x)
        decimals: 2
        work: $$<< S + claim >>\,A_{<< status >>} = << S + claim >> \times << fixed(printed(A_column, x), 5) >> = << claims >>$$
      - hint: |
          Treat the other fixed expenses as << money(R) >> in every year, with << money(extra) >> more at issue.
          Find their expected present value.
        name: fixed_costs
        value: extra + R * printed(a_column, x)
        decimals: 2
        work: $$<< extra >> + << R >>\,\ddot{a}_{<< status >>} = << extra >> + << R >> \times << fixed(printed(a_column, x), 4) >> = << fixed_costs >>$$
      - hint: |
          The insurer spends << later_share >>% of every premium, and a further << 100 * extra_share >>% of the first.
          Find the expected present value of what it keeps from premiums of 1.
        name: income
        value: (1 - c) * printed(a_column, x) - extra_share
        decimals: 5
        work: $$<< 1 - c >>\,\ddot{a}_{<< status >>} - << extra_share >> = << 1 - c >> \times << fixed(printed(a_column, x), 4) >> - << extra_share >> = << income >>$$
      - hint: What the insurer keeps must meet the claims and the fixed expenses. Find the gross premium $G$.
        value: (claims + fixed_costs) / income
        work: $$G = \frac{<< claims >> + << fixed_costs >>}{<< income >>} = << value >>$$
