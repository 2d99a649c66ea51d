wrong-assumption:
  name: The other fractional-age assumption
  advice: Your answer belongs to another assumption. Uniform deaths make $\ell$ linear within the year; a constant force makes $\ln \ell$ linear. Use the one that the question states.
  notes: assumptions
swapped-weights:
  name: Interpolation weights swapped
  advice: At age $x + s$, the weight $1 - s$ goes on age $x$ and the weight $s$ on age $x + 1$. The nearer whole age gets the larger weight.
  notes: udd
