slug: whittaker-henderson-criterion
title: Fit against smoothness in a graduation
topic: fitting
level: 2
given:
  x: integer(62, 70)
  base: uniform(12, 18, 0.5)
  rises: sample([0.8, 1, 1.1, 1.3, 1.6, 1.8, 2.1], 4)
  noise: sample([-1.2, -0.9, -0.6, -0.3, 0.4, 0.5, 0.8, 1.1], 5)
  W: sample([1, 2, 2, 3, 3, 4, 5], 5)
  h: choice(2, 4, 5, 10)
  z: choice(2, 2, 3)
  D1: sort(rises)
  V: "[base] + [base + sum([D1[j] for j in 0..k]) for k in 0..3]"
  U: "[V[k] + noise[k] for k in 0..4]"
  D2: "[round(D1[k + 1] - D1[k], 1) for k in 0..2]"
  D3: "[round(D2[k + 1] - D2[k], 1) for k in 0..1]"
  last: D2 if z == 2 else D3
  score: whittaker_criterion(U, V, W, h, z)
  lower: whittaker_criterion(U, V, W, h, z - 1)
  F: score["fit"]
  S: score["smoothness"]
  rough: whittaker_criterion(U, U, W, h, z)["smoothness"]
require: S > 0.015
text: |
  The table shows crude death rates $u_x$ and a proposed graduation $v_x$, both per 1000, with weights $w_x$.

  | $x$ | $w_x$ | $u_x$ | $v_x$ |
  |--:|--:|--:|--:|
  << for k in 0..4 >>
  | << x + k >> | << W[k] >> | << fixed(U[k], 1) >> | << fixed(V[k], 1) >> |
  << end >>

  The Whittaker-Henderson criterion is $M = F + hS$, where

  $$F = \sum w_x (u_x - v_x)^2 \qquad S = \sum (\Delta^{<< z >>} v_x)^2$$

  and $\Delta v_x = v_{x+1} - v_x$. Each sum has every term that the table allows. Use the figures as shown, per 1000.
parts:
  - ask: Calculate the smoothness term $S$.
    answer: S
    decimals: 3
    mistakes:
      roughness-wrong-order: lower["smoothness"]
      roughness-of-crude-rates: rough
      fit-error-not-squared: sum([abs(v) for v in last])
    steps:
      - hint: Smoothness concerns the graduated values only. Take their differences, and repeat until you reach order << z >>.
        value: last
        decimals: 1
        work: |
          First differences: $<< join(D1, ",\ ") >>$.

          Second differences: $<< join(D2, ",\ ") >>$.
          << if z == 3 >>

          Third differences: $<< join(D3, ",\ ") >>$.
          << end >>
      - hint: Square the differences of order << z >> and add them to get $S$.
        value: sum([v ^ 2 for v in last])
        work: |
          $$S = << join([v ^ 2 for v in last], " + ") >> = << value >>$$
  - ask: Calculate $M$ when $h = << h >>$.
    answer: score["total"]
    decimals: 2
    mistakes:
      graduation-weights-left-out: sum([v ^ 2 for v in noise]) + h * S
      smoothing-constant-misplaced: "[F + S, h * F + S]"
      roughness-wrong-order: lower["total"]
      roughness-of-crude-rates: F + h * rough
    steps:
      - hint: Square each gap between the crude and the graduated value, weight it, and add to get $F$.
        name: fit
        value: sum([W[k] * (U[k] - V[k]) ^ 2 for k in 0..4])
        decimals: 2
        work: |
          $$F = << W[0] >>(<< noise[0] >>)^2<< for k in 1..4 >> + << W[k] >>(<< noise[k] >>)^2<< end >> = << value >>$$
      - hint: Add the squares of the graduated values' differences of order << z >> to get $S$.
        name: smooth
        value: sum([v ^ 2 for v in last])
        decimals: 2
        work: |
          The differences are $<< join(last, ",\ ") >>$.

          $$S = << join([v ^ 2 for v in last], " + ") >> = << value >>$$
      - hint: Combine the two to get $M$.
        value: fit + h * smooth
        work: |
          $$M = << fit >> + << h >>(<< smooth >>) = << value >>$$
  - kind: choice
    ask: Suppose that the $v_x$ are chosen to minimise $M$. What do they approach as $h$ grows without limit?
    options:
      - text: The crude rates themselves
        why: That is the limit as $h$ falls to 0, when only the fit matters.
      - text: The weighted mean of the rates
        why: A constant is the limit when first differences are penalised.
      - text: The best-fitting straight line
        right: z == 2
        why: A line is what is left when all second differences are forced to 0.
      - text: The best-fitting quadratic curve
        right: z == 3
        why: A quadratic is what is left when all third differences are forced to 0.
