slug: law-logistic-plateau
title: The logistic law at the oldest ages
topic: mortality-laws
level: 2
given:
  C: choice(0.00002, 0.00003, 0.00004, 0.00005)
  top: choice(0.8, 0.85, 0.9, 1.1, 1.2, 1.25)
  B: uniform(0.1, 0.11, 0.002)
  x: integer(90, 110, 5)
  share: choice(0.4, 0.6, 0.7, 0.75)
  A: top * C
  M: logistic(A, B, C)
text: |
  The force of mortality follows the logistic law

  $$\mu_x = \frac{Ae^{Bx}}{1 + Ce^{Bx}},$$

  with $A = << A >>$, $B = << B >>$ and $C = << C >>$.
parts:
  - ask: Calculate $\mu_{<< x >>}$.
    answer: mu(M, x)
    decimals: 4
    mistakes:
      logistic-denominator-left-out: A * exp(B * x)
      logistic-plateau-too-soon: top
    steps:
      - hint: The same exponential appears above and below. Find $e^{Bx}$ at age << x >>.
        name: grown
        value: exp(B * x)
        decimals: 1
        work: |
          $$e^{<< B >>(<< x >>)} = << grown >>$$
      - hint: Put it into the law to get $\mu_{<< x >>}$.
        value: A * grown / (1 + C * grown)
        work: |
          $$\mu_{<< x >>} = \frac{<< A >>(<< grown >>)}{1 + << C >>(<< grown >>)} = << value >>$$
  - ask: Calculate the limit of $q_x$ as $x$ grows without bound.
    answer: 1 - exp(-top)
    decimals: 4
    mistakes:
      mu-for-q: top
      logistic-plateau-inverted: 1 - exp(-1 / top)
      logistic-plateau-taken-as-one: 1 - exp(-1)
      survival-for-death: exp(-top)
    steps:
      - hint: When $e^{Bx}$ is huge, the 1 in the denominator no longer matters. Find the level that the force approaches.
        name: plateau
        value: A / C
        work: |
          $$\lim_{x \to \infty} \mu_x = \frac{A}{C} = \frac{<< A >>}{<< C >>} = << plateau >>$$
      - hint: On the plateau the force is constant through the year. Turn it into the probability of dying within a year.
        value: 1 - exp(-plateau)
        work: |
          $$\lim_{x \to \infty} q_x = 1 - e^{-<< plateau >>} = << value >>$$
  - ask: Calculate the age at which the force of mortality reaches << 100 * share >>% of its limiting value.
    answer: ln(share / (1 - share) / C) / B
    decimals: 1
    mistakes:
      logistic-denominator-left-out: ln(share / C) / B
      logistic-plateau-taken-as-one: ln(share / (A - share * C)) / B
    steps:
      - hint: |
          The limit is $A/C$. As a share of it, the force is $w / (1 + w)$, where $w = Ce^{Bx}$.
          Set this equal to << share >> and find $w$.
        name: w
        value: share / (1 - share)
        decimals: 3
        work: |
          $$w = \frac{<< share >>}{1 - << share >>} = << w >>$$
      - hint: Solve $Ce^{Bx} = w$ for the age $x$.
        value: ln(w / C) / B
        work: |
          $$x = \frac{\ln(<< w >>/<< C >>)}{<< B >>} = << value >>$$
