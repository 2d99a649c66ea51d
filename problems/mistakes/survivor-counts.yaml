deaths-counted-for-survivors:
  name: Deaths counted for survivors
  advice: You counted the lives that die, but the question counts those that survive. The two counts add up to the size of the group.
  notes: binomial
survivors-counted-for-deaths:
  name: Survivors counted for deaths
  advice: You counted the lives that survive, but the question counts those that die. The two counts add up to the size of the group.
  notes: binomial
count-mean-for-variance:
  name: A mean for the variance
  advice: The variance of a binomial count is $np(1-p)$. You left out one of the two probabilities, which gives a mean.
  notes: binomial
count-variance-times-n-squared:
  name: The variance multiplied by n squared
  advice: The variances of $n$ independent lives add, which gives $n$ times the variance for one. The factor $n^2$ would apply only if they all lived or died together.
  notes: binomial
binomial-coefficient-left-out:
  name: The binomial coefficient left out
  advice: $p^k(1-p)^{n-k}$ is the probability that one named set of $k$ lives survives and the rest die. Multiply by $\binom{n}{k}$, the number of such sets.
  notes: exact
other-lives-left-out:
  name: The other lives left out
  advice: For exactly $k$ to survive, the other $n - k$ must die. Include both $p^k$ and $(1-p)^{n-k}$.
  notes: exact
one-year-for-whole-period:
  name: One year's probability for the whole period
  advice: The binomial $p$ is the chance that one life survives the whole period. Multiply the yearly survival probabilities first.
  notes: exact
exact-count-for-range:
  name: One count for a range
  advice: You found the probability of one count only. Add the probabilities of all the counts that the question allows.
  notes: exact
boundary-count-misplaced:
  name: The boundary count on the wrong side
  advice: '"At least" and "at most" include the number named; "more than" and "fewer than" do not. List the counts that qualify before you calculate.'
  notes: exact
count-wrong-tail:
  name: The wrong tail
  advice: You worked on the wrong side of the distribution. $\Phi(z)$ is the probability *below* $z$. Sketch the curve and shade the counts that you want.
  notes: normal
continuity-correction-omitted:
  name: No continuity correction
  advice: This question asks for the correction. Put the boundary halfway between the last count that qualifies and the first that does not.
  notes: correction
continuity-correction-unwanted:
  name: A continuity correction not asked for
  advice: This question says to use no correction, so standardise the number as it is given.
  notes: correction
continuity-correction-wrong-way:
  name: The continuity correction made the wrong way
  advice: The boundary lies halfway between the last count that qualifies and the first that does not. "At least 80" starts at 79.5, but "more than 80" starts at 80.5.
  notes: correction
two-sided-z-for-count:
  name: A two-sided z
  advice: Only one tail matters here, so all the excluded probability goes in it. For 95%, use 1.645, not 1.960.
  notes: percentiles
count-rounded-wrong-way:
  name: Rounded to the unsafe side
  advice: With that whole number the probability falls just short. Round in the direction that keeps the condition true, even if the other number is nearer.
  notes: percentiles
count-margin-left-out:
  name: No margin for chance
  advice: The count falls below its mean about half the time. To be surer than that, allow $z$ standard deviations.
  notes: percentiles
group-deviations-added:
  name: Standard deviations added
  advice: For independent groups, variances add but standard deviations do not. Add the variances, then take the square root.
  notes: groups
groups-pooled:
  name: Different groups treated as one
  advice: The total is not binomial, because the lives do not share one survival probability. Find $np(1-p)$ for each group, then add.
  notes: groups
group-sizes-ignored:
  name: The sizes of the groups ignored
  advice: The groups differ in size, so they do not count equally. Multiply each group's probability by its own size or share.
  notes: groups
starting-mix-kept:
  name: The starting mix kept
  advice: The group with heavier mortality shrinks faster, so the shares change. Weight by the expected survivors of each group.
  notes: mix
mix-over-starting-total:
  name: Divided by the starting population
  advice: The question is about those still alive. Divide by the expected survivors of both groups, not by the number at the start.
  notes: mix
shock-averaged-away:
  name: The shock averaged away
  advice: Averaging the probabilities, or the binomial variances, misses the main risk. One outcome applies to all the lives, so add the variance of the conditional mean to the mean of the conditional variances.
  notes: shock
shock-binomial-variance-left-out:
  name: The conditional variance left out
  advice: Even when the outcome is known, the count is still random. Add the mean of the conditional variances.
  notes: shock
shock-outcomes-misweighted:
  name: The outcomes wrongly weighted
  advice: Find the expected count under each outcome, and weight it by the probability of that outcome.
  notes: shock
intakes-miscounted:
  name: The newest intake miscounted
  advice: Just after an intake, the newcomers are all alive and count in full. Just before it, they do not count at all. List each intake and how long it has been there.
  notes: open-groups
intake-one-year-only:
  name: One year's survival for each intake
  advice: An intake that joined $k$ years ago must survive all $k$ years. Use ${}_kp_x$, not the probability for its latest year alone.
  notes: open-groups
