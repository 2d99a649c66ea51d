slug: testing-a-survival-function
title: What makes a survival function
topic: force-of-mortality
level: 3
given:
  w: choice(90, 100, 110, 120)
  gap: choice(20, 30, 40, 60, 80)
  x: integer(30, 60, 5)
  u: choice(5, 10, 15)
  n: choice(5, 10)
  s: choice(20, 40, 50, 60)
  pick: integer(1, 3)
  valid: choice(true, false)
  top: w * (w + gap)
  M: from_survival(y -> (top - gap * y - y^2) / top, end=w)
  G: '[top - gap * y - y^2 for y in [x, x + u, x + u + n]]'
text: |
  A survival function for a newborn is

  $$S_0(x) = \frac{<< top >> - << gap >>x - x^2}{<< top >>}$$

  from age 0 to the limiting age $\omega$, and is 0 after that.
parts:
  - ask: Calculate the upper limit, in years, of the complete future lifetime of a life aged << x >>.
    answer: w - x
    count: true
    mistakes:
      limiting-age-for-span: w
      limiting-age-wrong-root: '[w + gap - x, w + gap]'
    steps:
      - hint: |
          A survival function cannot go below 0. Find $\omega$, the age at which $S_0$ reaches 0.
        name: limit
        value: (sqrt(gap^2 + 4 * top) - gap) / 2
        work: |
          $$\omega^2 + << gap >>\omega - << top >> = 0$$
          $$(\omega - << w >>)(\omega + << w + gap >>) = 0$$

          An age is positive, so $\omega = << value >>$.
      - hint: Find the years from age << x >> to that age.
        value: limit - x
        work: $$\omega - << x >> = << limit >> - << x >> = << value >>$$
  - ask: Calculate ${}_{<< u >>|<< n >>}q_{<< x >>}$.
    answer: q(M, x, n, defer=u)
    decimals: 5
    mistakes:
      survival-from-birth-used: q(M, 0, n, defer=x + u)
      deferral-ignored: q(M, x + u, n)
      deaths-since-the-start: q(M, x, u + n)
    timeline:
      now: x
      dies_from: x + u
      to: x + u + n
    steps:
      - hint: |
          The denominator cancels in any ratio, so treat the numerator as $\ell_x$ in a table with
          radix << top >>. Find $\ell_{<< x >>}$.
        name: alive
        value: G[0]
        work: $$\ell_{<< x >>} = << top >> - << gap >>(<< x >>) - << x >>^2 = << value >>$$
      - hint: |
          In the same table, find the number of deaths between ages << x + u >> and << x + u + n >>.
        name: dying
        value: G[1] - G[2]
        work: |
          $$\ell_{<< x + u >>} = << top >> - << gap >>(<< x + u >>) - << x + u >>^2 = << G[1] >>$$
          $$\ell_{<< x + u + n >>} = << top >> - << gap >>(<< x + u + n >>) - << x + u + n >>^2
            = << G[2] >>$$
          $$\ell_{<< x + u >>} - \ell_{<< x + u + n >>} = << G[1] >> - << G[2] >> = << value >>$$
      - hint: Divide by the lives at the present age to get ${}_{<< u >>|<< n >>}q_{<< x >>}$.
        value: dying / alive
        work: $${}_{<< u >>|<< n >>}q_{<< x >>} = \frac{<< dying >>}{<< alive >>} = << value >>$$
  - kind: choice
    ask: |
      Each of these other functions is defined for all $x \ge 0$. Which one
      << "is" if valid else "is **not**" >> a survival function?
    options:
      - text: $(1 + x/<< s >>)^{-3}$
        when: not valid or pick == 1
        right: valid
        mistake: survival-conditions-misjudged
        why: It starts at 1, falls throughout and tends to 0.
      - text: $(1 + x/<< s >>) \, e^{-x/<< s >>}$
        when: not valid or pick == 2
        right: valid
        mistake: survival-conditions-misjudged
        why: |
          It starts at 1 and tends to 0. Its derivative, $-x e^{-x/<< s >>} / << s >>^2$, is never
          positive.
      - text: $2 / (1 + e^{x/<< s >>})$
        when: not valid or pick == 3
        right: valid
        mistake: survival-conditions-misjudged
        why: It starts at 1, falls throughout and tends to 0.
      - text: $(2 + x/<< s >>)^{-2}$
        when: valid or pick == 1
        right: not valid
        mistake: survival-conditions-misjudged
        why: It starts at 1/4, not at 1.
      - text: $(1 + x/<< s / 2 >>) \, e^{-x/<< s >>}$
        when: valid or pick == 2
        right: not valid
        mistake: survival-conditions-misjudged
        why: It starts at 1 and tends to 0, but it rises until age << s / 2 >>.
      - text: $(1 + e^{-x/<< s >>}) / 2$
        when: valid or pick == 3
        right: not valid
        mistake: survival-conditions-misjudged
        why: It tends to 1/2, so half of all lives would never die.
    steps:
      - hint: |
          Test three things: the value at $x = 0$, the sign of the derivative, and the limit as
          $x \to \infty$.
        work: A survival function starts at 1, never rises, and tends to 0.
