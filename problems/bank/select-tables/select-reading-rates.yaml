slug: select-reading-rates
title: Reading a select table of rates
topic: select-tables
level: 2
given:
  x: integer(64, 80)
  row: integer(0, 2)
  m: integer(2, 3)
  S: random_select(x, rows=5, column="q", decimals=4)
  y: x + row
textbook:
  given:
    x: 30
    row: 1
    m: 3
    S: select(30, q=[[0.000222, 0.000330, 0.000422], [0.000234, 0.000352, 0.000459], [0.000250, 0.000377, 0.000500], [0.000269, 0.000407, 0.000545], [0.000291, 0.000441, 0.000596]])
  answers: [0.000351917632, 0.001310433012784]
text: |
  This table has a select period of two years. It gives mortality rates per 1000 lives.

  << show(S, "1000q") >>
parts:
  - ask: Calculate ${}_{1|}q_{[<< y >>]}$.
    answer: q(S[y], y, 1, defer=1)
    decimals: 8 if x < 40 else 5
    mistakes:
      deferral-ignored: q(S[y], y + 1)
      down-the-select-column: p(S[y], y) * q(S[y + 1], y + 1)
      ultimate-for-select: p(S[y], y) * q(S, y + 1) if row > 0 else none
    timeline: {now: y, dies_from: y + 1, to: y + 2, select_until: y + 2}
    steps:
      - hint: The life must first survive a year. Find $p_{[<< y >>]}$ from row << y >>, dividing the table's figure by 1000.
        name: survives
        value: 1 - q(S[y], y)
        work: |
          $$p_{[<< y >>]} = 1 - << q(S[y], y) >> = << survives >>$$
      - hint: It must then die in its second year. Move one column across for that rate, and multiply to get ${}_{1|}q_{[<< y >>]}$.
        value: survives * q(S[y], y + 1)
        work: |
          $${}_{1|}q_{[<< y >>]} = p_{[<< y >>]}\,q_{[<< y >>]+1} = << survives >> \times << q(S[y], y + 1) >> = << value >>$$
  - ask: Calculate ${}_{<< m >>}q_{[<< y >>]+1}$.
    answer: q(S[y], y + 1, m)
    decimals: 7 if x < 40 else 5
    mistakes:
      added-probabilities: sum([q(S[y], y + k) for k in 1..m])
      selected-afresh: q(S[y + 1], y + 1, m)
      started-at-selection: "[q(S[y], y, m), q(S[y], y, m + 1)]"
      still-select-after-period: 1 - product([p(S[y + k - 1], y + k) for k in 1..m])
    steps:
      - hint: |
          The life was selected at << y >> and is now << y + 1 >>. Start in the second column of row << y >>,
          and go across, then down, to collect one rate for each of the next << m >> years.
        name: rates
        value: "[q(S[y], y + k) for k in 1..m]"
        work: |
          The rates are $q_{[<< y >>]+1} = << q(S[y], y + 1) >>$, then $q_{<< y + 2 >>} = << q(S, y + 2) >>$<< if m == 3 >>, then $q_{<< y + 3 >>} = << q(S, y + 3) >>$<< end >>.
      - hint: Take each rate from 1, and multiply to get ${}_{<< m >>}p_{[<< y >>]+1}$.
        name: survives
        value: product([1 - rate for rate in rates])
        decimals: 7 if x < 40 else 5
        work: |
          $${}_{<< m >>}p_{[<< y >>]+1} = << join([1 - rate for rate in rates], " × ") >> = << survives >>$$
      - hint: Take that from 1 to get ${}_{<< m >>}q_{[<< y >>]+1}$.
        value: 1 - survives
        work: |
          $${}_{<< m >>}q_{[<< y >>]+1} = 1 - << survives >> = << value >>$$
