slug: select-reading
title: Reading a select table of lives
topic: select-tables
level: 1
given:
  x: integer(64, 80)
  n: integer(3, 6)
  row: integer(1, 2)
  m: integer(2, 3)
  S: random_select(x, rows=5)
  y: x + row
  places: 8 if x < 40 else 5
textbook:
  given:
    x: 30
    n: 5
    row: 1
    m: 3
    S: select(30, l=[[9907, 9905, 9901], [9903, 9901, 9897], [9899, 9896, 9893], [9894, 9892, 9888], [9889, 9887, 9882]])
  answers: [0.99939436761886, 0.99808216412638, 0.00040391800464506, 0.0013129986870013]
text: |
  This table has a select period of two years.

  << show(S, "l") >>
parts:
  - ask: Calculate ${}_2p_{[<< x >>]}$.
    answer: p(S[x], x, 2)
    decimals: 5
    mistakes:
      down-the-select-column: l(S[x + 2], x + 2) / l(S[x], x)
      ultimate-column-misread: l(S, x + 4) / l(S[x], x)
      death-for-survival: q(S[x], x, 2)
    steps:
      - hint: |
          Start in row << x >> and move one column across for each year.
          How many of these lives are left after two years?
        name: alive
        value: l(S, x + 2)
        work: |
          The select period has just ended, so $\ell_{[<< x >>]+2} = \ell_{<< x + 2 >>} = << alive >>$.
      - hint: Divide by the lives at the start of the row to get ${}_2p_{[<< x >>]}$.
        value: alive / l(S[x], x)
        work: |
          $${}_2p_{[<< x >>]} = \frac{\ell_{<< x + 2 >>}}{\ell_{[<< x >>]}} = \frac{<< alive >>}{<< l(S[x], x) >>} = << value >>$$
  - ask: Calculate ${}_{<< n >>}p_{[<< x >>]}$.
    answer: p(S[x], x, n)
    decimals: 5
    mistakes:
      down-the-select-column: l(S[x + n], x + n) / l(S[x], x) if n <= 4 else none
      ultimate-column-misread: l(S, x + n + 2) / l(S[x], x) if n <= 4 else none
      row-too-early: p(S[x], x, n - 1)
      death-for-survival: q(S[x], x, n)
    steps:
      - hint: |
          Go across row << x >> to the ultimate column, then down it, using the ages on the right.
          How many of these lives are left after << n >> years?
        name: alive
        value: l(S, x + n)
        work: |
          The row ends at age << x + 2 >>. Going << n - 2 >> years down from there gives $\ell_{<< x + n >>} = << alive >>$.
      - hint: Divide by the lives at the start of the row to get ${}_{<< n >>}p_{[<< x >>]}$.
        value: alive / l(S[x], x)
        work: |
          $${}_{<< n >>}p_{[<< x >>]} = \frac{\ell_{<< x + n >>}}{\ell_{[<< x >>]}} = \frac{<< alive >>}{<< l(S[x], x) >>} = << value >>$$
  - ask: Calculate ${}_{1|}q_{[<< y >>]}$.
    answer: q(S[y], y, 1, defer=1)
    decimals: places
    mistakes:
      deferral-ignored: q(S[y], y + 1)
      down-the-select-column: (l(S[y + 1], y + 1) - l(S[y + 2], y + 2)) / l(S[y], y)
      selected-afresh: p(S[y], y) * q(S[y + 1], y + 1)
    timeline: {now: y, dies_from: y + 1, to: y + 2, select_until: y + 2}
    steps:
      - hint: The life must survive one year and die in the next. Staying in row << y >>, count the deaths in that second year.
        name: deaths
        value: l(S[y], y + 1) - l(S, y + 2)
        work: |
          $$\ell_{[<< y >>]+1} - \ell_{<< y + 2 >>} = << l(S[y], y + 1) >> - << l(S, y + 2) >> = << deaths >>$$
      - hint: Divide by the lives at selection to get ${}_{1|}q_{[<< y >>]}$.
        value: deaths / l(S[y], y)
        work: |
          $${}_{1|}q_{[<< y >>]} = \frac{<< deaths >>}{\ell_{[<< y >>]}} = \frac{<< deaths >>}{<< l(S[y], y) >>} = << value >>$$
  - ask: Calculate ${}_{<< m >>}q_{[<< y >>]+1}$.
    answer: q(S[y], y + 1, m)
    decimals: places
    mistakes:
      selected-afresh: q(S[y + 1], y + 1, m)
      started-at-selection: "[q(S[y], y, m + 1), d(S[y], y + 1, m) / l(S[y], y)]"
      ultimate-for-select: q(S, y + 1, m) if l(S, y + 1) != l(S[y], y + 1) else none
      survival-for-death: p(S[y], y + 1, m)
    steps:
      - hint: |
          The life was selected at << y >> and is now << y + 1 >>, so start in the second column of row << y >>.
          Go across, then down, and count the deaths in the next << m >> years.
        name: deaths
        value: l(S[y], y + 1) - l(S, y + 1 + m)
        work: |
          $$\ell_{[<< y >>]+1} - \ell_{<< y + 1 + m >>} = << l(S[y], y + 1) >> - << l(S, y + 1 + m) >> = << deaths >>$$
      - hint: Divide by the lives in the cell where you started to get ${}_{<< m >>}q_{[<< y >>]+1}$.
        value: deaths / l(S[y], y + 1)
        work: |
          $${}_{<< m >>}q_{[<< y >>]+1} = \frac{<< deaths >>}{\ell_{[<< y >>]+1}} = \frac{<< deaths >>}{<< l(S[y], y + 1) >>} = << value >>$$
