slug: makeham-fit
title: Trying out Makeham parameters
topic: fitting
level: 3
given:
  x: integer(55, 70)
  A0: uniform(0.0004, 0.001, 0.0001)
  B0: uniform(0.00002, 0.00005, 0.00001)
  c0: choice(1.09, 1.095, 1.1)
  shrink: choice(0.8, 0.9, 0.96)
  lift: choice(0.002, 0.003, 0.004)
  miss: choice(0.6, 0.65, 0.7, 0.75)
  A1: A0 * shrink
  B1: B0 * shrink
  c1: c0 + lift
  guess: makeham(A0, B0, c0)
  trial: makeham(A1, B1, c1)
  seen: significant(miss * q(guess, x), 2)
  later: round(e(trial, x + 1), 5)
textbook:
  given: {x: 60, A0: 0.0005, B0: 0.00005, c0: 1.1, shrink: 0.96, lift: 0.002, miss: 0.49}
  answers: [0.016338255047017, 16.584201748522]
text: |
  An actuary is fitting Makeham's law, $\mu_x = A + Bc^x$, to observed death rates, and tries two sets of parameters.
  Keep all your calculator's digits as you work.

  | Set | $A$ | $B$ | $c$ |
  |---|--:|--:|--:|
  | First | << fixed(A0, 6) >> | << fixed(B0, 7) >> | << fixed(c0, 3) >> |
  | Second | << fixed(A1, 6) >> | << fixed(B1, 7) >> | << fixed(c1, 3) >> |
parts:
  - ask: Calculate $q_{<< x >>}$ under the first set.
    name: rate
    answer: q(guess, x)
    decimals: 6
    mistakes:
      mu-for-q: "[mu(guess, x), -ln(p(guess, x))]"
      fitted-force-not-integrated: 1 - exp(-mu(guess, x))
      fitted-constant-left-out: q(gompertz(B0, c0), x)
    steps:
      - hint: A probability comes from the integral of the force. Integrate $\mu$ from age << x >> to << x + 1 >>.
        name: area
        value: A0 + B0 * c0 ^ x * (c0 - 1) / ln(c0)
        decimals: 8
        work: |
          $$A + Bc^{<< x >>}\,\frac{c - 1}{\ln c} = << A0 >> + << B0 >>(<< c0 >>^{<< x >>})\,\frac{<< c0 - 1 >>}{\ln << c0 >>} = << value >>$$
      - hint: Survival is $e$ to the power of minus that integral. Find $q_{<< x >>}$.
        value: 1 - exp(-area)
        work: |
          $$q_{<< x >>} = 1 - e^{-<< area >>} = << value >>$$
  - ask: |
      Under the second set, the curtate expectation of life at age << x + 1 >> is $e_{<< x + 1 >>} = << fixed(later, 5) >>$.
      Calculate the complete expectation $\mathring{e}_{<< x >>}$ under the second set. Use

      $$\mathring{e}_x \approx e_x + \tfrac12 - \tfrac{1}{12}\,\mu_x$$

      whose error here is less than 0.00001.
    answer: e_complete(trial, x)
    decimals: 4
    also: round(p(trial, x), 5) * (1 + later) + 0.5 - mu(trial, x) / 12
    mistakes:
      end-correction-left-out: e(trial, x) + 0.5
      curtate-for-complete: e(trial, x)
      row-too-late: later + 0.5 - mu(trial, x) / 12
      fitted-force-not-integrated: exp(-mu(trial, x)) * (1 + later) + 0.5 - mu(trial, x) / 12
    steps:
      - hint: You need to step the curtate expectation back a year, which takes $p_{<< x >>}$. First integrate the force from age << x >> to << x + 1 >>.
        name: area
        value: A1 + B1 * c1 ^ x * (c1 - 1) / ln(c1)
        decimals: 8
        work: |
          $$A + Bc^{<< x >>}\,\frac{c - 1}{\ln c} = << A1 >> + << B1 >>(<< c1 >>^{<< x >>})\,\frac{<< c1 - 1 >>}{\ln << c1 >>} = << value >>$$
      - hint: Use the recursion $e_x = p_x(1 + e_{x+1})$ to find the curtate expectation $e_{<< x >>}$.
        name: whole
        value: exp(-area) * (1 + later)
        decimals: 6
        work: |
          $$e_{<< x >>} = \exp(-<< area >>)\,(1 + << later >>) = << value >>$$
      - hint: The correction needs the force. Find $\mu_{<< x >>}$.
        name: force
        value: A1 + B1 * c1 ^ x
        decimals: 6
        work: |
          $$\mu_{<< x >>} = << A1 >> + << B1 >>(<< c1 >>^{<< x >>}) = << value >>$$
      - hint: Put both into the approximation to get $\mathring{e}_{<< x >>}$.
        value: whole + 1 / 2 - force / 12
        work: |
          $$\mathring{e}_{<< x >>} \approx << whole >> + 0.5 - \frac{<< force >>}{12} = << value >>$$

          Integrating ${}_tp_{<< x >>}$ numerically gives << fixed(e_complete(trial, x), 5) >>.
  - ask: |
      The fit minimises the sum over ages of $(\ln \hat{q}_x - \ln q_x)^2$, where $\hat{q}_x$ is the observed rate and $q_x$ is the law's.
      Given $\hat{q}_{<< x >>} = << seen >>$, calculate the term for age << x >> under the first set.
    answer: ln(seen / q(guess, x)) ^ 2
    decimals: 3
    mistakes:
      fit-error-not-squared: "[ln(seen / q(guess, x)), -ln(seen / q(guess, x))]"
      fit-in-common-logs: (ln(seen / q(guess, x)) / ln(10)) ^ 2
      mu-for-q: ln(seen / mu(guess, x)) ^ 2
    steps:
      - hint: Find the law's rate $q_{<< x >>}$ under the first set.
        name: fitted
        value: rate
        decimals: 6
        work: |
          $$A + Bc^{<< x >>}\,\frac{c - 1}{\ln c} = << fixed(-ln(p(guess, x)), 8) >>$$

          $$q_{<< x >>} = 1 - e^{-<< fixed(-ln(p(guess, x)), 8) >>} = << value >>$$
      - hint: A difference of logarithms is the logarithm of a ratio. Square it to get this age's term.
        value: ln(seen / fitted) ^ 2
        work: |
          $$\left(\ln \frac{<< seen >>}{<< fitted >>}\right)^2 = << value >>$$
