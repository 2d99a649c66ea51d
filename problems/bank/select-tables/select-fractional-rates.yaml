slug: select-fractional-rates
title: A fractional period from select rates
topic: select-tables
level: 3
given:
  x: integer(72, 86)
  row: integer(0, 1)
  s: choice(0.2, 0.3, 0.4, 0.6, 0.7, 0.8)
  r: choice(0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.9)
  uniformly: choice(true, false)
  S: random_select(x, rows=4, column="q", decimals=4)
  y: x + row
  t: 2 + r - s
  M: udd(S[y]) if uniformly else cf(S[y])
textbook:
  given:
    x: 50
    row: 0
    s: 0.4
    r: 0.9
    uniformly: false
    S: select(50, q=[[0.0050, 0.0063, 0.0080], [0.0060, 0.0073, 0.0090], [0.0070, 0.0083, 0.0100], [0.0080, 0.0093, 0.0110]])
  answers: [16.420104309408]
text: |
  This table has a select period of two years.
  << "Deaths are uniformly distributed over each year of age." if uniformly else "The force of mortality is constant within each year of age." >>

  << show(S, "q", decimals=4) >>
parts:
  - ask: Calculate $1000\,{}_{<< t >>}q_{[<< y >>]+<< s >>}$.
    answer: 1000 * q(M, y + s, t)
    decimals: 2
    also:
      - 1000 * (1 - round(p(M, y + s, 1 - s), 5) * p(M, y + 1) * round(p(M, y + 2, r), 5))
      - 1000 * (1 - round(p(M, y, 2 + r), 5) / round(p(M, y, s), 5))
    mistakes:
      # At the textbook's low rates the two assumptions agree to five places.
      wrong-assumption: 1000 * q(cf(S[y]) if uniformly else udd(S[y]), y + s, t) if x > 50 else none
      select-part-year-reversed: 1000 * (1 - p(M, y + 1 - s, s) * p(M, y + 1, 1 + r))
      started-at-selection: "[1000 * q(M, y, t), 1000 * q(M, y, s + t)]"
      ultimate-column-misread: 1000 * (1 - p(M, y + s, 2 - s) * p(M, y + 4, r))
    timeline: {now: y + s, dies_from: y + s, to: y + s + t, select_until: y + 2}
    steps:
      - hint: |
          Split the period at each anniversary of selection. Start in the first column of row << y >>,
          and find the chance of surviving the rest of the first year, ${}_{<< 1 - s >>}p_{[<< y >>]+<< s >>}$.
        name: first
        value: (1 - q(S[y], y)) / (1 - s * q(S[y], y)) if uniformly else (1 - q(S[y], y))^(1 - s)
        decimals: 6
        work: |
          << if uniformly >>
          $${}_{<< 1 - s >>}p_{[<< y >>]+<< s >>} = \frac{1 - q_{[<< y >>]}}{1 - << s >>\,q_{[<< y >>]}} = \frac{1 - << q(S[y], y) >>}{1 - << s >>(<< q(S[y], y) >>)} = << first >>$$
          << else >>
          $${}_{<< 1 - s >>}p_{[<< y >>]+<< s >>} = (1 - q_{[<< y >>]})^{<< 1 - s >>} = (1 - << q(S[y], y) >>)^{<< 1 - s >>} = << first >>$$
          << end >>
      - hint: The whole of the second year must be survived. Move one column across and find $p_{[<< y >>]+1}$.
        name: second
        value: 1 - q(S[y], y + 1)
        work: |
          $$p_{[<< y >>]+1} = 1 - << q(S[y], y + 1) >> = << second >>$$
      - hint: That leaves << r >> of a year, after the select period. Move across to the ultimate column and find ${}_{<< r >>}p_{<< y + 2 >>}$.
        name: third
        value: 1 - r * q(S, y + 2) if uniformly else (1 - q(S, y + 2))^r
        decimals: 6
        work: |
          << if uniformly >>
          $${}_{<< r >>}p_{<< y + 2 >>} = 1 - << r >>\,q_{<< y + 2 >>} = 1 - << r >>(<< q(S, y + 2) >>) = << third >>$$
          << else >>
          $${}_{<< r >>}p_{<< y + 2 >>} = (1 - q_{<< y + 2 >>})^{<< r >>} = (1 - << q(S, y + 2) >>)^{<< r >>} = << third >>$$
          << end >>
      - hint: Multiply the three to get ${}_{<< t >>}p_{[<< y >>]+<< s >>}$.
        name: survives
        value: first * second * third
        decimals: 6
        work: |
          $${}_{<< t >>}p_{[<< y >>]+<< s >>} = << first >> \times << second >> \times << third >> = << survives >>$$
      - hint: Take that from 1, and multiply by 1000.
        value: 1000 * (1 - survives)
        work: |
          $$1000\,{}_{<< t >>}q_{[<< y >>]+<< s >>} = 1000(1 - << survives >>) = << value >>$$

          << if x == 50 >>At rates as low as these, uniform deaths give the same answer to this precision. At old ages they do not.<< end >>
