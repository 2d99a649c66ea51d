slug: complete-expectation-recursion
title: The recursion for the complete expectation
topic: expectation
level: 3
given:
  x: integer(70, 88)
  scale: uniform(0.9, 1.15, 0.01)
  older: round(e_complete(udd(US2004), x + 1) * uniform(0.96, 1.04, 0.005), 1)
  force: uniform(0.25, 0.6, 0.05)
  before: round(scale * q(US2004, x - 1), 3)
  now: round(older + 1 - scale * q(US2004, x) * (older + 0.5), 2)
  survival: exp(-force)
text: |
  In a life table, deaths are uniformly distributed over each year of age. You are given one death
  rate and two complete expectations of life:

  - $q_{<< x - 1 >>} = << before >>$
  - $\mathring{e}_{<< x >>} = << fixed(now, 2) >>$
  - $\mathring{e}_{<< x + 1 >>} = << fixed(older, 2) >>$
parts:
  - ask: Calculate $\mathring{e}_{<< x - 1 >>}$.
    answer: e_complete(udd(table(x - 1, q=[before])), x - 1, 1) + (1 - before) * now
    decimals: 3
    mistakes:
      curtate-recursion-for-complete: (1 - before) * (1 + now)
      recursion-year-certain: 1 + (1 - before) * now
      recursion-survival-left-out: 1 - before / 2 + now
      recursion-year-left-out: (1 - before) * now
    steps:
      - hint: Survivors live the whole first year, and those who die live half of it on average. Find the expected time lived in it, $\mathring{e}_{<< x - 1 >>:\angl{1}}$.
        name: first
        value: 1 - before / 2
        work: |
          $$\mathring{e}_{<< x - 1 >>:\angl{1}} = 1 - \tfrac12 q_{<< x - 1 >>} = 1 - \tfrac12(<< before >>) = << first >>$$
      - hint: Add the expectation at age << x >>, weighted by the chance of getting there, to get $\mathring{e}_{<< x - 1 >>}$.
        value: first + (1 - before) * now
        work: |
          $$\mathring{e}_{<< x - 1 >>} = \mathring{e}_{<< x - 1 >>:\angl{1}} + p_{<< x - 1 >>}\,\mathring{e}_{<< x >>} = << first >> + << 1 - before >>(<< now >>) = << value >>$$
  - ask: Calculate $q_{<< x >>}$.
    answer: 1 - (now - 0.5) / (older + 0.5)
    decimals: 4
    mistakes:
      curtate-recursion-for-complete: 1 - now / (1 + older)
      recursion-year-certain: 1 - (now - 1) / older
      survival-for-death: (now - 0.5) / (older + 0.5)
    steps:
      - hint: Write $\mathring{e}_{<< x >>}$ in terms of $q_{<< x >>}$ and $\mathring{e}_{<< x + 1 >>}$, then solve for $q_{<< x >>}$.
        value: (1 + older - now) / (0.5 + older)
        work: |
          $$\mathring{e}_{<< x >>} = 1 - \tfrac12 q_{<< x >>} + (1 - q_{<< x >>})\,\mathring{e}_{<< x + 1 >>}$$

          $$<< now >> = << 1 + older >> - << 0.5 + older >>\,q_{<< x >>}$$

          $$q_{<< x >>} = \frac{<< 1 + older >> - << now >>}{<< 0.5 + older >>} = << value >>$$
  - ask: |
      A life aged << x >> has just fallen ill. For the next year its total force of mortality is
      constant at << force >>, in place of the table's. From age << x + 1 >> its mortality follows
      the table. Calculate this life's complete expectation of life.
    answer: e_complete(constant_force(force), x, 1) + p(constant_force(force), x) * older
    decimals: 3
    mistakes:
      wrong-assumption: (1 + survival) / 2 + survival * older
      curtate-recursion-for-complete: survival * (1 + older)
      recursion-year-certain: 1 + survival * older
      mu-for-q: 1 - force / 2 + (1 - force) * older
    steps:
      - hint: Find the probability that this life survives the year.
        name: survives
        value: exp(-force)
        decimals: 6
        work: |
          $$p^*_{<< x >>} = e^{-<< force >>} = << survives >>$$
      - hint: The force is constant, so this year's deaths are not uniform. Integrate the survival function to find the expected time lived in the year.
        name: first
        value: (1 - survives) / force
        decimals: 5
        work: |
          $$\int_0^1 e^{-<< force >>t}\,dt = \frac{1 - << survives >>}{<< force >>} = << first >>$$
      - hint: Add the table's expectation at age << x + 1 >>, weighted by the chance of getting there, to get this life's expectation.
        value: first + survives * older
        work: |
          $$\mathring{e}^*_{<< x >>} = << first >> + << survives >>(<< older >>) = << value >>$$
