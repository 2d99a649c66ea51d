slug: deferred-from-deaths
title: A deferred probability from the deaths
topic: reading-tables
level: 2
given:
  lives: choice(8000, 10000, 12000)
  D: '[integer(150, 250, 5), integer(260, 340, 5), integer(350, 440, 5), integer(450, 560, 5), integer(570, 750, 5)]'
  shape: choice([1, 2, 1], [1, 3, 1], [2, 2, 1], [1, 1, 2], [1, 1, 3], [2, 1, 2])
  j: shape[0]
  u: shape[1]
  t: shape[2]
  M: table(0, d=D, radix=lives)
textbook:
  given:
    lives: 10000
    D: '[125, 250, 350, 500, 750]'
    shape: '[1, 2, 1]'
  answers: [0.0506329]
text: |
  In a life table, $\ell_x = << lives >>$, and the deaths at age $x$ and the next four ages are as
  follows.

  << show(M, "d", symbol="x") >>
parts:
  - ask: Calculate ${}_{<< u >>|<< t >>}q_{x+<< j >>}$.
    answer: q(M, j, t, defer=u)
    decimals: 5
    mistakes:
      divided-by-radix: d(M, j + u, t) / lives
      deferral-ignored: q(M, j + u, t)
      row-too-early: d(M, j + u - 1, t) / l(M, j)
      deferral-and-term-swapped: q(M, j, u, defer=t)
    timeline:
      now: j
      dies_from: j + u
      to: j + u + t
      symbol: x
    steps:
      - hint: |
          The life is now aged $x+<< j >>$. Take off the earlier deaths to find $\ell_{x+<< j >>}$.
        name: alive
        value: lives - sum([d(M, k) for k in 0..j - 1])
        work: |
          $$\ell_{x+<< j >>} = << lives >> - << join([D[k] for k in 0..j - 1], " - ") >>
            = << value >>$$
      - hint: |
          After << u >> years the life is aged $x+<< j + u >>$. Find the number of deaths between
          ages $x+<< j + u >>$ and $x+<< j + u + t >>$.
        name: dying
        value: sum([d(M, j + u + k) for k in 0..t - 1])
        work: |
          $$d_{x+<< j + u >>}<< for k in 1..t - 1 >> + d_{x+<< j + u + k >>}<< end >>
            = << if t > 1 >><< join([D[j + u + k] for k in 0..t - 1], " + ") >>
            = << end >><< value >>$$
      - hint: |
          Divide those deaths by the lives at the present age to get
          ${}_{<< u >>|<< t >>}q_{x+<< j >>}$.
        value: dying / alive
        work: $${}_{<< u >>|<< t >>}q_{x+<< j >>} = \frac{<< dying >>}{<< alive >>} = << value >>$$
  - kind: choice
    ask: ${}_{<< u >>|<< t >>}q_{x+<< j >>}$ is the probability of which event?
    options:
      - text: A life aged $x+<< j >>$ dies between ages $x+<< j + u >>$ and $x+<< j + u + t >>$.
        right: true
        why: |
          The life waits << u >> years from its present age, and then has << t >> years in which to
          die.
      - text: A life aged $x$ dies between ages $x+<< j + u >>$ and $x+<< j + u + t >>$.
        mistake: divided-by-radix
        why: That is ${}_{<< j + u >>|<< t >>}q_x$.
      - text: A life aged $x+<< j + u >>$ dies between ages $x+<< j + u >>$ and $x+<< j + u + t >>$.
        mistake: deferral-ignored
        why: That is ${}_{<< t >>}q_{x+<< j + u >>}$.
      - text: A life aged $x+<< j >>$ dies between ages $x+<< j + t >>$ and $x+<< j + u + t >>$.
        mistake: deferral-and-term-swapped
        why: That is ${}_{<< t >>|<< u >>}q_{x+<< j >>}$.
