slug: defined-benefit-and-defined-contribution
title: Defined benefit and defined contribution pensions
topic: products
level: 3
given:
  of_benefit: |
    ["The pension is set by a formula based on salary and service.",
     "The employer must pay more if the plan's investments do badly.",
     "The employer's cost rises if pensioners live longer than expected.",
     "An actuary regularly works out the contributions needed to meet the promised pensions.",
     "The plan can have a deficit, with assets worth less than the pensions earned.",
     "A member can work out the pension from salary and service, without knowing investment returns."]
  of_contribution: |
    ["Each member's benefit is whatever that member's own account has grown to.",
     "A fall in the markets just before retirement reduces the member's retirement income.",
     "The employer owes nothing more once each year's agreed share of salary is paid in.",
     "A member who draws an income directly from the fund may outlive the money.",
     "The income that a member can secure depends on annuity prices at retirement.",
     "Two members with the same pay and service can get different benefits by choosing different funds."]
  asks_benefit: choice(true, false)
  pick: integer(0, 5)
  wrong: sample(0..5, 3)
  own: of_benefit if asks_benefit else of_contribution
  other: of_contribution if asks_benefit else of_benefit
  service: integer(20, 35)
  accrual: choice(1.25, 1.5, 1.6, 2)
  last: integer(60000, 120000, 3000)
  rise: integer(1500, 3500, 500)
  price: uniform(12, 16, 0.5)
  funded: uniform(0.55, 0.85, 0.05)
  earliest: last - 2 * rise - 1500
  average: last - rise - 500
  pension: accrual / 100 * service * average
  account: 10000 * round(funded * pension * price / 10000)
text: |
  Employers may offer a defined benefit (DB) or a defined contribution (DC) pension plan.
parts:
  - kind: choice
    ask: Which statement describes a << "traditional DB" if asks_benefit else "DC" >> plan, but not a << "DC" if asks_benefit else "traditional DB" >> plan?
    options:
      - text: << own[pick] >>
        right: true
        why: << "A DB plan promises the pension, so the employer carries the risk of what it costs." if asks_benefit else "A DC plan promises only the contributions, so the member carries the risk of what they will buy." >>
      - {text: "<< other[wrong[0]] >>", mistake: pension-plan-types-swapped, why: That describes the other kind of plan.}
      - {text: "<< other[wrong[1]] >>", mistake: pension-plan-types-swapped, why: That describes the other kind of plan.}
      - {text: "<< other[wrong[2]] >>", mistake: pension-plan-types-swapped, why: That describes the other kind of plan.}
    steps:
      - hint: Ask what this kind of plan fixes in advance, and who is left with the uncertainty.
  - ask: |
      Two workers retire today. The first has << service >> years of service in a DB plan. For each year of service, the plan pays a yearly
      pension of << accrual >>% of the average salary over the last three years. Those salaries were << money(earliest) >>,
      << money(last - rise) >> and << money(last) >>.

      The second has << money(account) >> in a DC plan, and spends it all on a life annuity. Each \$1 of yearly income costs << money(price) >>.

      Calculate the amount by which the first worker's yearly pension exceeds the second's.
    answer: pension - account / price
    decimals: 0
    also: round(pension) - round(account / price)
    mistakes:
      pension-on-wrong-salary: accrual / 100 * service * last - account / price
      one-pension-for-the-difference: '[pension, account / price]'
    steps:
      - hint: Find the first worker's final average salary.
        name: salary
        value: (earliest + (last - rise) + last) / 3
        decimals: 0
        work: $$\tfrac13\,(<< earliest >> + << last - rise >> + << last >>) = << salary >>$$
      - hint: Multiply by the accrual rate and the years of service to find the DB pension.
        name: promised
        value: accrual / 100 * service * salary
        decimals: 2
        work: $$<< accrual / 100 >> \times << service >> \times << salary >> = << promised >>$$
      - hint: The DC pension is whatever the account will buy. Find that yearly income.
        name: bought
        value: account / price
        decimals: 2
        work: $$\frac{<< account >>}{<< price >>} = << bought >>$$
      - hint: Subtract to find the difference between the pensions.
        value: promised - bought
        work: $$<< promised >> - << bought >> = << value >>$$
