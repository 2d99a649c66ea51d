slug: mixed-assumption-recursion
title: A recursion across two different assumptions
topic: fractional-ages
level: 4
given:
  x: integer(86, 90)
  s: choice(0.25, 0.4, 0.5, 0.6, 0.75)
  p0: uniform(0.84, 0.9, 0.01)
  fall: choice(0.01, 0.015, 0.02)
  p1: p0 - fall
  spare: uniform(-0.3, 0.3, 0.1)
  later: round(0.55 / (1 - p1) + spare, 1)
  one: choice("cf", "udd")
  two: '"udd" if one == "cf" else "cf"'
  T: table(x, p=[p0, p1])
  M: between(T, one, two)
  year: p(M, x + s, 1)
  others: "[p(N, x + s, 1) * (1 + later) for N in [between(T, two, one), cf(T), udd(T)]]"
  key: year * (1 + later)
textbook:
  given: {x: 50, s: 0.5, p0: 0.98, fall: 0.02, spare: 8.65, one: '"cf"'}
  answers: [22.701521788638]
text: |
  You are given:

  - $p_{<< x >>} = << p0 >>$ and $p_{<< x + 1 >>} = << p1 >>$.
  - The curtate expectation of life at age << x + 1 + s >> is $e_{<< x + 1 + s >>} = << later >>$.
  - Between ages << x >> and << x + 1 >>, << "the force of mortality is constant" if one == "cf" else "deaths are uniformly distributed" >>.
  - Between ages << x + 1 >> and << x + 2 >>, << "the force of mortality is constant" if two == "cf" else "deaths are uniformly distributed" >>.
parts:
  - ask: Calculate the curtate expectation of life $e_{<< x + s >>}$.
    answer: key
    decimals: 3
    mistakes:
      # The textbook's light mortality brings one of these too near the key to be named.
      wrong-assumption: "[v for v in others if x > 50 or abs(v - key) > 0.004]"
      fractional-recursion-year-dropped: year * later
      birthday-ignored: p0 * (1 + later)
    timeline: {now: x + s, to: x + 1 + s}
    steps:
      - when: one == "cf"
        hint: |
          The recursion $e_y = p_y(1 + e_{y+1})$ holds at any age $y$, so you need $p_{<< x + s >>}$. That year crosses a birthday.
          Start with ${}_{<< 1 - s >>}p_{<< x + s >>}$, under a constant force.
        value: p0 ^ (1 - s)
        decimals: 6
        work: |
          $${}_{<< 1 - s >>}p_{<< x + s >>} = (p_{<< x >>})^{<< 1 - s >>} = << p0 >>^{<< 1 - s >>} = << value >>$$
      - when: one == "udd"
        hint: |
          The recursion $e_y = p_y(1 + e_{y+1})$ holds at any age $y$, so you need $p_{<< x + s >>}$. That year crosses a birthday.
          Start with ${}_{<< 1 - s >>}p_{<< x + s >>}$, under uniform deaths.
        value: p0 / (1 - s * (1 - p0))
        decimals: 6
        work: |
          $${}_{<< 1 - s >>}p_{<< x + s >>} = \frac{p_{<< x >>}}{1 - << s >>\,q_{<< x >>}} = \frac{<< p0 >>}{1 - << s >>(<< 1 - p0 >>)} = << value >>$$
      - hint: After the birthday the other assumption holds. Find ${}_{<< s >>}p_{<< x + 1 >>}$.
        name: after
        value: p1 ^ s if two == "cf" else 1 - s * (1 - p1)
        decimals: 6
        work: |
          << if two == "cf" >>
          $${}_{<< s >>}p_{<< x + 1 >>} = (p_{<< x + 1 >>})^{<< s >>} = << p1 >>^{<< s >>} = << value >>$$
          << else >>
          $${}_{<< s >>}p_{<< x + 1 >>} = 1 - << s >>\,q_{<< x + 1 >>} = 1 - << s >>(<< 1 - p1 >>) = << value >>$$
          << end >>
      - hint: Multiply the two pieces to get $p_{<< x + s >>}$.
        name: whole
        value: (p0 ^ (1 - s) if one == "cf" else p0 / (1 - s * (1 - p0))) * after
        decimals: 6
        work: |
          $$p_{<< x + s >>} = << fixed(p(M, x + s, 1 - s), 6) >> \times << after >> = << value >>$$
      - hint: A survivor has completed one year and expects $e_{<< x + 1 + s >>}$ more. Find $e_{<< x + s >>}$.
        value: whole * (1 + later)
        work: |
          $$e_{<< x + s >>} = p_{<< x + s >>}\,(1 + e_{<< x + 1 + s >>}) = << whole >>(1 + << later >>) = << value >>$$
