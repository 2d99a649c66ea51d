slug: complete-lifetime-variance
title: The spread of the future lifetime
topic: expectation
level: 4
given:
  omega: integer(90, 120, 5)
  x: integer(30, 70, 5)
  form: choice("S", "l")
  asked: choice("variance", "sd")
  w: omega - x
  D: omega^2 - x^2
  M: from_survival(y -> 1 - (y / omega)^2, end=omega)
  m1: e_complete(M, x)
  v: var_complete(M, x)
  m2: v + m1^2
  reach: D / omega^2
  power: 1 if asked == "variance" else 0.5
text: |
  << if form == "S" >>
  The survival function from birth is

  $$S_0(x) = 1 - \left(\frac{x}{<< omega >>}\right)^2, \quad 0 \le x \le << omega >>.$$
  << else >>
  A life table follows the formula

  $$\ell_x = << omega^2 >> - x^2, \quad 0 \le x \le << omega >>.$$
  << end >>

  The random variable $T_{<< x >>}$ is the complete future lifetime of a life aged << x >>.
parts:
  - ask: Calculate $\mathring{e}_{<< x >>}$, the mean of $T_{<< x >>}$.
    name: mean
    answer: m1
    decimals: 4
    mistakes:
      lifetime-not-conditioned: m1 * reach
      age-for-future-lifetime: x + m1
    steps:
      - hint: Write ${}_tp_{<< x >>}$ as a polynomial in $t$. Integrate it up to the limiting age to get $\mathring{e}_{<< x >>}$.
        value: w - (x * w^2 + w^3 / 3) / D
        work: |
          $${}_tp_{<< x >>} = \frac{<< omega >>^2 - (<< x >> + t)^2}{<< omega >>^2 - << x >>^2} = 1 - \frac{<< 2 * x >>t + t^2}{<< D >>}$$

          $$\mathring{e}_{<< x >>} = \int_0^{<< w >>} {}_tp_{<< x >>}\,dt = << w >> - \frac{<< x >>(<< w >>)^2 + \frac13(<< w >>)^3}{<< D >>} = << value >>$$
  - ask: Calculate the << "variance" if asked == "variance" else "standard deviation" >> of $T_{<< x >>}$.
    answer: v^power
    decimals: 1 if asked == "variance" else 2
    mistakes:
      second-moment-for-variance: m2^power
      mean-not-squared: (m2 - m1)^power
      lifetime-not-conditioned: (m2 * reach - (m1 * reach)^2)^power
      second-moment-two-left-out: m2 / 2 - m1^2 if asked == "variance" else none
      variance-for-sd: v if asked == "sd" else none
      sd-for-variance: sqrt(v) if asked == "variance" else none
    steps:
      - hint: Integrate $2t\,{}_tp_{<< x >>}$ up to the limiting age to get the second moment, $\mathrm{E}[T_{<< x >>}^2]$.
        name: second
        value: w^2 - (4 * x * w^3 / 3 + w^4 / 2) / D
        decimals: 3
        work: |
          $${}_tp_{<< x >>} = 1 - \frac{<< 2 * x >>t + t^2}{<< D >>}$$

          $$\mathrm{E}[T_{<< x >>}^2] = \int_0^{<< w >>} \left(2t - \frac{<< 4 * x >>t^2 + 2t^3}{<< D >>}\right) dt
            = << w >>^2 - \frac{\frac{<< 4 * x >>}{3}(<< w >>)^3 + \frac12(<< w >>)^4}{<< D >>} = << second >>$$
      - hint: Subtract the square of the mean, $\mathring{e}_{<< x >>} = \int {}_tp_{<< x >>}\,dt$, to get the variance.
        name: variance
        value: second - mean^2
        decimals: 1 if asked == "variance" else 3
        work: |
          $$\mathring{e}_{<< x >>} = << w >> - \frac{<< x >>(<< w >>)^2 + \frac13(<< w >>)^3}{<< D >>} = << mean >>$$

          $$\operatorname{Var}[T_{<< x >>}] = << second >> - << mean >>^2 = << variance >>$$
      - when: asked == "sd"
        hint: Take the square root to get the standard deviation.
        value: sqrt(variance)
        work: |
          $$\sqrt{<< variance >>} = << value >>$$
