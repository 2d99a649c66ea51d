slug: return-of-premiums
title: Premiums returned on death
topic: premiums
level: 4
tables: [SULT]
given:
  start: integer(60, 72)
  n: choice(10, 20)
  B: integer(10000, 24000, 2000)
  x: start - n
  a_column: '"a:10" if n == 10 else "a:20"'
  A_column: '"A:10" if n == 10 else "A:20"'
  E_column: '"10E" if n == 10 else "20E"'
  IA: round(increasing_insurance(SULT, x, 0.05, n), 5)
  E: printed(E_column, x)
  an: printed(a_column, x)
  later: printed("a", start)
  Es: '[E, printed("l", start) / printed("l", x) / 1.05^n]'
  # The deferred annuity and the premium annuity, by each fair route through the printed figures.
  routes: |
    [[f * later, an] for f in Es] + [[f * later, printed("a", x) - f * later] for f in Es]
    + [[printed("a", x) - an, an], [round(E * later, 4), an]]
  pension: epv(SULT, x, 0.05, while_alive(B, defer=n))
  due: annuity_due(SULT, x, 0.05, n)
  funds: '[(1.05^n - 1) / d for d in [0.05 / 1.05, printed("d(m)", 1)]]'
text: |
  A life aged << x >> buys a deferred annuity of << money(B) >> a year for life. It is paid yearly, and the
  first payment is at age << start >>. Level net premiums are paid at the start of each of the << n >> years
  before then, while the life is alive. On death before age << start >>, all the premiums paid are
  returned at the end of the year of death.

  Mortality follows the Standard Ultimate Life Table, and $i = 0.05$.
parts:
  - ask: Calculate the annual net premium if the premiums are returned with compound interest at 5% a year.
    answer: pension / (due - epv(SULT, x, 0.05, on_death([21 * (1.05^k - 1) for k in 1..n], n)))
    decimals: 0
    also: '[B * later / s for s in funds] + [B * r[0] / (E * funds[0]) for r in routes]'
    mistakes:
      premium-refund-left-out: B * E * later / an
      refunded-fund-shared-by-survivors: B * E * later / annuity_certain(0.05, n)
      immediate-for-due: B * later * 1.05 / funds[0]
    steps:
      - hint: |
          A life who dies takes back exactly what their premiums have grown to, so deaths before age << start >> bring
          neither gain nor loss. The contract is a savings account until then. Find $\ddot{s}_{\angl{<< n >>}}$, what premiums of 1 grow to.
        name: grown
        value: (1.05^n - 1) * 1.05 / 0.05
        decimals: 5
        work: $$\ddot{s}_{\angl{<< n >>}} = \frac{1.05^{<< n >>} - 1}{0.05/1.05} = << grown >>$$
      - hint: A survivor's account must buy the annuity at age << start >>. Find the premium.
        value: B * printed("a", start) / grown
        work: $$P = \frac{<< B >>\,\ddot{a}_{<< start >>}}{\ddot{s}_{\angl{<< n >>}}} = \frac{<< B >> \times << fixed(printed("a", start), 4) >>}{<< grown >>} = << value >>$$
  - ask: |
      Calculate the annual net premium if the premiums are returned without interest. You are given
      $(IA)_{\overset{1}{<< x >>}:\angl{<< n >>}} = << fixed(IA, 5) >>$.
    answer: pension / (due - IA)
    decimals: 0
    also: '[B * r[0] / (r[1] - IA) for r in routes]'
    mistakes:
      premium-refund-left-out: B * E * later / an
      one-premium-refunded: B * E * later / (an - printed(A_column, x) + E)
      premium-refund-as-income: B * E * later / (an + IA)
    steps:
      - hint: Find the expected present value at issue of the annuity payments.
        name: cost
        value: B * printed(E_column, x) * printed("a", start)
        decimals: 2
        work: $$<< B >>\,{}_{<< n >>}E_{<< x >>}\,\ddot{a}_{<< start >>} = << B >> \times << fixed(printed(E_column, x), 5) >> \times << fixed(printed("a", start), 4) >> = << cost >>$$
      - hint: Death in year $k$ returns $k$ premiums, which is increasing term cover. For premiums of 1, find the value of the premiums less the refund.
        name: income
        value: printed(a_column, x) - IA
        decimals: 5
        work: $$\ddot{a}_{<< x >>:\angl{<< n >>}} - (IA)_{\overset{1}{<< x >>}:\angl{<< n >>}} = << fixed(printed(a_column, x), 4) >> - << fixed(IA, 5) >> = << income >>$$
      - hint: What is left of the premiums must pay for the annuity. Find the premium.
        value: cost / income
        work: $$P = \frac{<< cost >>}{<< income >>} = << value >>$$
