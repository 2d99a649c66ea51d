future-premiums-left-out:
  name: The future premiums left out
  advice: That is the value of the future outgo alone. The premiums still to come pay for part of it, so subtract their expected present value.
  notes: prospective
premium-now-due-left-out:
  name: The premium now due left out
  advice: A policy value at an anniversary is taken just before that day's premium and expenses. They are still to come, so use an annuity-due.
  notes: prospective
original-term-for-remaining:
  name: Premiums valued for too many years
  advice: At time $t$, only $n - t$ of the $n$ premiums remain. Use $\ddot{a}_{x+t:\angl{n-t}}$.
  notes: prospective
policy-value-at-issue-age:
  name: Future payments valued at the age at issue
  advice: The premium was fixed at age $x$, but the life is now aged $x + t$. Value everything still to come at that age.
  notes: prospective
future-expenses-left-out:
  name: Future expenses left out
  advice: A gross premium policy value includes every expense still to come. Take the renewal expenses from each premium, and add any claim expense to the benefit.
  notes: gross
past-expenses-in-policy-value:
  name: Expenses already paid counted again
  advice: A policy value looks only forward. After the first year, the initial expenses are in the past and do not appear.
  notes: gross
renewal-expenses-after-premiums-end:
  name: Expenses valued over the wrong years
  advice: Expenses that go with the premiums stop when the premiums do. Those that go on for life need a whole life annuity. Value each over its own period.
  notes: gross
reserve-not-shared-by-survivors:
  name: The fund not shared among the survivors
  advice: What is left after the claims is $p_{x+t}\;{}_{t+1}V$, because only survivors need a policy value. Divide by the probability of surviving.
  notes: recursion
recursion-premium-without-interest:
  name: No interest on the premium
  advice: The premium is paid at the start of the year, so it earns interest along with the opening policy value. Add it before you multiply by $1 + i$.
  notes: recursion
recursion-claims-left-out:
  name: The cost of claims left out
  advice: The fund must first pay for the deaths in the period. Subtract the benefit times the probability of death.
  notes: recursion
recursion-premium-left-out:
  name: The year's premium left out
  advice: The policy value ${}_tV$ is taken just before the premium due at time $t$. Add that premium to get the fund at the start of the year.
  notes: recursion
sum-insured-for-amount-at-risk:
  name: The sum insured for the amount at risk
  advice: A death costs the benefit, but releases the policy value that a survivor would need. The extra cost is $S - {}_{t+1}V$, with the policy value at the end of the year.
  notes: recursion
interpolated-without-premium:
  name: Interpolated from before the premium
  advice: The policy value jumps when the premium is paid. Interpolate from ${}_tV + P$, the value just after it, to ${}_{t+1}V$.
  notes: between
policy-value-weights-swapped:
  name: The two policy values weighted the wrong way
  advice: The nearer date gets the larger weight. At time $t + s$, the weights are $1 - s$ on the start of the year and $s$ on its end.
  notes: between
interim-claims-not-discounted:
  name: Claims taken as paid at the valuation date
  advice: Deaths so far this year are not paid for until the year ends. At time $t + s$, each claim is worth $S\,v^{1-s}$.
  notes: between
interpolation-for-exact-policy-value:
  name: Interpolation used for the exact value
  advice: A straight line between the policy values is only an approximation. For the exact value, run the recursion over the part of the year.
  notes: between
expense-loading-left-out:
  name: The expense loading left out
  advice: That is the value of the future expenses alone. Subtract the value of the future loadings, $G - P$ a year, which pay for them.
  notes: expense
gross-for-expense-policy-value:
  name: The gross policy value given for its expense part
  advice: The gross premium policy value covers benefits and expenses. Subtract the net premium policy value to leave the expense policy value.
  notes: expense
level-premium-for-preliminary-term:
  name: The level net premium used under full preliminary term
  advice: The first year is one-year term cover, with a premium of $S\,v\,q_x$. The later years are a new policy issued at age $x + 1$, with its own net premium.
  notes: preliminary-term
preliminary-term-duration-not-reduced:
  name: The later policy run for a year too long
  advice: The notional policy starts at age $x + 1$, a year after the real one. At time $t$ it has run for $t - 1$ years, and the life is aged $x + t$.
  notes: preliminary-term
future-loss-premiums-fixed:
  name: The same premiums in every outcome
  advice: A life who dies in the coming year does not pay the next premium. Work out the loss for each outcome with just the premiums paid in it.
  notes: variance
premium-recalculated-on-new-basis:
  name: The contract's premium recalculated
  advice: A new valuation basis does not change what the policyholder pays. A gross premium policy value uses the premium in the contract.
  notes: basis
net-premium-from-old-basis:
  name: The net premium kept from the old basis
  advice: A net premium policy value uses a notional premium, found by equivalence on the valuation basis. Recalculate it at the age at issue, on that basis.
  notes: basis
policy-value-on-premium-basis:
  name: The policy valued on the old basis
  advice: The premium basis only fixed the premium. Value the future benefits and premiums with the interest and mortality of the valuation basis.
  notes: basis
