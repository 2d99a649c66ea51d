slug: select-construction
title: A select entry from the ultimate table
topic: select-tables
level: 3
given:
  y: integer(58, 82)
  f: choice(0.7, 0.75, 0.8, 0.85, 0.9, 0.92, 0.96)
  U: random_table(y + 1, rows=2)
textbook:
  given: {y: 64, f: 0.96, U: "table(65, l=[82358, 81284])"}
  answers: [82314.495365375]
text: |
  A life table has a select period of two years, and $q_{[x]+1} = << f >>\,q_{x+1}$ at every age $x$.
  Here is part of its ultimate column.

  << show(U, "l") >>
parts:
  - ask: Calculate $\ell_{[<< y >>]+1}$.
    answer: l(U, y + 2) / (1 - f * q(U, y + 1))
    decimals: 0
    also: l(U, y + 2) / (1 - round(f * round(q(U, y + 1), 5), 5))
    mistakes:
      ultimate-for-select: l(U, y + 1)
      select-column-built-forwards: l(U, y + 1) * (1 - f * q(U, y + 1))
      select-factor-on-survival: l(U, y + 2) / (f * p(U, y + 1))
      deaths-on-closing-lives: l(U, y + 2) * (1 + f * q(U, y + 1))
    steps:
      - hint: The life $[<< y >>]+1$ is aged << y + 1 >>. Begin with the ultimate rate at that age, $q_{<< y + 1 >>}$.
        name: ultimate
        value: 1 - l(U, y + 2) / l(U, y + 1)
        decimals: 6
        work: |
          $$q_{<< y + 1 >>} = 1 - \frac{<< l(U, y + 2) >>}{<< l(U, y + 1) >>} = << ultimate >>$$
      - hint: Apply the factor to get the select rate $q_{[<< y >>]+1}$.
        name: rate
        value: f * ultimate
        decimals: 6
        work: |
          $$q_{[<< y >>]+1} = << f >> \times << ultimate >> = << rate >>$$
      - hint: A year later the select period is over, and the survivors are the ultimate $\ell_{<< y + 2 >>}$. Work back from them to $\ell_{[<< y >>]+1}$.
        value: l(U, y + 2) / (1 - rate)
        work: |
          $$\ell_{[<< y >>]+1} = \frac{\ell_{<< y + 2 >>}}{1 - q_{[<< y >>]+1}} = \frac{<< l(U, y + 2) >>}{1 - << rate >>} = << value >>$$
