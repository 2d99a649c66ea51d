slug: insurance-from-a-short-table
title: Valuing cover year by year
topic: insurance
level: 1
given:
  x: integer(72, 90)
  column: choice("l", "q")
  M: random_table(x, rows=4, column=column)
  i: choice(0.03, 0.04, 0.05, 0.06)
  S: choice(5000, 10000, 20000)
text: |
  A life aged << x >> has the mortality below, and $i = << i >>$. Death benefits are paid at the end of
  the year of death.

  << show(M, column) >>
parts:
  - ask: Calculate the expected present value of a 3-year term insurance of << money(S) >> on this life.
    name: cover
    answer: S * insurance(M, x, i, 3)
    decimals: 0
    mistakes:
      benefit-discounted-a-year-short: S * (1 + i) * insurance(M, x, i, 3)
      claim-without-survival: S * sum(q(M, x + k) / (1 + i)^(k + 1) for k in 0..2)
      interest-left-out: S * q(M, x, 3)
      endowment-for-term: S * endowment(M, x, i, 3)
    timeline: {now: x, dies_from: x, to: x + 3}
    steps:
      - hint: Find the probability, seen from age << x >>, of dying in each of the three years.
        name: chances
        value: '[q(M, x, 1, defer=k) for k in 0..2]'
        decimals: 6
        work: |
          << for k in 0..2 >>
          $$<< if k > 0 >>{}_{<< k >>|}<< end >>q_{<< x >>} =
            << if column == "l" >>\frac{<< l(M, x + k) >> - << l(M, x + k + 1) >>}{<< l(M, x) >>} =
            << elif k > 0 >><< join([p(M, x + j) for j in 0..(k - 1)], " \times ") >> \times << q(M, x + k) >> =
            << end >><< chances[k] >>$$
          << end >>
      - hint: Discount each from the end of its year, and add them to get $A_{\overset{1}{<< x >>}:\angl{3}}$.
        name: unit
        value: sum(chances[k] / (1 + i)^(k + 1) for k in 0..2)
        decimals: 6
        work: |
          $$A_{\overset{1}{<< x >>}:\angl{3}} = \frac{<< chances[0] >>}{<< 1 + i >>} + \frac{<< chances[1] >>}{<< 1 + i >>^2}
            + \frac{<< chances[2] >>}{<< 1 + i >>^3} = << unit >>$$
      - hint: Multiply by the sum insured to get the expected present value.
        value: S * unit
        work: $$<< S >> \times << unit >> = << value >>$$
  - ask: Calculate the expected present value of a 3-year endowment insurance of << money(S) >> on this life.
    answer: S * endowment(M, x, i, 3)
    decimals: 0
    also: round(cover) + S * pure_endowment(M, x, i, 3)
    mistakes:
      term-for-endowment: cover
      maturity-taken-as-certain: cover + S / (1 + i)^3
      interest-left-out: '[S, cover + S * p(M, x, 3)]'
    steps:
      - hint: An endowment insurance also pays on survival to age << x + 3 >>. Find the pure endowment ${}_{3}E_{<< x >>}$.
        name: E
        value: p(M, x, 3) / (1 + i)^3
        decimals: 6
        work: |
          $${}_{3}E_{<< x >>} = v^3\,{}_3p_{<< x >>} = << 1 + i >>^{-3} \times
            << if column == "l" >>\frac{<< l(M, x + 3) >>}{<< l(M, x) >>}
            << else >><< join([p(M, x + j) for j in 0..2], " \times ") >><< end >> = << E >>$$
      - hint: Add the survival benefit to the value of the 3-year term cover to get the total.
        value: cover + S * E
        work: |
          $$<< S >>\,A_{\overset{1}{<< x >>}:\angl{3}} + << S >>\,{}_{3}E_{<< x >>} = << cover >> + << S >> \times << E >> = << value >>$$
