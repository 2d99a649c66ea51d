slug: survival-from-a-force
title: Survival from a formula for the force
topic: force-of-mortality
level: 3
given:
  form: integer(1, 3)
  x: integer(40, 65, 5)
  t: choice(8, 10, 12, 15)
  n: choice(4, 5, 10)
  a: uniform(0.001, 0.005, 0.001)
  b: choice(0.0002, 0.0004, 0.0006)
  k: choice(0.5, 1.5, 2)
  w: choice(100, 110, 120)
  c: choice(0.000003, 0.000006, 0.000009)
  mid: x + t
  last: mid + n
  M: from_force(y -> a + b * y, end=100) if form == 1 else de_moivre(w, k) if form == 2 else weibull(3, c / 3)
text: |
  The force of mortality at age $x$ is

  << if form == 1 >>
  $$\mu_x = << a >> + << b >>x, \qquad x \ge 0.$$
  << elif form == 2 >>
  $$\mu_x = \frac{<< k >>}{<< w >> - x}, \qquad 0 \le x \lt << w >>.$$
  << else >>
  $$\mu_x = << c >>x^2, \qquad x \ge 0.$$
  << end >>
parts:
  - ask: Calculate ${}_{<< t >>}p_{<< x >>}$.
    answer: p(M, x, t)
    decimals: 4
    mistakes:
      force-frozen: '[exp(-t * mu(M, x)), exp(-t * mu(M, mid))]'
      force-integrated-from-birth: '[p(M, 0, t), p(M, 0, mid)]'
      force-exponent-sign: 1 / p(M, x, t)
      death-for-survival: q(M, x, t)
    steps:
      - hint: Integrate the force from age << x >> to age << mid >>.
        name: area
        value: a * (mid - x) + b / 2 * (mid^2 - x^2) if form == 1 else k * ln((w - x) / (w - mid)) if form == 2 else c / 3 * (mid^3 - x^3)
        decimals: 4 if form == 1 else 6
        work: |
          << if form == 1 >>
          $$\int_{<< x >>}^{<< mid >>} \mu_y \, dy
            = \Big[<< a >>y + << b / 2 >>y^2\Big]_{<< x >>}^{<< mid >>}
            = << a >>(<< mid - x >>) + << b / 2 >>(<< mid >>^2 - << x >>^2) = << value >>$$
          << elif form == 2 >>
          $$\int_{<< x >>}^{<< mid >>} \mu_y \, dy
            = \Big[-<< k >> \ln(<< w >> - y)\Big]_{<< x >>}^{<< mid >>}
            = << k >> \ln \frac{<< w - x >>}{<< w - mid >>} = << value >>$$
          << else >>
          $$\int_{<< x >>}^{<< mid >>} \mu_y \, dy = \Big[<< c / 3 >>y^3\Big]_{<< x >>}^{<< mid >>}
            = << c / 3 >>(<< mid >>^3 - << x >>^3) = << value >>$$
          << end >>
      - hint: Survival is $e$ to the power minus that integral. Find ${}_{<< t >>}p_{<< x >>}$.
        value: exp(-area)
        work: $${}_{<< t >>}p_{<< x >>} = e^{-<< area >>} = << value >>$$
  - ask: |
      Calculate the probability that a life aged << x >> dies between exact ages << mid >> and
      << last >>.
    answer: q(M, x, n, defer=t)
    decimals: 4
    mistakes:
      deferral-ignored: q(M, mid, n)
      deaths-since-the-start: q(M, x, t + n)
      force-integrated-from-birth: q(M, 0, n, defer=mid)
      mu-for-q: '-p(M, x, t) * ln(p(M, mid, n))'
    timeline:
      now: x
      dies_from: mid
      to: last
    steps:
      - hint: Integrate the force from age << x >> to age << mid >>.
        name: near
        value: a * (mid - x) + b / 2 * (mid^2 - x^2) if form == 1 else k * ln((w - x) / (w - mid)) if form == 2 else c / 3 * (mid^3 - x^3)
        decimals: 4 if form == 1 else 6
        work: |
          << if form == 1 >>
          $$\int_{<< x >>}^{<< mid >>} \mu_y \, dy
            = \Big[<< a >>y + << b / 2 >>y^2\Big]_{<< x >>}^{<< mid >>}
            = << a >>(<< mid - x >>) + << b / 2 >>(<< mid >>^2 - << x >>^2) = << value >>$$
          << elif form == 2 >>
          $$\int_{<< x >>}^{<< mid >>} \mu_y \, dy
            = \Big[-<< k >> \ln(<< w >> - y)\Big]_{<< x >>}^{<< mid >>}
            = << k >> \ln \frac{<< w - x >>}{<< w - mid >>} = << value >>$$
          << else >>
          $$\int_{<< x >>}^{<< mid >>} \mu_y \, dy = \Big[<< c / 3 >>y^3\Big]_{<< x >>}^{<< mid >>}
            = << c / 3 >>(<< mid >>^3 - << x >>^3) = << value >>$$
          << end >>
      - hint: Integrate the force from age << x >> to age << last >>.
        name: far
        value: a * (last - x) + b / 2 * (last^2 - x^2) if form == 1 else k * ln((w - x) / (w - last)) if form == 2 else c / 3 * (last^3 - x^3)
        decimals: 4 if form == 1 else 6
        work: |
          << if form == 1 >>
          $$\int_{<< x >>}^{<< last >>} \mu_y \, dy
            = \Big[<< a >>y + << b / 2 >>y^2\Big]_{<< x >>}^{<< last >>}
            = << a >>(<< last - x >>) + << b / 2 >>(<< last >>^2 - << x >>^2) = << value >>$$
          << elif form == 2 >>
          $$\int_{<< x >>}^{<< last >>} \mu_y \, dy
            = \Big[-<< k >> \ln(<< w >> - y)\Big]_{<< x >>}^{<< last >>}
            = << k >> \ln \frac{<< w - x >>}{<< w - last >>} = << value >>$$
          << else >>
          $$\int_{<< x >>}^{<< last >>} \mu_y \, dy
            = \Big[<< c / 3 >>y^3\Big]_{<< x >>}^{<< last >>}
            = << c / 3 >>(<< last >>^3 - << x >>^3) = << value >>$$
          << end >>
      - hint: |
          The life must reach age << mid >> but not age << last >>. Subtract one survival
          probability from the other to get ${}_{<< t >>|<< n >>}q_{<< x >>}$.
        value: exp(-near) - exp(-far)
        work: |
          $${}_{<< t >>|<< n >>}q_{<< x >>} = {}_{<< t >>}p_{<< x >>} - {}_{<< t + n >>}p_{<< x >>}
            = e^{-<< near >>} - e^{-<< far >>} = << value >>$$
