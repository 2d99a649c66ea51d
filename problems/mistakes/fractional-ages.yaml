wrong-assumption:
  name: The other fractional-age assumption
  advice: Your answer belongs to another assumption. Uniform deaths make $\ell$ linear within the year; a constant force makes $\ln \ell$ linear. Use the one that the question states.
  notes: assumptions
swapped-weights:
  name: Interpolation weights swapped
  advice: At age $x + s$, the weight $1 - s$ goes on age $x$ and the weight $s$ on age $x + 1$. The nearer whole age gets the larger weight.
  notes: udd
linear-from-fractional-age:
  name: Not conditioned on reaching the fractional age
  advice: You measured the deaths against the lives at the last birthday. This life has already reached age $x + s$, so divide by $\ell_{x+s}$. Under uniform deaths, ${}_tq_{x+s} = t\,q_x / (1 - s\,q_x)$ within the year.
  notes: fractional-start
birthday-ignored:
  name: One year's mortality used across a birthday
  advice: The period runs through two years of age, and each has its own mortality. Split it at the birthday and multiply the two survival probabilities.
  notes: fractional-start
part-year-as-whole-year:
  name: Part of a year taken for the whole year
  advice: You treated a figure for part of a year and a figure for the whole year as the same. Use the stated assumption to get from one to the other.
  notes: backwards
fraction-applied-backwards:
  name: The fraction applied the wrong way
  advice: To go from part of a year to the whole year, undo the fraction. Under uniform deaths $q_x = {}_sq_x / s$; under a constant force $p_x = ({}_sp_x)^{1/s}$.
  notes: backwards
earlier-stretch-not-removed:
  name: The stretch before the birthday left in
  advice: The given probability covers parts of two years of age. Divide out survival up to the birthday before you solve for the second year.
  notes: backwards
udd-force-wrong-age:
  name: The force at the wrong point of the year
  advice: Under uniform deaths the force rises through the year, as $\mu_{x+s} = q_x / (1 - s\,q_x)$. Here $s$ is the time since the last birthday.
  notes: force
force-as-density-within-year:
  name: The force for the density
  advice: The force is a rate among those still alive. The density also needs the chance of being alive then, so it is ${}_tp_x\,\mu_{x+t}$.
  notes: force
linear-force-one-end:
  name: The force held at its starting value
  advice: This force changes during the period. Its integral over a straight piece is the length of the piece times the average of the forces at its two ends.
  notes: other-assumptions
fraction-of-year-dropped:
  name: The condition on the fraction left out
  advice: You found the probability for whole years of death. Under uniform deaths the fraction $R_x$ is uniform and independent of $K_x$, so multiply by the length of its range.
  notes: whole-and-fraction
other-part-of-year:
  name: The other part of the year
  advice: You used the share of deaths that belongs to the rest of the year. Mark the stretch that the question asks about on a line from one birthday to the next.
  notes: other-assumptions
twelfth-left-out:
  name: The variance of the fraction left out
  advice: Under uniform deaths $T_x$ is $K_x$ plus an independent uniform fraction, whose variance is $1/12$. Add that to the variance of $K_x$.
  notes: whole-and-fraction
half-added-to-variance:
  name: A half added to the variance
  advice: The fraction of the last year has mean $1/2$ but variance $1/12$. The half goes on the mean only.
  notes: whole-and-fraction
half-year-for-survivors-too:
  name: Half a year added for every life
  advice: Over a limited term, only those who die within the term live an uncounted fraction. Add $\tfrac12\,{}_nq_x$, not $\tfrac12$.
  notes: whole-and-fraction
half-year-subtracted:
  name: Half a year taken off
  advice: The complete lifetime includes the part of a year that the curtate lifetime drops, so it is the longer one. Add the half.
  notes: whole-and-fraction
fractional-recursion-year-dropped:
  name: The year survived not counted
  advice: A life that survives the year has completed one whole year, and then expects $e_{x+1}$ more. So $e_x = p_x(1 + e_{x+1})$, at fractional ages too.
  notes: fractional-start
stated-share-ignored:
  name: Deaths taken as uniform
  advice: The question says how the year's deaths are shared out, and it is not evenly. Use that share, not the length of the period.
  notes: other-assumptions
deferred-made-conditional:
  name: A conditional probability for a deferred one
  advice: The life is at its birthday now and may die before the stretch begins. Divide the deaths by the lives at the birthday, not by those who reach the stretch.
  notes: other-assumptions
band-weights-swapped:
  name: Weights swapped within a band
  advice: At $t$ years into a band $n$ years wide, the weight $1 - t/n$ goes on the start of the band and $t/n$ on its end. The nearer end gets the larger weight.
  notes: other-assumptions
divided-by-band-start:
  name: Divided by the lives at the start of the band
  advice: The life is already part of the way through the band. Interpolate $\ell$ at its present age and divide by that.
  notes: other-assumptions
assumption-other-than-balducci:
  name: Another assumption for Balducci
  advice: Your answer belongs to uniform deaths or to a constant force. Under Balducci it is $1/\ell$ that is linear within the year.
  notes: assumptions
linear-force-whole-year-average:
  name: The whole year's average force
  advice: You averaged the force over the whole year, but the period ends sooner. Interpolate the force at the end of the period, and average over the period only.
  notes: other-assumptions
linear-force-bend-ignored:
  name: One trapezium across a birthday
  advice: The force is straight only between whole ages, and its slope changes at the birthday. Find the area on each side of the birthday, and add the two.
  notes: other-assumptions
