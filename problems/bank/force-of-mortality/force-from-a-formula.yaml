slug: force-from-a-formula
title: The force from a formula for survival
topic: force-of-mortality
level: 1
given:
  form: integer(1, 3)
  x: integer(40, 75)
  w: choice(100, 105, 110, 120)
  a: choice(0.5, 2, 3)
  scale: choice(75, 80, 85, 90)
  k: integer(3, 4)
  M: de_moivre(w, a) if form == 1 else from_survival(y -> 1 - (y / w)^2, end=w) if form == 2 else weibull(k, scale^(-k))
text: |
  << if form == 1 >>
  The lives in a survival model are $\ell_x = 100(<< w >> - x)^{<< a >>}$ for $0 \le x \le << w >>$.
  << elif form == 2 >>
  A newborn survives to age $x$ with probability $S_0(x) = 1 - (x/<< w >>)^2$, for
  $0 \le x \le << w >>$.
  << else >>
  A newborn survives to age $x$ with probability $S_0(x) = \exp\{-(x/<< scale >>)^{<< k >>}\}$, for
  $x \ge 0$.
  << end >>
parts:
  - ask: Calculate $\mu_{<< x >>}$.
    answer: mu(M, x)
    decimals: 5
    mistakes:
      density-for-force: density(M, 0, x)
      q-for-mu: q(M, x)
    steps:
      - when: form == 1
        hint: |
          The force is minus the derivative of $\ln \ell_x$. Take logarithms, differentiate, and
          then put in the age to find $\mu_{<< x >>}$.
        value: a / (w - x)
        work: |
          $$\ln \ell_x = \ln 100 + << a >> \ln(<< w >> - x)$$
          $$\mu_x = -\frac{d}{dx} \ln \ell_x = \frac{<< a >>}{<< w >> - x}$$
          $$\mu_{<< x >>} = \frac{<< a >>}{<< w - x >>} = << value >>$$
      - when: form == 2
        hint: |
          The force is $-S_0^{\prime}(x) / S_0(x)$. First differentiate, and find
          $-S_0^{\prime}(<< x >>)$.
        name: slope
        value: 2 * x / w^2
        decimals: 7
        work: |
          $$-S_0^{\prime}(x) = \frac{2x}{<< w >>^2}$$
          $$-S_0^{\prime}(<< x >>) = \frac{<< 2 * x >>}{<< w^2 >>} = << value >>$$
      - when: form == 2
        hint: Find $S_0(<< x >>)$, the share still alive.
        name: alive
        value: 1 - (x / w)^2
        decimals: 6
        work: $$S_0(<< x >>) = 1 - \left(\frac{<< x >>}{<< w >>}\right)^2 = << value >>$$
      - when: form == 2
        hint: Divide the rate of dying by the share still alive to get $\mu_{<< x >>}$.
        value: slope / alive
        work: $$\mu_{<< x >>} = \frac{<< slope >>}{<< alive >>} = << value >>$$
      - when: form == 3
        hint: |
          The force is minus the derivative of $\ln S_0(x)$. Take logarithms, differentiate, and
          then put in the age to find $\mu_{<< x >>}$.
        value: k * x^(k - 1) / scale^k
        work: |
          $$\ln S_0(x) = -\frac{x^{<< k >>}}{<< scale >>^{<< k >>}}$$
          $$\mu_x = -\frac{d}{dx} \ln S_0(x)
            = \frac{<< k >>x^{<< k - 1 >>}}{<< scale >>^{<< k >>}}$$
          $$\mu_{<< x >>} = \frac{<< k >> \times << x >>^{<< k - 1 >>}}{<< scale >>^{<< k >>}}
            = << value >>$$
  - kind: choice
    ask: Which of these equals $\mu_{<< x >>+t}$?
    options:
      - text: $-\dfrac{d}{dt} \ln {}_tp_{<< x >>}$
        right: true
        why: This is the rate at which survival falls, divided by ${}_tp_{<< x >>}$.
      - text: $\dfrac{d}{dt} \ln {}_tp_{<< x >>}$
        mistake: flipped-sign
        why: Survival falls with time, so this is negative.
      - text: $-\dfrac{d}{dt} \, {}_tp_{<< x >>}$
        mistake: density-for-force
        why: This is the density, ${}_tp_{<< x >>} \, \mu_{<< x >>+t}$.
      - text: $\dfrac{d}{dt} \ln {}_tq_{<< x >>}$
        why: This divides the density by the share who have died, not by the share still alive.
