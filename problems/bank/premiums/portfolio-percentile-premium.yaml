slug: portfolio-percentile-premium
title: The portfolio percentile premium
topic: premiums
level: 4
tables: [SULT]
given:
  x: integer(50, 72)
  S: choice(100000, 150000, 200000)
  N: choice(100, 150, 200, 250, 400)
  level: choice(90, 95, 99)
  z: 1.282 if level == 90 else 1.645 if level == 95 else 2.326
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  A: printed("A", x)
  a: printed("a", x)
  spread: printed("2A", x) - A^2
  margin: z * sqrt(spread / N)
  # The percentile of the average present value of cover of 1, by each fair route.
  us: |
    [A + margin, round(A + margin, 5), A + z * sqrt(round(spread, 5) / N),
     A + normal_quantile(level / 100) * sqrt(spread / N)]
  risky: '[A + z * sqrt(spread), A + normal_quantile(0.5 + level / 200) * sqrt(spread / N)]'
text: |
  An insurer issues << N >> whole life policies to independent lives aged << x >>. Each pays << money(S) >> at the
  end of the year of death, for level premiums at the start of each year for life. There are no expenses.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: |
      Using the normal approximation, calculate the annual premium for each policy that gives a << level >>% probability
      that the total loss at issue is negative. Take $\Phi(<< z >>) = << fixed(level / 100, 2) >>$.
    answer: portfolio_premium(SULT, x, 0.05, policy(on_death(S)), N, z)
    decimals: 0
    also: |
      [S * ds[0] * u / (1 - u) for u in us] + [S * ds[1] * u / (1 - u) for u in us]
      + [S * (A + margin) / (a - margin / d) for d in ds]
    mistakes:
      portfolio-margin-left-out: S * A / a
      portfolio-spread-at-net-premium: S * (A + margin / (1 - A)) / a
      portfolio-deviations-added: S * ds[0] * risky[0] / (1 - risky[0])
      fund-two-sided-z: S * ds[0] * risky[1] / (1 - risky[1])
    steps:
      - hint: With $Z = v^{K+1}$ and a sum insured $S$, one policy's loss is $(S + P/d)\,Z - P/d$. Start by finding the variance of $Z$.
        name: variance
        value: printed("2A", x) - printed("A", x)^2
        decimals: 6
        work: $${}^2A_{<< x >>} - (A_{<< x >>})^2 = << fixed(printed("2A", x), 5) >> - << fixed(printed("A", x), 5) >>^2 = << variance >>$$
      - hint: |
          The total loss depends only on the average of the << N >> values of $Z$, whose variance is $\operatorname{Var}[Z]/<< N >>$.
          Find $u$, the << level >>th percentile of that average.
        name: u
        value: printed("A", x) + z * sqrt(variance / N)
        decimals: 6
        work: $$u = A_{<< x >>} + z\sqrt{\frac{\operatorname{Var}[Z]}{<< N >>}} = << fixed(printed("A", x), 5) >> + << z >>\sqrt{\frac{<< variance >>}{<< N >>}} = << u >>$$
      - hint: The portfolio must just break even when the average is $u$. Solve $(S + P/d)\,u - P/d = 0$ for the premium $P$.
        value: S * ds[0] * u / (1 - u)
        work: |
          $$P = S\,d\,\frac{u}{1 - u} = << S >> \times \frac{0.05}{1.05} \times \frac{<< u >>}{<< 1 - u >>} = << value >>$$

          Solving $\mathrm{E}[L_0] + z\sqrt{\operatorname{Var}[L_0]/<< N >>} = 0$, where $L_0$ is one policy's loss, gives the same premium.
