slug: fractional-constant-force
title: Fractional ages with a constant force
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
  answers: [0.98076861792895, 0.022992690188083]
text: |
  In this extract from a life table, the force of mortality is constant within each year of age.
  << if fine >>Keep all your calculator's digits as you work.<< end >>

  << show(M, "l") >>
parts:
  - ask: Calculate ${}_{<< 1 + s >>}p_{<< x >>}$.
    answer: p(cf(M), x, 1 + s)
    decimals: 6 if fine else 5
    also:
      - round(l(cf(M), x + 1 + s), 1 if fine else 0) / l(M, x)
      - round(p(M, x), 6 if fine else 5) * round(p(cf(M), x + 1, s), 6 if fine else 5)
    mistakes:
      wrong-assumption: p(udd(M), x, 1 + s)
      swapped-weights: p(cf(M), x, 2 - s)
      death-for-survival: q(cf(M), x, 1 + s)
    timeline: {now: x, to: x + 1 + s}
    steps:
      - hint: |
          With a constant force, surviving a fraction $s$ of a year has that year's $p$ to the power $s$.
          Use this to find $\ell_{<< x + 1 + s >>}$ from $\ell_{<< x + 1 >>}$.
        name: alive
        value: l(M, x + 1) * (l(M, x + 2) / l(M, x + 1)) ^ s
        decimals: 3
        work: |
          $$\ell_{<< x + 1 + s >>} = \ell_{<< x + 1 >>}\,(p_{<< x + 1 >>})^{<< s >>}
            = << l(M, x + 1) >>\left(\frac{<< l(M, x + 2) >>}{<< l(M, x + 1) >>}\right)^{<< s >>} = << alive >>$$
      - hint: Divide those survivors by the lives at the starting age to get ${}_{<< 1 + s >>}p_{<< x >>}$.
        value: alive / l(M, x)
        work: |
          $${}_{<< 1 + s >>}p_{<< x >>} = \frac{\ell_{<< x + 1 + s >>}}{\ell_{<< x >>}}
            = \frac{<< alive >>}{<< l(M, x) >>} = << value >>$$
  - ask: Calculate ${}_{<< u >>|<< t >>}q_{<< x >>}$.
    answer: q(cf(M), x, t, defer=u)
    decimals: 6 if fine else 5
    also: (round(l(cf(M), x + u), 1 if fine else 0) - round(l(cf(M), x + 2 + r), 1 if fine else 0)) / l(M, x)
    mistakes:
      wrong-assumption: q(udd(M), x, t, defer=u)
      deferral-ignored: q(cf(M), x + u, t)
      swapped-weights: (l(cf(M), x + 1 - u) - l(cf(M), x + 3 - r)) / l(M, x)
    timeline: {now: x, dies_from: x + u, to: x + u + t}
    steps:
      - hint: |
          The life must survive to age << x + u >> and then die before age << x + u + t >>.
          First find $\ell_{<< x + u >>}$.
        name: start
        value: l(M, x) * (l(M, x + 1) / l(M, x)) ^ u
        decimals: 3
        work: |
          $$\ell_{<< x + u >>} = \ell_{<< x >>}\,(p_{<< x >>})^{<< u >>}
            = << l(M, x) >>\left(\frac{<< l(M, x + 1) >>}{<< l(M, x) >>}\right)^{<< u >>} = << start >>$$
      - hint: In the same way, find $\ell_{<< x + u + t >>}$ from the year of age that contains it.
        name: finish
        value: l(M, x + 2) * (l(M, x + 3) / l(M, x + 2)) ^ r
        decimals: 3
        work: |
          $$\ell_{<< x + u + t >>} = << l(M, x + 2) >>\left(\frac{<< l(M, x + 3) >>}{<< l(M, x + 2) >>}\right)^{<< r >>} = << finish >>$$
      - hint: |
          The difference is the number of deaths between the two ages. Divide it by the lives
          at the present age, << x >>, to get ${}_{<< u >>|<< t >>}q_{<< x >>}$.
        value: (start - finish) / l(M, x)
        work: |
          $${}_{<< u >>|<< t >>}q_{<< x >>} = \frac{\ell_{<< x + u >>} - \ell_{<< x + u + t >>}}{\ell_{<< x >>}}
            = \frac{<< start >> - << finish >>}{<< l(M, x) >>} = << value >>$$
