slug: annuity-outlasts-its-price
title: The chance that an annuity costs more than expected
topic: annuities
level: 4
tables: [SULT]
given:
  x: integer(50, 80)
  B: choice(5000, 10000, 12000, 20000)
  force: uniform(0.02, 0.06, 0.005)
  delta: uniform(0.03, 0.07, 0.01)
  a: printed("a", x)
  bound: ln(1 - a * 0.05 / 1.05) / -ln(1.05)
  k: ceil(bound)
  chance: (force / (force + delta))^(force / delta)
# Rounding must not decide the number of payments.
require: 0.03 < k - bound < 0.97
text: |
  $Y$ is the present value of a whole life annuity of << money(B) >> a year that begins today.
parts:
  - ask: |
      The annuity is paid continuously. The force of mortality is a constant << force >>, and the force of interest is
      << delta >>. Calculate the probability that $Y$ exceeds its expected value.
    answer: pv_exceeds(constant_force(force), 0, exp(delta) - 1, while_alive(B, m=inf), B / (force + delta))
    decimals: 3
    mistakes:
      present-value-wrong-tail: 1 - chance
      payments-not-discounted-for-break-even: exp(-force / (force + delta))
      break-even-at-life-expectancy: exp(-1)
    steps:
      - hint: The amount cancels, so work with 1 a year. Find its expected present value, $\bar{a}_x$.
        name: mean
        value: 1 / (force + delta)
        decimals: 4
        work: $$\bar{a}_x = \frac{1}{\mu + \delta} = \frac{1}{<< force + delta >>} = << mean >>$$
      - hint: Find the time $t$ at which the payments so far, $\bar{a}_{\angl{t}}$, are worth exactly that.
        name: t
        value: -ln(1 - delta * mean) / delta
        decimals: 3
        work: |
          $$\frac{1 - e^{-<< delta >>t}}{<< delta >>} = << mean >>$$

          $$t = \frac{-\ln(1 - << delta >> \times << mean >>)}{<< delta >>} = << t >>$$
      - hint: $Y$ is larger if the life lasts longer. Find the probability of surviving to that time.
        value: exp(-force * t)
        work: $${}_tp_x = e^{-<< force >> \times << t >>} = << value >>$$
  - ask: |
      The annuity is paid yearly in advance to a life aged << x >>. Mortality follows the Standard Ultimate Life Table, and
      $i = 0.05$. Calculate the probability that $Y$ exceeds its expected value.
    answer: pv_exceeds(SULT, x, 0.05, while_alive(B), B * annuity_due(SULT, x, 0.05))
    decimals: 4
    also: printed("l", x + k - 1) / printed("l", x)
    mistakes:
      annuity-payments-miscounted: '[p(SULT, x, k), p(SULT, x, k - 2)]'
      present-value-wrong-tail: q(SULT, x, k - 1)
      payments-not-discounted-for-break-even: p(SULT, x, floor(a))
    steps:
      - hint: |
          After $n$ payments, $Y$ is $<< B >>\,\ddot{a}_{\angl{n}}$. Find the $n$, not yet whole, at which
          $\ddot{a}_{\angl{n}} = \ddot{a}_{<< x >>}$.
        name: even
        value: -ln(printed("A", x)) / ln(1.05)
        decimals: 2
        work: |
          $$\frac{1 - v^n}{d} = \frac{1 - A_{<< x >>}}{d} \Rightarrow v^n = A_{<< x >>}$$

          $$n = \frac{-\ln << fixed(printed("A", x), 5) >>}{\ln 1.05} = << even >>$$
      - hint: Round up to whole payments. The first is at time 0, so find the time at which the last of them is made.
        name: time
        value: ceil(even) - 1
        decimals: 0
        work: It takes << ceil(even) >> payments, and the last of those is made at time << time >>.
      - hint: Find the probability that the life is alive to receive it.
        value: printed("l", x + time) / printed("l", x)
        work: |
          $${}_{<< time >>}p_{<< x >>} = \frac{\ell_{<< x + time >>}}{\ell_{<< x >>}} = \frac{<< printed("l", x + time) >>}{<< printed("l", x) >>} = << value >>$$
