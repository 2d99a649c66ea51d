slug: continuous-life-annuity
title: An annuity paid continuously
topic: annuities
level: 3
given:
  x: integer(50, 70, 5)
  n: choice(5, 10, 15)
  early: uniform(0.01, 0.03, 0.005)
  late: uniform(0.04, 0.08, 0.01)
  delta: uniform(0.03, 0.06, 0.01)
  B: choice(500, 1000, 1200)
  M: added_force(constant_force(early), late - early, start=x + n)
  i: exp(delta) - 1
  total: early + delta
text: |
  A life is aged << x >>. The force of mortality is << early >> until age << x + n >>, and << late >> after that.
  The force of interest is $\delta = << delta >>$.
parts:
  - ask: |
      An annuity is paid continuously at << money(B) >> a year while the life survives, for at most << n >> years.
      Calculate its expected present value.
    name: temporary
    answer: B * annuity_due(M, x, i, n, m=inf)
    decimals: 0
    mistakes:
      whole-life-for-temporary-annuity: B / total
      annuity-taken-as-certain: B * (1 - exp(-delta * n)) / delta
      interest-rate-for-force: B * annuity_due(M, x, delta, n, m=inf)
    steps:
      - hint: |
          Interest and mortality together discount a payment at time $t$ by $e^{-(\mu + \delta)t}$.
          Integrate that to get $\bar{a}_{<< x >>:\angl{<< n >>}}$.
        name: unit
        value: (1 - exp(-total * n)) / total
        decimals: 5
        work: $$\int_0^{<< n >>} e^{-<< total >>t}\,dt = \frac{1 - e^{-<< total * n >>}}{<< total >>} = << unit >>$$
      - hint: Multiply by the yearly rate of payment.
        value: B * unit
        work: $$<< B >> \times << unit >> = << value >>$$
  - ask: An annuity is paid continuously at << money(B) >> a year for the whole of life. Calculate its expected present value.
    answer: B * annuity_due(M, x, i, m=inf)
    decimals: 0
    also: round(temporary) + B * exp(-total * n) / (late + delta)
    mistakes:
      later-value-not-discounted: temporary + B / (late + delta)
      later-annuity-without-survival: temporary + B * exp(-delta * n) / (late + delta)
      later-force-used-too-soon: temporary + B * exp(-(late + delta) * n) / (late + delta)
    steps:
      - hint: Split the payments at age << x + n >>. From then the force is constant, so find $\bar{a}_{<< x + n >>}$.
        name: later
        value: 1 / (late + delta)
        work: $$\bar{a}_{<< x + n >>} = \frac{1}{\mu + \delta} = \frac{1}{<< late >> + << delta >>} = << later >>$$
      - hint: Find ${}_{<< n >>}E_{<< x >>}$, using the force of mortality that applies before age << x + n >>.
        name: E
        value: exp(-total * n)
        decimals: 6
        work: $${}_{<< n >>}E_{<< x >>} = e^{-<< n >>(<< early >> + << delta >>)} = << E >>$$
      - hint: Add the deferred payments to the value of the first << n >> years' payments.
        value: temporary + B * E * later
        work: |
          $$<< B >>\,(\bar{a}_{<< x >>:\angl{<< n >>}} + {}_{<< n >>}E_{<< x >>}\,\bar{a}_{<< x + n >>})
            = << temporary >> + << B >> \times << E >> \times << later >> = << value >>$$
