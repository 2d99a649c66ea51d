slug: the-impossible-entry
title: Finding the entry that cannot be right
topic: reading-tables
level: 2
given:
  x: integer(60, 80)
  j: integer(1, 3)
  in_lives: choice(true, false)
  slip: choice(-90, -63, -45, -27, 27, 45, 63, 90)
  flaw: integer(1, 3)
  r: uniform(0.91, 0.96, 0.01)
  M: random_table(x, rows=7)
  L: '[l(M, x + k) + (slip if in_lives and k == j else 0) for k in 0..5]'
  D: '[d(M, x + k) + (slip if not in_lives and k == j else 0) for k in 0..5]'
text: |
  Exactly one entry in this extract from a life table is misprinted.

  | $x$ | $\ell_x$ | $d_x$ |
  |--:|--:|--:|
  << for k in 0..5 >>
  | << x + k >> | << fixed(L[k], 0) >> | << fixed(D[k], 0) >> |
  << end >>
parts:
  - kind: choice
    ask: Which entry is misprinted?
    shuffle: false
    options:
      - text: $\ell_{<< x + 1 >>}$
        right: in_lives and j == 1
      - text: $d_{<< x + 1 >>}$
        right: not in_lives and j == 1
      - text: $\ell_{<< x + 2 >>}$
        right: in_lives and j == 2
      - text: $d_{<< x + 2 >>}$
        right: not in_lives and j == 2
      - text: $\ell_{<< x + 3 >>}$
        right: in_lives and j == 3
      - text: $d_{<< x + 3 >>}$
        right: not in_lives and j == 3
    steps:
      - hint: |
          Test $\ell_x - d_x = \ell_{x+1}$ in each row. A wrong $d$ spoils one test; a wrong $\ell$
          spoils two in a row.
        work: |
          << for k in 0..4 >>
          $$<< L[k] >> - << fixed(D[k], 0) >> << if L[k] - D[k] == L[k + 1] >>=<< else >>\ne<< end >> << L[k + 1] >>$$
          << end >>

          << if in_lives >>Two tests fail, and $\ell_{<< x + j >>}$ is the only entry in
          both.<< else >>One test fails. Each of its $\ell$ values passes another test, which leaves
          $d_{<< x + j >>}$.<< end >>
  - ask: Calculate the correct value of the misprinted entry.
    answer: l(M, x + j) if in_lives else d(M, x + j)
    count: true
    mistakes:
      deaths-added-to-lives: L[j - 1] + D[j - 1] if in_lives else none
      row-too-late: L[j - 1] - D[j] if in_lives else D[j + 1]
      row-too-early: none if in_lives else D[j - 1]
    steps:
      - hint: |
          Find where $\ell_x - d_x = \ell_{x+1}$ fails, and rebuild the entry at fault from its
          neighbours.
        value: L[j - 1] - D[j - 1] if in_lives else L[j] - L[j + 1]
        work: |
          << if in_lives >>
          The test fails at ages << x + j - 1 >> and << x + j >>, so $\ell_{<< x + j >>}$ is at
          fault.

          $$\ell_{<< x + j >>} = \ell_{<< x + j - 1 >>} - d_{<< x + j - 1 >>}
            = << L[j - 1] >> - << fixed(D[j - 1], 0) >> = << value >>$$
          << else >>
          The test fails only at age << x + j >>, so $d_{<< x + j >>}$ is at fault.

          $$d_{<< x + j >>} = \ell_{<< x + j >>} - \ell_{<< x + j + 1 >>}
            = << L[j] >> - << L[j + 1] >> = << value >>$$
          << end >>
  - kind: choice
    ask: Leave the extract aside. Which pair of figures could not appear together in any life table?
    options:
      - text: $p_x = << r >>$ and ${}_2p_x = << r + 0.02 >>$
        when: flaw == 1
        right: true
        why: This needs $\ell_{x+2} \gt \ell_{x+1}$, and the lives cannot rise.
      - text: $p_x = << r - 0.5 >>$ and ${}_{1|}q_x = << r - 0.4 >>$
        when: flaw == 2
        right: true
        why: More lives would die in the second year than are alive at its start.
      - text: $q_x = << 1.02 - r >>$ and ${}_2q_x = << 1 - r >>$
        when: flaw == 3
        right: true
        why: Deaths within two years include those within one, so they cannot be fewer.
      - text: $q_x = << 1.03 - r >>$ and $q_{x+1} = << 1 - r >>$
        mistake: possible-taken-as-impossible
        why: The death rate may fall with age, as it does in childhood.
      - text: $p_x = << r - 0.02 >>$ and $p_{x+1} = << r + 0.01 >>$
        mistake: possible-taken-as-impossible
        why: These are for different years of age, and either may be the larger.
      - text: $q_x = << r - 0.5 >>$ and ${}_{1|}q_x = << r - 0.6 >>$
        mistake: possible-taken-as-impossible
        why: Deaths may fall from one year to the next, and these add up to less than 1.
