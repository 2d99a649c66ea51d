slug: fund-for-a-portfolio-of-covers
title: A fund for many insured lives
topic: insurance
level: 4
tables: [SULT]
given:
  x: integer(35, 65)
  N: choice(100, 150, 200, 250, 400)
  S: choice(1000, 1500, 2500)
  k: integer(0, 2)
  loading: choice(0.06, 0.08, 0.1, 0.12)
  level: '[0.9, 0.95, 0.99][k]'
  z: '[1.282, 1.645, 2.326][k]'
  two_sided: '[1.645, 1.96, 2.576][k]'
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  As: '[printed("A", x)] + [1 - d * printed("a", x) for d in ds]'
  A: insurance(SULT, x, 0.05)
  V: pv_variance(SULT, x, 0.05, on_death(1))
  # The mean and variance for cover of 1, by each fair route.
  routes: '[[A, V], [As[0], round(printed("2A", x) - As[0]^2, 5)]] + [[a, printed("2A", x) - a^2] for a in As]'
  zs: '[z, normal_quantile(level)]'
  needed: '[ceil(point^2 * r[1] / (loading * r[0])^2) for r in routes for point in zs]'
require: min(needed) == max(needed)
text: |
  A fund will pay << money(S) >> at the end of the year of death of each member of a group. All are now
  aged << x >>, and their lifetimes are independent. Mortality follows the Standard Ultimate Life Table,
  and $i = 0.05$. Use the normal approximation, with $\Phi(<< z >>) = << level >>$.
parts:
  - ask: |
      The group has << N >> members. Calculate the amount, in thousands of dollars, that the fund needs
      today to pay all the claims with probability << level >>.
    answer: portfolio_fund(SULT, x, 0.05, on_death(S), N, z) / 1000
    decimals: 1
    unit: thousand
    also: '[S * (N * r[0] + point * sqrt(N * r[1])) / 1000 for r in routes for point in zs]'
    mistakes:
      portfolio-deviations-added: S * N * (A + z * sqrt(V)) / 1000
      fund-margin-left-out: S * N * A / 1000
      fund-two-sided-z: S * (N * A + two_sided * sqrt(N * V)) / 1000
      second-moment-for-variance: S * (N * A + z * sqrt(N * (V + A^2))) / 1000
    steps:
      - hint: Find the expected present value of all the claims, in dollars.
        name: mean
        value: N * S * printed("A", x)
        decimals: 0
        work: $$<< N >> \times << S >>\,A_{<< x >>} = << N * S >> \times << fixed(printed("A", x), 5) >> = << mean >>$$
      - hint: The variances of independent lives add. Find the standard deviation of the total, in dollars.
        name: sd
        value: S * sqrt(N * (printed("2A", x) - printed("A", x)^2))
        decimals: 0
        work: |
          $$<< S >>\sqrt{<< N >>\,({}^2A_{<< x >>} - A_{<< x >>}^2)} = << S >>\sqrt{<< N >>\,(<< fixed(printed("2A", x), 5) >> - << fixed(printed("A", x), 5) >>^2)} = << sd >>$$
      - hint: Add << z >> standard deviations to the mean, and give the fund in thousands.
        value: (mean + z * sd) / 1000
        work: $$\frac{<< mean >> + << z >> \times << sd >>}{1000} = << value >>$$
  - ask: |
      Suppose that each member pays in, today, << 100 + 100 * loading >>% of the expected present value of
      their own benefit. Calculate the smallest number of members for which the fund can pay all the claims
      with probability at least << level >>.
    answer: needed[0]
    count: true
    mistakes:
      fund-two-sided-z: ceil(two_sided^2 * V / (loading * A)^2)
      second-moment-for-variance: ceil(z^2 * (V + A^2) / (loading * A)^2)
    steps:
      - hint: The sum insured cancels, so work with a benefit of 1. Find the variance for one life.
        name: variance
        value: printed("2A", x) - printed("A", x)^2
        decimals: 7
        work: $${}^2A_{<< x >>} - (A_{<< x >>})^2 = << fixed(printed("2A", x), 5) >> - << fixed(printed("A", x), 5) >>^2 = << variance >>$$
      - hint: |
          With $N$ members, the margin of $<< loading >>\,N A_{<< x >>}$ must cover << z >> standard deviations of
          the total. Find the $N$, not yet whole, at which the two are equal.
        name: bound
        value: z^2 * variance / (loading * printed("A", x))^2
        decimals: 3
        work: |
          $$<< loading >>\,N A_{<< x >>} = << z >>\sqrt{<< variance >>\,N}$$

          $$N = \frac{<< z >>^2 \times << variance >>}{(<< loading >> \times << fixed(printed("A", x), 5) >>)^2} = << bound >>$$
      - hint: A larger group is safer, so round up to get the number of members.
        value: ceil(bound)
        work: The group needs << value >> members.
