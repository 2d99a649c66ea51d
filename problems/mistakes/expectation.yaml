curtate-for-complete:
  name: Curtate for complete
  advice: You counted whole years only. The complete expectation $\mathring{e}_x$ also counts the part of a year lived in the year of death.
  notes: complete
complete-for-curtate:
  name: Complete for curtate
  advice: The curtate expectation $e_x$ counts whole years only, so nothing is added for the year of death.
  notes: curtate
sum-from-zero:
  name: A sum that starts at k = 0
  advice: $e_x$ adds up ${}_kp_x$ from $k = 1$. The term for $k = 0$ adds a year that has not been lived yet.
  notes: curtate
second-moment-for-variance:
  name: The second moment for the variance
  advice: That is the second moment. Subtract the square of the mean to get the variance.
  notes: variance
mean-not-squared:
  name: The mean not squared
  advice: The variance is the second moment less the *square* of the mean.
  notes: variance
variance-for-sd:
  name: Variance for standard deviation
  advice: You used the variance where the standard deviation belongs. Take its square root.
  notes: variance
sd-for-variance:
  name: Standard deviation for variance
  advice: You used the standard deviation where the variance belongs. Do not take the square root.
  notes: variance
curtate-lifetime-off-by-one:
  name: The curtate lifetime out by one
  advice: $K_x$ counts completed years, so a death in the first year has $K_x = 0$. The year of death is $K_x + 1$. Check which of the two the question uses.
  notes: year-of-death
survival-for-year-of-death:
  name: Survival for death in one year
  advice: ${}_kp_x$ is $\Pr(K_x \ge k)$. For $K_x = k$ the life must also die in the next year, so count that year's deaths.
  notes: curtate
term-ignored:
  name: The term ignored
  advice: You counted the whole of life. Only the years lived within the term count here, so stop at its end.
  notes: temporary
term-miscounted:
  name: The term out by a year
  advice: Your sum covers one year too many or too few. Write down the first and the last age of the term, then count the years.
  notes: temporary
term-survivors-left-out:
  name: Those who outlive the term left out
  advice: You counted only the lives that die within the term. Those who survive it count too, each with the whole term.
  notes: temporary
squares-on-survival:
  name: Squares applied to survival probabilities
  advice: The weight $k^2$ goes with $\Pr(K_x = k)$. With the survival probability ${}_kp_x$, the weight is $2k - 1$.
  notes: variance
odd-weights-shifted:
  name: Weights of 2k + 1
  advice: Completing year $k$ raises $K_x^2$ from $(k-1)^2$ to $k^2$, so the weight on ${}_kp_x$ is $2k - 1$. The weights run 1, 3, 5, not 3, 5, 7.
  notes: variance
mean-squared-for-second-moment:
  name: The squared mean for the second moment
  advice: The mean of the square is not the square of the mean. The difference between them is the variance.
  notes: variance
second-moment-two-left-out:
  name: The 2 left out of the second moment
  advice: The second moment of $T_x$ is $\int 2t\,{}_tp_x\,dt$. The 2 comes from differentiating $t^2$.
  notes: variance
lifetime-not-conditioned:
  name: Survival measured from birth
  advice: The life has already reached age $x$, so ${}_tp_x = S_0(x+t)/S_0(x)$. You left out the division by $S_0(x)$.
  notes: complete
full-year-for-deaths:
  name: A full year for those who die
  advice: You gave a whole year to the lives that die during it. With uniform deaths they live half of it on average.
  notes: person-years
no-time-for-deaths:
  name: No time for those who die
  advice: You counted only the lives that complete the year. Those who die during it also live part of it, half on average if deaths are uniform.
  notes: person-years
years-over-wrong-lives:
  name: Years shared among the wrong lives
  advice: An expectation at age $x$ is the years lived after age $x$, divided by $\ell_x$. The years and the lives must belong to the same age.
  notes: person-years
years-summed-from-top:
  name: Years added from the top of the table
  advice: $T_x$ counts the years still to be lived, so it adds $L$ from age $x$ to the end of the table. Start at the oldest age and work up.
  notes: person-years
half-year-added-twice:
  name: The half year added twice
  advice: Person-years already include the part of a year lived in the year of death. Divide them by $\ell_x$ and add nothing.
  notes: person-years
one-trapezium:
  name: One trapezium for the whole term
  advice: Deaths are uniform within each year of age, not over the whole term. The slope of $\ell$ changes at every birthday, so split the term there.
  notes: temporary
recursion-survival-left-out:
  name: Survival left out of the recursion
  advice: Only those who reach the later age enjoy its expectation, so multiply that expectation by the probability of getting there.
  notes: recursion
recursion-year-left-out:
  name: The first year left out of the recursion
  advice: The expectation at age $x + 1$ starts a year from now. Add the time lived in the year before it.
  notes: recursion
recursion-year-certain:
  name: The first year taken as certain
  advice: You counted the first year in full for every life. It is worth $p_x$ in the curtate recursion, and the area under ${}_tp_x$ for that year in the complete one.
  notes: recursion
recursion-wrong-way:
  name: The recursion run the wrong way
  advice: $e_x = p_x(1 + e_{x+1})$ gives the younger age from the older. To go to the older age, rearrange it as $e_{x+1} = e_x/p_x - 1$.
  notes: recursion
curtate-recursion-for-complete:
  name: The curtate recursion for a complete expectation
  advice: $p_x(1 + e_{x+1})$ gives nothing to a life that dies in the first year. A complete expectation also counts the time lived before that death.
  notes: recursion
changed-year-ignored:
  name: The changed mortality not used
  advice: That is the expectation on the original mortality. Run the recursion through the changed year with the new survival probability.
  notes: recursion
age-for-future-lifetime:
  name: The age at death for the future lifetime
  advice: You found an age. The future lifetime is measured from now, so subtract the present age.
  notes: percentiles
percentile-from-first-row:
  name: A share of the wrong lives
  advice: A percentile of $T_x$ is about the lives now aged $x$. Take the share of $\ell_x$, not of the first $\ell$ in the table.
  notes: percentiles
lifetime-percentile-reversed:
  name: The percentile taken from the wrong end
  advice: A percentile counts the lives that have died. At the 25th percentile of the future lifetime, 75% are still alive.
  notes: percentiles
death-rate-for-central-rate:
  name: q for the central rate
  advice: $q_x$ divides the deaths by the lives at the start of the year. The central rate $m_x$ divides them by the years lived, $L_x$.
  notes: central-rate
central-rate-for-death-rate:
  name: The central rate for q
  advice: $m_x$ divides the deaths by the years lived. The probability $q_x$ divides them by the lives at the start of the year. With uniform deaths, $q_x = m_x/(1 + m_x/2)$.
  notes: central-rate
trapezium-across-birthday:
  name: A trapezium across a birthday
  advice: From a fractional age, each year of the term spans a birthday, where the slope of $\ell$ changes. Split the term at whole ages, not at whole years from now.
  notes: temporary
