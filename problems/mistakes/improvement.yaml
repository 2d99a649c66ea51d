improvement-not-compounded:
  name: Improvement not compounded
  advice: |
    Each year takes its share off the rate left by the year before. Over $t$ years the factor is
    $(1 - \varphi)^t$, not $1 - t\varphi$.
  notes: one-factor
improvement-years-miscounted:
  name: Years of improvement miscounted
  advice: |
    The base year has no improvement. The number of factors is the calendar year less the base year.
  notes: one-factor
improvement-as-discount:
  name: Improvement treated as interest
  advice: |
    The rate is multiplied by $1 - \varphi$ each year. It is not divided by $1 + \varphi$, as a
    payment is when it is discounted.
  notes: one-factor
improvement-as-continuous:
  name: Improvement treated as continuous
  advice: The scale acts once a year, so the factor is $(1 - \varphi)^t$, not $e^{-\varphi t}$.
  notes: one-factor
improvement-left-out:
  name: Improvement left out
  advice: |
    You used the rates of the base year. Project each one to the calendar year in which it applies.
  notes: one-factor
one-improvement-factor-only:
  name: Only one year of improvement
  advice: |
    $\varphi(x, t)$ takes the rate from one year to the next. Apply the factor of every year since
    the base year.
  notes: two-factor
latest-improvement-compounded:
  name: One factor used for every year
  advice: |
    In a two-factor scale each calendar year has its own factor. Multiply along the row; do not
    raise one factor to a power.
  notes: two-factor
improvement-along-diagonal:
  name: Factors taken from several ages
  advice: |
    To project the rate at one age, use the factors in the row for that age alone, even for years
    when the life was younger.
  notes: two-factor
period-for-cohort:
  name: Period for cohort
  advice: |
    You kept one calendar year for every age. A real life is a year older in each later calendar
    year, and meets that later year's rate.
  notes: cohort
cohort-for-period:
  name: Cohort for period
  advice: |
    A period table takes every age from the same calendar year, so all its rates have the same
    number of years of improvement.
  notes: cohort
log-rate-for-rate:
  name: The logarithm left as the answer
  advice: The model gives $\ln m$. Raise $e$ to that power to get the rate.
  notes: lee-carter
index-loading-left-out:
  name: The index not weighted
  advice: |
    The index $K_t$ acts on each age through $\beta_x$. Multiply by $\beta_x$ before you add
    $\alpha_x$.
  notes: lee-carter
index-drift-miscounted:
  name: The drift not counted every year
  advice: |
    A random walk adds its drift every year. After $n$ years, the expected index is its present
    value plus $n$ times the drift.
  notes: lee-carter
forecast-mean-for-median:
  name: The mean for the median
  advice: |
    The median of a lognormal rate is $e$ to the mean of its logarithm. Adding half the variance
    gives its mean.
  notes: lee-carter
forecast-spread-misscaled:
  name: The spread of the forecast misscaled
  advice: |
    Independent yearly shocks add their variances. Over $n$ years the standard deviation is
    $\sqrt{n}$ times that of one year: not the same, and not $n$ times.
  notes: percentiles
forecast-wrong-tail:
  name: The wrong tail
  advice: |
    A high death rate goes with a high index. A high survival probability goes with a low one.
    Decide which you need before you choose the sign of $z$.
  notes: percentiles
logit-taken-as-log:
  name: The logit taken as a logarithm
  advice: $e^y$ is the odds $q / (1 - q)$. The probability is $e^y / (1 + e^y)$.
  notes: cbd
cbd-slope-not-projected:
  name: Only the level projected
  advice: Both indices drift. Move the slope on as well as the level.
  notes: cbd
cbd-covariance-left-out:
  name: The covariance left out
  advice: |
    The two shocks in a year are correlated, so the variance of the logit includes
    $2(x - \bar{x})\rho\sigma_1\sigma_2$ a year.
  notes: cbd
