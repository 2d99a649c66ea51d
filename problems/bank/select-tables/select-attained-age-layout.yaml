slug: select-attained-age-layout
title: A select table laid out by attained age
topic: select-tables
level: 2
given:
  x: integer(64, 82)
  row: integer(2, 3)
  n: integer(3, 4)
  z_row: integer(2, 3)
  u: integer(1, 2)
  S: random_select(x, rows=7, column="q", decimals=4)
  y: x + row
  z: x + z_row
text: |
  This table has a select period of two years. Each row gives the rates for lives whose present age is $x$.

  << show(S, "q", first=x + 2, last=x + 6, attained=true, decimals=4) >>
parts:
  - ask: Calculate ${}_{<< n >>}p_{[<< y >>]}$.
    answer: p(S[y], y, n)
    decimals: 5
    mistakes:
      across-an-attained-age-row: p(S[y], y) * p(S[y - 1], y) * p(S, y, n - 2)
      down-the-select-column: product([p(S[y + k], y + k) for k in 0..n - 1])
      ultimate-for-select: p(S, y, n)
      death-for-survival: q(S[y], y, n)
    steps:
      - hint: |
          Each year the life moves one row down, as it ages, and one column across, until it reaches the ultimate column.
          Start in the first column at age << y >> and collect << n >> rates.
        name: rates
        value: "[q(S[y], y + k) for k in 0..n - 1]"
        work: |
          - Row << y >>, first column: $q_{[<< y >>]} = << rates[0] >>$.
          - Row << y + 1 >>, second column: $q_{[<< y >>]+1} = << rates[1] >>$.
          << for k in 2..n - 1 >>
          - Row << y + k >>, ultimate column: $q_{<< y + k >>} = << rates[k] >>$.
          << end >>
      - hint: Take each rate from 1, and multiply to get ${}_{<< n >>}p_{[<< y >>]}$.
        value: product([1 - rate for rate in rates])
        work: |
          $${}_{<< n >>}p_{[<< y >>]} = << for k in 0..n - 2 >><< 1 - rates[k] >> \times << end >><< 1 - rates[n - 1] >> = << value >>$$
  - ask: |
      A life now aged exactly << z + 1 >> was selected one year ago.
      Calculate the probability that this life dies between ages << z + 1 + u >> and << z + 2 + u >>.
    answer: q(S[z], z + 1, 1, defer=u)
    decimals: 5
    mistakes:
      across-an-attained-age-row: p(S[z], z + 1) * q(S, z + 1, 1, defer=u - 1)
      selected-afresh: q(S[z + 1], z + 1, 1, defer=u)
      deferral-ignored: q(S, z + 1 + u)
      ultimate-for-select: q(S, z + 1, 1, defer=u)
    timeline: {now: z + 1, dies_from: z + 1 + u, to: z + 2 + u, select_until: z + 2}
    steps:
      - hint: |
          The life is $[<< z >>]+1$, so it starts in the second column of row << z + 1 >>.
          Find the probability that it reaches age << z + 1 + u >>.
        name: survives
        value: product([1 - q(S[z], z + k) for k in 1..u])
        decimals: 4 if u == 1 else 6
        work: |
          $${}_{<< u >>}p_{[<< z >>]+1} = << if u == 1 >>1 - << q(S[z], z + 1) >><< else >>(1 - << q(S[z], z + 1) >>)(1 - << q(S, z + 2) >>)<< end >> = << survives >>$$
      - hint: By then its mortality is ultimate. Multiply by the rate at age << z + 1 + u >> to get the probability asked for.
        value: survives * q(S, z + 1 + u)
        work: |
          $${}_{<< u >>|}q_{[<< z >>]+1} = {}_{<< u >>}p_{[<< z >>]+1}\,q_{<< z + 1 + u >>} = << survives >> \times << q(S, z + 1 + u) >> = << value >>$$
