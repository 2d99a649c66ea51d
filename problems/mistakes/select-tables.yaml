ultimate-for-select:
  name: Ultimate for select
  advice: This life is still in its select period, so start in its own row. Only when that period ends do you move to the ultimate column.
  notes: reading
down-the-select-column:
  name: Down the select column
  advice: Each row of a select column belongs to lives selected at a different age. Follow one life across its own row, and only then go down the ultimate column.
  notes: reading
still-select-after-period:
  name: Still select after the period
  advice: You went down the last select column. Once the select period is over, the life has ultimate mortality, so go right across to the ultimate column first.
  notes: reading
ultimate-column-misread:
  name: The ultimate column read at the wrong age
  advice: The ultimate figure in row $x$ is not for age $x$. It is for the age at which the select period ends, which is printed on its right.
  notes: reading
selected-afresh:
  name: Selected again at a later age
  advice: $[x]+1$ and $[x+1]$ are the same age, but $[x+1]$ has only just been selected. The age in the brackets never changes as the life grows older.
  notes: notation
started-at-selection:
  name: Started at the date of selection
  advice: The life is known to have survived the time since selection. Start from its present age, part of the way along its row.
  notes: notation
across-an-attained-age-row:
  name: Across a row of one attained age
  advice: In this layout everyone in a row is the same age. A year later the life is one row down and one column to the right, so read diagonally.
  notes: attained-age
select-column-built-forwards:
  name: Select lives built forwards
  advice: A select row must meet the ultimate column at the end of the select period, not at its start. Begin with that ultimate $\ell$ and work back.
  notes: building
multiplied-going-back:
  name: Multiplied when working back
  advice: There were more lives a year earlier, not fewer. To go back a year, divide $\ell$ by that year's $p$.
  notes: building
deaths-on-closing-lives:
  name: The rate applied to the survivors
  advice: $q$ is a share of the lives at the start of the year. To go back a year, divide by $1 - q$; multiplying by $1 + q$ gives too few.
  notes: building
select-factor-on-survival:
  name: The select factor applied to p
  advice: The factor multiplies the mortality rate $q$. Find the select $q$ first, and then take it from 1.
  notes: building
select-ratio-inverted:
  name: A ratio of lives upside down
  advice: Write both probabilities as ratios of $\ell$ and cancel. When two rows lead to the same survivors, the one with the lower survival probability starts with more lives.
  notes: building
select-rate-past-anniversary:
  name: One year's rate used past its end
  advice: The rate changes at each anniversary of selection. Split the period there, and move one cell along for each new year.
  notes: fractional
select-part-year-reversed:
  name: The wrong part of the first year
  advice: A life at $[x]+s$ has already lived $s$ of the year. The part still to be survived is $1 - s$.
  notes: fractional
trapezium-ends-in-full:
  name: Trapezium ends counted in full
  advice: In the trapezium rule the first and last values get half the weight of those between them.
  notes: expectation
trapezium-step-left-out:
  name: The trapezium step left out
  advice: The weighted sum of heights becomes an area only when you multiply it by the width of a step.
  notes: expectation
select-recursion-year-lost:
  name: The year survived left out
  advice: A life that survives the year has earned that year as well as its future ones, so $e_{[x]} = p_{[x]}(1 + e_{[x]+1})$. Keep the 1 at every stage.
  notes: expectation
select-lives-treated-alike:
  name: Two lives given the same mortality
  advice: The lives are the same age but were selected at different times, so each has its own row and its own survival probability.
  notes: notation
select-pair-wrong-event:
  name: Another event for the two lives
  advice: List the four outcomes for the two lives. "Exactly one dies" is two of them; "at least one dies" also takes in the death of both.
  notes: two-lives
select-factor-held-fixed:
  name: The select factor held fixed
  advice: The factor $0.9^{2-s}$ rises from 0.81 to 1 as selection wears off. It changes with $s$, so it stays inside any integral.
  notes: standard-model
select-factor-backwards:
  name: The select factor run backwards
  advice: The power of 0.9 is the time left in the select period, $2 - s$, not the time since selection.
  notes: standard-model
