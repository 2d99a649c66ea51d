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
