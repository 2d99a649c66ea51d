slug: select-fractional
title: Fractional ages within the select period
topic: select-tables
level: 3
given:
  x: integer(76, 86)
  row: integer(0, 1)
  s: choice(0.2, 0.3, 0.4, 0.6, 0.7, 0.8)
  r: choice(0.2, 0.3, 0.4, 0.5, 0.6, 0.7)
  uniformly: choice(true, false)
  S: random_select(x, rows=3)
  y: x + row
  t: 1 + r - s
  M: udd(S[y]) if uniformly else cf(S[y])
  # The textbook's light mortality needs another place to tell the assumptions apart.
  fine: x < 70
require: abs(t - 1) > 0.01
textbook:
  given:
    x: 60
    row: 0
    s: 0.8
    r: 0.5
    uniformly: false
    S: select(60, l=[[29616, 29418, 29132], [29131, 28920, 28615], [28601, 28378, 28053]])
  answers: [6.2070139608606]
text: |
  This table has a select period of two years.
  << "Deaths are uniformly distributed over each year of age." if uniformly else "The force of mortality is constant within each year of age." >>
  << if fine >>Keep all your calculator's digits as you work.<< end >>

  << show(S, "l") >>
parts:
  - ask: Calculate $1000\,{}_{<< t >>}q_{[<< y >>]+<< s >>}$.
    answer: 1000 * q(M, y + s, t)
    decimals: 3 if fine else 2
    also:
      - 1000 * (1 - round(l(M, y + 1 + r), 1 if fine else 0) / round(l(M, y + s), 1 if fine else 0))
      - 1000 * (1 - round(p(M, y + s, 1 - s), 6 if fine else 5) * round(p(M, y + 1, r), 6 if fine else 5))
    mistakes:
      wrong-assumption: 1000 * q(cf(S[y]) if uniformly else udd(S[y]), y + s, t)
      started-at-selection: 1000 * d(M, y + s, t) / l(M, y)
      select-rate-past-anniversary: 1000 * (t * q(M, y) / (1 - s * q(M, y)) if uniformly else 1 - p(M, y)^t)
    timeline: {now: y + s, dies_from: y + s, to: y + s + t, select_until: y + 2}
    steps:
      - hint: |
          The life stays in row << y >>. Under this assumption << if uniformly >>$\ell$<< else >>$\ln \ell$<< end >> is linear within each year.
          Interpolate between the first two columns to find $\ell_{[<< y >>]+<< s >>}$.
        name: start
        value: (1 - s) * l(S[y], y) + s * l(S[y], y + 1) if uniformly else l(S[y], y)^(1 - s) * l(S[y], y + 1)^s
        decimals: 1 if uniformly else 3
        work: |
          << if uniformly >>
          $$\ell_{[<< y >>]+<< s >>} = << 1 - s >>(<< l(S[y], y) >>) + << s >>(<< l(S[y], y + 1) >>) = << start >>$$
          << else >>
          $$\ell_{[<< y >>]+<< s >>} = << l(S[y], y) >>^{<< 1 - s >>} \times << l(S[y], y + 1) >>^{<< s >>} = << start >>$$
          << end >>
      - hint: The period ends << 1 + r >> years after selection. Move one column across, and find $\ell_{[<< y >>]+<< 1 + r >>}$ in the same way.
        name: finish
        value: (1 - r) * l(S[y], y + 1) + r * l(S, y + 2) if uniformly else l(S[y], y + 1)^(1 - r) * l(S, y + 2)^r
        decimals: 1 if uniformly else 3
        work: |
          << if uniformly >>
          $$\ell_{[<< y >>]+<< 1 + r >>} = << 1 - r >>(<< l(S[y], y + 1) >>) + << r >>(<< l(S, y + 2) >>) = << finish >>$$
          << else >>
          $$\ell_{[<< y >>]+<< 1 + r >>} = << l(S[y], y + 1) >>^{<< 1 - r >>} \times << l(S, y + 2) >>^{<< r >>} = << finish >>$$
          << end >>
      - hint: The ratio of the two is the chance of surviving. Use it to find $1000\,{}_{<< t >>}q_{[<< y >>]+<< s >>}$.
        value: 1000 * (1 - finish / start)
        work: |
          $$1000\,{}_{<< t >>}q_{[<< y >>]+<< s >>} = 1000\left(1 - \frac{<< finish >>}{<< start >>}\right) = << value >>$$
