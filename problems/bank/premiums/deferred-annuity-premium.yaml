slug: deferred-annuity-premium
title: Paying for a deferred annuity
topic: premiums
level: 2
tables: [SULT]
given:
  start: integer(60, 70)
  n: choice(10, 20)
  B: integer(10000, 24000, 2000)
  S: choice(50000, 80000, 100000)
  x: start - n
  a_column: '"a:10" if n == 10 else "a:20"'
  A_column: '"A:10" if n == 10 else "A:20"'
  E_column: '"10E" if n == 10 else "20E"'
  E: printed(E_column, x)
  an: printed(a_column, x)
  later: printed("a", start)
  Es: '[E, printed("l", start) / printed("l", x) / 1.05^n]'
  # The deferred annuity and the premium annuity, by each fair route through the printed figures.
  routes: |
    [[f * later, an] for f in Es] + [[f * later, printed("a", x) - f * later] for f in Es]
    + [[printed("a", x) - an, an], [round(E * later, 4), an]]
  terms: '[printed(A_column, x) - E, printed("A", x) - E * printed("A", start)]'
text: |
  A life aged << x >> buys a deferred annuity of << money(B) >> a year for life. It is paid yearly, and the
  first payment is at age << start >>. Level premiums are paid at the start of each of the << n >> years
  before then, while the life is alive.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the annual net premium if nothing is paid on death.
    name: plain
    answer: net_premium(SULT, x, 0.05, policy(while_alive(B, defer=n), premiums=while_alive(1, n)))
    decimals: 0
    also: '[B * r[0] / r[1] for r in routes]'
    mistakes:
      later-annuity-without-survival: B * later / 1.05^n / an
      later-value-not-discounted: B * later / an
      later-value-at-issue-age: B * E * printed("a", x) / an
      immediate-for-due: B * E * (later - 1) / an
      premium-term-mismatched: B * E * later / printed("a", x)
    steps:
      - hint: Value the annuity at age << start >>, and bring it back with interest and survival. Find its expected present value at issue.
        name: cost
        value: B * printed(E_column, x) * printed("a", start)
        decimals: 2
        work: $$<< B >>\,{}_{<< n >>}E_{<< x >>}\,\ddot{a}_{<< start >>} = << B >> \times << fixed(printed(E_column, x), 5) >> \times << fixed(printed("a", start), 4) >> = << cost >>$$
      - hint: The premiums are a temporary annuity-due for << n >> years. Divide by it to find the premium.
        value: cost / printed(a_column, x)
        work: $$P = \frac{<< cost >>}{\ddot{a}_{<< x >>:\angl{<< n >>}}} = \frac{<< cost >>}{<< fixed(printed(a_column, x), 4) >>} = << value >>$$
  - ask: |
      Calculate the annual net premium if the contract also pays << money(S) >> at the end of the year of
      death, for a death before age << start >>.
    answer: net_premium(SULT, x, 0.05, policy(while_alive(B, defer=n) + on_death(S, n), premiums=while_alive(1, n)))
    decimals: 0
    also: |
      [(B * r[0] + S * terms[0]) / r[1] for r in routes] + [(B * r[0] + S * terms[1]) / r[1] for r in routes]
      + [round(B * r[0] / r[1]) + S * terms[0] / an for r in routes]
    mistakes:
      death-benefit-left-out-of-premium: B * E * later / an
      endowment-for-term: (B * E * later + S * printed(A_column, x)) / an
      whole-life-for-term: (B * E * later + S * printed("A", x)) / an
    steps:
      - hint: The death benefit is a << n >>-year term insurance. Find its expected present value.
        name: cover
        value: S * (printed(A_column, x) - printed(E_column, x))
        decimals: 2
        work: $$<< S >>\,(A_{<< x >>:\angl{<< n >>}} - {}_{<< n >>}E_{<< x >>}) = << S >> \times (<< fixed(printed(A_column, x), 5) >> - << fixed(printed(E_column, x), 5) >>) = << cover >>$$
      - hint: |
          The annuity alone needs a premium of $<< B >>\,{}_{<< n >>}E_{<< x >>}\,\ddot{a}_{<< start >>} / \ddot{a}_{<< x >>:\angl{<< n >>}}$.
          Spread the cost of the death benefit over the same premiums, and add it to find the whole premium.
        value: plain + cover / printed(a_column, x)
        work: |
          For the annuity alone,

          $$\frac{<< B >> \times << fixed(E, 5) >> \times << fixed(later, 4) >>}{<< fixed(an, 4) >>} = << fixed(B * E * later / an, 2) >>$$

          With the death benefit,

          $$P = << fixed(B * E * later / an, 2) >> + \frac{<< cover >>}{<< fixed(printed(a_column, x), 4) >>} = << value >>$$
