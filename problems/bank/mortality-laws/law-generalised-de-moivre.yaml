slug: law-generalised-de-moivre
title: The generalised De Moivre law
topic: mortality-laws
level: 3
given:
  omega: integer(100, 120, 5)
  span: choice(45, 60, 75)
  power: choice(0.25, 0.5, 1.5, 2, 3, 4)
  gap: integer(5, 20, 5)
  t: integer(5, 20, 5)
  x: omega - span
  y: x + gap
  mean: span / (power + 1)
  M: de_moivre(omega, power)
require: x + mean > 60 and x + mean < 100
text: |
  For some constant $\alpha > 0$, the survival function from birth is

  $$S_0(x) = \left(1 - \frac{x}{<< omega >>}\right)^{\alpha}$$

  for $0 \le x \le << omega >>$. The complete expectation of life at age << x >> is $\mathring{e}_{<< x >>} = << mean >>$.
parts:
  - ask: Calculate $\alpha$.
    name: alpha
    answer: power
    decimals: 2
    mistakes:
      de-moivre-alpha-plus-one: span / mean
      law-from-birth: omega / mean - 1
    steps:
      - hint: |
          From age << x >>, survival has the same form, with only << span >> years left to the limiting age.
          Integrate ${}_tp_{<< x >>}$, set the result equal to << mean >>, and solve for $\alpha$.
        value: span / mean - 1
        work: |
          $$\mathring{e}_{<< x >>} = \int_0^{<< span >>} \left(1 - \frac{t}{<< span >>}\right)^{\alpha} dt = \frac{<< span >>}{\alpha + 1}$$

          $$\alpha = \frac{<< span >>}{<< mean >>} - 1 = << value >>$$
  - ask: Calculate the probability that a life aged << y >> dies within << t >> years.
    answer: q(M, y, t)
    decimals: 4
    mistakes:
      law-taken-as-uniform: t / (omega - y)
      de-moivre-alpha-plus-one: q(de_moivre(omega, power + 1), y, t)
      law-from-birth: "[q(M, 0, y + t), q(M, 0, t, defer=y)]"
      survival-for-death: p(M, y, t)
    steps:
      - hint: Find $\alpha$ from the expectation. Then divide $S_0(<< y + t >>)$ by $S_0(<< y >>)$ to get ${}_{<< t >>}p_{<< y >>}$.
        name: survives
        value: ((omega - y - t) / (omega - y))^alpha
        decimals: 4
        work: |
          The expectation $<< span >>/(\alpha + 1) = << mean >>$ gives $\alpha = << power >>$.

          $${}_{<< t >>}p_{<< y >>} = \left(\frac{<< omega >> - << y + t >>}{<< omega >> - << y >>}\right)^{<< power >>} = << survives >>$$
      - hint: Take that from 1 to get ${}_{<< t >>}q_{<< y >>}$.
        value: 1 - survives
        work: |
          $${}_{<< t >>}q_{<< y >>} = 1 - << survives >> = << value >>$$
