slug: annuities-from-insurances
title: Annuity values from insurance values
topic: annuities
level: 3
given:
  age: integer(50, 70)
  n: choice(10, 15, 20)
  i: choice(0.03, 0.04, 0.06, 0.07)
  hidden: choice(0.035, 0.045, 0.055, 0.065)
  form: choice("yearly", "monthly", "continuous")
  cover: round(insurance(udd(SULT), age, i, m=1 if form == "yearly" else 12 if form == "monthly" else inf), 3)
  rate: nominal_discount(i, 1 if form == "yearly" else 12 if form == "monthly" else inf)
  A: round(insurance(SULT, age, hidden), 4)
  a: round(annuity_due(SULT, age, hidden), 3)
  term: round(insurance(SULT, age, hidden, n), 4)
  E: round(pure_endowment(SULT, age, hidden, n), 4)
  implied: (1 - A) / a
text: |
  Each question concerns a different life, with its own mortality and its own constant rate of interest.
parts:
  - ask: |
      You are given $i = << i >>$ and
      << if form == "yearly" >>$A_x = << fixed(cover, 3) >>$. Calculate $\ddot{a}_x$.
      << elif form == "monthly" >>$A^{(12)}_x = << fixed(cover, 3) >>$. Calculate $\ddot{a}^{(12)}_x$.
      << else >>$\bar{A}_x = << fixed(cover, 3) >>$. Calculate $\bar{a}_x$.<< end >>
    answer: (1 - cover) / rate
    decimals: 2
    mistakes:
      interest-for-discount-rate: '[(1 - cover) / i] + ([] if form == "yearly" else [(1 - cover) * (1 + i) / i])'
      identity-one-minus-left-out: cover / rate
    steps:
      - hint: The identity needs the rate of discount that matches the payments. Find it, as a decimal.
        name: matching
        value: i / (1 + i) if form == "yearly" else 12 * (1 - (1 + i)^(-1 / 12)) if form == "monthly" else ln(1 + i)
        decimals: 6
        work: |
          << if form == "yearly" >>$$d = \frac{<< i >>}{<< 1 + i >>} = << matching >>$$
          << elif form == "monthly" >>$$d^{(12)} = 12\,(1 - << 1 + i >>^{-1/12}) = << matching >>$$
          << else >>$$\delta = \ln << 1 + i >> = << matching >>$$<< end >>
      - hint: The insurance is 1 less that rate times the annuity. Solve for the annuity.
        value: (1 - cover) / matching
        work: |
          $$<< if form == "yearly" >>\ddot{a}_x = \frac{1 - A_x}{d}
            << elif form == "monthly" >>\ddot{a}^{(12)}_x = \frac{1 - A^{(12)}_x}{d^{(12)}}
            << else >>\bar{a}_x = \frac{1 - \bar{A}_x}{\delta}<< end >>
            = \frac{1 - << fixed(cover, 3) >>}{<< matching >>} = << value >>$$
  - ask: |
      You are given $A_y = << fixed(A, 4) >>$, $\ddot{a}_y = << fixed(a, 3) >>$, $A_{\overset{1}{y}:\angl{<< n >>}} = << fixed(term, 4) >>$ and
      ${}_{<< n >>}E_{y} = << fixed(E, 4) >>$. Calculate $\ddot{a}_{y:\angl{<< n >>}}$.
    answer: (1 - term - E) / implied
    decimals: 2
    mistakes:
      identity-with-term-cover: (1 - term) / implied
      interest-for-discount-rate: (1 - term - E) * (1 + implied) / implied
      later-value-at-issue-age: a * (1 - E)
    steps:
      - hint: The rate of interest is not given. Find $d$ from the two whole life values.
        name: d
        value: (1 - A) / a
        decimals: 6
        work: $$d = \frac{1 - A_y}{\ddot{a}_y} = \frac{1 - << fixed(A, 4) >>}{<< fixed(a, 3) >>} = << d >>$$
      - hint: A temporary annuity pairs with endowment insurance. Find $A_{y:\angl{<< n >>}}$.
        name: both
        value: term + E
        decimals: 4
        work: $$A_{y:\angl{<< n >>}} = << fixed(term, 4) >> + << fixed(E, 4) >> = << both >>$$
      - hint: Use the same identity to get $\ddot{a}_{y:\angl{<< n >>}}$.
        value: (1 - both) / d
        work: $$\ddot{a}_{y:\angl{<< n >>}} = \frac{1 - A_{y:\angl{<< n >>}}}{d} = \frac{1 - << both >>}{<< d >>} = << value >>$$
