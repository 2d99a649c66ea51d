slug: extracts-with-different-radixes
title: Joining extracts with different radixes
topic: reading-tables
level: 4
given:
  x: integer(72, 86)
  u: integer(4, 5)
  j: integer(1, 2)
  M: random_table(x, rows=8)
  radix: choice(8000, 10000)
  A: tabulate(M, x, x + 2, decimals=0, radix=20000)
  B: tabulate(M, x + 3, x + 7, decimals=0, radix=radix)
  clue: round(q(M, x, 2, defer=u), 4)
  ratio: clue * l(A, x) / d(B, x + u, 2)
  J: table(x, l=[l(A, y) if y < x + 3 else ratio * l(B, y) for y in x..x + 7])
text: |
  Two extracts describe the same mortality, but have different radixes. Extract A has lives
  $\ell^A_x$, and extract B has lives $\ell^B_x$.

  | $x$ | $\ell^A_x$ | $\ell^B_x$ |
  |--:|--:|--:|
  << for y in x..x + 7 >>
  | << y >> | << l(A, y) if y < x + 3 else "–" >> | << l(B, y) if y >= x + 3 else "–" >> |
  << end >>

  You are also given that ${}_{<< u >>|2}q_{<< x >>} = << clue >>$.
parts:
  - ask: Calculate $\ell^A_{<< x + 3 >>}$, the lives at age << x + 3 >> on the radix of extract A.
    name: joined
    answer: l(J, x + 3)
    decimals: 0
    mistakes:
      radix-not-changed: radix
      scaled-the-wrong-way: radix / ratio
    steps:
      - hint: |
          The deferred probability is the only link between the extracts. Use it to find the deaths
          between ages << x + u >> and << x + u + 2 >> on the radix of A.
        name: inA
        value: clue * l(A, x)
        work: |
          $$\ell^A_{<< x >>} \times {}_{<< u >>|2}q_{<< x >>} = << l(A, x) >>(<< clue >>)
            = << value >>$$
      - hint: Find the deaths between the same two ages in extract B.
        name: inB
        value: l(B, x + u) - l(B, x + u + 2)
        work: |
          $$\ell^B_{<< x + u >>} - \ell^B_{<< x + u + 2 >>}
            = << l(B, x + u) >> - << l(B, x + u + 2) >> = << value >>$$
      - hint: |
          A change of radix multiplies all lives and deaths by one factor, the ratio of those two
          figures. Apply it to $\ell^B_{<< x + 3 >>}$ to get $\ell^A_{<< x + 3 >>}$.
        value: radix * inA / inB
        work: |
          $$\ell^A_{<< x + 3 >>} = << radix >> \times \frac{<< inA >>}{<< inB >>} = << value >>$$
  - ask: Calculate ${}_{<< u + 1 - j >>}q_{<< x + j >>}$.
    answer: q(J, x + j, u + 1 - j)
    decimals: 4
    also: 1 - round(round(l(J, x + 3)) * l(B, x + u + 1) / radix) / l(A, x + j)
    mistakes:
      radix-not-changed: 1 - l(B, x + u + 1) / l(A, x + j)
      survival-for-death: p(J, x + j, u + 1 - j)
      divided-by-radix: d(J, x + j, u + 1 - j) / l(A, x)
    steps:
      - hint: |
          Both ages must be on one radix. The deferred probability gives the factor from B to A, and
          so $\ell^A_{<< x + 3 >>}$. Carry on from there with the survival rates of B to find
          $\ell^A_{<< x + u + 1 >>}$.
        name: alive
        value: joined * l(B, x + u + 1) / radix
        decimals: 0
        work: |
          $$\ell^A_{<< x + 3 >>}
            = << radix >> \times \frac{<< l(A, x) >>(<< clue >>)}{<< l(B, x + u) >> - << l(B, x + u + 2) >>}
            = << joined >>$$
          $$\ell^A_{<< x + u + 1 >>}
            = << joined >> \times \frac{<< l(B, x + u + 1) >>}{<< radix >>} \approx << value >>$$
      - hint: |
          Compare that with the lives at age << x + j >> in extract A to get
          ${}_{<< u + 1 - j >>}q_{<< x + j >>}$.
        value: 1 - alive / l(A, x + j)
        work: |
          $${}_{<< u + 1 - j >>}q_{<< x + j >>} = 1 - \frac{<< alive >>}{<< l(A, x + j) >>}
            = << value >>$$
