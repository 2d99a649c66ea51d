slug: udd-over-bands
title: Uniform deaths over bands of several years
topic: fractional-ages
level: 3
given:
  x: integer(55, 70, 5)
  w: choice(5, 10)
  B: uniform(0.00002, 0.00005, 0.000002)
  L: "[10 * round(10000 * p(gompertz(B, 1.1), x, k * w)) for k in 0..2]"
  ages: "[x, x + w, x + 2 * w]"
  M: abridged(ages, l=L)
  C: abridged(ages, l=L, assumption="cf")
  t: choice([k for k in 1..w - 1 if 2 * k != w])
  a: integer(1, w - 2)
  u: integer(1, w - 1 - a)
  c: choice([k for k in 1..w - 1 if 2 * k != w])
  b: a + u
  n: w + c - b
text: |
  An abridged life table gives $\ell_x$ every << w >> years. Deaths are uniformly distributed over each << w >>-year band between the ages shown.

  | $x$ | $\ell_x$ |
  |--:|--:|
  | << x >> | << L[0] >> |
  | << x + w >> | << L[1] >> |
  | << x + 2 * w >> | << L[2] >> |
parts:
  - ask: Calculate ${}_{<< w + t >>}p_{<< x >>}$.
    answer: p(M, x, w + t)
    decimals: 5
    mistakes:
      band-weights-swapped: p(M, x, 2 * w - t)
      wrong-assumption: p(C, x, w + t)
      death-for-survival: q(M, x, w + t)
    timeline: {now: x, to: x + w + t}
    steps:
      - hint: Age << x + w + t >> is << t >> years into a band of << w >>, and each year holds an equal share of the band's deaths. Find $\ell_{<< x + w + t >>}$.
        name: alive
        value: L[1] - t / w * (L[1] - L[2])
        decimals: 1
        work: |
          $$\ell_{<< x + w + t >>} = << L[1] >> - \tfrac{<< t >>}{<< w >>}(<< L[1] >> - << L[2] >>) = << value >>$$
      - hint: Divide by the lives at the starting age to get ${}_{<< w + t >>}p_{<< x >>}$.
        value: alive / L[0]
        work: |
          $${}_{<< w + t >>}p_{<< x >>} = \frac{<< alive >>}{<< L[0] >>} = << value >>$$
  - ask: Calculate ${}_{<< u >>|<< n >>}q_{<< x + a >>}$.
    answer: q(M, x + a, n, defer=u)
    decimals: 5
    mistakes:
      divided-by-band-start: q(M, x, n, defer=b)
      deferral-ignored: q(M, x + b, n)
      wrong-assumption: q(C, x + a, n, defer=u)
    timeline: {now: x + a, dies_from: x + b, to: x + w + c}
    steps:
      - hint: The life is aged << x + a >> and must die between ages << x + b >> and << x + w + c >>. Interpolate in the first band to find $\ell_{<< x + a >>}$.
        name: present
        value: L[0] - a / w * (L[0] - L[1])
        decimals: 1
        work: |
          $$\ell_{<< x + a >>} = << L[0] >> - \tfrac{<< a >>}{<< w >>}(<< L[0] >> - << L[1] >>) = << value >>$$
      - hint: In the same band, find $\ell_{<< x + b >>}$.
        name: start
        value: L[0] - b / w * (L[0] - L[1])
        decimals: 1
        work: |
          $$\ell_{<< x + b >>} = << L[0] >> - \tfrac{<< b >>}{<< w >>}(<< L[0] >> - << L[1] >>) = << value >>$$
      - hint: The second band has its own number of deaths a year. Find $\ell_{<< x + w + c >>}$.
        name: finish
        value: L[1] - c / w * (L[1] - L[2])
        decimals: 1
        work: |
          $$\ell_{<< x + w + c >>} = << L[1] >> - \tfrac{<< c >>}{<< w >>}(<< L[1] >> - << L[2] >>) = << value >>$$
      - hint: Divide the deaths between the two later ages by the lives at the present age, to get ${}_{<< u >>|<< n >>}q_{<< x + a >>}$.
        value: (start - finish) / present
        work: |
          $${}_{<< u >>|<< n >>}q_{<< x + a >>} = \frac{<< start >> - << finish >>}{<< present >>} = << value >>$$
