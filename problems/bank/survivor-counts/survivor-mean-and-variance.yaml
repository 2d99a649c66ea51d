slug: survivor-mean-and-variance
title: Mean and variance of a count
topic: survivor-counts
level: 1
given:
  x: integer(68, 86)
  t: integer(2, 4)
  u: integer(1, 2)
  n: choice(200, 250, 400, 500, 600, 800)
  counted: choice("survivors", "deaths")
  M: random_table(x, rows=5)
  ps: p(M, x, t)
  chance: ps if counted == "survivors" else 1 - ps
  later: q(M, x, 2, defer=u)
text: |
  A group has << n >> lives aged << x >>. Their future lifetimes are independent and follow this table.

  << show(M, "l") >>
parts:
  - ask: Calculate the expected number who << "survive to" if counted == "survivors" else "die before" >> age << x + t >>.
    answer: survivors_mean(n, chance)
    decimals: 2
    mistakes:
      deaths-counted-for-survivors: n * (1 - ps) if counted == "survivors" else none
      survivors-counted-for-deaths: n * ps if counted == "deaths" else none
      row-too-early: n * (p(M, x, t - 1) if counted == "survivors" else q(M, x, t - 1))
    steps:
      - hint: Find the probability that one life << "survives to" if counted == "survivors" else "dies before" >> age << x + t >>.
        name: each
        value: l(M, x + t) / l(M, x) if counted == "survivors" else 1 - l(M, x + t) / l(M, x)
        decimals: 6
        work: |
          $${}_{<< t >>}<< "p" if counted == "survivors" else "q" >>_{<< x >>} = << "" if counted == "survivors" else "1 - " >>\frac{<< l(M, x + t) >>}{<< l(M, x) >>} = << each >>$$
      - hint: Multiply by the number of lives to get the expected number of << counted >>.
        value: n * each
        work: |
          $$<< n >>(<< each >>) = << value >>$$
  - ask: Calculate the variance of the number who << "survive to" if counted == "survivors" else "die before" >> age << x + t >>.
    answer: survivors_variance(n, chance)
    decimals: 2
    mistakes:
      count-mean-for-variance: "[n * ps, n * (1 - ps)]"
      count-variance-times-n-squared: n^2 * ps * (1 - ps)
      sd-for-variance: sqrt(n * ps * (1 - ps))
    steps:
      - hint: The count is binomial. Find the probability that one life survives to age << x + t >>.
        name: each
        value: l(M, x + t) / l(M, x)
        decimals: 6
        work: |
          $${}_{<< t >>}p_{<< x >>} = \frac{<< l(M, x + t) >>}{<< l(M, x) >>} = << each >>$$
      - hint: Multiply the number of lives by the probabilities of surviving and of dying to get the variance.
        value: n * each * (1 - each)
        work: |
          $$<< n >>(<< each >>)(1 - << each >>) = << value >>$$

          Survivors and deaths add up to << n >>, so the two counts have the same variance.
  - ask: Calculate the standard deviation of the number who die between exact ages << x + u >> and << x + u + 2 >>.
    answer: sqrt(survivors_variance(n, later))
    decimals: 3
    mistakes:
      variance-for-sd: n * later * (1 - later)
      deferral-ignored: sqrt(survivors_variance(n, q(M, x + u, 2)))
      count-mean-for-variance: sqrt(n * later)
    timeline: {now: x, dies_from: x + u, to: x + u + 2}
    steps:
      - hint: Each life either dies between those ages or does not, so this count is binomial too. Find the probability for one life aged << x >>.
        name: each
        value: (l(M, x + u) - l(M, x + u + 2)) / l(M, x)
        decimals: 6
        work: |
          $${}_{<< u >>|2}q_{<< x >>} = \frac{<< l(M, x + u) >> - << l(M, x + u + 2) >>}{<< l(M, x) >>} = << each >>$$
      - hint: Find the variance of the count.
        name: variance
        value: n * each * (1 - each)
        decimals: 3
        work: |
          $$<< n >>(<< each >>)(1 - << each >>) = << variance >>$$
      - hint: Take the square root to get the standard deviation.
        value: sqrt(variance)
        work: |
          $$\sqrt{<< variance >>} = << value >>$$
