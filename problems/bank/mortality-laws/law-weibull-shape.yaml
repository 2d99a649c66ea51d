slug: law-weibull-shape
title: The shape of a Weibull law
topic: mortality-laws
level: 4
given:
  a: choice(2, 4, 5, 10)
  times: choice(2, 3)
  first: uniform(0.8, 0.92, 0.01)
  rough: choice(0.5, 0.6, 0.75, 1.3, 1.5, 1.7, 2.3, 2.5)
  b: a * times
  second: round(first^(times^rough), 2)
  shape: ln(ln(second) / ln(first)) / ln(times)
  M: weibull(shape, -ln(first) / a^shape)
require: second >= 0.2
text: |
  The lifetime of a pump, in years, follows Weibull's law, $S_0(x) = \exp(-\lambda x^k)$.
  A new pump lasts at least << a >> years with probability << first >>, and at least << b >> years with probability << second >>.
parts:
  - ask: Calculate $k$.
    name: k
    answer: shape
    decimals: 3
    mistakes:
      weibull-one-log-short: "[ln(first / second) / ln(times), ln((1 - second) / (1 - first)) / ln(times)]"
      weibull-force-power-for-shape: shape + 1
    steps:
      - hint: Since $-\ln S_0(x) = \lambda x^k$, dividing its values at the two ages removes $\lambda$. Find $(<< b >>/<< a >>)^k$.
        name: ratio
        value: ln(second) / ln(first)
        decimals: 5
        work: |
          $$<< times >>^k = \frac{\ln << second >>}{\ln << first >>} = << ratio >>$$
      - hint: Take logarithms again to get $k$.
        value: ln(ratio) / ln(times)
        work: |
          $$k = \frac{\ln << ratio >>}{\ln << times >>} = << value >>$$
  - kind: choice
    ask: How does the pump's force of failure (its force of mortality) change as it gets older?
    shuffle: false
    options:
      - text: It falls, ever more slowly
        right: shape < 1
        why: This happens when $k < 1$.
      - text: It stays at the same level
        why: This happens when $k = 1$.
      - text: It rises, ever more slowly
        right: shape > 1 and shape < 2
        why: This happens when $1 < k < 2$.
      - text: It rises, ever more quickly
        right: shape > 2
        why: This happens when $k > 2$.
    steps:
      - hint: The force is $k\lambda x^{k-1}$. Compare the power $k - 1$ with 0 and with 1.
        work: |
          Here $k = << fixed(shape, 3) >>$, so the force is proportional to $x^{<< fixed(shape - 1, 3) >>}$.
  - ask: Calculate the probability that a pump which is working at age << b >> is still working at age << b + a >>.
    answer: p(M, b, a)
    decimals: 3
    also: "[exp(ln(first) * ((b + a) / a)^round(shape, 3)) / second, exp(ln(first) * ((times + 1)^round(shape, 3) - times^round(shape, 3)))]"
    mistakes:
      law-from-birth: p(M, 0, b + a)
      law-age-ignored: first
      death-for-survival: q(M, b, a)
    steps:
      - hint: |
          The two probabilities give $k$. You do not need $\lambda$, because $-\ln S_0(x)$ is proportional to $x^k$.
          Scale up its value at age << b >> to find $-\ln S_0(<< b + a >>)$.
        name: total
        value: -ln(second) * ((b + a) / b)^k
        decimals: 4
        work: |
          From $<< times >>^k = \ln << second >> / \ln << first >>$, the shape is $k = << k >>$.

          $$-\ln S_0(<< b + a >>) = -\ln(<< second >>) \times \left(\frac{<< b + a >>}{<< b >>}\right)^{<< k >>} = << total >>$$
      - hint: Divide $S_0(<< b + a >>)$ by $S_0(<< b >>)$ to get the probability asked for.
        value: exp(-total) / second
        work: |
          $${}_{<< a >>}p_{<< b >>} = \frac{e^{-<< total >>}}{<< second >>} = << value >>$$
