slug: crude-rates-from-exposure
title: Crude rates from deaths and exposure
topic: fitting
level: 2
given:
  x: integer(85, 92)
  n: integer(400, 1200, 50)
  rate: uniform(0.1, 0.16, 0.002)
  dead: round(n * rate)
  join: integer(40, 160, 20)
  leave: integer(50, 150, 10)
  r: choice(0.25, 0.4, 0.5, 0.75)
  s: choice(0.2, 0.25, 0.3, 0.7, 0.75)
  t: choice(0.4, 0.45, 0.5, 0.55, 0.6)
  rule: choice("cf", "udd")
  initial: n + join * (1 - r) - leave * (1 - s)
  central: initial - dead * (1 - t)
  swapped: leave * (1 - 2 * s)
text: |
  A mortality study covers the year of age from << x >> to << x + 1 >>.

  - << n >> lives are observed from exact age << x >>.
  - Another << join >> lives join at exact age << x + r >>.
  - << leave >> lives leave the study alive at exact age << x + s >>.
  - << dead >> lives die while observed, at an average age of << x + t >>.
  - All the others are observed until age << x + 1 >>.
parts:
  - ask: Calculate the crude central death rate $\hat{m}_{<< x >>}$.
    answer: crude_m(dead, central)
    decimals: 5
    mistakes:
      initial-for-central-exposure: dead / initial
      head-count-for-exposure: dead / n
      leavers-time-reversed: dead / (central + swapped)
    steps:
      - hint: |
          Central exposure is the time spent alive and observed. Credit every life with the time from its entry to age << x + 1 >>,
          then take off what the leavers and the deaths did not complete. Find $E^c_{<< x >>}$, in years.
        name: years
        value: n + join * (1 - r) - leave * (1 - s) - dead * (1 - t)
        decimals: 2
        work: |
          $$E^c_{<< x >>} = << n >> + << join >>(<< 1 - r >>) - << leave >>(<< 1 - s >>) - << dead >>(<< 1 - t >>) = << value >>$$
      - hint: Divide the deaths by that exposure to get $\hat{m}_{<< x >>}$.
        value: dead / years
        work: |
          $$\hat{m}_{<< x >>} = \frac{<< dead >>}{<< years >>} = << value >>$$
  - ask: Estimate $q_{<< x >>}$ as deaths divided by initial exposure, in which a life that dies is counted as exposed until age << x + 1 >>.
    answer: crude_q(dead, initial, "initial")
    decimals: 5
    mistakes:
      crude-m-for-q: dead / central
      head-count-for-exposure: dead / n
      leavers-time-reversed: dead / (initial + swapped)
    steps:
      - hint: Credit every life with the time from its entry to age << x + 1 >>, and take off time for the leavers only. Find the initial exposure $E_{<< x >>}$.
        name: years
        value: n + join * (1 - r) - leave * (1 - s)
        decimals: 1
        work: |
          $$E_{<< x >>} = << n >> + << join >>(<< 1 - r >>) - << leave >>(<< 1 - s >>) = << value >>$$
      - hint: Divide the deaths by that exposure to get $\hat{q}_{<< x >>}$.
        value: dead / years
        work: |
          $$\hat{q}_{<< x >>} = \frac{<< dead >>}{<< years >>} = << value >>$$
  - ask: |
      Estimate $q_{<< x >>}$ from the crude central death rate, assuming that
      << "the force of mortality is constant" if rule == "cf" else "deaths in the life table are uniformly distributed" >> over the year of age.
    answer: crude_q(dead, central, "central", rule)
    decimals: 5
    also: 1 - exp(-round(dead / central, 5)) if rule == "cf" else 1 / (1 / round(dead / central, 5) + 0.5)
    mistakes:
      crude-m-for-q: dead / central
      initial-for-central-exposure: crude_q(dead, initial, "central", rule)
      wrong-assumption: crude_q(dead, central, "central", "udd" if rule == "cf" else "cf")
      survival-for-death: 1 - crude_q(dead, central, "central", rule)
    steps:
      - hint: Divide the deaths by the time spent alive and observed, to get the central rate $\hat{m}_{<< x >>}$.
        name: m
        value: dead / central
        decimals: 6
        work: |
          $$E^c_{<< x >>} = << n >> + << join >>(<< 1 - r >>) - << leave >>(<< 1 - s >>) - << dead >>(<< 1 - t >>) = << central >>$$

          $$\hat{m}_{<< x >>} = \frac{<< dead >>}{<< central >>} = << value >>$$
      - when: rule == "cf"
        hint: A constant force equals the central rate. Turn it into the probability $\hat{q}_{<< x >>}$.
        value: 1 - exp(-m)
        work: |
          $$\hat{q}_{<< x >>} = 1 - e^{-<< m >>} = << value >>$$
      - when: rule == "udd"
        hint: With uniform deaths, $m_x = q_x / (1 - q_x/2)$. Solve this for $\hat{q}_{<< x >>}$.
        value: m / (1 + m / 2)
        work: |
          $$\hat{q}_{<< x >>} = \frac{\hat{m}_{<< x >>}}{1 + \hat{m}_{<< x >>}/2} = \frac{<< m >>}{1 + << m >>/2} = << value >>$$
