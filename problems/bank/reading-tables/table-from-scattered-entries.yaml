slug: table-from-scattered-entries
title: A table from scattered entries
topic: reading-tables
level: 2
given:
  x: integer(88, 93)
  lives: integer(10000, 40000, 10000)
  q0: uniform(0.12, 0.18, 0.01)
  rise: choice(0.01, 0.02)
  share: uniform(1.06, 1.14, 0.01)
  form: integer(1, 3)
  q1: q0 + rise
  d2: round(lives * (1 - q0) * (1 - q1) * q1 * share)
  M: table(x, d=[round(lives * q0), round(lives * (1 - q0) * q1), d2], radix=lives)
text: Only four entries in this part of a life table can still be read.
parts:
  - kind: cells
    ask: Fill in the rest.
    rows: k in 0..2
    columns:
      - head: $x$
        value: x + k
      - head: $\ell_x$
        value: l(M, x + k)
        blank: k != (0 if form == 1 else 2)
        count: true
        mistakes:
          deaths-for-lives: d(M, x + k - 1) if k > 0 else none
          scaled-the-wrong-way: round(l(M, x + 1) * (1 - q0)) if form == 3 and k == 0 else none
      - head: $d_x$
        value: d(M, x + k)
        blank: k != 2 and k != form - 2
        count: true
        mistakes:
          lives-for-deaths: l(M, x + k + 1)
      - head: $p_x$
        value: p(M, x + k)
        blank: not (form == 1 and k == 1 or form == 3 and k == 0)
        decimals: 4
        mistakes:
          death-for-survival: q(M, x + k)
          divided-by-radix: p(M, x, k + 1) if k > 0 else none
      - head: $q_x$
        value: q(M, x + k)
        blank: form == 3 or k > 0
        decimals: 4
        mistakes:
          survival-for-death: p(M, x + k)
          divided-by-radix: d(M, x + k) / lives if k > 0 else none
    steps:
      - when: form == 1
        hint: Complete the lives first. Use $q_{<< x >>}$ to find $\ell_{<< x + 1 >>}$.
        value: lives * (1 - q0)
        work: |
          $$\ell_{<< x + 1 >>} = \ell_{<< x >>}(1 - q_{<< x >>}) = << lives >>(<< 1 - q0 >>)
            = << value >>$$
      - when: form == 1
        hint: Use $p_{<< x + 1 >>}$ to find $\ell_{<< x + 2 >>}$.
        value: l(M, x + 1) * (1 - q1)
        work: |
          $$\ell_{<< x + 2 >>} = \ell_{<< x + 1 >>}\,p_{<< x + 1 >>}
            = << l(M, x + 1) >>(<< 1 - q1 >>) = << value >>$$
      - when: form == 2
        hint: |
          Complete the lives first. Start in the row with both $d$ and $q$, and find
          $\ell_{<< x >>}$.
        value: d(M, x) / q0
        work: |
          $$\ell_{<< x >>} = \frac{d_{<< x >>}}{q_{<< x >>}} = \frac{<< d(M, x) >>}{<< q0 >>}
            = << value >>$$
      - when: form == 2
        hint: Take off the deaths to find $\ell_{<< x + 1 >>}$.
        value: lives - d(M, x)
        work: $$\ell_{<< x + 1 >>} = << lives >> - << d(M, x) >> = << value >>$$
      - when: form == 3
        hint: |
          Complete the lives first, working up from the last row. Add back the deaths to find
          $\ell_{<< x + 1 >>}$.
        value: l(M, x + 2) + d(M, x + 1)
        work: |
          $$\ell_{<< x + 1 >>} = \ell_{<< x + 2 >>} + d_{<< x + 1 >>}
            = << l(M, x + 2) >> + << d(M, x + 1) >> = << value >>$$
      - when: form == 3
        hint: Use $p_{<< x >>}$ to go back one more year and find $\ell_{<< x >>}$.
        value: l(M, x + 1) / (1 - q0)
        work: |
          $$\ell_{<< x >>} = \frac{\ell_{<< x + 1 >>}}{p_{<< x >>}}
            = \frac{<< l(M, x + 1) >>}{<< 1 - q0 >>} = << value >>$$
      - hint: Each $d_x$ is the fall in the lives from one row to the next.
        name: ds
        value: '[l(M, x + k) - l(M, x + k + 1) for k in 0..1]'
        work: |
          << for k in 0..1 >>
          $$d_{<< x + k >>} = << l(M, x + k) >> - << l(M, x + k + 1) >> = << ds[k] >>$$
          << end >>
      - hint: Each $q_x$ is the deaths over the lives in the same row.
        name: qs
        value: '[d(M, x + k) / l(M, x + k) for k in 0..2]'
        decimals: 4
        work: |
          << for k in 0..2 >>
          $$q_{<< x + k >>} = \frac{<< d(M, x + k) >>}{<< l(M, x + k) >>} = << qs[k] >>$$
          << end >>
      - hint: Each $p_x$ is $1 - q_x$.
        name: ps
        value: '[1 - each for each in qs]'
        decimals: 4
        work: |
          << for k in 0..2 >>
          $$p_{<< x + k >>} = 1 - << qs[k] >> = << ps[k] >>$$
          << end >>
