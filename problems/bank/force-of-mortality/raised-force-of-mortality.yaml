slug: raised-force-of-mortality
title: Lives with a raised force of mortality
topic: force-of-mortality
level: 4
given:
  x: integer(55, 65, 5)
  n: choice(8, 10)
  p1: uniform(0.86, 0.92, 0.01)
  worse: uniform(2.0, 2.6, 0.1)
  c: uniform(0.004, 0.012, 0.002)
  k: choice(1.5, 1.8, 2, 2.5)
  heavier: uniform(1.4, 2.2, 0.1)
  adds: choice(true, false)
  p2: round(p1^(1 + worse), 2)
  known: round(1 - p1^heavier, 2)
  M: abridged([x, x + n, x + 2 * n], l=[1, p1, p2], assumption="cf")
  A: added_force(M, c) if adds else multiplied_force(M, k)
  scaled: multiplied_force(M, ln(1 - known) / ln(p1))
  shifted: added_force(M, ln(p1 / (1 - known)) / n)
  B: scaled if adds else shifted
text: |
  Standard lives have force of mortality $\mu_y$ at age $y$. For them,
  ${}_{<< n >>}p_{<< x >>} = << p1 >>$ and ${}_{<< 2 * n >>}p_{<< x >>} = << p2 >>$.
parts:
  - ask: |
      Lives in class A have force of mortality
      << if adds >>$\mu_y + << c >>$<< else >>$<< k >>\mu_y$<< end >> at every age $y$. Calculate
      the probability that a class A life aged << x + n >> survives << n >> years.
    answer: p(A, x + n, n)
    decimals: 4
    mistakes:
      extra-force-one-year: p2 / p1 * exp(-c) if adds else none
      extra-force-added-to-q: p2 / p1 - c * n if adds else none
      force-multiple-on-q: none if adds else 1 - k * (1 - p2 / p1)
      death-for-survival: q(A, x + n, n)
      earlier-survival-left-in: p(A, x, 2 * n)
    steps:
      - hint: Find ${}_{<< n >>}p_{<< x + n >>}$ for a standard life.
        name: standard
        value: p2 / p1
        decimals: 6
        work: |
          $${}_{<< n >>}p_{<< x + n >>}
            = \frac{{}_{<< 2 * n >>}p_{<< x >>}}{{}_{<< n >>}p_{<< x >>}}
            = \frac{<< p2 >>}{<< p1 >>} = << value >>$$
      - hint: |
          << if adds >>The extra force adds $<< n >>(<< c >>)$ to the integral in the
          exponent.<< else >>The integral in the exponent is multiplied by << k >>.<< end >> Find
          the class A probability, ${}_{<< n >>}p^A_{<< x + n >>}$.
        value: standard * exp(-c * n) if adds else standard^k
        work: |
          $${}_{<< n >>}p^A_{<< x + n >>}
            = << if adds >><< standard >> \, e^{-<< c * n >>}<< else >><< standard >>^{<< k >>}<< end >>
            = << value >>$$
  - ask: |
      Lives in class B have force of mortality << if adds >>$k\mu_y$ at every age $y$, for a
      constant $k$<< else >>$\mu_y + c$ at every age $y$, for a constant $c$<< end >>. A class B
      life aged << x >> dies within << n >> years with probability << known >>. Calculate the
      probability that a class B life aged << x >> dies between exact ages << x + n >> and
      << x + 2 * n >>.
    answer: q(B, x, n, defer=n)
    decimals: 4
    mistakes:
      added-and-multiplied-force-confused: q(shifted if adds else scaled, x, n, defer=n)
      force-multiple-on-q: known / (1 - p1) * (p1 - p2) if adds else none
      deferral-ignored: q(B, x + n, n)
      deaths-since-the-start: q(B, x, 2 * n)
    timeline:
      now: x
      dies_from: x + n
      to: x + 2 * n
    steps:
      - when: adds
        hint: |
          Multiplying the force by $k$ raises every survival probability to the power $k$. Use the
          first << n >> years to find $k$.
        name: power
        value: ln(1 - known) / ln(p1)
        decimals: 6
        work: |
          $$<< p1 >>^k = 1 - << known >>$$
          $$k = \frac{\ln << 1 - known >>}{\ln << p1 >>} = << value >>$$
      - when: not adds
        hint: |
          Adding $c$ to the force multiplies survival over $t$ years by $e^{-ct}$. Use the first
          << n >> years to find the factor $e^{-<< n >>c}$.
        name: factor
        value: (1 - known) / p1
        decimals: 6
        work: |
          $$<< p1 >> \, e^{-<< n >>c} = 1 - << known >>$$
          $$e^{-<< n >>c} = \frac{<< 1 - known >>}{<< p1 >>} = << value >>$$
      - hint: |
          Adjust the standard probability in the same way to find ${}_{<< 2 * n >>}p^B_{<< x >>}$,
          for class B.
        name: far
        value: p2^power if adds else p2 * factor^2
        decimals: 6
        work: |
          $${}_{<< 2 * n >>}p^B_{<< x >>}
            = << if adds >><< p2 >>^{<< power >>}<< else >><< p2 >> \, e^{-<< 2 * n >>c}
            = << p2 >>(<< factor >>)^2<< end >> = << value >>$$
      - hint: |
          The life must reach age << x + n >> but not age << x + 2 * n >>. Subtract to get
          ${}_{<< n >>|<< n >>}q^B_{<< x >>}$.
        value: 1 - known - far
        work: |
          $${}_{<< n >>|<< n >>}q^B_{<< x >>}
            = {}_{<< n >>}p^B_{<< x >>} - {}_{<< 2 * n >>}p^B_{<< x >>}
            = << 1 - known >> - << far >> = << value >>$$
