q-for-mu:
  name: q for the force
  advice: $q_x$ is a probability over a whole year; $\mu_x$ is a rate at an instant. They are close only when both are small.
  notes: force
mu-for-q:
  name: The force for q
  advice: A force is not a probability. Integrate it over the period, and then $q = 1 - e^{-\int \mu}$.
  notes: force
