slug: survivors-under-a-shared-shock
title: A shock that all the lives share
topic: survivor-counts
level: 4
given:
  x: integer(70, 82)
  n: integer(1000, 4000, 1000)
  w: choice(0.1, 0.2, 0.3, 0.4)
  extra: uniform(0.02, 0.06, 0.01)
  asked: choice("variance", "standard deviation")
  q0: round(q(US2004, x), 2)
  q1: q0 + 0.01
  bad: q1 + extra
  pg: (1 - q0) * (1 - q1)
  pb: (1 - q0) * (1 - bad)
  N: survivors_shock(n, [pg, pb], [1 - w, w])
  m: N["mean"]
  v: N["variance"]
  spread: w * (1 - w) * (n * pg - n * pb)^2
  power: 1 if asked == "variance" else 0.5
text: |
  An insurer covers << fixed(n, 0) >> lives aged << x >>. You are given:

  - $q_{<< x >>} = << q0 >>$.
  - With probability << w >>, there is an epidemic in the second year, and $q_{<< x + 1 >>} = << fixed(bad, 2) >>$
    for all the lives. Otherwise $q_{<< x + 1 >>} = << q1 >>$ for them all.
  - Conditional on whether there is an epidemic, the future lifetimes are independent.

  Let $N$ be the number of these lives who survive two years.
parts:
  - ask: Calculate $\mathrm{E}[N]$.
    answer: m
    decimals: 2
    mistakes:
      shock-outcomes-misweighted: "[n * pg, n * (pg + pb) / 2, n * (w * pg + (1 - w) * pb)]"
      deaths-counted-for-survivors: n - m
      one-year-for-whole-period: m / (1 - q0)
    steps:
      - hint: Find the expected number of survivors if there is no epidemic.
        name: usual
        value: n * (1 - q0) * (1 - q1)
        work: |
          $$<< fixed(n, 0) >>(<< 1 - q0 >>)(<< 1 - q1 >>) = << usual >>$$
      - hint: Find the expected number if there is an epidemic.
        name: shocked
        value: n * (1 - q0) * (1 - bad)
        work: |
          $$<< fixed(n, 0) >>(<< 1 - q0 >>)(<< 1 - bad >>) = << shocked >>$$
      - hint: Weight each by its probability to get $\mathrm{E}[N]$.
        value: (1 - w) * usual + w * shocked
        work: |
          $$\mathrm{E}[N] = << 1 - w >>(<< usual >>) + << w >>(<< shocked >>) = << value >>$$
  - ask: Calculate the << asked >> of $N$.
    answer: v^power
    decimals: 1 if asked == "variance" else 2
    mistakes:
      shock-averaged-away: "[(m * (1 - m / n))^power, (v - spread)^power]"
      shock-binomial-variance-left-out: spread^power
      variance-for-sd: v if asked != "variance" else none
      sd-for-variance: sqrt(v) if asked == "variance" else none
    steps:
      - hint: Once you know whether there is an epidemic, $N$ is binomial. Find its variance in each case, then the mean of those conditional variances.
        name: within
        value: (1 - w) * n * pg * (1 - pg) + w * n * pb * (1 - pb)
        decimals: 3
        work: |
          With no epidemic, ${}_2p_{<< x >>} = << 1 - q0 >>(<< 1 - q1 >>) = << pg >>$, and the variance is
          $<< fixed(n, 0) >>(<< pg >>)(<< 1 - pg >>) = << n * pg * (1 - pg) >>$.

          With one, ${}_2p_{<< x >>} = << 1 - q0 >>(<< 1 - bad >>) = << pb >>$, and the variance is
          $<< fixed(n, 0) >>(<< pb >>)(<< 1 - pb >>) = << n * pb * (1 - pb) >>$.

          $$<< 1 - w >>(<< n * pg * (1 - pg) >>) + << w >>(<< n * pb * (1 - pb) >>) = << within >>$$
      - hint: The conditional mean of $N$ takes one of two values. Find its variance.
        name: across
        value: w * (1 - w) * (n * pg - n * pb)^2
        decimals: 3
        work: |
          The two means are $<< fixed(n, 0) >>(<< pg >>) = << n * pg >>$ and $<< fixed(n, 0) >>(<< pb >>) = << n * pb >>$. The variance of a
          quantity with two values is the product of their probabilities and the square of the gap.

          $$<< 1 - w >>(<< w >>)(<< n * pg >> - << n * pb >>)^2 = << across >>$$
      - hint: Add the two pieces to get the variance of $N$.
        name: variance
        value: within + across
        decimals: 1 if asked == "variance" else 3
        work: |
          $$\operatorname{Var}[N] = << within >> + << across >> = << variance >>$$
      - when: asked != "variance"
        hint: Take the square root to get the standard deviation.
        value: sqrt(variance)
        work: |
          $$\sqrt{<< variance >>} = << value >>$$
