slug: select-expectation-recursion
title: From one select expectation to the next
topic: select-tables
level: 4
given:
  x: integer(62, 78)
  shift: uniform(-0.5, 0.5, 0.1)
  S: random_select(x - 1, rows=3, column="q", decimals=4)
  # The expectation is the one that the table would give if its rates went on rising.
  beyond: gompertz(-ln(p(S, x + 2)) / 1.09^(x + 2.5), 1.09)
  known: round(e(S[x], x, 2) + p(S[x], x, 2) * e(beyond, x + 2) + shift, 1)
  after_one: known / p(S[x], x) - 1
  after_two: (known - e(S[x], x, 2)) / p(S[x], x, 2)
  after_three: (known - e(S[x], x, 3)) / p(S[x], x, 3)
  wanted: e(S[x + 1], x + 1, 2) + p(S[x + 1], x + 1, 2) * after_three
require: wanted < known - 0.3
text: |
  This table has a select period of two years.

  << show(S, "q", decimals=4) >>

  The curtate expectation of life of a life just selected at age << x >> is $e_{[<< x >>]} = << known >>$.
parts:
  - ask: Calculate the ultimate curtate expectation $e_{<< x + 2 >>}$.
    name: ultimate
    answer: after_two
    decimals: 3
    mistakes:
      select-recursion-year-lost: "[known / p(S[x], x, 2), after_two + 1]"
      down-the-select-column: after_one / p(S[x + 1], x + 1) - 1
      row-too-early: after_one
    steps:
      - hint: Turn the recursion $e_{[x]} = p_{[x]}(1 + e_{[x]+1})$ round, and find $e_{[<< x >>]+1}$.
        name: later
        value: known / (1 - q(S[x], x)) - 1
        decimals: 5
        work: |
          $$e_{[<< x >>]+1} = \frac{e_{[<< x >>]}}{p_{[<< x >>]}} - 1 = \frac{<< known >>}{1 - << q(S[x], x) >>} - 1 = << later >>$$
      - hint: Do the same for the next year across the row. The select period is then over, so this gives $e_{<< x + 2 >>}$.
        value: later / (1 - q(S[x], x + 1)) - 1
        work: |
          $$e_{<< x + 2 >>} = \frac{e_{[<< x >>]+1}}{p_{[<< x >>]+1}} - 1 = \frac{<< later >>}{1 - << q(S[x], x + 1) >>} - 1 = << value >>$$
  - ask: Calculate $e_{[<< x + 1 >>]}$.
    answer: wanted
    decimals: 2
    mistakes:
      selected-afresh: after_one
      ultimate-for-select: p(S, x + 1) * (1 + after_two)
      row-too-early: e(S[x + 1], x + 1, 2) + p(S[x + 1], x + 1, 2) * after_two
    steps:
      - hint: |
          Rows << x >> and << x + 1 >> first meet in the ultimate column at age << x + 3 >>.
          So first carry the recursion across row << x >> to $e_{<< x + 2 >>}$.
        value: ultimate
        decimals: 3
        work: |
          Apply $e_{[x]+s+1} = e_{[x]+s} / p_{[x]+s} - 1$ twice, with $p_{[<< x >>]} = << p(S[x], x) >>$ and
          $p_{[<< x >>]+1} = << p(S[x], x + 1) >>$. This gives $e_{<< x + 2 >>} = << ultimate >>$.
      - hint: Go one year down the ultimate column to $e_{<< x + 3 >>}$.
        name: joined
        value: ultimate / (1 - q(S, x + 2)) - 1
        decimals: 4
        work: |
          $$e_{<< x + 3 >>} = \frac{e_{<< x + 2 >>}}{p_{<< x + 2 >>}} - 1 = \frac{<< ultimate >>}{1 - << q(S, x + 2) >>} - 1 = << joined >>$$
      - hint: Now work back along row << x + 1 >>. Find $e_{[<< x + 1 >>]+1}$.
        name: second
        value: (1 - q(S[x + 1], x + 2)) * (1 + joined)
        decimals: 4
        work: |
          $$e_{[<< x + 1 >>]+1} = p_{[<< x + 1 >>]+1}(1 + e_{<< x + 3 >>}) = << 1 - q(S[x + 1], x + 2) >>(1 + << joined >>) = << second >>$$
      - hint: One more year back gives $e_{[<< x + 1 >>]}$.
        value: (1 - q(S[x + 1], x + 1)) * (1 + second)
        work: |
          $$e_{[<< x + 1 >>]} = p_{[<< x + 1 >>]}(1 + e_{[<< x + 1 >>]+1}) = << 1 - q(S[x + 1], x + 1) >>(1 + << second >>) = << value >>$$
