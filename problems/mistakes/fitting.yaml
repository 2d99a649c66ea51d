crude-m-for-q:
  name: A central rate for q
  advice: Deaths over *central* exposure estimate the central rate $m_x$, not the probability $q_x$. Convert it by the stated assumption, or use initial exposure if the question asks for that.
  notes: exposure
initial-for-central-exposure:
  name: Initial exposure for central
  advice: Central exposure is time actually spent alive and observed. A life that dies stops counting at death, not at the next birthday.
  notes: exposure
head-count-for-exposure:
  name: Lives counted, not years
  advice: You divided by the number of lives at the start. Those who join or leave are observed for only part of the year, so add up the time observed.
  notes: exposure
leavers-time-reversed:
  name: The wrong part of the year for leavers
  advice: A life that leaves at age $x + s$ was observed for $s$ of a year. It is the other $1 - s$ that comes off a full year's exposure.
  notes: exposure
fitted-slope-for-c:
  name: The slope for c
  advice: The line is $\ln \mu_x = \ln B + x \ln c$, so its slope is $\ln c$. Take the exponential to get $c$.
  notes: laws
line-through-end-points:
  name: A line through the end points
  advice: A least-squares line uses every point, and need not pass through any of them. Its slope is $\sum (x - \bar{x})\,y \big/ \sum (x - \bar{x})^2$.
  notes: laws
slope-per-step:
  name: The slope per row, not per year
  advice: The ages are several years apart. The slope must be the change in $\ln \mu$ for *one* year of age.
  notes: laws
fitted-log-not-undone:
  name: The logarithm not undone
  advice: The line gives $\ln \mu_x$. Take the exponential to get the force.
  notes: laws
line-from-last-point:
  name: Projected from an observed point
  advice: The fitted line passes through the mean of the points, not through the last observation. Project from the mean age and the mean of $\ln \mu$.
  notes: laws
fitted-constant-left-out:
  name: Makeham's constant left out
  advice: Makeham's force is $A + Bc^x$. Over one year the constant adds $A$ to the integral of the force.
  notes: laws
fitted-force-not-integrated:
  name: The starting force used for the whole year
  advice: The force rises through the year. Its integral is $A + Bc^x(c - 1)/\ln c$, which is more than $\mu_x$.
  notes: laws
end-correction-left-out:
  name: The last term of the approximation left out
  advice: Adding $\tfrac12$ alone treats deaths as uniform over each year. The approximation given also takes off $\mu_x / 12$.
  notes: laws
fit-in-common-logs:
  name: Logarithms to base 10
  advice: These formulas use natural logarithms. Use the ln key, not the log key.
  notes: likelihood
fit-error-not-squared:
  name: Differences not squared
  advice: Square each difference before you weight it or add it up. Otherwise large misses count for too little, or opposite ones cancel.
  notes: graduation
likelihood-exposure-term-left-out:
  name: The survivors left out of the likelihood
  advice: Time lived without dying is evidence too. Each age contributes $d \ln \mu - E^c \mu$, and you dropped the second term.
  notes: likelihood
likelihood-growth-ignored:
  name: One force for all ages
  advice: Total deaths over total exposure estimates a force that is the same at every age. Here the force grows with age, so weight each exposure by that age's factor.
  notes: likelihood
crude-rates-for-fitted:
  name: Crude rates for fitted ones
  advice: You used each age's own deaths over exposure. The question is about the model, whose rates all come from one parameter.
  notes: likelihood
roughness-wrong-order:
  name: Differences of the wrong order
  advice: Each order takes differences of the row before. Second differences are differences of first differences, and third differences go one step further.
  notes: graduation
roughness-of-crude-rates:
  name: The roughness of the crude rates
  advice: The smoothness term judges the graduation, so take differences of the graduated values, not of the crude ones.
  notes: graduation
graduation-weights-left-out:
  name: The weights left out
  advice: Multiply each squared error by that age's weight before adding. Ages with more data should count for more.
  notes: graduation
smoothing-constant-misplaced:
  name: The smoothing constant misplaced
  advice: The criterion is $F + hS$. The constant $h$ multiplies the smoothness term, and only that.
  notes: graduation
expected-over-actual:
  name: Expected over actual
  advice: Actual deaths go on top. A ratio above 100% then means heavier mortality than the table's.
  notes: actual-expected
group-ratios-averaged:
  name: Groups averaged without weights
  advice: The groups differ in size, so a plain average of their rates or ratios misleads. Add up deaths across the groups, and divide only at the end.
  notes: actual-expected
expected-survivors-for-deaths:
  name: Expected survivors for expected deaths
  advice: Expected deaths are lives times $q$. You found the number expected to survive.
  notes: actual-expected
chi-square-over-actual:
  name: Divided by actual deaths
  advice: Each squared difference is divided by its variance under the rates being tested. For Poisson deaths, that is the *expected* number.
  notes: chi-square
chi-square-on-totals:
  name: Chi-square on the totals
  advice: Totals let an excess at one age cancel a shortfall at another. Work out a term for each age and then add.
  notes: chi-square
wrong-degrees-of-freedom:
  name: The wrong degrees of freedom
  advice: Start with the number of ages, and take off one for each parameter estimated from these same deaths. Nothing else comes off, because the total number of deaths is not fixed.
  notes: chi-square
test-decision-reversed:
  name: The decision reversed
  advice: Reject when the statistic lies beyond the critical value, which is when the $p$-value is *below* the significance level. Otherwise do not reject.
  notes: chi-square
signs-one-tail:
  name: One tail only
  advice: Too many positive signs and too few are both evidence against the rates. Double the smaller tail.
  notes: signs-and-runs
signs-single-count:
  name: One count, not the whole tail
  advice: A $p$-value covers the count observed and every count more extreme. Add up the whole tail.
  notes: signs-and-runs
signs-observed-left-out:
  name: The observed count left out of the tail
  advice: The tail starts at the count that you observed, and includes it.
  notes: signs-and-runs
sign-changes-for-runs:
  name: Changes of sign for runs
  advice: There is one more run than there are changes of sign, because the first run starts without a change.
  notes: signs-and-runs
positive-groups-for-runs:
  name: Positive runs only
  advice: This test counts the runs of both signs. You counted the runs of plus signs only.
  notes: signs-and-runs
signs-counted-for-runs:
  name: Signs counted, not runs
  advice: You counted the plus signs, as in the signs test. The runs test counts unbroken groups of like signs.
  notes: signs-and-runs
held-out-root-left-out:
  name: The square root left out
  advice: That is the mean square error. Take its square root to return to the units of the rates.
  notes: held-out
held-out-other-measure:
  name: Another measure of error
  advice: The root mean square error squares the errors, averages and takes the root. The mean absolute error averages their sizes. Use the one asked for.
  notes: held-out
held-out-errors-cancel:
  name: Errors allowed to cancel
  advice: A prediction that is too high does not make up for one that is too low. Drop the signs before you average.
  notes: held-out
held-out-sum-for-mean:
  name: A total for a mean
  advice: Divide by the number of held-out ages. For a root mean square, do so before taking the root.
  notes: held-out
judged-on-fitted-ages:
  name: Judged on the ages used for fitting
  advice: Extra parameters nearly always improve the fit to the data that chose them. Only the held-out ages show how well a model predicts.
  notes: held-out
cause-removed-from-q:
  name: The cause's share taken straight off q
  advice: Those spared one cause may still die of another in the same year. Scale the force, not $q$, so that $p$ becomes $p^{1 - r}$ for a cause with share $r$.
  notes: causes
wrong-cause-kept:
  name: The wrong share of deaths
  advice: You used the named cause's share where that of the other causes belongs, or the reverse. The two add up to 1.
  notes: causes
cause-survival-left-out:
  name: Survival to the second year left out
  advice: To die of a cause in the second year, the life must first survive *all* causes in the first. Multiply that year's term by $p_x$.
  notes: causes
cause-acting-alone:
  name: The cause treated as the only one
  advice: The other causes are still at work, and take some lives first. In each year, the chance of dying of this cause is its share of $q$.
  notes: causes
