slug: premium-for-a-rated-life
title: Premiums for a rated life
topic: premiums
level: 4
tables: [SULT]
given:
  x: integer(40, 65)
  years: integer(3, 8)
  S: choice(50000, 80000, 100000)
  rate: choice(3, 3.5, 4, 4.5)
  i: rate / 100
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  y: x + years
  A: printed("A", x)
  a: printed("a", x)
  Ay: printed("A", y)
  ay: printed("a", y)
  # The rated and the standard premium, by each fair route through the printed figures.
  routes: |
    [[S * Ay / ay, S * A / a]] + [[S * (1 / ay - d), S * (1 / a - d)] for d in ds]
    + [[S * d * Ay / (1 - Ay), S * d * A / (1 - A)] for d in ds]
    + [[S * round(Ay / ay, 5), S * round(A / a, 5)]]
  rated: added_force(SULT, ln(1.05 / (1 + i)))
text: |
  A whole life insurance on a life aged << x >> pays << money(S) >> at the end of the year of death. Level net
  premiums are paid at the start of each year for life. Standard lives follow the Standard Ultimate Life
  Table, but this life has extra risk.
parts:
  - ask: |
      Suppose that the life is treated as a standard life << years >> years older, and $i = 0.05$. Calculate the amount by which the
      annual net premium exceeds that for a standard life aged << x >>.
    answer: net_premium(age_rated(SULT, years), x, 0.05, policy(on_death(S))) - net_premium(SULT, x, 0.05, policy(on_death(S)))
    decimals: 0
    also: '[r[0] - r[1] for r in routes] + [round(r[0]) - round(r[1]) for r in routes]'
    mistakes:
      rated-premium-for-extra: S * Ay / ay
      rated-benefit-standard-premiums: S * (Ay - A) / a
      age-rating-reversed: S * (A / a - printed("A", x - years) / printed("a", x - years))
    steps:
      - hint: Find the rated life's premium. Read both the insurance and the annuity at the rated age.
        name: higher
        value: S * printed("A", y) / printed("a", y)
        decimals: 2
        work: $$\frac{<< S >>\,A_{<< y >>}}{\ddot{a}_{<< y >>}} = \frac{<< S >> \times << fixed(printed("A", y), 5) >>}{<< fixed(printed("a", y), 4) >>} = << higher >>$$
      - hint: Find the premium for a standard life aged << x >>.
        name: standard
        value: S * printed("A", x) / printed("a", x)
        decimals: 2
        work: $$\frac{<< S >>\,A_{<< x >>}}{\ddot{a}_{<< x >>}} = \frac{<< S >> \times << fixed(printed("A", x), 5) >>}{<< fixed(printed("a", x), 4) >>} = << standard >>$$
      - hint: Subtract to find the extra premium.
        value: higher - standard
        work: $$<< higher >> - << standard >> = << value >>$$
  - ask: |
      Suppose that the life's force of mortality at every age is the standard force plus the constant $\ln(1.05/<< 1 + i >>)$, and
      $i = << i >>$. Calculate the annual net premium.
    answer: net_premium(rated, x, i, policy(on_death(S)))
    decimals: 0
    also: |
      [S * (1 / a - d) for d in [i / (1 + i), round(i / (1 + i), 5)]]
      + [S * (round(1 / a, 5) - round(i / (1 + i), 5)), S * round(1 / a - i / (1 + i), 5)]
    mistakes:
      rated-insurance-at-raised-interest: S * A / a
      interest-for-discount-rate: S * (1 / a - i)
    steps:
      - hint: |
          The extra force multiplies ${}_kp_{<< x >>}$ by $(<< 1 + i >>/1.05)^k$. Combine that with $v^k$ at << rate >>%, and find the
          rated life's annuity-due $\ddot{a}^*$ from the table.
        name: due
        value: printed("a", x)
        decimals: 4
        work: |
          Each term is $<< 1 + i >>^{-k}\,(<< 1 + i >>/1.05)^k\,{}_kp_{<< x >>} = 1.05^{-k}\,{}_kp_{<< x >>}$, as for a standard life at 5%.

          $$\ddot{a}^* = \ddot{a}_{<< x >>} = << due >>$$
      - hint: The table's $A_{<< x >>}$ does not carry over in the same way. Find the rated life's insurance $A^*$ from the annuity, with $d$ at the true rate of << rate >>%.
        name: cover
        value: 1 - i / (1 + i) * due
        decimals: 6
        work: $$A^* = 1 - d\,\ddot{a}^* = 1 - \frac{<< i >>}{<< 1 + i >>} \times << due >> = << cover >>$$
      - hint: Use the equivalence principle to find the premium.
        value: S * cover / due
        work: $$P = \frac{<< S >> \times << cover >>}{<< due >>} = << value >>$$
