slug: select-trapezium
title: A select life's temporary expectation by the trapezium rule
topic: select-tables
level: 3
given:
  x: integer(80, 88)
  row: integer(0, 1)
  n: integer(2, 3)
  h: choice(0.5, 1)
  S: random_select(x, rows=row + n + 1)
  y: x + row
  M: udd(S[y])
textbook:
  given:
    x: 65
    row: 0
    n: 2
    h: 0.5
    S: select(65, l=[[80625, 79954, 78839], [79137, 78402, 77252], [77575, 76770, 75578]])
  answers: [1.9806015503876]
text: |
  This table has a select period of two years. Deaths are uniformly distributed over each year of age.

  << show(S, "l") >>
parts:
  - ask: Use the trapezium rule, with steps of << "half a year" if h < 1 else "one year" >>, to calculate $\mathring{e}_{[<< y >>]:\angl{<< n >>}}$.
    answer: e_complete(M, y, n)
    decimals: 4
    mistakes:
      # At the textbook's low rates the two assumptions agree to four places.
      wrong-assumption: h * (sum([p(cf(S[y]), y, k * h) for k in 0..n / h]) - (1 + p(M, y, n)) / 2) if h < 1 and x > 65 else none
      curtate-for-complete: e(M, y, n)
      down-the-select-column: sum([l(S[y + k], y + k) + l(S[y + k + 1], y + k + 1) for k in 0..n - 1]) / 2 / l(M, y)
      trapezium-ends-in-full: e_complete(M, y, n) + h * (1 + p(M, y, n)) / 2
      trapezium-step-left-out: e_complete(M, y, n) / h if h < 1 else none
    steps:
      - hint: |
          The expectation is the area under $\ell_{[<< y >>]+t}$ from $t = 0$ to $<< n >>$, divided by $\ell_{[<< y >>]}$.
          Read the lives at whole durations, across row << y >><< if n > 2 >> and then down<< end >>.
        name: whole
        value: "[l(S[y], y + k) for k in 0..n]"
        work: |
          At durations 0 to << n >> the lives are << join(whole, "; ", " and ") >>.
      - when: h < 1
        hint: With uniform deaths, the lives at each half-year are the average of those on either side. Find them.
        value: "[(whole[k] + whole[k + 1]) / 2 for k in 0..n - 1]"
        decimals: 1
        work: |
          << for k in 0..n - 1 >>
          $$\ell_{[<< y >>]+<< k + 0.5 >>} = \frac{<< whole[k] >> + << whole[k + 1] >>}{2} = << (whole[k] + whole[k + 1]) / 2 >>$$

          << end >>
      - hint: Add up these values of $\ell$, giving the first and the last half weight. Enter that sum.
        name: total
        value: sum([l(M, y + k * h) for k in 0..n / h]) - (whole[0] + whole[n]) / 2
        work: |
          $$\tfrac{1}{2}(<< whole[0] >>) + << join([l(M, y + k * h) for k in 1..n / h - 1], " + ") >> + \tfrac{1}{2}(<< whole[n] >>) = << total >>$$
      - hint: Multiply by the width of a step, and divide by the lives at selection, to get $\mathring{e}_{[<< y >>]:\angl{<< n >>}}$.
        value: h * total / l(S[y], y)
        work: |
          $$\mathring{e}_{[<< y >>]:\angl{<< n >>}} = \frac{<< if h < 1 >><< h >> \times << end >><< total >>}{<< l(S[y], y) >>} = << value >>$$

          With uniform deaths $\ell$ is straight between whole ages, so the rule is exact here.
