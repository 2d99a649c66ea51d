slug: select-two-lives
title: Two lives of one age, selected at different times
topic: select-tables
level: 3
given:
  x: integer(66, 82)
  k: integer(1, 2)
  n: integer(2, 3)
  exactly: choice(true, false)
  S: random_select(x, rows=4, period=3, column="q", decimals=4)
  y: x + 3
  pa: p(S[y], y, n)
  pb: p(S[y - k], y, n)
text: |
  This table has a select period of three years.

  << show(S, "q", decimals=4) >>

  Two independent lives are both aged exactly << y >>. Life A has just been selected. Life B was selected << k >> years ago.
parts:
  - kind: order
    ask: Put these rates in order, smallest first.
    items:
      - {text: '$q_{[<< y >>]}$', value: "q(S[y], y)"}
      - {text: '$q_{[<< y - 1 >>]+1}$', value: "q(S[y - 1], y)"}
      - {text: '$q_{[<< y - 2 >>]+2}$', value: "q(S[y - 2], y)"}
      - {text: '$q_{<< y >>}$', value: "q(S, y)"}
    steps:
      - hint: All four are rates at age << y >>. They lie on a diagonal that runs up and to the right.
        work: |
          They are $q_{[<< y >>]} = << q(S[y], y) >>$, $q_{[<< y - 1 >>]+1} = << q(S[y - 1], y) >>$,
          $q_{[<< y - 2 >>]+2} = << q(S[y - 2], y) >>$ and $q_{<< y >>} = << q(S, y) >>$.
          At a given age, the more recent the selection, the lower the rate.
  - ask: Calculate the probability that << "exactly" if exactly else "at least" >> one of the two lives dies in the next << n >> years.
    answer: pa + pb - 2 * pa * pb if exactly else 1 - pa * pb
    decimals: 4
    mistakes:
      select-lives-treated-alike: "[2 * v * (1 - v) if exactly else 1 - v^2 for v in [pa, pb]]"
      select-pair-wrong-event: "[1 - pa * pb if exactly else pa + pb - 2 * pa * pb, (1 - pa) * (1 - pb), 2 - pa - pb]"
      started-at-selection: "[pa + v - 2 * pa * v if exactly else 1 - pa * v for v in [p(S[y - k], y - k, n)]]"
    steps:
      - hint: Life A is $[<< y >>]$. Read across row << y >> to find the probability that it survives << n >> years.
        name: a
        value: product([1 - q(S[y], y + j) for j in 0..n - 1])
        decimals: 6
        work: |
          $${}_{<< n >>}p_{[<< y >>]} = << for j in 0..n - 2 >>(1 - << q(S[y], y + j) >>) \times << end >>(1 - << q(S[y], y + n - 1) >>) = << a >>$$
      - hint: |
          Life B is $[<< y - k >>]+<< k >>$. Start in row << y - k >>, at duration << k >>, and read across<< if k + n > 4 >>, then down,<< end >>
          to find the probability that it survives << n >> years.
        name: b
        value: product([1 - q(S[y - k], y + j) for j in 0..n - 1])
        decimals: 6
        work: |
          $${}_{<< n >>}p_{[<< y - k >>]+<< k >>} = << for j in 0..n - 2 >>(1 - << q(S[y - k], y + j) >>) \times << end >>(1 - << q(S[y - k], y + n - 1) >>) = << b >>$$
      - when: exactly
        hint: Either A survives and B dies, or B survives and A dies. Add the probabilities of these two outcomes.
        value: a * (1 - b) + b * (1 - a)
        work: |
          $$<< a >>(1 - << b >>) + << b >>(1 - << a >>) = << value >>$$
      - when: not exactly
        hint: At least one dies unless both survive. Find the probability that both survive, and take it from 1.
        value: 1 - a * b
        work: |
          $$1 - << a >> \times << b >> = << value >>$$
