slug: chance-of-a-loss
title: The chance that a policy makes a loss
topic: premiums
level: 4
tables: [SULT]
given:
  x: integer(40, 65)
  S: choice(50000, 100000, 200000)
  I: integer(400, 1000, 100)
  share: choice(5, 8, 10)
  loading: uniform(1.1, 1.4, 0.05)
  asks_loss: choice(true, false)
  G: 10 * ceil((S * printed("A", x) + I) / printed("a", x) * loading / 10)
  kept: (1 - share / 100) * G
  even: ln((S + 21 * kept) / (21 * kept - I)) / ln(1.05)
  k: floor(even)
  k_without_expenses: floor(ln(1 + S / (21 * G)) / ln(1.05))
  L: loss(policy(on_death(S), expenses=on_survival(I, 0), commission=share / 100), G)
  lives: printed("l", x)
# Rounding on the way must not move the break-even time across a whole year.
require: even - k > 0.05 and even - k < 0.95
text: |
  A whole life insurance on a life aged << x >> pays << money(S) >> at the end of the year of death. A gross
  premium of << money(G) >> is paid at the start of each year for life. Expenses are << share >>% of every
  premium, and a further << money(I) >> at issue.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the probability that the gross loss at issue is << "positive" if asks_loss else "negative, so that the policy makes a profit" >>.
    answer: abs((0 if asks_loss else 1) - pv_exceeds(SULT, x, 0.05, L))
    decimals: 4
    also: abs((1 if asks_loss else 0) - printed("l", x + k) / lives)
    mistakes:
      break-even-year-rounded-up: abs((1 if asks_loss else 0) - printed("l", x + k + 1) / lives)
      break-even-year-short: abs((1 if asks_loss else 0) - printed("l", x + k - 1) / lives)
      survival-for-death: printed("l", x + k) / lives if asks_loss else none
      death-for-survival: none if asks_loss else 1 - printed("l", x + k) / lives
      premium-expenses-left-out: abs((1 if asks_loss else 0) - printed("l", x + k_without_expenses) / lives) if k_without_expenses < k - 1 else none
    steps:
      - hint: |
          The insurer keeps << money(kept) >> of each premium. If death is in year $n$, the loss is
          $<< S >>\,v^n + << I >> - << kept >>\,(1 - v^n)/d$. Find the value of $v^n$ that makes this zero.
        name: factor
        value: (21 * kept - I) / (S + 21 * kept)
        decimals: 6
        work: |
          Here $1/d = 21$, so $<< kept >>/d = << 21 * kept >>$.

          $$v^n = \frac{<< 21 * kept >> - << I >>}{<< S >> + << 21 * kept >>} = << factor >>$$
      - hint: Take logarithms to find this break-even value of $n$.
        name: time
        value: -ln(factor) / ln(1.05)
        decimals: 2
        work: $$n = \frac{-\ln << factor >>}{\ln 1.05} = << time >>$$
      - hint: The later the death, the smaller the loss. Find the last whole policy year in which death gives a positive loss.
        name: year
        value: floor(time)
        decimals: 0
        work: Death in year << year >> or earlier gives a loss. Death in year << year + 1 >> or later gives a profit.
      - hint: Find the probability that the life << "dies by" if asks_loss else "survives to" >> the end of that year.
        value: abs((1 if asks_loss else 0) - printed("l", x + year) / printed("l", x))
        work: |
          $$<< if asks_loss >>{}_{<< year >>}q_{<< x >>} = 1 - << else >>{}_{<< year >>}p_{<< x >>} = << end >>\frac{\ell_{<< x + year >>}}{\ell_{<< x >>}}
            = << if asks_loss >>1 - << end >>\frac{<< fixed(printed("l", x + year), 1) >>}{<< fixed(printed("l", x), 1) >>} = << value >>$$
