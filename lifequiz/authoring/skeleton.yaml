slug: new-problem
title: New problem
topic: reading-tables
level: 1
given:
  x: integer(40, 80)
  n: integer(2, 4)
  M: random_table(x, rows=6)
text: |
  You are given this extract from a life table.

  << show(M, "l") >>
parts:
  - ask: Calculate ${}_{<< n >>}p_{<< x >>}$.
    answer: p(M, x, n)
    decimals: 5
