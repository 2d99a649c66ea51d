slug: select-standard-model
title: The Standard Select Survival Model
topic: select-tables
level: 4
given:
  x: integer(70, 90)
  s: choice(0.25, 0.5, 0.75, 1.25, 1.5)
  t: integer(1, 2)
  A: 0.00022
  B: 0.0000027
  c: 1.124
  U: makeham(A, B, c)
text: |
  The Standard Select Survival Model has a select period of two years. Its ultimate force of mortality is

  $$\mu_x = A + Bc^x,$$

  where $A = 0.00022$, $B = 2.7 \times 10^{-6}$ and $c = 1.124$. For $0 \le s \le 2$, its select force is

  $$\mu_{[x]+s} = 0.9^{2-s}\,\mu_{x+s}.$$
parts:
  - ask: Calculate $\mu_{[<< x >>]+<< s >>}$.
    answer: 0.9^(2 - s) * mu(U, x + s)
    decimals: 5
    mistakes:
      ultimate-for-select: mu(U, x + s)
      select-factor-backwards: 0.9^s * mu(U, x + s)
      select-factor-held-fixed: 0.81 * mu(U, x + s)
    steps:
      - hint: The life is aged << x + s >>. Find the ultimate force at that age.
        name: ultimate
        value: A + B * c^(x + s)
        decimals: 7
        work: |
          $$\mu_{<< x + s >>} = 0.00022 + 2.7 \times 10^{-6}(1.124)^{<< x + s >>} = << ultimate >>$$
      - hint: Multiply by the select factor at $s = << s >>$ to get $\mu_{[<< x >>]+<< s >>}$.
        value: 0.9^(2 - s) * ultimate
        work: |
          $$\mu_{[<< x >>]+<< s >>} = 0.9^{<< 2 - s >>} \times << ultimate >> = << value >>$$
  - ask: Calculate ${}_{<< t >>}p_{[<< x >>]}$ by integrating the force exactly.
    answer: p(SSSM[x], x, t)
    decimals: 4
    mistakes:
      ultimate-for-select: p(U, x, t)
      select-factor-held-fixed: p(U, x, t)^0.81
      force-frozen: exp(-0.81 * mu(U, x) * t)
      death-for-survival: q(SSSM[x], x, t)
    steps:
      - hint: |
          The select force is $0.81A\,g^s + 0.81Bc^{<< x >>}h^s$, where $g = 1/0.9$ and $h = c/0.9$.
          The integral of $g^s$ from 0 to $t$ is $(g^t - 1)/\ln g$. Integrate the first term from 0 to << t >>.
        name: level
        value: 0.81 * A * (0.9^(-t) - 1) / ln(1 / 0.9)
        decimals: 7
        work: |
          $$0.81(0.00022) \times \frac{(1/0.9)^{<< t >>} - 1}{\ln(1/0.9)} = << level >>$$
      - hint: Work out the coefficient of the second term, $0.81Bc^{<< x >>}$.
        name: scale
        value: 0.81 * B * c^x
        decimals: 7
        work: |
          $$0.81(2.7 \times 10^{-6})(1.124)^{<< x >>} = << scale >>$$
      - hint: Integrate the second term from 0 to << t >>.
        name: ageing
        value: scale * ((c / 0.9)^t - 1) / ln(c / 0.9)
        decimals: 7
        work: |
          $$<< scale >> \times \frac{(1.124/0.9)^{<< t >>} - 1}{\ln(1.124/0.9)} = << ageing >>$$
      - hint: The two add up to the integrated force. Turn it into ${}_{<< t >>}p_{[<< x >>]}$.
        value: exp(-(level + ageing))
        work: |
          $${}_{<< t >>}p_{[<< x >>]} = \exp(-<< level >> - << ageing >>) = << value >>$$
