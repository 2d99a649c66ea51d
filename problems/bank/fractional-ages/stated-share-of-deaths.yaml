slug: stated-share-of-deaths
title: Deaths that favour one half of the year
topic: fractional-ages
level: 3
given:
  x: integer(80, 92)
  q0: uniform(0.07, 0.16, 0.005)
  rise: uniform(0.01, 0.02, 0.002)
  q1: q0 + rise
  late: choice(0.35, 0.4, 0.45, 0.55, 0.6, 0.65, 0.7)
  early: 1 - late
  told: choice("first", "second")
  T: table(x, q=[q0, q1])
  M: death_share(T, early)
  reverse: death_share(T, late)
text: |
  You are given $q_{<< x >>} = << q0 >>$ and $q_{<< x + 1 >>} = << q1 >>$. Of the deaths in each year of age,
  << 100 * (early if told == "first" else late) >>% occur in the << told >> half of that year of age.
parts:
  - ask: Calculate ${}_{0.5|0.5}q_{<< x >>}$.
    answer: q(M, x, 0.5, defer=0.5)
    decimals: 5
    mistakes:
      deferred-made-conditional: q(M, x + 0.5, 0.5)
      other-part-of-year: early * q0
      stated-share-ignored: q0 / 2
    timeline: {now: x, dies_from: x + 0.5, to: x + 1}
    steps:
      - hint: |
          This is the chance, seen from age << x >>, of dying in the second half of the year.
          Find it as that half's share of $q_{<< x >>}$.
        value: late * q0
        work: |
          $${}_{0.5|0.5}q_{<< x >>} = << if told == "first" >>(1 - << early >>)<< else >><< late >><< end >>\,q_{<< x >>} = << late >>(<< q0 >>) = << value >>$$
  - ask: Calculate ${}_{0.5}q_{<< x + 0.5 >>}$.
    answer: q(M, x + 0.5, 0.5)
    decimals: 5
    mistakes:
      linear-from-fractional-age: late * q0
      other-part-of-year: q(reverse, x + 0.5, 0.5)
      stated-share-ignored: q(udd(T), x + 0.5, 0.5)
    timeline: {now: x + 0.5, dies_from: x + 0.5, to: x + 1}
    steps:
      - hint: This life has already survived the first half of the year. Find the chance of doing so, ${}_{0.5}p_{<< x >>}$.
        name: alive
        value: 1 - early * q0
        decimals: 5
        work: |
          $${}_{0.5}p_{<< x >>} = 1 - << early >>(<< q0 >>) = << value >>$$
      - hint: Divide the second half's deaths by the share who reach it, to get ${}_{0.5}q_{<< x + 0.5 >>}$.
        value: late * q0 / alive
        work: |
          $${}_{0.5}q_{<< x + 0.5 >>} = \frac{{}_{0.5|0.5}q_{<< x >>}}{{}_{0.5}p_{<< x >>}} = \frac{<< late >>(<< q0 >>)}{<< alive >>} = << value >>$$
  - ask: Calculate the probability that a life aged exactly << x + 0.5 >> dies within one year.
    answer: q(M, x + 0.5, 1)
    decimals: 5
    mistakes:
      linear-from-fractional-age: "[q(M, x, 1, defer=0.5), 1 - (1 - late * q0) * (1 - early * q1)]"
      other-part-of-year: q(reverse, x + 0.5, 1)
      stated-share-ignored: q(udd(T), x + 0.5, 1)
    timeline: {now: x + 0.5, dies_from: x + 0.5, to: x + 1.5}
    steps:
      - hint: Take $\ell_{<< x >>} = 1$. Remove the first half's deaths to find $\ell_{<< x + 0.5 >>}$.
        name: start
        value: 1 - early * q0
        decimals: 5
        work: |
          $$\ell_{<< x + 0.5 >>} = 1 - << early >>(<< q0 >>) = << value >>$$
      - hint: On the same scale, find $\ell_{<< x + 1.5 >>}$.
        name: finish
        value: (1 - q0) * (1 - early * q1)
        decimals: 7
        work: |
          $$\ell_{<< x + 1.5 >>} = p_{<< x >>}\,(1 - << early >>\,q_{<< x + 1 >>}) = << 1 - q0 >>\,(1 - << early >> \times << q1 >>) = << value >>$$
      - hint: The ratio of the two is the chance of surviving. Take it from 1 to get $q_{<< x + 0.5 >>}$.
        value: 1 - finish / start
        work: |
          $$q_{<< x + 0.5 >>} = 1 - \frac{<< finish >>}{<< start >>} = << value >>$$
