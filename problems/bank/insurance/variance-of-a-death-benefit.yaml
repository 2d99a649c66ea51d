slug: variance-of-a-death-benefit
title: The spread of an insurance's present value
topic: insurance
level: 3
tables: [SULT]
given:
  x: integer(50, 75)
  n: choice(10, 20)
  S: choice(2500, 4000, 5000)
  deferred: choice(true, false)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  E_column: '"10E" if n == 10 else "20E"'
  half_column: '"5E" if n == 10 else "10E"'
  Es: |
    [printed(E_column, x), printed("l", x + n) / printed("l", x) / 1.05^n,
     printed(half_column, x) * printed(half_column, x + n / 2)]
  As: '[printed("A", x)] + [1 - d * printed("a", x) for d in ds]'
  # The first and second moments of the deferred cover, and of the cover that is asked about.
  tails: '[[E * printed("A", x + n), E * printed("2A", x + n) / 1.05^n] for E in Es]'
  moments: |
    tails if deferred else [[A - t[0], printed("2A", x) - t[1]] for A in As for t in tails]
    + [[printed("A:10" if n == 10 else "A:20", x) - E, printed("2A", x) - tails[0][1]] for E in Es]
  mean: moments[0][0]
  square: moments[0][1]
  undoubled: Es[0] * printed("2A", x + n)
text: |
  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$. Death benefits are paid at the
  end of the year of death.
parts:
  - ask: |
      Calculate the standard deviation of the present value of a whole life insurance of << money(S) >>
      on a life aged << x >>.
    answer: sqrt(pv_variance(SULT, x, 0.05, on_death(S)))
    decimals: 0
    also: '[S * sqrt(printed("2A", x) - A^2) for A in As]'
    mistakes:
      second-moment-for-variance: S * sqrt(printed("2A", x))
      variance-for-sd: '[S^k * (printed("2A", x) - As[0]^2) for k in 1..2]'
      sum-insured-not-squared: sqrt(S * (printed("2A", x) - As[0]^2))
    steps:
      - hint: The column ${}^2A_x$ is the second moment. Find the variance for a benefit of 1.
        name: variance
        value: printed("2A", x) - printed("A", x)^2
        decimals: 6
        work: $${}^2A_{<< x >>} - (A_{<< x >>})^2 = << fixed(printed("2A", x), 5) >> - << fixed(printed("A", x), 5) >>^2 = << variance >>$$
      - hint: Take the square root and multiply by the sum insured to get the standard deviation.
        value: S * sqrt(variance)
        work: $$<< S >>\sqrt{<< variance >>} = << value >>$$
  - ask: |
      An insurance on a life aged << x >> pays << money(S) >> only if the life dies
      << "after" if deferred else "before" >> reaching age << x + n >>. Calculate the standard deviation of its present value.
    answer: sqrt(pv_variance(SULT, x, 0.05, on_death(S, defer=n) if deferred else on_death(S, n)))
    decimals: 0
    also: '[S * sqrt(pair[1] - pair[0]^2) for pair in moments]'
    mistakes:
      second-moment-for-variance: S * sqrt(square)
      second-moment-at-wrong-rate: |
        [S * sqrt(s - mean^2) for s in [undoubled if deferred else printed("2A", x) - undoubled] if s > mean^2]
      variance-for-sd: S^2 * (square - mean^2)
    steps:
      - hint: Find the expected present value for a benefit of 1.
        name: first
        value: |
          printed(E_column, x) * printed("A", x + n) if deferred
          else printed("A", x) - printed(E_column, x) * printed("A", x + n)
        decimals: 6
        work: |
          $$<< if not deferred >>A_{<< x >>} - << end >>{}_{<< n >>}E_{<< x >>}\,A_{<< x + n >>}
            = << if not deferred >><< fixed(printed("A", x), 5) >> - << end >><< fixed(printed(E_column, x), 5) >> \times << fixed(printed("A", x + n), 5) >> = << first >>$$
      - hint: |
          The second moment has the same form at double the force of interest. Find the pure endowment
          at that force, $v^{<< 2 * n >>}\,{}_{<< n >>}p_{<< x >>}$.
        name: E2
        value: printed(E_column, x) / 1.05^n
        decimals: 6
        work: $$v^{<< n >>}\,{}_{<< n >>}E_{<< x >>} = 1.05^{-<< n >>} \times << fixed(printed(E_column, x), 5) >> = << E2 >>$$
      - hint: Use it with the column ${}^2A_x$ to find the second moment for a benefit of 1.
        name: second
        value: E2 * printed("2A", x + n) if deferred else printed("2A", x) - E2 * printed("2A", x + n)
        decimals: 6
        work: $$<< if not deferred >><< fixed(printed("2A", x), 5) >> - << end >><< E2 >> \times << fixed(printed("2A", x + n), 5) >> = << second >>$$
      - hint: Subtract the squared mean, take the root and multiply by the sum insured.
        value: S * sqrt(second - first^2)
        work: $$<< S >>\sqrt{<< second >> - << first >>^2} = << value >>$$
