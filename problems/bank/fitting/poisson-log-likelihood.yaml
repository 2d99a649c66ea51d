slug: poisson-log-likelihood
title: A log-likelihood and its maximum
topic: fitting
level: 4
given:
  x: integer(72, 84)
  c: choice(1.1, 1.12, 1.15)
  theta: uniform(0.04, 0.07, 0.005)
  top: integer(600, 1000, 50)
  drop: integer(100, 200, 25)
  noise: sample([0.75, 0.85, 0.9, 1.1, 1.2, 1.3], 3)
  E: "[top - k * drop for k in 0..2]"
  G: "[c ^ k for k in 0..2]"
  R: "[theta * g for g in G]"
  D: "[round(E[k] * R[k] * noise[k]) for k in 0..2]"
  best: actual_over_expected(D, E, G)
  logs: sum([D[k] * ln(R[k]) for k in 0..2])
  cost: sum([E[k] * R[k] for k in 0..2])
text: |
  In a model, the force of mortality is constant within each year of age. It is $\theta$ at age << x >>, $<< c >>\,\theta$ at age << x + 1 >>
  and $<< c >>^2\,\theta$ at age << x + 2 >>. A study gives these deaths $d_x$ and central exposures $E^c_x$, in years.
  The numbers of deaths are independent Poisson variables.

  | $x$ | $E^c_x$ | $d_x$ |
  |--:|--:|--:|
  << for k in 0..2 >>
  | << x + k >> | << E[k] >> | << D[k] >> |
  << end >>
parts:
  - ask: |
      Leaving out terms that do not involve the force, the log-likelihood is $\sum (d_x \ln \mu_x - E^c_x\,\mu_x)$.
      Calculate this sum at $\theta = << theta >>$.
    answer: log_likelihood(D, E, R)
    decimals: 2
    mistakes:
      likelihood-exposure-term-left-out: logs
      fit-in-common-logs: logs / ln(10) - cost
      crude-rates-for-fitted: log_likelihood(D, E, [D[k] / E[k] for k in 0..2])
    steps:
      - hint: Work out the model's force at each age, then find $\sum d_x \ln \mu_x$.
        name: first
        value: logs
        decimals: 4
        work: |
          The forces are << join(R, ", ", " and ") >>.

          $$<< D[0] >> \ln << R[0] >><< for k in 1..2 >> + << D[k] >> \ln << R[k] >><< end >> = << value >>$$
      - hint: Find $\sum E^c_x\,\mu_x$, the expected number of deaths.
        name: second
        value: cost
        decimals: 4
        work: |
          $$<< E[0] >>(<< R[0] >>)<< for k in 1..2 >> + << E[k] >>(<< R[k] >>)<< end >> = << value >>$$
      - hint: Subtract to get the log-likelihood.
        value: first - second
        work: |
          $$<< first >> - << second >> = << value >>$$
  - ask: Calculate the maximum likelihood estimate of ${}_3p_{<< x >>}$ under this model.
    answer: exp(-best * sum(G))
    decimals: 4
    mistakes:
      likelihood-growth-ignored: "[exp(-sum(D) / sum(E) * sum(G)), exp(-3 * sum(D) / sum(E))]"
      crude-rates-for-fitted: exp(-sum([D[k] / E[k] for k in 0..2]))
      mu-for-q: product([1 - best * g for g in G])
    steps:
      - hint: |
          The log-likelihood is $\sum (d_x \ln \mu_x - E^c_x\,\mu_x)$. Apart from a constant, that is $D \ln \theta - W\theta$, where $D$ is the total
          of the deaths. Find $W$, the total of the exposures weighted by each age's multiple of $\theta$.
        name: W
        value: sum([E[k] * G[k] for k in 0..2])
        decimals: 4
        work: |
          $$W = << E[0] >> + << E[1] >>(<< c >>) + << E[2] >>(<< c >>^2) = << value >>$$
      - hint: Set the derivative with respect to $\theta$ to zero, and solve for $\hat{\theta}$.
        name: estimate
        value: sum(D) / W
        decimals: 6
        work: |
          $$\frac{D}{\theta} - W = 0 \Rightarrow \hat{\theta} = \frac{<< sum(D) >>}{<< W >>} = << value >>$$
      - hint: To estimate a function of $\theta$, put $\hat{\theta}$ into it. Add the three fitted forces and find ${}_3\hat{p}_{<< x >>}$.
        value: exp(-estimate * (1 + c + c ^ 2))
        work: |
          $${}_3\hat{p}_{<< x >>} = e^{-\hat{\theta}\,(1 + << c >> + << c >>^2)} = e^{-<< estimate >>(<< sum(G) >>)} = << value >>$$
