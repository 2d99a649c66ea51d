slug: temporary-complete-expectation
title: Time lived within a term
topic: expectation
level: 4
given:
  x: integer(86, 95)
  n: integer(2, 3)
  s: choice(0.2, 0.25, 0.4, 0.5, 0.6, 0.75)
  M: random_table(x, rows=5, lives=choice(1000, 2000, 5000))
  U: udd(M)
  y: x + s
text: |
  In this extract from a life table, deaths are uniformly distributed over each year of age.

  << show(M, "l") >>
parts:
  - ask: Calculate the temporary complete expectation $\mathring{e}_{<< x >>:\angl{<< n + 1 >>}}$.
    answer: e_complete(U, x, n + 1)
    decimals: 4
    mistakes:
      curtate-for-complete: e(M, x, n + 1)
      half-year-for-survivors-too: e(M, x, n + 1) + 0.5
      term-miscounted: e_complete(U, x, n)
      one-trapezium: (n + 1) * (1 + p(M, x, n + 1)) / 2
    steps:
      - hint: The years lived are the area under $\ell$, which is one trapezium for each year of age. Find the area from age << x >> to age << x + n + 1 >>.
        name: area
        value: (l(M, x) + l(M, x + n + 1)) / 2 + sum(l(M, x + k) for k in 1..n)
        work: |
          The two end ages belong to one trapezium each, and the others to two.

          $$\tfrac12(<< l(M, x) >>) + << join([l(M, x + k) for k in 1..n], " + ") >> + \tfrac12(<< l(M, x + n + 1) >>) = << area >>$$
      - hint: Share those years among the lives aged << x >> to get the expectation.
        value: area / l(M, x)
        work: |
          $$\mathring{e}_{<< x >>:\angl{<< n + 1 >>}} = \frac{<< area >>}{<< l(M, x) >>} = << value >>$$
  - ask: Calculate $\mathring{e}_{<< y >>:\angl{2}}$, the time that a life aged exactly << y >> expects to live in the next two years.
    answer: e_complete(U, y, 2)
    decimals: 4
    mistakes:
      years-over-wrong-lives: years_lived(U, y, 2) / l(M, x)
      one-trapezium: 1 + p(U, y, 2)
      curtate-for-complete: p(U, y, 1) + p(U, y, 2)
      trapezium-across-birthday: 0.5 + p(U, y, 1) + p(U, y, 2) / 2
    timeline: {now: y, to: y + 2}
    steps:
      - hint: Interpolate to find the lives at the start of the term, $\ell_{<< y >>}$.
        name: start
        value: (1 - s) * l(M, x) + s * l(M, x + 1)
        work: |
          $$\ell_{<< y >>} = << 1 - s >>(<< l(M, x) >>) + << s >>(<< l(M, x + 1) >>) = << start >>$$
      - hint: In the same way, find the lives at its end, $\ell_{<< y + 2 >>}$.
        name: finish
        value: (1 - s) * l(M, x + 2) + s * l(M, x + 3)
        work: |
          $$\ell_{<< y + 2 >>} = << 1 - s >>(<< l(M, x + 2) >>) + << s >>(<< l(M, x + 3) >>) = << finish >>$$
      - hint: $\ell$ is straight only between birthdays, so split the term at ages << x + 1 >> and << x + 2 >>. Add the three trapezia to find the years lived.
        name: area
        value: (1 - s) * (start + l(M, x + 1)) / 2 + (l(M, x + 1) + l(M, x + 2)) / 2 + s * (l(M, x + 2) + finish) / 2
        work: |
          Each area is a width times the average of the lives at its two ends.

          $$<< 1 - s >> \cdot \frac{<< start >> + << l(M, x + 1) >>}{2} + \frac{<< l(M, x + 1) >> + << l(M, x + 2) >>}{2}
            + << s >> \cdot \frac{<< l(M, x + 2) >> + << finish >>}{2} = << area >>$$
      - hint: Share those years among the lives aged << y >> to get the expectation.
        value: area / start
        work: |
          $$\mathring{e}_{<< y >>:\angl{2}} = \frac{<< area >>}{<< start >>} = << value >>$$
