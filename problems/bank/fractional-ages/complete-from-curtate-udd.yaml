slug: complete-from-curtate-udd
title: From the curtate lifetime to the complete one
topic: fractional-ages
level: 2
given:
  x: integer(70, 88)
  B: uniform(0.00002, 0.00005, 0.000002)
  n: choice(5, 8, 10)
  S: "[exp(-B * 1.1 ^ x * (1.1 ^ k - 1) / ln(1.1)) for k in 1..40]"
  mean: round(sum(S), 2)
  second: round(sum([(2 * k + 1) * S[k] for k in 0..39]), 1)
  term: round(sum([S[k] for k in 0..n - 1]), 2)
  alive: round(S[n - 1], 2)
  spread: second - mean ^ 2
require: [alive > 0.1, alive < 0.9, alive != 0.5]
text: |
  Deaths are uniformly distributed over each year of age. $K_{<< x >>}$ is the curtate future lifetime of $(<< x >>)$
  and $T_{<< x >>}$ is the complete future lifetime. You are given:

  - $e_{<< x >>} = << mean >>$
  - $\mathrm{E}[K_{<< x >>}^2] = << second >>$
  - $e_{<< x >>:\angl{<< n >>}} = << term >>$
  - ${}_{<< n >>}p_{<< x >>} = << alive >>$
parts:
  - ask: Calculate $\mathring{e}_{<< x >>}$.
    answer: mean + 0.5
    decimals: 2
    mistakes:
      curtate-for-complete: mean
      half-year-subtracted: mean - 0.5
    steps:
      - hint: The complete lifetime is the curtate one plus a fraction that is uniform on $(0, 1)$. Add the mean of that fraction to get $\mathring{e}_{<< x >>}$.
        value: mean + 1 / 2
        work: |
          $$\mathring{e}_{<< x >>} = e_{<< x >>} + \tfrac12 = << mean >> + 0.5 = << value >>$$
  - ask: Calculate $\operatorname{Var}[T_{<< x >>}]$.
    answer: second + mean + 1 / 3 - (mean + 0.5) ^ 2
    decimals: 2
    mistakes:
      twelfth-left-out: spread
      half-added-to-variance: spread + 0.5
      second-moment-for-variance: "[second + 1 / 12, second + mean + 1 / 3]"
    steps:
      - hint: Start with the whole years. Find $\operatorname{Var}[K_{<< x >>}]$.
        name: whole
        value: second - mean ^ 2
        decimals: 4
        work: |
          $$\operatorname{Var}[K_{<< x >>}] = \mathrm{E}[K_{<< x >>}^2] - (e_{<< x >>})^2 = << second >> - << mean >>^2 = << value >>$$
      - hint: The fraction is uniform and independent of $K_{<< x >>}$, so the variances add. Find $\operatorname{Var}[T_{<< x >>}]$.
        value: whole + 1 / 12
        work: |
          $$\operatorname{Var}[T_{<< x >>}] = \operatorname{Var}[K_{<< x >>}] + \tfrac{1}{12} = << whole >> + \tfrac{1}{12} = << value >>$$
  - ask: Calculate $\mathring{e}_{<< x >>:\angl{<< n >>}}$.
    answer: (term + (1 + term - alive)) / 2
    decimals: 3
    mistakes:
      half-year-for-survivors-too: term + 0.5
      curtate-for-complete: term
      survival-for-death: term + alive / 2
    steps:
      - hint: Survivors of the term are credited all << n >> years either way. Only those who die in it have a fraction to add, so find ${}_{<< n >>}q_{<< x >>}$.
        name: dies
        value: 1 - alive
        decimals: 2
        work: |
          $${}_{<< n >>}q_{<< x >>} = 1 - << alive >> = << value >>$$
      - hint: Each of them lives half a year more, on average, than the curtate count. Find $\mathring{e}_{<< x >>:\angl{<< n >>}}$.
        value: term + dies / 2
        work: |
          $$\mathring{e}_{<< x >>:\angl{<< n >>}} = e_{<< x >>:\angl{<< n >>}} + \tfrac12\,{}_{<< n >>}q_{<< x >>} = << term >> + 0.5(<< dies >>) = << value >>$$
