slug: covariance-of-two-covers
title: Two covers on one life
topic: insurance
level: 4
given:
  x: integer(60, 75)
  n: choice(15, 20)
  i: choice(0.03, 0.04, 0.05)
  other: choice("pure endowment", "deferred insurance", "whole life insurance")
  b: sample([100, 120, 150, 200], 2)
  overlap: other == "whole life insurance"
  term: '[round(insurance(SULT, x, i, n, moment=k), 4) for k in 1..2]'
  rest: |
    [round(pure_endowment(SULT, x, i, n, moment=k) if other == "pure endowment"
           else insurance(SULT, x, i, defer=0 if overlap else n, moment=k), 4) for k in 1..2]
  joint: term[1] if overlap else 0
  scale: b[0] * b[1]
  separate: b[0]^2 * (term[1] - term[0]^2) + b[1]^2 * (rest[1] - rest[0]^2)
  together: scale * (joint - term[0] * rest[0])
# A variance near 0 would magnify rounding.
require: separate + 2 * together > 300
text: |
  Two policies are issued today on the same life. Death benefits are paid at the end of the year of death.

  - $Z_1$ is the present value of a << n >>-year term insurance of << b[0] >>.
  - $Z_2$ is the present value of a << if overlap >>whole life insurance<< elif other == "pure endowment" >><< n >>-year pure endowment<< else >><< n >>-year deferred whole life insurance<< end >> of << b[1] >>.

  For a benefit of 1, the present values have these moments.

  | Cover | Mean | Second moment |
  |:--|--:|--:|
  | The term insurance | << fixed(term[0], 4) >> | << fixed(term[1], 4) >> |
  | The << other >> | << fixed(rest[0], 4) >> | << fixed(rest[1], 4) >> |
parts:
  - ask: Calculate $\operatorname{Cov}[Z_1, Z_2]$.
    name: covariance
    answer: together
    decimals: 0
    mistakes:
      covers-taken-as-independent: 0
      covariance-sign-lost: none if overlap else -together
      product-moment-for-covariance: scale * joint if overlap else none
      overlapping-covers-taken-as-exclusive: -scale * term[0] * rest[0] if overlap else none
    steps:
      - hint: Think about when both policies pay. Find $\mathrm{E}[Z_1 Z_2]$.
        name: both
        value: scale * joint
        decimals: 2
        work: |
          << if overlap >>Both pay, on the same date, if death occurs within << n >> years. Otherwise $Z_1 = 0$.
          So the product uses the term cover's second moment.

          $$\mathrm{E}[Z_1 Z_2] = << b[0] >> \times << b[1] >> \times << fixed(term[1], 4) >> = << both >>$$
          << else >>The first pays only on death within << n >> years, and the second only if the life survives
          them. One of the two is always 0, so $\mathrm{E}[Z_1 Z_2] = 0$.
          << end >>
      - hint: Subtract the product of the two means to get the covariance.
        value: both - b[0] * term[0] * b[1] * rest[0]
        work: |
          $$\mathrm{E}[Z_1 Z_2] - \mathrm{E}[Z_1]\,\mathrm{E}[Z_2]
            = << both if overlap else 0 >> - << b[0] * term[0] >> \times << b[1] * rest[0] >> = << value >>$$
  - ask: Calculate the standard deviation of $Z_1 + Z_2$.
    answer: sqrt(separate + 2 * together)
    decimals: 1
    also: sqrt(separate + 2 * round(together))
    mistakes:
      covers-taken-as-independent: sqrt(separate)
      covariance-counted-once: sqrt(separate + together)
      covariance-sign-lost: none if overlap else sqrt(separate - 2 * together)
      variance-for-sd: separate + 2 * together
    steps:
      - hint: Find $\operatorname{Var}[Z_1]$.
        name: first
        value: b[0]^2 * (term[1] - term[0]^2)
        decimals: 2
        work: $$<< b[0] >>^2\,(<< fixed(term[1], 4) >> - << fixed(term[0], 4) >>^2) = << first >>$$
      - hint: Find $\operatorname{Var}[Z_2]$.
        name: second
        value: b[1]^2 * (rest[1] - rest[0]^2)
        decimals: 2
        work: $$<< b[1] >>^2\,(<< fixed(rest[1], 4) >> - << fixed(rest[0], 4) >>^2) = << second >>$$
      - hint: |
          Both depend on one lifetime, so add twice the covariance,
          $\mathrm{E}[Z_1 Z_2] - \mathrm{E}[Z_1]\,\mathrm{E}[Z_2]$, to get $\operatorname{Var}[Z_1 + Z_2]$.
        name: total
        value: first + second + 2 * covariance
        decimals: 0
        work: $$<< first >> + << second >> + 2 \times << covariance >> = << total >>$$
      - hint: Take the square root to get the standard deviation.
        value: sqrt(total)
        work: $$\sqrt{<< total >>} = << value >>$$
