slug: insurance-recursion
title: Whole life cover from one age to the next
topic: insurance
level: 2
given:
  x: integer(72, 88)
  i: choice(0.03, 0.04, 0.06, 0.07)
  onwards: choice(true, false)
  A1: round(insurance(SULT, x + 1, i), 4)
  A2: round(insurance(SULT, x + 2, i), 4)
  y: x + 2 if onwards else x
  r: round(q(SULT, y), 3)
text: |
  You are given $i = << i >>$, $A_{<< x + 1 >>} = << fixed(A1, 4) >>$, $A_{<< x + 2 >>} = << fixed(A2, 4) >>$ and
  $q_{<< y >>} = << r >>$.
parts:
  - ask: Calculate $A_{<< x + 3 if onwards else x >>}$.
    answer: (A2 * (1 + i) - r) / (1 - r) if onwards else epv(table(x, q=[r]), x, i, on_death(1, 1) + on_survival(A1, 1))
    decimals: 4
    mistakes:
      insurance-recursion-claim-left-out: A2 * (1 + i) / (1 - r) if onwards else (1 - r) * A1 / (1 + i)
      value-recursion-survival-left-out: A2 * (1 + i) - r if onwards else (r + A1) / (1 + i)
      value-recursion-discount-left-out: (A2 - r / (1 + i)) / (1 - r) if onwards else r / (1 + i) + (1 - r) * A1
    steps:
      - when: not onwards
        hint: |
          A year from now, the policy either pays 1 or is worth $A_{<< x + 1 >>}$. Find the expected value of
          that, at that date.
        name: then
        value: r + (1 - r) * A1
        decimals: 6
        work: $$q_{<< x >>} + p_{<< x >>}\,A_{<< x + 1 >>} = << r >> + << 1 - r >> \times << fixed(A1, 4) >> = << then >>$$
      - when: not onwards
        hint: Discount it for a year to get $A_{<< x >>}$.
        value: then / (1 + i)
        work: $$A_{<< x >>} = \frac{<< then >>}{<< 1 + i >>} = << value >>$$
      - when: onwards
        hint: |
          The recursion says $(1 + i)\,A_{<< y >>} = q_{<< y >>} + p_{<< y >>}\,A_{<< y + 1 >>}$. Find what is left
          after the year's claims, $p_{<< y >>}\,A_{<< y + 1 >>}$.
        name: left
        value: (1 + i) * A2 - r
        decimals: 6
        work: $$<< 1 + i >> \times << fixed(A2, 4) >> - << r >> = << left >>$$
      - when: onwards
        hint: Share it among the survivors to get $A_{<< y + 1 >>}$.
        value: left / (1 - r)
        work: $$A_{<< y + 1 >>} = \frac{<< left >>}{<< 1 - r >>} = << value >>$$
  - ask: Calculate $q_{<< x + 1 >>}$.
    answer: ((1 + i) * A1 - A2) / (1 - A2)
    decimals: 4
    mistakes:
      value-recursion-survival-left-out: (1 + i) * A1 - A2
      survival-for-death: (1 - (1 + i) * A1) / (1 - A2)
    steps:
      - hint: |
          Put $p = 1 - q$ in the recursion from age << x + 1 >> and collect the terms in $q$.
          Find $q_{<< x + 1 >>}(1 - A_{<< x + 2 >>})$.
        name: cost
        value: (1 + i) * A1 - A2
        decimals: 6
        work: |
          $$(1 + i)\,A_{<< x + 1 >>} = q_{<< x + 1 >>} + (1 - q_{<< x + 1 >>})\,A_{<< x + 2 >>}$$

          $$q_{<< x + 1 >>}(1 - A_{<< x + 2 >>}) = << 1 + i >> \times << fixed(A1, 4) >> - << fixed(A2, 4) >> = << cost >>$$
      - hint: Divide to get $q_{<< x + 1 >>}$.
        value: cost / (1 - A2)
        work: $$q_{<< x + 1 >>} = \frac{<< cost >>}{1 - << fixed(A2, 4) >>} = << value >>$$
