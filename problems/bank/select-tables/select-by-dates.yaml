slug: select-by-dates
title: From calendar dates to a select probability
topic: select-tables
level: 2
given:
  x: integer(74, 86)
  row: integer(0, 1)
  year: integer(2015, 2024)
  k: integer(0, 2)
  span: integer(5, 6)
  dies: choice(true, false)
  S: random_select(x, rows=5, period=3, column="q", decimals=3)
  y: x + row
  n: span - k
textbook:
  given:
    x: 60
    row: 1
    year: 2020
    k: 0
    span: 5
    dies: true
    S: select(60, q=[[0.09, 0.11, 0.13, 0.15], [0.10, 0.12, 0.14, 0.16], [0.11, 0.13, 0.15, 0.17], [0.12, 0.14, 0.16, 0.18], [0.13, 0.15, 0.17, 0.19]])
  answers: [0.525123136]
text: |
  An insurer uses this table, which has a select period of three years.

  << show(S, "q") >>

  A policyholder was selected on 1 January << year(year) >>, at exact age << y >>.
parts:
  - ask: |
      << if k > 0 >>Given that the policyholder is alive on 1 January << year(year + k) >>, calculate<< else >>As at that date, calculate<< end >>
      the probability that the policyholder << "dies before" if dies else "is alive on" >> 1 January << year(year + span) >>.
    answer: q(S[y], y + k, n) if dies else p(S[y], y + k, n)
    decimals: 4
    mistakes:
      still-select-after-period: abs((1 if dies else 0) - product([p(S[y + max(0, j - 2)], y + j) for j in k..span - 1]))
      added-probabilities: abs((0 if dies else 1) - sum([q(S[y], y + j) for j in k..span - 1]))
      row-too-late: q(S[y], y + k, n + 1) if dies else p(S[y], y + k, n + 1)
      selected-afresh: none if k == 0 else (q(S[y + k], y + k, n) if dies else p(S[y + k], y + k, n))
      started-at-selection: none if k == 0 else (q(S[y], y, span) if dies else p(S[y], y, span))
      survival-for-death: p(S[y], y + k, n) if dies else none
      death-for-survival: none if dies else q(S[y], y + k, n)
    timeline: {now: y + k, dies_from: y + k if dies else y + span, to: y + span, select_until: y + 3}
    steps:
      - hint: |
          Turn the dates into years since selection. Then go across row << y >>, and down the ultimate column,
          to collect one rate for each year from 1 January << year(year + k) >> to 1 January << year(year + span) >>.
        name: rates
        value: "[q(S[y], y + j) for j in k..span - 1]"
        work: |
          The period lasts << n >> years, and starts << if k == 0 >>at selection<< else >><< k >> years after selection<< end >>.

          << for j in k..span - 1 >>
          - In << year(year + j) >> the rate is << if j < 3 >>$q_{[<< y >>]+<< j >>}<< else >>$q_{<< y + j >>}<< end >> = << q(S[y], y + j) >>$.
          << end >>
      - hint: Take each rate from 1, and multiply to get the probability of surviving the whole period.
        name: survives
        value: product([1 - rate for rate in rates])
        decimals: 4
        work: |
          $${}_{<< n >>}p_{[<< y >>]+<< k >>} = << for j in 0..n - 2 >><< 1 - rates[j] >> \times << end >><< 1 - rates[n - 1] >> = << survives >>$$
      - when: dies
        hint: Take that from 1 to get the probability of dying in the period.
        value: 1 - survives
        work: |
          $${}_{<< n >>}q_{[<< y >>]+<< k >>} = 1 - << survives >> = << value >>$$
