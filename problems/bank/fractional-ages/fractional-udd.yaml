slug: fractional-udd
title: Fractional ages with uniform deaths
topic: fractional-ages
level: 2
given:
  x: integer(76, 88)
  s: choice(0.2, 0.3, 0.4, 0.6, 0.7, 0.8)
  u: choice(0.2, 0.3, 0.4, 0.5, 0.6, 0.7)
  r: choice(0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8)
  t: 2 + r - u
  M: random_table(x, rows=4)
  # The textbook's light mortality needs a sixth place to tell the assumptions apart.
  fine: x < 60
textbook:
  given: {x: 55, s: 0.4, u: 0.5, r: 0.1, M: "table(55, l=[85916, 84772, 83507, 82114])"}
  answers: [0.9807952, 0.0230027]
text: |
  In this extract from a life table, deaths are uniformly distributed over each year of age.
  << if fine >>Keep all your calculator's digits as you work.<< end >>

  << show(M, "l") >>
parts:
  - ask: Calculate ${}_{<< 1 + s >>}p_{<< x >>}$.
    answer: p(udd(M), x, 1 + s)
    decimals: 6 if fine else 5
    also: none if fine else round(l(udd(M), x + 1 + s)) / l(M, x)
    mistakes:
      wrong-assumption: p(cf(M), x, 1 + s)
      swapped-weights: p(udd(M), x, 2 - s)
      death-for-survival: q(udd(M), x, 1 + s)
    timeline: {now: x, to: x + 1 + s}
    steps:
      - hint: |
          With uniform deaths, $\ell$ falls in a straight line between whole ages.
          Find $\ell_{<< x + 1 + s >>}$, giving the nearer whole age the larger weight.
        name: alive
        value: (1 - s) * l(M, x + 1) + s * l(M, x + 2)
        decimals: 1
        work: |
          $$\ell_{<< x + 1 + s >>} = << 1 - s >>\,\ell_{<< x + 1 >>} + << s >>\,\ell_{<< x + 2 >>}
            = << 1 - s >>(<< l(M, x + 1) >>) + << s >>(<< l(M, x + 2) >>) = << alive >>$$
      - hint: Divide those survivors by the lives at the starting age to get ${}_{<< 1 + s >>}p_{<< x >>}$.
        value: alive / l(M, x)
        work: |
          $${}_{<< 1 + s >>}p_{<< x >>} = \frac{\ell_{<< x + 1 + s >>}}{\ell_{<< x >>}}
            = \frac{<< alive >>}{<< l(M, x) >>} = << value >>$$
  - ask: Calculate ${}_{<< u >>|<< t >>}q_{<< x >>}$.
    answer: q(udd(M), x, t, defer=u)
    decimals: 6 if fine else 5
    also: none if fine else (round(l(udd(M), x + u)) - round(l(udd(M), x + 2 + r))) / l(M, x)
    mistakes:
      wrong-assumption: q(cf(M), x, t, defer=u)
      deferral-ignored: q(udd(M), x + u, t)
      swapped-weights: (l(udd(M), x + 1 - u) - l(udd(M), x + 3 - r)) / l(M, x)
    timeline: {now: x, dies_from: x + u, to: x + u + t}
    steps:
      - hint: |
          The life must survive to age << x + u >> and then die before age << x + u + t >>.
          Interpolate to find $\ell_{<< x + u >>}$.
        name: start
        value: (1 - u) * l(M, x) + u * l(M, x + 1)
        decimals: 1
        work: |
          $$\ell_{<< x + u >>} = << 1 - u >>(<< l(M, x) >>) + << u >>(<< l(M, x + 1) >>) = << start >>$$
      - hint: In the same way, find $\ell_{<< x + u + t >>}$.
        name: finish
        value: (1 - r) * l(M, x + 2) + r * l(M, x + 3)
        decimals: 1
        work: |
          $$\ell_{<< x + u + t >>} = << 1 - r >>(<< l(M, x + 2) >>) + << r >>(<< l(M, x + 3) >>) = << finish >>$$
      - hint: |
          The difference is the number of deaths between the two ages. Divide it by the lives
          at the present age, << x >>, to get ${}_{<< u >>|<< t >>}q_{<< x >>}$.
        value: (start - finish) / l(M, x)
        work: |
          $${}_{<< u >>|<< t >>}q_{<< x >>} = \frac{\ell_{<< x + u >>} - \ell_{<< x + u + t >>}}{\ell_{<< x >>}}
            = \frac{<< start >> - << finish >>}{<< l(M, x) >>} = << value >>$$
