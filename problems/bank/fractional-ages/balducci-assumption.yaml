slug: balducci-assumption
title: The Balducci assumption
topic: fractional-ages
level: 2
given:
  x: integer(84, 95)
  q0: uniform(0.1, 0.24, 0.005)
  s: choice(0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.75)
  r: choice(0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.75)
  T: table(x, q=[q0])
require: r != s
text: |
  You are given $q_{<< x >>} = << q0 >>$. Between ages << x >> and << x + 1 >> the Balducci assumption holds,
  which makes $1/\ell$ linear. For $0 \le s \le 1$,

  $$\frac{1}{\ell_{<< x >>+s}} = \frac{1 - s}{\ell_{<< x >>}} + \frac{s}{\ell_{<< x + 1 >>}}$$
parts:
  - ask: Calculate ${}_{<< s >>}p_{<< x >>}$.
    answer: p(balducci(T), x, s)
    decimals: 5
    mistakes:
      assumption-other-than-balducci: "[p(udd(T), x, s), p(cf(T), x, s)]"
      swapped-weights: p(balducci(T), x, 1 - s)
      death-for-survival: q(balducci(T), x, s)
    timeline: {now: x, to: x + s}
    steps:
      - hint: Take $\ell_{<< x >>} = 1$, so that $\ell_{<< x + 1 >>} = p_{<< x >>}$. Interpolate to find $1/\ell_{<< x + s >>}$.
        name: inverse
        value: 1 - s + s / (1 - q0)
        decimals: 6
        work: |
          $$\frac{1}{\ell_{<< x + s >>}} = \frac{<< 1 - s >>}{1} + \frac{<< s >>}{<< 1 - q0 >>} = << value >>$$
      - hint: On this scale $\ell_{<< x + s >>}$ is the survival probability. Take the reciprocal to get ${}_{<< s >>}p_{<< x >>}$.
        value: 1 / inverse
        work: |
          $${}_{<< s >>}p_{<< x >>} = \frac{1}{<< inverse >>} = << value >>$$
  - ask: Calculate ${}_{<< 1 - r >>}q_{<< x + r >>}$.
    answer: q(balducci(T), x + r, 1 - r)
    decimals: 5
    also: 1 - (1 - q0) / round(p(balducci(T), x, r), 5)
    mistakes:
      assumption-other-than-balducci: "[q(udd(T), x + r, 1 - r), q(cf(T), x + r, 1 - r)]"
      swapped-weights: r * q0
      survival-for-death: p(balducci(T), x + r, 1 - r)
    timeline: {now: x + r, dies_from: x + r, to: x + 1}
    steps:
      - hint: Multiply the interpolation formula through by $\ell_{<< x + 1 >>}$. It then gives ${}_{<< 1 - r >>}p_{<< x + r >>}$; find that.
        name: alive
        value: (1 - r) * (1 - q0) + r
        decimals: 5
        work: |
          $${}_{<< 1 - r >>}p_{<< x + r >>} = \frac{\ell_{<< x + 1 >>}}{\ell_{<< x + r >>}} = << 1 - r >>\,p_{<< x >>} + << r >>
            = << 1 - r >>(<< 1 - q0 >>) + << r >> = << value >>$$
      - hint: Take that from 1 to get ${}_{<< 1 - r >>}q_{<< x + r >>}$.
        value: 1 - alive
        work: |
          $${}_{<< 1 - r >>}q_{<< x + r >>} = 1 - << alive >> = << value >>$$

          This is $<< 1 - r >>\,q_{<< x >>}$. Under Balducci, ${}_{1-s}q_{x+s} = (1 - s)\,q_x$ always.
  - kind: choice
    ask: What does the force of mortality do between ages << x >> and << x + 1 >>?
    options:
      - text: It falls throughout
        right: true
        why: Here $\mu_{x+s} = q_x / (1 - (1 - s)\,q_x)$, and the denominator grows with $s$. That is unrealistic at adult ages.
      - text: It rises throughout
        mistake: assumption-other-than-balducci
        why: That is what uniform deaths give.
      - text: It stays the same
        mistake: assumption-other-than-balducci
        why: That would make $\ln \ell$ linear, not $1/\ell$.
      - text: It rises and then falls
        why: None of the usual assumptions gives a turning point within the year.
