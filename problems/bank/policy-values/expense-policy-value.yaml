slug: expense-policy-value
title: The expense policy value
topic: policy-values
level: 3
tables: [SULT]
given:
  x: integer(40, 65)
  t: integer(5, 20)
  S: choice(30000, 40000, 50000)
  I: integer(300, 600, 50)
  R: integer(20, 50, 10)
  first_share: integer(40, 70, 10)
  later_share: choice(5, 8, 10)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  c: later_share / 100
  extra_share: first_share / 100 - c
  A: printed("A", x)
  a: printed("a", x)
  At: printed("A", x + t)
  at: printed("a", x + t)
  gross: (S * A + I - R + R * a) / ((1 - c) * a - extra_share)
  net: S * A / a
  doubled: (S * A + I + R * a) / ((1 - c) * a - extra_share - c)
  # The gross and net premiums, and the net premium policy value, by each fair route.
  pairs: '[[gross, net], [round(gross, 2), round(net, 2)]] + [[gross, S * (1 / a - d)] for d in ds]'
  net_values: '[S * At - net * at, S * (1 - at / a), S * (At - A) / (1 - A)]'
  gross_value: S * At + (R - (1 - c) * gross) * at
text: |
  A whole life insurance on a life aged << x >> pays << money(S) >> at the end of the year of death. Level premiums are
  paid at the start of each year for life. The expenses, paid with the premiums, are:

  - << money(I) >> plus << first_share >>% of the premium in the first year;
  - << money(R) >> plus << later_share >>% of the premium in each later year.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$. The gross premium is set by the equivalence principle, and policy values use the same basis.
parts:
  - ask: Calculate the expense policy value at time << t >>, just before the premium and expenses then due. Include the minus sign if it is negative.
    answer: expense_policy_value(SULT, x, 0.05, policy(on_death(S), expenses=while_alive([I, R]), commission=[first_share / 100, c]), t)
    decimals: 0
    also: |
      [(R + c * r[0] - r[0] + r[1]) * at for r in pairs] + [gross_value - v for v in net_values]
      + [round(gross_value) - round(v) for v in net_values]
    mistakes:
      expense-loading-left-out: (R + c * gross) * at
      gross-for-expense-policy-value: gross_value
      first-year-expenses-counted-twice: (R - (1 - c) * doubled + net) * at
      policy-value-at-issue-age: (R - (1 - c) * gross + net) * a
    steps:
      - hint: |
          Count the renewal expenses in every year, and a further << money(I - R) >> plus << 100 * extra_share >>% of the premium at issue.
          Find the gross premium $G$.
        name: G
        value: (S * printed("A", x) + I - R + R * printed("a", x)) / ((1 - c) * printed("a", x) - extra_share)
        decimals: 2
        work: |
          $$G\,(<< 1 - c >>\,\ddot{a}_{<< x >>} - << extra_share >>) = << S >>\,A_{<< x >>} + << I - R >> + << R >>\,\ddot{a}_{<< x >>}$$

          With $A_{<< x >>} = << fixed(printed("A", x), 5) >>$ and $\ddot{a}_{<< x >>} = << fixed(printed("a", x), 4) >>$,

          $$G = \frac{<< fixed(S * A + I - R + R * a, 2) >>}{<< (1 - c) * a - extra_share >>} = << G >>$$
      - hint: Find the expense loading, which is the gross premium less the net premium.
        name: loading
        value: G - S * printed("A", x) / printed("a", x)
        decimals: 2
        work: $$P^e = G - \frac{<< S >>\,A_{<< x >>}}{\ddot{a}_{<< x >>}} = << G >> - \frac{<< fixed(S * A, 2) >>}{<< fixed(printed("a", x), 4) >>} = << loading >>$$
      - hint: Find the expenses in each renewal year.
        name: renewal
        value: R + c * G
        decimals: 2
        work: $$<< R >> + << c >> \times << G >> = << renewal >>$$
      - hint: Find the expense policy value, which is the value at age << x + t >> of the future expenses less the future loadings.
        value: (renewal - loading) * printed("a", x + t)
        work: |
          $${}_{<< t >>}V^e = (<< renewal >> - << loading >>)\,\ddot{a}_{<< x + t >>} = << renewal - loading >> \times << fixed(printed("a", x + t), 4) >> = << value >>$$

          It is negative because the future loadings are still paying back the first year's expenses.
