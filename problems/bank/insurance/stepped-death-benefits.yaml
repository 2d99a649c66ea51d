slug: stepped-death-benefits
title: A death benefit that changes in steps
topic: insurance
level: 3
tables: [SULT]
given:
  x: integer(40, 70)
  b: sample([5000, 10000, 15000, 20000, 25000, 30000], 3)
  n: choice(5, 10)
  ds: '[0.05 / 1.05, printed("d(m)", 1)]'
  first_column: '"5E" if n == 5 else "10E"'
  second_column: '"10E" if n == 5 else "20E"'
  # The two pure endowments: from their columns, as a product, and from the numbers alive.
  Es: |
    [[printed(first_column, x), printed(second_column, x)],
     [printed(first_column, x), printed(first_column, x) * printed(first_column, x + n)],
     [printed("l", x + t) / printed("l", x) / 1.05^t for t in [n, 2 * n]]]
  As: |
    [[printed("A", x + k * n) for k in 0..2]]
    + [[1 - d * printed("a", x + k * n) for k in 0..2] for d in ds]
  change: '[b[0], b[1] - b[0], b[2] - b[1]]'
text: |
  A whole life insurance on a life aged << x >> pays at the end of the year of death.

  | Death occurs | Benefit |
  |:--|--:|
  | In the first << n >> years | << money(b[0]) >> |
  | In the next << n >> years | << money(b[1]) >> |
  | Later | << money(b[2]) >> |

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the expected present value of the insurance.
    answer: epv(SULT, x, 0.05, on_death(b[0], n) + on_death(b[1], n, n) + on_death(b[2], defer=2 * n))
    decimals: 0
    also: |
      [b[0] * A[0] + change[1] * E[0] * A[1] + change[2] * E[1] * A[2] for A in As for E in Es]
      + [b[0] * (printed("A:10", x) - E[0]) + b[1] * E[0] * (printed("A:10", x + 10) - printed("10E", x + 10))
         + b[2] * E[1] * As[0][2] for E in Es if n == 10]
      + [b[0] * (printed("A:10", x) - E[0]) + b[1] * (printed("A:20", x) - E[1] - printed("A:10", x) + E[0])
         + b[2] * E[1] * As[0][2] for E in Es if n == 10]
    mistakes:
      benefit-step-in-full: sum(b[k] * insurance(SULT, x, 0.05, defer=k * n) for k in 0..2)
      later-cover-without-survival: sum(change[k] * As[0][k] / 1.05^(k * n) for k in 0..2)
      later-value-not-discounted: sum(change[k] * As[0][k] for k in 0..2)
      later-value-at-issue-age: As[0][0] * (b[0] + change[1] * Es[0][0] + change[2] * Es[0][1])
    steps:
      - hint: |
          Treat the policy as whole life cover of << money(b[0]) >>, with a deferred cover for each
          change in the benefit. Find ${}_{<< n >>|}A_{<< x >>}$.
        name: first
        value: printed(first_column, x) * printed("A", x + n)
        decimals: 6
        work: $${}_{<< n >>}E_{<< x >>}\,A_{<< x + n >>} = << fixed(printed(first_column, x), 5) >> \times << fixed(printed("A", x + n), 5) >> = << first >>$$
      - hint: For the second change, find ${}_{<< 2 * n >>|}A_{<< x >>}$.
        name: second
        value: printed(second_column, x) * printed("A", x + 2 * n)
        decimals: 6
        work: $${}_{<< 2 * n >>}E_{<< x >>}\,A_{<< x + 2 * n >>} = << fixed(printed(second_column, x), 5) >> \times << fixed(printed("A", x + 2 * n), 5) >> = << second >>$$
      - hint: |
          Multiply $A_{<< x >>}$ by the first benefit, and each deferred cover by the change in the benefit
          (negative for a fall). Add them to get the expected present value.
        value: b[0] * printed("A", x) + change[1] * first + change[2] * second
        work: |
          $$<< b[0] >>(<< fixed(printed("A", x), 5) >>) + << change[1] >>(<< first >>) + << change[2] >>(<< second >>) = << value >>$$
