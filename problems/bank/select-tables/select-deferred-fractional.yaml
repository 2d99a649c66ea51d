slug: select-deferred-fractional
title: A deferred probability across the end of the select period
topic: select-tables
level: 4
given:
  x: integer(74, 86)
  row: integer(0, 1)
  s: choice(0.25, 0.5, 0.75)
  a: choice(0.25, 0.5, 0.75)
  b: choice(0.25, 0.5, 0.75)
  k: integer(2, 3)
  uniformly: choice(true, false)
  words: choice(true, false)
  S: random_select(x, rows=4)
  y: x + row
  u: 1 + a - s
  t: k + b - 1 - a
  M: udd(S[y]) if uniformly else cf(S[y])
text: |
  This table has a select period of two years.
  << "Deaths are uniformly distributed over each year of age." if uniformly else "The force of mortality is constant within each year of age." >>

  << show(S, "l") >>
parts:
  - ask: |
      << if words >>
      A life was selected at exact age << y >>, and is alive now, << 12 * s >> months later.
      Calculate the probability that this life dies between ages << y + 1 + a >> and << y + k + b >>.
      << else >>
      Calculate ${}_{<< u >>|<< t >>}q_{[<< y >>]+<< s >>}$.
      << end >>
    answer: q(M, y + s, t, defer=u)
    decimals: 5
    also: (round(l(M, y + 1 + a)) - round(l(M, y + k + b))) / round(l(M, y + s))
    mistakes:
      wrong-assumption: q(cf(S[y]) if uniformly else udd(S[y]), y + s, t, defer=u)
      deferral-ignored: q(M, y + 1 + a, t)
      started-at-selection: q(M, y, t, defer=1 + a)
    timeline: {now: y + s, dies_from: y + 1 + a, to: y + k + b, select_until: y + 2}
    steps:
      - hint: |
          You need $\ell$ at three ages, all on the path across row << y >> and then down.
          Under this assumption << if uniformly >>$\ell$<< else >>$\ln \ell$<< end >> is linear within each year. First find the lives now, $\ell_{[<< y >>]+<< s >>}$.
        name: now
        value: (1 - s) * l(S[y], y) + s * l(S[y], y + 1) if uniformly else l(S[y], y)^(1 - s) * l(S[y], y + 1)^s
        decimals: 2
        work: |
          << if uniformly >>
          $$\ell_{[<< y >>]+<< s >>} = << 1 - s >>(<< l(S[y], y) >>) + << s >>(<< l(S[y], y + 1) >>) = << now >>$$
          << else >>
          $$\ell_{[<< y >>]+<< s >>} = << l(S[y], y) >>^{<< 1 - s >>} \times << l(S[y], y + 1) >>^{<< s >>} = << now >>$$
          << end >>
      - hint: The life must reach age << y + 1 + a >>, which is in the second select year. Find $\ell_{[<< y >>]+<< 1 + a >>}$.
        name: start
        value: (1 - a) * l(S[y], y + 1) + a * l(S, y + 2) if uniformly else l(S[y], y + 1)^(1 - a) * l(S, y + 2)^a
        decimals: 2
        work: |
          << if uniformly >>
          $$\ell_{[<< y >>]+<< 1 + a >>} = << 1 - a >>(<< l(S[y], y + 1) >>) + << a >>(<< l(S, y + 2) >>) = << start >>$$
          << else >>
          $$\ell_{[<< y >>]+<< 1 + a >>} = << l(S[y], y + 1) >>^{<< 1 - a >>} \times << l(S, y + 2) >>^{<< a >>} = << start >>$$
          << end >>
      - hint: It must die before age << y + k + b >>, which is after the select period. Go down the ultimate column to find $\ell_{<< y + k + b >>}$.
        name: finish
        value: (1 - b) * l(S, y + k) + b * l(S, y + k + 1) if uniformly else l(S, y + k)^(1 - b) * l(S, y + k + 1)^b
        decimals: 2
        work: |
          << if uniformly >>
          $$\ell_{<< y + k + b >>} = << 1 - b >>(<< l(S, y + k) >>) + << b >>(<< l(S, y + k + 1) >>) = << finish >>$$
          << else >>
          $$\ell_{<< y + k + b >>} = << l(S, y + k) >>^{<< 1 - b >>} \times << l(S, y + k + 1) >>^{<< b >>} = << finish >>$$
          << end >>
      - hint: Divide the deaths between those two ages by the lives now, to get ${}_{<< u >>|<< t >>}q_{[<< y >>]+<< s >>}$.
        value: (start - finish) / now
        work: |
          $${}_{<< u >>|<< t >>}q_{[<< y >>]+<< s >>} = \frac{<< start >> - << finish >>}{<< now >>} = << value >>$$
