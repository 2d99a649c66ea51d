slug: law-table-rows
title: Rows of a life table from a law
topic: mortality-laws
level: 2
given:
  A: uniform(0.001, 0.003, 0.0005)
  B: choice(0.00002, 0.00003, 0.00004, 0.00005)
  c: uniform(1.09, 1.105, 0.005)
  x: integer(65, 80)
  radix: choice(10000, 20000, 25000)
  M: makeham(A, B, c)
text: |
  A life table follows Makeham's law, $\mu_x = A + Bc^x$, with $A = << A >>$, $B = << B >>$ and $c = << c >>$.
  It starts with $\ell_{<< x >>} = << radix >>$.
parts:
  - kind: cells
    ask: Complete the next two rows, integrating the force exactly.
    rows: k in 0..2
    columns:
      - {head: $x$, value: x + k}
      - head: $\ell_x$
        value: radix * p(M, x, k)
        blank: k > 0
        decimals: 0
        mistakes:
          force-frozen: radix * exp(-k * mu(M, x))
          makeham-constant-left-out: radix * p(M, x, k) * exp(A * k)
          law-ln-c-left-out: radix * exp(-A * k - B * c^x * (c^k - 1))
    steps:
      - hint: |
          Over $t$ years from age << x >> the integrated force is $At + K(c^t - 1)$, where $K = Bc^{<< x >>} / \ln c$.
          Find $K$ once, for use in every row.
        name: K
        value: B * c^x / ln(c)
        decimals: 6
        work: |
          $$K = \frac{<< B >> \times << c >>^{<< x >>}}{\ln << c >>} = << K >>$$
      - hint: Put $t = 1$, and multiply the survival probability by $\ell_{<< x >>}$ to get $\ell_{<< x + 1 >>}$.
        value: radix * exp(-A - K * (c - 1))
        decimals: 0
        work: |
          The integrated force is

          $$<< A >> + << K >>(<< c - 1 >>) = << fixed(A + K * (c - 1), 6) >>$$

          $$\ell_{<< x + 1 >>} = << radix >>\,e^{-<< fixed(A + K * (c - 1), 6) >>} = << value >>$$
      - hint: Put $t = 2$ to get $\ell_{<< x + 2 >>}$.
        value: radix * exp(-2 * A - K * (c^2 - 1))
        decimals: 0
        work: |
          The integrated force is

          $$2(<< A >>) + << K >>(<< c >>^2 - 1) = << fixed(2 * A + K * (c^2 - 1), 6) >>$$

          $$\ell_{<< x + 2 >>} = << radix >>\,e^{-<< fixed(2 * A + K * (c^2 - 1), 6) >>} = << value >>$$
  - ask: Calculate $d_{<< x + 2 >>}$, integrating the force exactly.
    answer: radix * q(M, x, 1, defer=2)
    decimals: 0
    also: round(radix * p(M, x, 2)) - radix * p(M, x, 3)
    mistakes:
      mu-for-q: radix * p(M, x, 2) * mu(M, x + 2)
      deferral-ignored: radix * q(M, x + 2)
      row-too-early: radix * q(M, x, 1, defer=1)
      makeham-constant-left-out: radix * q(gompertz(B, c), x, 1, defer=2)
    steps:
      - hint: The deaths are $\ell_{<< x + 2 >>} - \ell_{<< x + 3 >>}$. Integrate the force over two years from age << x >>, and find $\ell_{<< x + 2 >>}$.
        name: start
        value: radix * exp(-2 * A - B * c^x * (c^2 - 1) / ln(c))
        decimals: 1
        work: |
          $$2A + \frac{Bc^{<< x >>}}{\ln c}(c^2 - 1) = 2(<< A >>) + << fixed(B * c^x / ln(c), 7) >>(<< c >>^2 - 1) = << fixed(-ln(p(M, x, 2)), 6) >>$$

          $$\ell_{<< x + 2 >>} = << radix >>\,e^{-<< fixed(-ln(p(M, x, 2)), 6) >>} = << start >>$$
      - hint: Do the same over three years to find $\ell_{<< x + 3 >>}$.
        name: finish
        value: radix * exp(-3 * A - B * c^x * (c^3 - 1) / ln(c))
        decimals: 1
        work: |
          $$3A + \frac{Bc^{<< x >>}}{\ln c}(c^3 - 1) = 3(<< A >>) + << fixed(B * c^x / ln(c), 7) >>(<< c >>^3 - 1) = << fixed(-ln(p(M, x, 3)), 6) >>$$

          $$\ell_{<< x + 3 >>} = << radix >>\,e^{-<< fixed(-ln(p(M, x, 3)), 6) >>} = << finish >>$$
      - hint: Subtract to get $d_{<< x + 2 >>}$.
        value: start - finish
        work: |
          $$d_{<< x + 2 >>} = << start >> - << finish >> = << value >>$$
