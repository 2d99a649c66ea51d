slug: de-moivre
title: De Moivre's law
topic: mortality-laws
level: 1
given:
  omega: integer(90, 120, 5)
  x: integer(30, 70)
  u: integer(4, 10)
  t: integer(2, 8)
  form: integer(0, 2)
  M: de_moivre(omega)
textbook:
  given: {omega: 100, x: 60, u: 10, t: 5, form: 0}
  answers: [20, 0.025]
text: |
  << if form == 0 >>
  Mortality follows De Moivre's law, with $S_0(x) = 1 - x/<< omega >>$ for $0 \le x \le << omega >>$.
  << elif form == 1 >>
  Mortality follows De Moivre's law, with $\ell_x = 500(<< omega >> - x)$ for $0 \le x \le << omega >>$.
  << else >>
  Mortality follows De Moivre's law: a newborn's age at death is uniformly distributed between 0 and << omega >>.
  << end >>
parts:
  - ask: Calculate the complete expectation of life $\mathring{e}_{<< x >>}$.
    answer: e_complete(M, x)
    decimals: 1
    mistakes:
      law-from-birth: omega / 2
      age-for-future-lifetime: (omega + x) / 2
      curtate-for-complete: e(M, x)
    steps:
      - hint: Nobody lives past the limiting age $\omega$. What is the longest time that a life aged << x >> can still live?
        name: left
        value: omega - x
        work: |
          $$\omega - x = << omega >> - << x >> = << left >>$$
      - hint: The future lifetime is uniform between 0 and that time. Its mean is $\mathring{e}_{<< x >>}$.
        value: left / 2
        work: |
          $$\mathring{e}_{<< x >>} = \frac{<< left >>}{2} = << value >>$$
  - ask: Calculate $\mu_{<< x >>}$.
    answer: mu(M, x)
    decimals: 5
    mistakes:
      density-for-force: 1 / omega
      law-taken-as-constant-force: 2 / (omega - x)
    steps:
      - hint: The force is the rate at which $S_0(x) = 1 - x/<< omega >>$ falls, divided by $S_0(x)$ itself. Find $\mu_{<< x >>}$.
        value: 1 / (omega - x)
        work: |
          $$\mu_{<< x >>} = \frac{-S_0'(<< x >>)}{S_0(<< x >>)} = \frac{1/<< omega >>}{<< omega - x >>/<< omega >>} = \frac{1}{<< omega - x >>} = << value >>$$
  - ask: Calculate ${}_{<< u >>|<< t >>}q_{<< x >>}$.
    answer: q(M, x, t, defer=u)
    decimals: 4
    mistakes:
      deferral-ignored: q(M, x + u, t)
      law-from-birth: t / omega
    timeline: {now: x, dies_from: x + u, to: x + u + t}
    steps:
      - hint: |
          Death is equally likely at any moment from age << x >> to the limiting age.
          What share of that time lies between ages << x + u >> and << x + u + t >>?
        value: t / (omega - x)
        work: |
          $${}_{<< u >>|<< t >>}q_{<< x >>} = \frac{<< t >>}{<< omega >> - << x >>} = << value >>$$

          Any other stretch of << t >> years between ages << x >> and << omega >> would give the same answer.
