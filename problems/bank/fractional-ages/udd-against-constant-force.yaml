slug: udd-against-constant-force
title: The two assumptions compared
topic: fractional-ages
level: 1
given:
  x: integer(85, 95)
  q0: uniform(0.1, 0.25, 0.005)
  months: choice(2, 3, 4, 8, 9)
  t: months / 12
  T: table(x, q=[q0])
  early: choice(true, false)
text: |
  You are given $q_{<< x >>} = << q0 >>$.
parts:
  - ask: Assume a uniform distribution of deaths over the year of age. Calculate the probability that a life aged exactly << x >> dies within << months >> months.
    answer: q(udd(T), x, t)
    decimals: 5
    mistakes:
      wrong-assumption: q(cf(T), x, t)
      survival-for-death: p(udd(T), x, t)
      part-year-as-whole-year: q0
    steps:
      - hint: Each month holds a twelfth of the year's deaths. Find the probability of dying in the first << months >> months.
        value: t * q0
        work: |
          $${}_{<< months >>/12}q_{<< x >>} = \frac{<< months >>}{12}\,q_{<< x >>} = \frac{<< months >>}{12}(<< q0 >>) = << value >>$$
  - ask: Assume a constant force of mortality over the year of age. Calculate the probability that a life aged exactly << x >> dies within << months >> months.
    answer: q(cf(T), x, t)
    decimals: 5
    mistakes:
      wrong-assumption: q(udd(T), x, t)
      survival-for-death: p(cf(T), x, t)
      q-for-mu: 1 - exp(-t * q0)
    steps:
      - hint: Every month is survived with the same probability, so take a power of $p_{<< x >>}$. Find the probability of surviving << months >> months.
        name: alive
        value: (1 - q0) ^ t
        decimals: 6
        work: |
          $${}_{<< months >>/12}p_{<< x >>} = (p_{<< x >>})^{<< months >>/12} = << 1 - q0 >>^{<< months >>/12} = << value >>$$
      - hint: Take that from 1 to get the probability of dying.
        value: 1 - alive
        work: |
          $${}_{<< months >>/12}q_{<< x >>} = 1 - << alive >> = << value >>$$
  - kind: choice
    ask: Which assumption gives the higher force of mortality just << "after" if early else "before" >> age << x if early else x + 1 >>?
    shuffle: false
    options:
      - text: Uniform deaths
        right: not early
        why: This force rises through the year, from $q_{<< x >>} = << q0 >>$ to $q_{<< x >>} / p_{<< x >>} = << fixed(q0 / (1 - q0), 4) >>$.
      - text: Constant force
        right: early
        why: This force stays at $-\ln p_{<< x >>} = << fixed(-ln(1 - q0), 4) >>$ all year.
      - text: They are equal
        why: The two agree on survival over the whole year, but not on when in the year the deaths occur.
