slug: weibull-force
title: Weibull's law
topic: mortality-laws
level: 2
given:
  k: integer(2, 5)
  m: choice(1, 1.5, 2, 2.5, 3)
  x: integer(50, 75)
  n: choice(5, 10, 15)
  lam: m / 10^(2 * k)
  M: weibull(k, lam)
textbook:
  given: {k: 2, m: 1, x: 60, n: 10}
  answers: [0.012]
text: |
  Mortality follows Weibull's law, $S_0(x) = \exp(-\lambda x^k)$, with $k = << k >>$ and
  $\lambda = << m >> \times 10^{-<< 2 * k >>}$.
parts:
  - ask: Calculate $\mu_{<< x >>}$.
    answer: mu(M, x)
    decimals: 5
    mistakes:
      weibull-power-left-out: lam * x^(k - 1)
      law-integral-for-force: lam * x^k
      density-for-force: density(M, 0, x)
    steps:
      - hint: The force is the derivative of $-\ln S_0(x)$. Differentiate, and put in $x = << x >>$.
        value: k * lam * x^(k - 1)
        work: |
          Since $-\ln S_0(x) = \lambda x^k$, the force is $\mu_x = k\lambda x^{k-1}$.

          $$\mu_{<< x >>} = << k >>(<< m >> \times 10^{-<< 2 * k >>})(<< x >>)<< if k > 2 >>^{<< k - 1 >>}<< end >> = << value >>$$
  - ask: Calculate ${}_{<< n >>}p_{<< x >>}$.
    answer: p(M, x, n)
    decimals: 4
    mistakes:
      law-from-birth: p(M, 0, x + n)
      law-age-ignored: p(M, 0, n)
      force-frozen: exp(-n * mu(M, x))
    steps:
      - hint: |
          In the ratio $S_0(<< x + n >>) / S_0(<< x >>)$ the exponents subtract.
          Find the increase in $\lambda x^k$ between the two ages, which is the integrated force.
        name: total
        value: lam * ((x + n)^k - x^k)
        decimals: 6
        work: |
          $$<< m >> \times 10^{-<< 2 * k >>} \times (<< x + n >>^{<< k >>} - << x >>^{<< k >>}) = << total >>$$
      - hint: Turn the integrated force into ${}_{<< n >>}p_{<< x >>}$.
        value: exp(-total)
        work: |
          $${}_{<< n >>}p_{<< x >>} = e^{-<< total >>} = << value >>$$
