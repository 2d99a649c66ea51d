slug: change-of-valuation-basis
title: Policy values after a change of basis
topic: policy-values
level: 4
tables: [SULT]
given:
  x: integer(40, 60)
  t: integer(8, 20)
  S: choice(10000, 12000, 15000)
  rate: choice(3, 3.5, 4, 4.5)
  y: x + t
  i: rate / 100
  new_x: round(annuity_due(SULT, x, i), 4)
  new_y: round(annuity_due(SULT, y, i), 4)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  d: i / (1 + i)
  A: printed("A", x)
  a: printed("a", x)
  charged: net_premium(SULT, x, 0.05, policy(on_death(S)))
  # The premium charged, and the cover on the new basis at both ages, by each fair route.
  Ps: '[S * A / a, round(S * A / a, 2), S * round(A / a, 5)] + [S * (1 / a - old) for old in ds]'
  covers: |
    [[1 - new * new_x, 1 - new * new_y] for new in [d, round(d, 5)]]
    + [[round(1 - d * new_x, 5), round(1 - d * new_y, 5)]]
  cover: S * (1 - d * new_y)
text: |
  A whole life insurance issued to a life aged << x >> pays << money(S) >> at the end of the year of death. Level premiums
  are paid at the start of each year for life, and there are no expenses. The premium charged was set by the
  equivalence principle, with the Standard Ultimate Life Table and $i = 0.05$.

  At time << t >>, just before the premium then due, the insurer values the policy on a new basis. Mortality is
  unchanged, but $i = << i >>$. At that rate, $\ddot{a}_{<< x >>} = << fixed(new_x, 4) >>$ and $\ddot{a}_{<< y >>} = << fixed(new_y, 4) >>$.
parts:
  - ask: Calculate the net premium policy value at time << t >>, with the net premium also calculated on the new basis.
    answer: cover - S * (1 - d * new_x) / new_x * new_y
    decimals: 0
    also: |
      [S * r[1] - S * r[0] / new_x * new_y for r in covers] + [S * r[1] - round(S * r[0] / new_x, 2) * new_y for r in covers]
    mistakes:
      net-premium-from-old-basis: cover - Ps[0] * new_y
      policy-value-on-premium-basis: S * (1 - printed("a", y) / a)
      future-premiums-left-out: cover
    steps:
      - hint: |
          The net premium and the policy value are on one basis, so $A = 1 - d\,\ddot{a}$ reduces the policy value to a
          ratio of annuities. Find the ratio $\ddot{a}_{<< y >>}/\ddot{a}_{<< x >>}$ at << rate >>%.
        name: ratio
        value: new_y / new_x
        decimals: 6
        work: $$\frac{<< fixed(new_y, 4) >>}{<< fixed(new_x, 4) >>} = << ratio >>$$
      - hint: For a sum insured $S$, the net premium is $S\,(1/\ddot{a}_{<< x >>} - d)$. Put it into $S\,A_{<< y >>} - P\,\ddot{a}_{<< y >>}$, where the terms in $d$ cancel, to find the policy value.
        value: S * (1 - ratio)
        work: $${}_{<< t >>}V^n = S\left(1 - \frac{\ddot{a}_{<< y >>}}{\ddot{a}_{<< x >>}}\right) = << S >> \times (1 - << ratio >>) = << value >>$$
  - ask: Calculate the gross premium policy value at time << t >> on the new basis.
    answer: cover - charged * new_y
    decimals: 0
    also: '[cover - P * new_y for P in Ps] + [S * covers[1][1] - P * new_y for P in Ps] + [S * covers[2][1] - Ps[1] * new_y]'
    mistakes:
      premium-recalculated-on-new-basis: S * (1 - new_y / new_x)
      policy-value-on-premium-basis: S * (1 - printed("a", y) / a)
      interest-for-discount-rate: S * (1 - i * new_y) - Ps[0] * new_y
    steps:
      - hint: A gross premium policy value uses the premium that is really paid. Find that premium, from the table at 5%.
        name: G
        value: S * printed("A", x) / printed("a", x)
        decimals: 2
        work: $$G = \frac{<< S >> \times << fixed(printed("A", x), 5) >>}{<< fixed(printed("a", x), 4) >>} = << G >>$$
      - hint: Find $A_{<< y >>}$ at << rate >>% from the annuity at that rate.
        name: insured
        value: 1 - d * new_y
        decimals: 6
        work: $$A_{<< y >>} = 1 - d\,\ddot{a}_{<< y >>} = 1 - \frac{<< i >>}{<< 1 + i >>} \times << fixed(new_y, 4) >> = << insured >>$$
      - hint: Find the policy value, with both the benefit and the premiums valued at << rate >>%.
        value: S * insured - G * new_y
        work: |
          $${}_{<< t >>}V^g = << S >>\,A_{<< y >>} - G\,\ddot{a}_{<< y >>} = {<< S >> \times << insured >>} - {<< G >> \times << fixed(new_y, 4) >>} = << value >>$$

          The short cut with a ratio of annuities fails here, because the premium was set on another basis.
