slug: gompertz-force
title: Gompertz's law
topic: mortality-laws
level: 2
given:
  B: choice(0.00003, 0.00004, 0.00005, 0.00006, 0.00008, 0.0001)
  c: uniform(1.085, 1.11, 0.005)
  x: integer(50, 75)
  z: integer(95, 110, 5)
  M: gompertz(B, c)
require: mu(M, z) < 4
textbook:
  given: {B: 0.0001, c: 1.1, x: 60, z: 110}
  answers: [0.030448163954142, 7.2725408973417, 0.97648729204633]
text: |
  Mortality follows Gompertz's law, $\mu_x = Bc^x$, with $B = << B >>$ and $c = << c >>$.
parts:
  - ask: Calculate $\mu_{<< x >>}$.
    answer: mu(M, x)
    decimals: 5
    mistakes:
      law-growth-taken-as-linear: B * (1 + x * (c - 1))
      law-c-minus-one-for-ln-c: B * exp(x * (c - 1))
      law-integral-for-force: -ln(p(M, 0, x))
    steps:
      - hint: The force starts at $B$ and is multiplied by $c$ for each year of age. Find $\mu_{<< x >>}$.
        value: B * c^x
        work: |
          $$\mu_{<< x >>} = << B >> \times << c >>^{<< x >>} = << value >>$$
  - ask: Calculate the number of years that the force of mortality takes to double.
    answer: ln(2) / ln(mu(M, x + 1) / mu(M, x))
    decimals: 2
    unit: years
    mistakes:
      law-c-minus-one-for-ln-c: ln(2) / (c - 1)
      law-growth-taken-as-linear: 1 / (c - 1)
    steps:
      - hint: Over $n$ years the force is multiplied by $c^n$, whatever the starting age. Solve $c^n = 2$ for $n$.
        value: ln(2) / ln(c)
        work: |
          $$n = \frac{\ln 2}{\ln << c >>} = << value >>$$
  - ask: Calculate $q_{<< z >>}$, integrating the force exactly.
    answer: q(M, z)
    decimals: 4
    mistakes:
      mu-for-q: mu(M, z)
      force-frozen: 1 - exp(-mu(M, z))
      law-ln-c-left-out: 1 - exp(-mu(M, z) * (c - 1))
      survival-for-death: p(M, z)
    steps:
      - hint: Begin with the force at the start of the year, $\mu_{<< z >>}$.
        name: force
        value: B * c^z
        decimals: 6
        work: |
          $$\mu_{<< z >>} = << B >> \times << c >>^{<< z >>} = << force >>$$
      - hint: The force keeps rising through the year. Integrate it from age << z >> to << z + 1 >>.
        name: total
        value: force * (c - 1) / ln(c)
        decimals: 6
        work: |
          $$\int_0^1 \mu_{<< z >>}\,c^s\,ds = << force >> \times \frac{<< c >> - 1}{\ln << c >>} = << total >>$$
      - hint: Turn the integrated force into the probability of dying, $q_{<< z >>}$.
        value: 1 - exp(-total)
        work: |
          $$q_{<< z >>} = 1 - e^{-<< total >>} = << value >>$$

          << if force > 1 >>A force may exceed 1, as it does here. A probability never does.<< end >>
