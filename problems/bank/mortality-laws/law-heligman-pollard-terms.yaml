slug: law-heligman-pollard-terms
title: The three terms of the Heligman-Pollard law
topic: mortality-laws
level: 3
given:
  A: uniform(0.0005, 0.001, 0.0001)
  B: choice(0.01, 0.02)
  C: choice(0.1, 0.11, 0.12)
  D: uniform(0.0007, 0.0012, 0.0001)
  E: integer(8, 12)
  F: integer(19, 22)
  G: choice(0.00003, 0.00004, 0.00005)
  H: choice(1.095, 1.1, 1.105)
  away: choice(-4, -3, 4, 5, 6)
  y: integer(78, 90)
  stage: integer(0, 2)
  x: F + away
  z: "[2, F + 1, 50][stage]"
  M: heligman_pollard(A, B, C, D, E, F, G, H)
  odds: q(M, x) / p(M, x)
text: |
  Under the Heligman-Pollard law, the odds of dying within a year are

  $$\frac{q_x}{p_x} = A^{(x+B)^C} + D\exp\left(-E\left(\ln \frac{x}{F}\right)^2\right) + GH^x.$$

  For one population:

  - the first term has $A = << A >>$, $B = << B >>$ and $C = << C >>$;
  - the second has $D = << D >>$, $E = << E >>$ and $F = << F >>$;
  - the third has $G = << G >>$ and $H = << H >>$.
parts:
  - kind: choice
    ask: Which term is the largest at age << z >>, and what does it stand for?
    shuffle: false
    options:
      - {text: "The first, for the frailty of early childhood", right: stage == 0}
      - {text: "The first, for the wearing out of the body"}
      - {text: "The second, for accidents among young adults", right: stage == 1}
      - {text: "The second, for the frailty of early childhood"}
      - {text: "The third, for the wearing out of the body", right: stage == 2}
      - {text: "The third, for accidents among young adults"}
    steps:
      - hint: Decide which term falls with age, which has a peak, and which keeps rising.
        work: |
          The first term falls through childhood. The second is the accident hump, which peaks at age $F = << F >>$.
          The third rises steadily, like Gompertz's law. At age << z >> they are << fixed(A^((z + B)^C), 6) >>,
          << fixed(D * exp(-E * ln(z / F)^2), 6) >> and << fixed(G * H^z, 6) >>.
  - ask: Calculate $1000\,q_{<< x >>}/p_{<< x >>}$.
    answer: 1000 * odds
    decimals: 3
    also: 1000 * (round(A^((x + B)^C), 6) + round(D * exp(-E * ln(x / F)^2), 6) + round(G * H^x, 6))
    mistakes:
      hump-taken-at-peak: 1000 * (A^((x + B)^C) + D + G * H^x)
      childhood-power-multiplied: 1000 * (odds - A^((x + B)^C) + A^((x + B) * C))
    steps:
      - hint: Find 1000 times the first term at age << x >>. Work out the power $(x + B)^C$ before you raise $A$ to it.
        name: child
        value: 1000 * A^((x + B)^C)
        decimals: 4
        work: |
          The power is $<< x + B >>^{<< C >>} = << fixed((x + B)^C, 5) >>$.

          $$1000 \times << A >>^{<< fixed((x + B)^C, 5) >>} = << child >>$$
      - hint: Find 1000 times the second term.
        name: hump
        value: 1000 * D * exp(-E * ln(x / F)^2)
        decimals: 4
        work: |
          $$<< 1000 * D >> \exp\left(-<< E >>\left(\ln \frac{<< x >>}{<< F >>}\right)^2\right) = << hump >>$$
      - hint: Find 1000 times the third term.
        name: ageing
        value: 1000 * G * H^x
        decimals: 4
        work: |
          $$<< 1000 * G >> \times << H >>^{<< x >>} = << ageing >>$$
      - hint: Add the three.
        value: child + hump + ageing
        work: |
          $$1000\,\frac{q_{<< x >>}}{p_{<< x >>}} = << child >> + << hump >> + << ageing >> = << value >>$$
  - ask: Calculate $q_{<< y >>}$.
    answer: q(M, y)
    decimals: 4
    also: G * H^y / (1 + G * H^y)
    mistakes:
      odds-for-death-rate: q(M, y) / p(M, y)
      odds-taken-for-force: 1 - exp(-q(M, y) / p(M, y))
      survival-for-death: p(M, y)
    steps:
      - hint: Add the three terms to get the odds at age << y >>. Nearly all of it comes from the third.
        name: total
        value: A^((y + B)^C) + D * exp(-E * ln(y / F)^2) + G * H^y
        decimals: 6
        work: |
          To six places the first term is << fixed(A^((y + B)^C), 6) >> and the second is 0.

          $$\frac{q_{<< y >>}}{p_{<< y >>}} = << fixed(A^((y + B)^C), 6) >> + << G >> \times << H >>^{<< y >>} = << total >>$$
      - hint: The odds are $q / (1 - q)$. Solve for $q_{<< y >>}$.
        value: total / (1 + total)
        work: |
          $$q_{<< y >>} = \frac{<< total >>}{1 + << total >>} = << value >>$$
