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
