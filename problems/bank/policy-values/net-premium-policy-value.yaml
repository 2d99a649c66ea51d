slug: net-premium-policy-value
title: Net premium policy values from the standard table
topic: policy-values
level: 2
tables: [SULT]
given:
  x: integer(50, 68)
  t: integer(5, 20)
  S: choice(10000, 15000, 20000)
  endows: choice(true, false)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  A: printed("A", x)
  a: printed("a", x)
  At: printed("A", x + t)
  at: printed("a", x + t)
  # Each fair route through the printed figures: first the premium, then the policy value.
  Ps: '[S * A / a, round(S * A / a, 2), S * round(A / a, 5)] + [S * (1 / a - d) for d in ds]'
  whole_routes: |
    [S * At - P * at for P in Ps] + [S * (1 - at / a), S * (At - A) / (1 - A)]
    + [S * (1 - d * at) - Ps[0] * at for d in ds]
  E: printed("5E" if t == 5 else "10E" if t == 10 else "20E", x) if t in [5, 10, 20] else 0
  y: x + 10
  cover: printed("A:20", x) - (0 if endows else printed("20E", x))
  left: printed("A:10", y) - (0 if endows else printed("10E", y))
  a20: printed("a:20", x)
  a10: printed("a:10", y)
  long_cover: A - printed("20E", x) * (printed("A", x + 20) - (1 if endows else 0))
  long_left: printed("A", y) - printed("10E", y) * (printed("A", x + 20) - (1 if endows else 0))
  Qs: |
    [S * cover / a20, round(S * cover / a20, 2), S * round(cover / a20, 5),
     S * long_cover / a20] + [S * ((1 - (0 if endows else printed("20E", x))) / a20 - d) for d in ds]
  routes: |
    [S * left - P * a10 for P in Qs] + [S * long_left - P * a10 for P in Qs]
    + [(P * printed("a:10", x) - S * (printed("A:10", x) - printed("10E", x))) / printed("10E", x) for P in [Qs[0], Qs[1]]]
    + ([S * (1 - a10 / a20), S * (left - cover) / (1 - cover)] if endows else [])
text: |
  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$. Death benefits are paid at the end of the year of death. Level premiums are paid at the
  start of each year of cover while the life is alive.
parts:
  - ask: |
      A whole life insurance of << money(S) >> was issued to a life aged << x >>. Calculate the net premium policy
      value at time << t >>, just before the premium then due.
    answer: net_policy_value(SULT, x, 0.05, policy(on_death(S)), t)
    decimals: 0
    also: |
      whole_routes
      + ([(P * (a - E * at) - S * (A - E * At)) / E for P in [Ps[0], Ps[1]]] if E > 0 else [])
    mistakes:
      future-premiums-left-out: S * At
      premium-now-due-left-out: S * At - Ps[0] * (at - 1)
      policy-value-at-issue-age: S * At - Ps[0] * a
    steps:
      - hint: Find the net premium, which was fixed at issue.
        name: P
        value: S * printed("A", x) / printed("a", x)
        decimals: 2
        work: $$P = \frac{<< S >>\,A_{<< x >>}}{\ddot{a}_{<< x >>}} = \frac{<< S >> \times << fixed(printed("A", x), 5) >>}{<< fixed(printed("a", x), 4) >>} = << P >>$$
      - hint: The life is now aged << x + t >>. Find the policy value, which is the value of the future benefit less that of the future premiums.
        value: S * printed("A", x + t) - P * printed("a", x + t)
        work: |
          $${}_{<< t >>}V = << S >>\,A_{<< x + t >>} - P\,\ddot{a}_{<< x + t >>} = {<< S >> \times << fixed(printed("A", x + t), 5) >>} - {<< P >> \times << fixed(printed("a", x + t), 4) >>} = << value >>$$

          As a check, this policy has the short cut ${}_{<< t >>}V = << S >>\,(1 - \ddot{a}_{<< x + t >>}/\ddot{a}_{<< x >>})$.
  - ask: |
      A 20-year << "endowment" if endows else "term" >> insurance of << money(S) >> was issued to a life aged << x >>. Calculate the net
      premium policy value at time 10, just before the premium then due.
    answer: net_policy_value(SULT, x, 0.05, policy(on_death(S, 20) + on_survival(S if endows else 0, 20)), 10)
    decimals: 0
    also: routes
    mistakes:
      future-premiums-left-out: S * left
      premium-now-due-left-out: S * left - Qs[0] * (a10 - 1)
      original-term-for-remaining: S * left - Qs[0] * printed("a:20", y)
      endowment-for-term: none if endows else S * (1 - a10 / a20)
    steps:
      - hint: Find the net premium, which was fixed at issue.<< if not endows >> Term cover is endowment insurance less the pure endowment.<< end >>
        name: P
        value: S * (printed("A:20", x) - (0 if endows else printed("20E", x))) / printed("a:20", x)
        decimals: 2
        work: |
          << if not endows >>
          $$A_{\overset{1}{<< x >>}:\angl{20}} = << fixed(printed("A:20", x), 5) >> - << fixed(printed("20E", x), 5) >> = << fixed(cover, 5) >>$$
          << end >>

          $$P = \frac{<< S >>\,A_{<< if endows >><< x >><< else >>\overset{1}{<< x >>}<< end >>:\angl{20}}}{\ddot{a}_{<< x >>:\angl{20}}} = \frac{<< S >> \times << fixed(cover, 5) >>}{<< fixed(printed("a:20", x), 4) >>} = << P >>$$
      - hint: At time 10 the life is aged << y >>, and 10 years remain. Find the value then of the future benefits.
        name: benefits
        value: S * (printed("A:10", y) - (0 if endows else printed("10E", y)))
        decimals: 2
        work: |
          << if endows >>
          $$<< S >>\,A_{<< y >>:\angl{10}} = << S >> \times << fixed(printed("A:10", y), 5) >> = << benefits >>$$
          << else >>
          $$<< S >>\,(A_{<< y >>:\angl{10}} - {}_{10}E_{<< y >>}) = << S >> \times (<< fixed(printed("A:10", y), 5) >> - << fixed(printed("10E", y), 5) >>) = << benefits >>$$
          << end >>
      - hint: Subtract the value of the remaining premiums to find the policy value.
        value: benefits - P * printed("a:10", y)
        work: $${}_{10}V = << benefits >> - P\,\ddot{a}_{<< y >>:\angl{10}} = << benefits >> - << P >> \times << fixed(printed("a:10", y), 4) >> = << value >>$$
