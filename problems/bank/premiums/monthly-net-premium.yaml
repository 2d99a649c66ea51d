slug: monthly-net-premium
title: Premiums paid monthly
topic: premiums
level: 3
tables: [SULT]
given:
  x: integer(55, 72)
  n: choice(10, 20)
  limited: choice(true, false)
  method: choice("udd", "udd at once", "woolhouse")
  S: choice(80000, 100000, 120000)
  a_column: '"a:10" if n == 10 else "a:20"'
  A_column: '"A:10" if n == 10 else "A:20"'
  E_column: '"10E" if n == 10 else "20E"'
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  by_udd: method != "woolhouse"
  at_once: method == "udd at once"
  term: n if limited else inf
  due_column: a_column if limited else "a"
  status: join([x, ":\angl{", n, "}"], "") if limited else join([x])
  A: printed("A", x)
  a: printed("a", x)
  due: printed(due_column, x)
  E: printed(E_column, x) if limited else 0
  alpha: printed("alpha", 12) if by_udd else 1
  beta: printed("beta", 12) if by_udd else 11 / 24
  speed: printed("i/i(m)", inf) if at_once else 1
  # The monthly annuity and the insurance, by each fair route through the printed figures.
  direct: alpha * due - beta * (1 - E)
  monthlies: |
    [direct, round(direct, 4), alpha * a - beta - E * (alpha * printed("a", x + n) - beta)]
    + ([udd_alpha(0.05, 12) * due - udd_beta(0.05, 12) * (1 - E)] if by_udd else [])
    + ([(1 - printed("i/i(m)", 12) * (printed(A_column, x) - E if limited else A) - E) / d12
        for d12 in [printed("d(m)", 12), nominal_discount(0.05, 12)]] if by_udd else [])
  covers: |
    [speed * A, round(speed * A, 5), 0.05 / ln(1.05) * A if at_once else A]
    + [speed * (1 - d * a) for d in ds]
  paid: S * speed * A / 12
text: |
  A whole life insurance on a life aged << x >> pays << money(S) >> at the << "moment" if at_once else "end of the year" >> of death.
  Level premiums are paid at the start of each month while the life is alive<< if limited >>, for at most << n >> years<< end >>.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
  << if by_udd >>Deaths are uniformly distributed over each year of age.<< else >>Use Woolhouse's formula with two terms.<< end >>
parts:
  - ask: Calculate the net premium paid each month.
    answer: |
      net_premium(udd(SULT), x, 0.05, policy(on_death(S, m=inf if at_once else 1), premiums=while_alive(12, term, m=12)))
      if by_udd else S * insurance(SULT, x, 0.05) / (12 * woolhouse(SULT, x, 0.05, term))
    decimals: 2
    also: |
      [S * covers[0] / (12 * y) for y in monthlies] + [S * covers[1] / (12 * y) for y in monthlies]
      + [S * z / (12 * direct) for z in covers] + [S * z / (12 * monthlies[1]) for z in covers]
    mistakes:
      instalment-for-yearly-total: 12 * paid / direct
      yearly-for-mthly-annuity: paid / due
      mthly-term-adjustment-in-full: paid / (alpha * due - beta) if limited else none
      year-end-for-earlier-payment: paid / speed / direct if at_once else none
      other-mthly-annuity-method: paid / (due - 11 / 24 * (1 - E) if by_udd else printed("alpha", 12) * due - printed("beta", 12) * (1 - E))
    steps:
      - hint: Find the expected present value of the benefit.<< if at_once >> Under UDD, payment at the moment of death multiplies $A_{<< x >>}$ by $i/\delta$.<< end >>
        name: cost
        value: S * (printed("i/i(m)", inf) if at_once else 1) * printed("A", x)
        decimals: 2
        work: $$<< S >>\,<< if at_once >>\frac{i}{\delta}\,<< end >>A_{<< x >>} = << S >> << if at_once >>\times << fixed(printed("i/i(m)", inf), 5) >> << end >>\times << fixed(printed("A", x), 5) >> = << cost >>$$
      - hint: Find $\ddot{a}^{(12)}_{<< status >>}$, the value of premiums that total 1 a year.
        name: monthly
        value: |
          (printed("alpha", 12) if by_udd else 1) * printed(due_column, x)
          - (printed("beta", 12) if by_udd else 11 / 24) * (1 - (printed(E_column, x) if limited else 0))
        decimals: 5
        work: |
          $$\ddot{a}^{(12)}_{<< status >>} << if by_udd >>= \alpha(12)\,\ddot{a}_{<< status >>} - \beta(12)<< else >>\approx \ddot{a}_{<< status >>} - \tfrac{11}{24}<< end >><< if limited >>\,(1 - {}_{<< n >>}E_{<< x >>})<< end >>
            = << if by_udd >><< fixed(printed("alpha", 12), 5) >> \times << end >><< fixed(due, 4) >> - << if by_udd >><< fixed(printed("beta", 12), 5) >><< else >>\tfrac{11}{24}<< end >><< if limited >> \,(1 - << fixed(E, 5) >>)<< end >> = << monthly >>$$
      - hint: A monthly premium of $P$ totals $12P$ a year. Use the equivalence principle to find $P$.
        value: cost / (12 * monthly)
        work: $$P = \frac{<< cost >>}{12 \times << monthly >>} = << value >>$$
