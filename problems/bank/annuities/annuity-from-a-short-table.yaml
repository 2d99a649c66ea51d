slug: annuity-from-a-short-table
title: Payments in advance and in arrears
topic: annuities
level: 1
given:
  x: integer(72, 90)
  column: choice("l", "p")
  M: random_table(x, rows=5, column=column)
  i: choice(0.03, 0.04, 0.05, 0.06)
  B: choice(1000, 2500, 5000)
  words: choice(true, false)
text: |
  A life aged << x >> has the mortality below, and $i = << i >>$.

  << show(M, column) >>
parts:
  - ask: |
      Calculate << if words >>the expected present value of << money(B) >> paid at the start of each of the next
      three years, if the life is then alive<< else >>$<< B >>\,\ddot{a}_{<< x >>:\angl{3}}$<< end >>.
    name: due
    answer: B * annuity_due(M, x, i, 3)
    decimals: 0
    mistakes:
      immediate-for-due: B * annuity_immediate(M, x, i, 3)
      annuity-payments-miscounted: '[B * annuity_due(M, x, i, n) for n in [2, 4]]'
      annuity-taken-as-certain: B * annuity_certain(i, 3)
      annuity-one-year-survival: B * (1 + p(M, x) / (1 + i) + p(M, x + 1) / (1 + i)^2)
    steps:
      - hint: The payments fall at times 0, 1 and 2, and the first is certain. Find the value of 1 paid at time 1 if the life is alive.
        name: first
        value: p(M, x) / (1 + i)
        decimals: 6
        work: |
          $$v\,p_{<< x >>} = << 1 + i >>^{-1} \times
            << if column == "l" >>\frac{<< l(M, x + 1) >>}{<< l(M, x) >>}<< else >><< p(M, x) >><< end >> = << first >>$$
      - hint: Find the value of 1 paid at time 2, which needs the life to survive both years.
        name: second
        value: p(M, x, 2) / (1 + i)^2
        decimals: 6
        work: |
          $$v^2\,{}_2p_{<< x >>} = << 1 + i >>^{-2} \times
            << if column == "l" >>\frac{<< l(M, x + 2) >>}{<< l(M, x) >>}<< else >><< p(M, x) >> \times << p(M, x + 1) >><< end >> = << second >>$$
      - hint: Add the three values and multiply by the payment.
        value: B * (1 + first + second)
        work: $$<< B >>\,\ddot{a}_{<< x >>:\angl{3}} = << B >>\,(1 + << first >> + << second >>) = << value >>$$
  - ask: |
      Calculate << if words >>the expected present value of << money(B) >> paid at the end of each of the next
      three years, if the life is then alive<< else >>$<< B >>\,a_{<< x >>:\angl{3}}$<< end >>.
    answer: B * annuity_immediate(M, x, i, 3)
    decimals: 0
    also: round(due) - B + B * pure_endowment(M, x, i, 3)
    mistakes:
      due-for-immediate: due
      final-arrears-payment-lost: due - B
      annuity-taken-as-certain: B * annuity_certain(i, 3, due=false)
      arrears-by-interest-alone: due / (1 + i)
    steps:
      - hint: The payments fall at times 1, 2 and 3. Find the value of 1 paid at time 3 if the life is alive.
        name: last
        value: p(M, x, 3) / (1 + i)^3
        decimals: 6
        work: |
          $${}_{3}E_{<< x >>} = << 1 + i >>^{-3} \times << if column == "l" >>\frac{<< l(M, x + 3) >>}{<< l(M, x) >>}
            << else >><< join([p(M, x + k) for k in 0..2], " \times ") >><< end >> = << last >>$$
      - hint: Start from the three payments in advance. Remove the one at time 0 and add the one at time 3.
        value: due - B + B * last
        work: $$<< B >>\,(\ddot{a}_{<< x >>:\angl{3}} - 1 + {}_{3}E_{<< x >>}) = << due >> - << B >> + << B >> \times << last >> = << value >>$$
