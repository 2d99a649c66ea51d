endowment-for-term:
  name: Endowment insurance taken for term cover
  advice: Your value includes a payment to a life who survives the term. The symbol $A_{x:\angl{n}}$, with no 1 above the age, is endowment insurance. Subtract ${}_nE_x$ to leave the term cover.
  notes: term-and-endowment
whole-life-for-term:
  name: Whole life cover taken for term cover
  advice: $A_x$ pays on death at any age, but this cover stops after $n$ years. Take away the part that pays later, ${}_nE_x\,A_{x+n}$.
  notes: term-and-endowment
later-cover-without-survival:
  name: Later cover discounted for interest only
  advice: $A_{x+n}$ is a value for a life who has reached age $x + n$. Bring it back to age $x$ with ${}_nE_x = v^n\,{}_np_x$, not with $v^n$ alone.
  notes: term-and-endowment
maturity-taken-as-certain:
  name: The survival benefit taken as certain
  advice: The survival benefit is paid only if the life is alive at the end of the term. Value it with ${}_nE_x = v^n\,{}_np_x$, not with $v^n$ alone.
  notes: term-and-endowment
one-sum-for-both-benefits:
  name: One sum used for both benefits
  advice: $A_{x:\angl{n}}$ pays the same sum on death and on survival. When the sums differ, value the term cover and the pure endowment separately.
  notes: term-and-endowment
maturity-counted-twice:
  name: The survival benefit counted twice
  advice: $A_{x:\angl{n}}$ already includes a payment on survival. Add the pure endowment to the term cover $A_{\overset{1}{x}:\angl{n}}$, not to the endowment insurance.
  notes: term-and-endowment
term-for-endowment:
  name: The survival benefit left out
  advice: An endowment insurance also pays a life who survives the term. Add the pure endowment ${}_nE_x$ to the term cover.
  notes: term-and-endowment
later-value-not-discounted:
  name: A later value not brought back to today
  advice: A value at age $x + n$ is in the money of that date, for a life who is then alive. Multiply it by ${}_nE_x = v^n\,{}_np_x$ before you combine it with values at age $x$.
  notes: term-and-endowment
later-value-at-issue-age:
  name: Later benefits valued at the present age
  advice: When the later benefits begin, the life is aged $x + n$. Multiply ${}_nE_x$ by the value at that age, $A_{x+n}$ or $\ddot{a}_{x+n}$, not by the one at age $x$.
  notes: term-and-endowment
term-for-deferred-cover:
  name: The early years covered instead of the later ones
  advice: Deferred cover pays only on death after the deferred period, so it is ${}_nE_x\,A_{x+n}$. What is left of $A_x$ after taking that away is the term cover.
  notes: term-and-endowment
benefit-discounted-a-year-short:
  name: The death benefit discounted a year too little
  advice: A death between times $k$ and $k + 1$ is paid for at time $k + 1$. Discount it with $v^{k+1}$, so that even the first year's claims are multiplied by $v$.
  notes: present-values
claim-without-survival:
  name: A claim valued without surviving to that year
  advice: To die between times $k$ and $k + 1$, the life must first reach time $k$. The probability is ${}_kp_x\,q_{x+k}$, not $q_{x+k}$ alone.
  notes: present-values
interest-left-out:
  name: Payments not discounted
  advice: You have found the expected payment. For its present value, multiply each payment by $v^t$, where $t$ is the time at which it is made.
  notes: present-values
benefit-step-in-full:
  name: A new benefit added on top of the old one
  advice: Whole life cover from today already pays the first amount at every age. At each later step, add only the change in the benefit.
  notes: varying-benefits
varying-benefit-taken-as-level:
  name: A changing benefit taken as level
  advice: The amount depends on the year in which it is paid. Value each year's amount, or split the benefit into a level part and a part that changes.
  notes: varying-benefits
increase-a-year-early:
  name: The increases started a year early
  advice: The first year's amount has had no increase. $(IA)_x$ and $(I\ddot{a})_x$ already pay 1 in that year, and an amount that grows at rate $j$ has grown by $(1 + j)^{k-1}$ in year $k$. Check your formula on year 1.
  notes: varying-benefits
increasing-recursion-level-part-lost:
  name: The level part of the recursion left out
  advice: Seen from age $x + 1$, the later amounts are 2, 3, 4, and so on. That is the increasing benefit at $x + 1$ plus a level benefit of 1, so both values are needed.
  notes: varying-benefits
year-end-for-earlier-payment:
  name: The benefit left at the end of the year
  advice: This benefit is paid before the end of the year of death, so it is worth more than the yearly value. Under UDD, multiply by $i/i^{(m)}$, or by $i/\delta$ for payment at the moment of death.
  notes: timing
maturity-accelerated:
  name: The survival benefit brought forward too
  advice: Only the death benefit is paid earlier. Apply the factor to the term cover, and then add the pure endowment unchanged.
  notes: timing
other-claim-timing-method:
  name: The other approximation used
  advice: UDD multiplies yearly death cover by $i/i^{(m)}$. Claims acceleration multiplies it by $(1 + i)^{(m-1)/(2m)}$. Use the one that the question names.
  notes: timing
claim-frequency-misread:
  name: The factor for another payment date
  advice: $i/\delta$ and $(1 + i)^{1/2}$ are for payment at the moment of death. For payment at the end of the month or quarter of death, use $i/i^{(m)}$ or $(1 + i)^{(m-1)/(2m)}$ with $m = 12$ or $m = 4$.
  notes: timing
interest-rate-for-force:
  name: The rate and the force of interest confused
  advice: The force of interest is $\delta = \ln(1 + i)$, and $v^t = e^{-\delta t} = (1 + i)^{-t}$. Check which of $i$ and $\delta$ the question gives, and which the formula needs.
  notes: timing
insurance-recursion-claim-left-out:
  name: The first year's claims left out
  advice: Cover from age $x$ pays for deaths in the coming year as well as later ones. The recursion has two terms, $A_x = v\,q_x + v\,p_x\,A_{x+1}$.
  notes: recursion
value-recursion-survival-left-out:
  name: Next year's value given to every life
  advice: Only those who survive the year go on to next year's value. Multiply $A_{x+1}$ or $\ddot{a}_{x+1}$ by $p_x$ as well as by $v$.
  notes: recursion
value-recursion-discount-left-out:
  name: Next year's value not discounted
  advice: $A_{x+1}$ and $\ddot{a}_{x+1}$ are values a year from now. Multiply by $v$ as well as by $p_x$.
  notes: recursion
changed-basis-ignored:
  name: The standard value used unchanged
  advice: The table's value assumes standard mortality and interest in every year. Value the unusual years by hand, and use the table only from the age at which they end.
  notes: recursion
changed-rate-in-one-term:
  name: The changed rate used in only one term
  advice: A change in $q_x$ changes $p_x$ too, and a change in the first year's interest discounts every later payment. Put the new rate in both terms of the recursion.
  notes: recursion
second-moment-at-wrong-rate:
  name: The second moment at the wrong rate
  advice: Squaring $v^t$ doubles the force of interest. So ${}^2A$ is valued at the rate $(1 + i)^2 - 1$, and a pure endowment's second moment is $v^{2n}\,{}_np_x = v^n\,{}_nE_x$.
  notes: variance
sum-insured-not-squared:
  name: The amount not squared in the variance
  advice: A benefit of $S$ multiplies the standard deviation by $S$, and the variance by $S^2$. A covariance is multiplied by both amounts.
  notes: variance
covers-taken-as-independent:
  name: Two covers on one life taken as independent
  advice: Both present values depend on the same date of death. The variance of their sum includes twice their covariance, $\mathrm{E}[Z_1 Z_2] - \mathrm{E}[Z_1]\,\mathrm{E}[Z_2]$.
  notes: variance
covariance-counted-once:
  name: The covariance counted once
  advice: The variance of a sum is the two variances plus twice the covariance.
  notes: variance
covariance-sign-lost:
  name: The covariance given the wrong sign
  advice: If only one of two covers can pay, then $Z_1 Z_2 = 0$ and the covariance is $-\mathrm{E}[Z_1]\,\mathrm{E}[Z_2]$. It is negative, because a claim on one rules out a claim on the other.
  notes: variance
present-value-wrong-tail:
  name: The wrong end of the lifetime used
  advice: An early death makes a death benefit worth more and an annuity worth less. Turn the statement about the present value into one about the date of death, and check which way it points.
  notes: percentiles
mean-for-present-value-percentile:
  name: The mean given for a percentile
  advice: A percentile of $Z$ is the present value for one particular date of death. Find that date from the survival probabilities, then discount the benefit from it.
  notes: percentiles
no-claim-outcome-ignored:
  name: The chance of no claim overlooked
  advice: A death outside the period of cover gives $Z = 0$, the smallest value possible. Those lives belong at the bottom of the distribution, however early they die.
  notes: percentiles
portfolio-deviations-added:
  name: Standard deviations added over the lives
  advice: For independent lives it is the variances that add. The total for $N$ lives has $\sqrt{N}$ times the standard deviation of one, not $N$ times.
  notes: percentiles
fund-margin-left-out:
  name: A fund of only the expected value
  advice: The expected present value is enough only about half the time. Add $z$ standard deviations of the total.
  notes: percentiles
fund-two-sided-z:
  name: A two-sided normal point used
  advice: The fund fails only if claims are too high, so all the risk is in one tail. For 95% use $z = 1.645$, not 1.96.
  notes: percentiles
term-not-shortened:
  name: The term not shortened after a year
  advice: A year on, an $n$-year policy has $n - 1$ years left. The recursion needs $A_{x+1:\angl{n-1}}$, not the table's $A_{x+1:\angl{n}}$.
  notes: recursion
product-moment-for-covariance:
  name: The product of the means not subtracted
  advice: That is $\mathrm{E}[Z_1 Z_2]$. Subtract $\mathrm{E}[Z_1]\,\mathrm{E}[Z_2]$ to get the covariance.
  notes: variance
overlapping-covers-taken-as-exclusive:
  name: Overlapping covers taken as exclusive
  advice: $Z_1 Z_2 = 0$ only when the two covers can never both pay. Term and whole life cover both pay on an early death, so the mean of their product is ${}^2A_{\overset{1}{x}:\angl{n}}$ times the two sums.
  notes: variance
cover-valued-from-birth:
  name: The lifetime measured from birth
  advice: With a limiting age $\omega$, a life aged $x$ has at most $\omega - x$ years left. Integrate over those years, with the density of that life's future lifetime.
  notes: timing
