slug: gross-premium-policy-value
title: A gross premium policy value
topic: policy-values
level: 3
tables: [SULT]
given:
  x: integer(40, 60)
  t: choice(5, 10, 15)
  limited: choice(true, false)
  S: choice(40000, 50000, 60000)
  I: integer(300, 600, 100)
  R: integer(20, 50, 10)
  share: choice(4, 5, 8)
  claim: choice(200, 300, 500)
  y: x + t
  n: t + 10
  a_column: '"a:10" if limited else "a"'
  status: join([y, ":\angl{10}"], "") if limited else join([y])
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  c: share / 100
  term: n if limited else inf
  G: 10 * ceil((S * printed("A", x) + I + R * printed("a", x)) / (0.88 * annuity_due(SULT, x, 0.05, term)) / 10)
  A: printed("A", y)
  a: printed("a", y)
  due: printed(a_column, y)
  kept: (1 - c) * G
  # The insurance and the premium annuity, by each fair route through the printed figures.
  routes: |
    [[A, due]] + [[1 - d * a, due] for d in ds]
    + ([[A, a - printed("10E", y) * printed("a", y + 10)]] if limited else [[A, (1 - A) / d] for d in ds])
text: |
  A whole life insurance issued to a life aged << x >> pays << money(S) >> at the end of the year of death. A gross
  premium of << money(G) >> is paid at the start of each year while the life is alive<< if limited >>, for at most << n >> years<< end >>.
  The policy value basis allows for these expenses:

  - << share >>% of every premium, and a further << money(I) >> at issue;
  - << money(R) >> at the start of every year for life<< if limited >>, even after the premiums stop<< end >>;
  - << money(claim) >> when the sum insured is paid.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the gross premium policy value at time << t >>, just before the premium and expenses then due.
    answer: |
      gross_policy_value(SULT, x, 0.05,
        policy(on_death(S + claim), premiums=while_alive(1, term), expenses=while_alive([I + R, R]), commission=c), t, G)
    decimals: 0
    also: '[(S + claim) * r[0] + R * a - kept * r[1] for r in routes]'
    mistakes:
      future-expenses-left-out: '[S * A - G * due, (S + claim) * A + R * a - G * due]'
      past-expenses-in-policy-value: (S + claim) * A + R * a - kept * due + I
      claim-expense-left-out: S * A + R * a - kept * due
      premium-now-due-left-out: (S + claim) * A + R * (a - 1) - kept * (due - 1)
      renewal-expenses-after-premiums-end: (S + claim) * A - (kept - R) * due if limited else none
      original-term-for-remaining: (S + claim) * A + R * a - kept * printed("a:20", y) if limited and n == 20 else none
    steps:
      - hint: The life is now aged << y >>. Find the value at time << t >> of the benefit together with the claim expense.
        name: claims
        value: (S + claim) * printed("A", y)
        decimals: 2
        work: $$<< S + claim >>\,A_{<< y >>} = << S + claim >> \times << fixed(printed("A", y), 5) >> = << claims >>$$
      - hint: The expense at issue is in the past. Find the value of the future expenses of << money(R) >> a year.
        name: upkeep
        value: R * printed("a", y)
        decimals: 2
        work: $$<< R >>\,\ddot{a}_{<< y >>} = << R >> \times << fixed(printed("a", y), 4) >> = << upkeep >>$$
      - hint: << if limited >>At most 10 premiums remain. << end >>Find the value of the future premiums, less the << share >>% that is spent.
        name: income
        value: kept * printed(a_column, y)
        decimals: 2
        work: $$<< 1 - c >>\,G\,\ddot{a}_{<< status >>} = << 1 - c >> \times << G >> \times << fixed(printed(a_column, y), 4) >> = << income >>$$
      - hint: Find the policy value, which is the future outgo less the future income.
        value: claims + upkeep - income
        work: $${}_{<< t >>}V^g = << claims >> + << upkeep >> - << income >> = << value >>$$
