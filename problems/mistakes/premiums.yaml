single-premium-for-yearly:
  name: The single premium given for the yearly one
  advice: That is the expected present value of the benefits, which one payment at issue would buy. Divide it by the value of premiums of 1 a year.
  notes: equivalence
premium-term-mismatched:
  name: Premiums valued over the wrong period
  advice: The annuity must run for as long as premiums are due, which need not be as long as the cover. Use $\ddot{a}_{x:\angl{n}}$ for at most $n$ premiums, and $\ddot{a}_x$ only for premiums for life.
  notes: patterns
premium-step-in-full:
  name: The later premium added on top of the first
  advice: $P\,\ddot{a}_x$ already counts $P$ in every year. Add only the change in the premium, or value the early years with $\ddot{a}_{x:\angl{n}}$.
  notes: patterns
death-benefit-left-out-of-premium:
  name: The death benefit left out
  advice: The premiums pay for every benefit. Add the value of the death benefit to that of the annuity before you divide.
  notes: equivalence
premium-expenses-left-out:
  name: Expenses left out
  advice: A gross premium has to meet the expenses as well as the benefits. Put both into the equation, or into the loss.
  notes: expenses
first-year-expenses-counted-twice:
  name: First-year expenses counted twice
  advice: An annuity-due of renewal expenses includes a payment at issue. If the first year has its own figure, add only its excess over the renewal figure.
  notes: expenses
extra-initial-expense-netted:
  name: An additional expense taken as the year's total
  advice: Here the regular expenses are paid in the first year too, and the initial ones are on top of them. Do not subtract one from the other.
  notes: expenses
initial-expenses-left-out:
  name: The higher first-year expenses left out
  advice: The first year costs more than the others. Add the excess, which is paid at issue and so needs no discount.
  notes: expenses
premium-share-expenses-left-out:
  name: Expenses that depend on the premium left out
  advice: The insurer keeps only part of each premium. Take the percentage expenses off the premiums before you solve.
  notes: expenses
claim-expense-left-out:
  name: The cost of paying the claim left out
  advice: A claim expense is paid at the same time as the benefit, so add it to the sum insured.
  notes: expenses
per-thousand-expense-left-out:
  name: The expense per 1,000 left out
  advice: This expense grows with the sum insured $S$, so it belongs with the terms in $S$. A yearly cost of $k$ per 1,000 is worth $(k/1000)\,S\,\ddot{a}$.
  notes: expenses
premium-refund-left-out:
  name: The return of premiums left out
  advice: The premiums returned on death are a benefit too. Their value is a multiple of $P$, so take it from the premium annuity before you divide.
  notes: refunds
one-premium-refunded:
  name: Only one premium returned
  advice: A life who dies in year $k$ has paid $k$ premiums and gets them all back. That is increasing cover, worth $P\,(IA)_{\overset{1}{x}:\angl{n}}$.
  notes: refunds
premium-refund-as-income:
  name: The returned premiums counted as income
  advice: The refund is paid out, so it leaves less of each premium for the other benefits. Subtract its value from the premium annuity.
  notes: refunds
refunded-fund-shared-by-survivors:
  name: Survival allowed for when the fund is returned
  advice: Those who die take their own premiums with interest, and leave nothing to the survivors. So each survivor's premiums, with interest alone, must buy the whole annuity. No ${}_nE_x$ or ${}_np_x$ remains.
  notes: refunds
loss-spread-from-benefit-only:
  name: Only the benefit taken as random
  advice: The number of premiums also depends on the date of death. An early death brings an early claim and few premiums, so the premiums widen the spread of the loss.
  notes: loss
loss-premium-term-subtracted:
  name: The premium term subtracted from the sum insured
  advice: Subtracting $P(1 - Z)/d$ from $SZ$ gives $(S + P/d)\,Z - P/d$. The two minus signs make a plus.
  notes: loss
break-even-year-rounded-up:
  name: The break-even year counted as a loss
  advice: The benefit is paid at a whole time $K + 1$, and there is a loss only if that is below the break-even time. Round the break-even time down.
  notes: chance
break-even-year-short:
  name: A year of loss left out
  advice: Death in year $k$ means $K = k - 1$. If there is a loss for $K + 1 \le k$, every death in the first $k$ years gives one, and the probability is ${}_kq_x$.
  notes: chance
portfolio-margin-left-out:
  name: The equivalence premium given for a percentile premium
  advice: At the equivalence premium, a large portfolio makes a loss about half the time. Raise the premium until the mean total loss is $z$ standard deviations below zero.
  notes: portfolio
portfolio-spread-at-net-premium:
  name: The spread of the loss fixed at the net premium
  advice: The standard deviation of the loss has the factor $S + P/d$, so it depends on the premium that you are finding. Keep $P$ unknown in both the mean and the standard deviation.
  notes: portfolio
target-profit-left-out:
  name: The profit left out
  advice: The equivalence principle gives an expected profit of zero. Add the target to the benefits and expenses that the premiums must meet.
  notes: profit
target-profit-misread:
  name: The profit target put on another footing
  advice: Check what the target measures. A sum at issue is counted once. A share of the first premium is $kG$. A share of the value of all premiums is $kG\,\ddot{a}$.
  notes: profit
rated-benefit-standard-premiums:
  name: Only the benefit rated
  advice: A rated life is likely to pay fewer premiums as well as to claim sooner. Use the rated mortality in the annuity too.
  notes: rated
rated-premium-for-extra:
  name: The whole premium given for the extra
  advice: That is the rated life's whole premium. Subtract the premium that a standard life of the same age would pay.
  notes: rated
