q-for-mu:
  name: q for the force
  advice: $q_x$ is a probability over a whole year; $\mu_x$ is a rate at an instant. They are close only when both are small.
  notes: force
mu-for-q:
  name: The force for q
  advice: A force is not a probability. Integrate it over the period, and then $q = 1 - e^{-\int \mu}$.
  notes: force
density-for-force:
  name: The density for the force
  advice: |
    The density $-S^{\prime}$ counts deaths against everyone who started. The force counts them
    against those still alive, so divide by the survival probability.
  notes: density
force-for-lifetime-density:
  name: The force for the density
  advice: |
    To die at time $t$, the life must first survive to $t$. The density is ${}_tp_x \, \mu_{x+t}$.
  notes: density
survival-factor-inverted:
  name: Survival on the wrong side
  advice: |
    The density is the force *times* the survival probability, so the force is the density *divided*
    by it.
  notes: density
density-taken-as-probability:
  name: A density taken for a probability
  advice: |
    A density is a rate at one instant. A probability is the area under it over a period. Neither
    can stand in for the other.
  notes: density
force-frozen:
  name: A changing force held constant
  advice: |
    The force changes with age, so one value of it will not do for the whole period. Integrate it
    from the first age to the last.
  notes: survival
force-integrated-from-birth:
  name: The force integrated from age 0
  advice: |
    For ${}_tp_x$, integrate the force from age $x$ to age $x + t$. An integral that starts at age 0
    belongs to a newborn.
  notes: survival
force-exponent-sign:
  name: The minus sign lost in the exponent
  advice: |
    Survival is $e$ to the power *minus* the integral of the force. A probability cannot exceed 1.
  notes: survival
earlier-pieces-left-out:
  name: Earlier years left out
  advice: |
    You found the time spent in the last age band. Add the years that the life spends in the earlier
    bands.
  notes: survival
earlier-survival-left-in:
  name: Survival from a younger age
  advice: |
    Your probability starts at a younger age than the life has now. Divide by the probability of
    reaching the present age: ${}_tp_{x+u} = {}_{u+t}p_x / {}_up_x$.
  notes: survival
force-multiple-on-q:
  name: The multiple applied to q
  advice: |
    Multiplying the force by $k$ does not multiply $q$ by $k$. It raises the survival probability to
    the power $k$.
  notes: extra-risk
extra-force-one-year:
  name: The extra force counted for one year
  advice: |
    An extra force $c$ acts throughout the period, so over $t$ years it multiplies survival by
    $e^{-ct}$.
  notes: extra-risk
extra-force-added-to-q:
  name: The extra force added to q
  advice: |
    An extra force is not an extra probability. Over $t$ years it multiplies survival by $e^{-ct}$.
  notes: extra-risk
added-and-multiplied-force-confused:
  name: Added and multiplied forces confused
  advice: |
    A constant $c$ added to the force multiplies ${}_tp_x$ by $e^{-ct}$. A multiple $k$ of the force
    raises ${}_tp_x$ to the power $k$.
  notes: extra-risk
limiting-age-for-span:
  name: The limiting age for the years left
  advice: |
    That is the age $\omega$ at which survival reaches 0. A life aged $x$ has at most $\omega - x$
    years left.
  notes: conditions
limiting-age-wrong-root:
  name: The wrong root
  advice: |
    The limiting age is the positive root of $S_0(x) = 0$. The other root is negative; check the
    signs in your factors by putting your age back into $S_0$.
  notes: conditions
survival-from-birth-used:
  name: Survival from birth used
  advice: |
    $S_0$ gives probabilities for a newborn. For a life known to be alive at age $x$, divide by
    $S_0(x)$.
  notes: survival
survival-conditions-misjudged:
  name: A condition misjudged
  advice: |
    A survival function must start at 1, never rise, and fall to 0. Test all three. It need not
    reach 0 at a finite age, and its curve may bend either way.
  notes: conditions
