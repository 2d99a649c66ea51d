slug: claims-paid-before-the-year-end
title: Claims paid before the end of the year
topic: insurance
level: 3
given:
  x: integer(72, 82)
  n: choice(15, 20)
  i: choice(0.08, 0.09, 0.1)
  m: choice(4, 12)
  at_once: choice(true, false, false)
  uniform_deaths: choice(true, false)
  S: 60000
  whole: round(insurance(SULT, x, i), 4)
  both: round(endowment(SULT, x, i, n), 4)
  E: round(pure_endowment(SULT, x, i, n), 4)
  term: both - E
  nominal: nominal_interest(i, inf if at_once else m)
  by_udd: i / nominal
  accelerated: (1 + i)^(0.5 if at_once else 0.5 - 0.5 / m)
  udd_routes: '[round(by_udd, 5), i / round(nominal, 5), i / round(nominal, 6)]'
  factor: by_udd if uniform_deaths else accelerated
  factors: udd_routes if uniform_deaths else [round(accelerated, 5)]
  moment: '"at the moment of death" if at_once else "at the end of the month of death" if m == 12 else "at the end of the quarter of a year in which death occurs"'
text: |
  For a life aged << x >>, at $i = << i >>$:

  | $A_{<< x >>}$ | $A_{<< x >>:\angl{<< n >>}}$ | ${}_{<< n >>}E_{<< x >>}$ |
  |---|---|---|
  | << fixed(whole, 4) >> | << fixed(both, 4) >> | << fixed(E, 4) >> |
parts:
  - ask: |
      A whole life insurance on this life pays << money(S) >> << moment >>. Calculate its expected present
      value, << "by the claims acceleration approach" if uniform_deaths else "assuming that deaths are uniformly distributed over each year of age" >>.
    answer: S * whole * (accelerated if uniform_deaths else by_udd)
    decimals: 0
    also: '[S * whole * f for f in ([round(accelerated, 5)] if uniform_deaths else udd_routes)]'
    mistakes:
      year-end-for-earlier-payment: S * whole
      other-claim-timing-method: S * whole * factor
      claim-frequency-misread: |
        S * whole * ((1 + i)^(0.5 - 0.5 / (12 if at_once else inf)) if uniform_deaths else i / nominal_interest(i, 12 if at_once else inf))
    steps:
      - hint: Earlier payment is worth more. Find the factor by which this method multiplies $A_{<< x >>}$.
        name: uplift
        value: accelerated if uniform_deaths else by_udd
        decimals: 6
        work: |
          << if uniform_deaths and at_once >>On average, claims are paid half a year before the year ends.

          $$(1 + i)^{1/2} = << 1 + i >>^{1/2} = << uplift >>$$
          << elif uniform_deaths >>On average, claims are paid $(m - 1)/(2m)$ of a year before the year ends, with $m = << m >>$.

          $$<< 1 + i >>^{<< m - 1 >>/<< 2 * m >>} = << uplift >>$$
          << elif at_once >>$$\frac{i}{\delta} = \frac{<< i >>}{\ln << 1 + i >>} = << uplift >>$$
          << else >>$$\frac{i}{i^{(<< m >>)}} = \frac{<< i >>}{<< m >>(<< 1 + i >>^{1/<< m >>} - 1)} = << uplift >>$$
          << end >>
      - hint: Apply it to the yearly cover of << money(S) >> to get the expected present value.
        value: S * uplift * whole
        work: $$<< S >> \times << uplift >> \times << fixed(whole, 4) >> = << value >>$$
  - ask: |
      A << n >>-year endowment insurance of << money(S) >> on this life pays its death benefit << moment >>.
      Calculate its expected present value,
      << "assuming that deaths are uniformly distributed over each year of age" if uniform_deaths else "by the claims acceleration approach" >>.
    answer: S * (factor * term + E)
    decimals: 0
    also: '[S * (f * term + E) for f in factors]'
    mistakes:
      maturity-accelerated: S * factor * both
      year-end-for-earlier-payment: S * both
      other-claim-timing-method: S * ((accelerated if uniform_deaths else by_udd) * term + E)
      claim-frequency-misread: |
        S * (term * (i / nominal_interest(i, 12 if at_once else inf) if uniform_deaths else (1 + i)^(0.5 - 0.5 / (12 if at_once else inf))) + E)
      term-for-endowment: S * factor * term
    steps:
      - hint: Only the death benefit is paid earlier, so separate it. Find $A_{\overset{1}{<< x >>}:\angl{<< n >>}}$.
        name: deaths
        value: both - E
        decimals: 4
        work: $$A_{\overset{1}{<< x >>}:\angl{<< n >>}} = A_{<< x >>:\angl{<< n >>}} - {}_{<< n >>}E_{<< x >>} = << fixed(both, 4) >> - << fixed(E, 4) >> = << deaths >>$$
      - hint: Find the factor by which this method multiplies yearly death cover.
        name: uplift
        value: factor
        decimals: 6
        work: |
          << if not uniform_deaths and at_once >>$$(1 + i)^{1/2} = << 1 + i >>^{1/2} = << uplift >>$$
          << elif not uniform_deaths >>$$(1 + i)^{(m-1)/(2m)} = << 1 + i >>^{<< m - 1 >>/<< 2 * m >>} = << uplift >>$$
          << elif at_once >>$$\frac{i}{\delta} = \frac{<< i >>}{\ln << 1 + i >>} = << uplift >>$$
          << else >>$$\frac{i}{i^{(<< m >>)}} = \frac{<< i >>}{<< m >>(<< 1 + i >>^{1/<< m >>} - 1)} = << uplift >>$$
          << end >>
      - hint: Apply it to the term cover, add the pure endowment and multiply by the sum insured.
        value: S * (uplift * deaths + E)
        work: $$<< S >>\,(<< uplift >> \times << deaths >> + << fixed(E, 4) >>) = << value >>$$
