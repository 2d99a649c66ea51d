slug: makeham-force
title: Makeham's law
topic: mortality-laws
level: 2
given:
  A: uniform(0.0003, 0.001, 0.0001)
  B: choice(0.00002, 0.00003, 0.00004, 0.00005, 0.00006)
  c: uniform(1.085, 1.105, 0.005)
  x: integer(45, 70)
  n: choice(5, 8, 10, 12, 15)
  M: makeham(A, B, c)
textbook:
  given: {A: 0.0005, B: 0.0001, c: 1.1, x: 60, n: 10}
  answers: [0.030948163954142, 0.59801274128839]
text: |
  Mortality follows Makeham's law, $\mu_x = A + Bc^x$, with $A = << A >>$, $B = << B >>$ and $c = << c >>$.
parts:
  - ask: Calculate $\mu_{<< x >>}$.
    answer: mu(M, x)
    decimals: 5
    mistakes:
      makeham-constant-left-out: B * c^x
      makeham-constant-grown: (A + B) * c^x
      law-c-minus-one-for-ln-c: A + B * exp(x * (c - 1))
    steps:
      - hint: Work out the term that grows with age, $Bc^{<< x >>}$.
        name: ageing
        value: B * c^x
        decimals: 5
        work: |
          $$Bc^{<< x >>} = << B >> \times << c >>^{<< x >>} = << ageing >>$$
      - hint: Add the term that is the same at every age, to get $\mu_{<< x >>}$.
        value: A + ageing
        work: |
          $$\mu_{<< x >>} = << A >> + << ageing >> = << value >>$$
  - ask: Calculate ${}_{<< n >>}p_{<< x >>}$.
    answer: p(M, x, n)
    decimals: 4
    also: exp(-A * n - round(B * c^x, 5) * (c^n - 1) / ln(c))
    mistakes:
      makeham-constant-left-out: p(M, x, n) * exp(A * n)
      makeham-constant-counted-once: p(M, x, n) * exp(A * (n - 1))
      law-ln-c-left-out: exp(-A * n - B * c^x * (c^n - 1))
      force-frozen: exp(-n * mu(M, x))
      law-from-birth: p(M, 0, x + n)
    steps:
      - hint: Integrate the two terms of the force separately. First integrate $Bc^y$ from age $y = << x >>$ to << x + n >>.
        name: ageing
        value: B * c^x * (c^n - 1) / ln(c)
        decimals: 6
        work: |
          $$\frac{Bc^{<< x >>}(c^{<< n >>} - 1)}{\ln c} = << B >> \times << c >>^{<< x >>} \times \frac{<< c >>^{<< n >>} - 1}{\ln << c >>} = << ageing >>$$
      - hint: Add the integral of the constant $A$ over the << n >> years, to get the whole integrated force.
        name: total
        value: A * n + ageing
        decimals: 6
        work: |
          $$<< n >>(<< A >>) + << ageing >> = << total >>$$
      - hint: Turn the integrated force into ${}_{<< n >>}p_{<< x >>}$.
        value: exp(-total)
        work: |
          $${}_{<< n >>}p_{<< x >>} = e^{-<< total >>} = << value >>$$
