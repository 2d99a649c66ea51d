death-for-survival:
  name: Death for survival
  advice: You found the probability of dying, but the question is about surviving. The two add up to 1.
  notes: probabilities
survival-for-death:
  name: Survival for death
  advice: You found the probability of surviving, but the question is about dying. The two add up to 1.
  notes: probabilities
divided-by-radix:
  name: Divided by the first row
  advice: The life is known to be alive at its present age, so divide by $\ell$ at that age, not by the first $\ell$ in the table.
  notes: probabilities
divided-by-later-age:
  name: Divided by the lives at a later age
  advice: Every probability for $(x)$ has $\ell_x$ underneath. Dividing by a later $\ell$ takes for granted that the life gets that far.
  notes: probabilities
deferral-ignored:
  name: Survival through the deferral left out
  advice: The life must first survive the deferral, so ${}_{u|t}q_x = {}_up_x \, {}_tq_{x+u}$. Divide the deaths by $\ell_x$, not by $\ell_{x+u}$.
  notes: deferred
row-too-early:
  name: A row too early
  advice: You used a figure for an age one year too young. Write down the first and the last age before you read the table.
  notes: columns
row-too-late:
  name: A row too late
  advice: You used a figure for an age one year too old. Write down the first and the last age before you read the table.
  notes: columns
age-as-duration:
  name: An age taken as a duration
  advice: In ${}_tp_x$ and ${}_tq_x$, $t$ counts years from now. To reach age $y$ takes $t = y - x$ years.
  notes: probabilities
added-probabilities:
  name: Probabilities added, not multiplied
  advice: Over several years, survival probabilities multiply. Multiply the $p$ for each stretch, and take the product from 1 if you need $q$.
  notes: chaining
flipped-sign:
  name: The wrong sign
  advice: The size is right but the sign is not. Check which way round you subtracted, and look for a lost minus sign.
  notes: answering
factor-of-100:
  name: Out by a factor of 100
  advice: The digits are right but the decimal point is two places out. Check for a percentage used as a decimal, or the reverse.
  notes: answering
factor-of-1000:
  name: Out by a factor of 1000
  advice: The digits are right but the decimal point is three places out. Check whether a figure is given, or asked for, per 1000.
  notes: answering
reversed-order:
  name: The order reversed
  advice: You have the right order, back to front. Read again which end comes first.
  notes: answering
lives-for-deaths:
  name: Lives for deaths
  advice: |
    You used a number of lives where a number of deaths belongs. The deaths are the fall in $\ell$
    between two ages.
  notes: columns
deaths-for-lives:
  name: Deaths for lives
  advice: You found how many have died. $\ell_x$ counts those who are still alive at age $x$.
  notes: columns
one-year-for-several:
  name: One year for several
  advice: |
    That covers a single year of age. The question covers several, so go from the first age to the
    last.
  notes: probabilities
deaths-since-the-start:
  name: Deaths counted from the start
  advice: |
    You counted every death up to the last age. Those who die before the first age of the interval
    must be left out.
  notes: deferred
newborn-taken-as-older:
  name: A newborn taken as older
  advice: A newborn is aged 0, so divide by $\ell_0$, even when the extract starts at a later age.
  notes: probabilities
deferral-and-term-swapped:
  name: Deferral and term swapped
  advice: |
    In ${}_{u|t}q_x$, the number before the bar is the wait. The number after it is the length of
    the period in which death falls.
  notes: deferred
deaths-added-to-lives:
  name: Deaths added to the lives
  advice: |
    Going down the table, deaths come off: $\ell_{x+1} = \ell_x - d_x$. Add them only when you go
    back to a younger age.
  notes: columns
scaled-the-wrong-way:
  name: Scaled the wrong way
  advice: |
    The ratio is upside down. Write the relation as an equation first, and check that the younger
    age ends up with more lives.
  notes: radix
radix-not-changed:
  name: Figures from two radixes mixed
  advice: Lives and deaths can be compared only on one radix. Scale them to the same radix first.
  notes: radix
possible-taken-as-impossible:
  name: Unusual taken for impossible
  advice: |
    The rate $q_x$ and the deaths $d_x$ may rise or fall with age. A table is impossible only if its
    figures contradict each other, or make $\ell$ rise or go below 0.
  notes: checks
